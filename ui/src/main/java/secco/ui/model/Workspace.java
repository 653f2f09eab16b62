package secco.ui.model;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import secco.kernel.Rule;
import secco.stores.Ledger;
import secco.stores.Library;
import secco.stores.Revision;
import secco.stores.Settings;
import secco.stores.Standing;
import secco.stores.Store;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.stores.text.Diagnostic;

/** The open store, its ledger, and an editor for each proof that has been worked on. Views redraw from it on each change. */
public final class Workspace {
    private final List<Runnable> views = new ArrayList<>();
    private final Background background;
    private final Lane checking;
    private final Lane checkingLibrary;
    private final Lane opening;
    private final Lane inquiring;
    private final Map<Address, Editor> editors = new LinkedHashMap<>();
    /** Those whose theory has changed on disk since they read it. Each is replaced once it has nothing unsaved. */
    private final Set<Editor> outdated = new HashSet<>();

    private final Map<Path, Manuscript> manuscripts = new LinkedHashMap<>();
    private final List<Consumer<Store>> awaitingCheck = new ArrayList<>();

    private Obligations obligations;
    private @Nullable Disk disk;
    private @Nullable Store latest;
    private @Nullable Place place;
    private @Nullable Ledger ledger;
    private @Nullable Store library;
    private @Nullable Ledger libraryLedger;
    private boolean changedOnDisk;
    private @Nullable RuleEntry shown;
    private @Nullable Editor editor;
    private @Nullable Notice notice;

    /** The executor runs things on the window's thread. */
    public Workspace(Executor window) {
        background = new Background(window, this::changed, this::tell);
        checking = new Lane(background);
        checkingLibrary = new Lane(background);
        opening = new Lane(background);
        inquiring = new Lane(background);
        obligations = new Obligations(this);
    }

    /** Calls a view now, and after every change. */
    public void watch(Runnable view) {
        views.add(view);
        view.run();
    }

    public Background background() {
        return background;
    }

    public @Nullable Path path() {
        return disk == null ? null : disk.path();
    }

    /** The store's folder, be the store that or one file in it. */
    public @Nullable Path folder() {
        Path path = path();
        return path == null || Files.isDirectory(path)
                ? path
                : path.toAbsolutePath().getParent();
    }

    public boolean isOpen(Path store) {
        Path path = path();
        return path != null
                && path.toAbsolutePath()
                        .normalize()
                        .equals(store.toAbsolutePath().normalize());
    }

    public Obligations obligations() {
        return obligations;
    }

    /** Where the user last went, by a rule or otherwise. */
    public @Nullable Place place() {
        return place;
    }

    /** The theory of that place, as it was last checked. */
    public @Nullable TheoryFile theory() {
        TheoryFile file = place == null ? null : place.theory();
        return file == null || ledger == null || Library.holds(file)
                ? file
                : ledger.store().theory(file.name()).orElse(null);
    }

    /** The ledger that has, or will have, a theory's rules. */
    public @Nullable Ledger ledgerOf(TheoryFile theory) {
        return Library.holds(theory) ? libraryLedger : ledger;
    }

    /** Answers a question in the background, unless another is asked first. */
    public <T> void inquire(Callable<T> question, Consumer<T> answered) {
        inquiring.start("", question, answered);
    }

    /** Does work in the background that leaves the store as it is. */
    public <T> void run(String activity, Callable<T> work, Consumer<T> done, Consumer<Notice> failed) {
        background.start(activity, work, done, failed);
        changed();
    }

    public void visit(Place next) {
        place = next;
        changed();
    }

    /** The text of a theory, with whatever has been typed into it. */
    public Manuscript manuscript(TheoryFile theory) {
        boolean shipped = Library.holds(theory);
        Path file = theory.source().path();
        return manuscripts.computeIfAbsent(
                shipped ? file : file.toAbsolutePath(),
                key -> new Manuscript(
                        shipped || latest == null
                                ? theory
                                : latest.theory(theory.name()).orElse(theory),
                        this));
    }

    public List<Manuscript> unsavedTexts() {
        return manuscripts.values().stream().filter(Manuscript::isModified).toList();
    }

    public void saveAll(Runnable then) {
        saveTexts(() -> save(unsaved(), then));
    }

    /** Saves all that has been typed, and goes on if that succeeds. */
    public void saveTexts(Runnable then) {
        List<Manuscript> texts = unsavedTexts();
        if (texts.isEmpty()) {
            then.run();
        }
        for (Manuscript text : texts) {
            text.save(() -> {
                if (unsavedTexts().isEmpty()) {
                    then.run();
                }
            });
        }
    }

    /** Changes the store's files in the background, in its turn, and then checks the store again. */
    public <T> void change(String activity, Callable<T> work, Consumer<T> done, Consumer<Notice> failed) {
        obligations.stop();
        requireNonNull(disk)
                .change(
                        activity,
                        work,
                        (result, reading) -> {
                            done.accept(result);
                            check(reading);
                        },
                        failed);
    }

    /** The same for any folder, which is then opened unless it is open. */
    public <T> void changeAndOpen(
            String activity, Path folder, Callable<T> work, Consumer<T> done, Consumer<Notice> failed) {
        if (isOpen(folder)) {
            change(activity, work, done, failed);
        } else {
            background.start(
                    activity,
                    work,
                    result -> {
                        open(folder);
                        done.accept(result);
                    },
                    failed);
        }
    }

    /** Does something with the store after its next check. */
    public void onceChecked(Consumer<Store> action) {
        awaitingCheck.add(action);
    }

    /** Null until a store has been opened and checked. */
    public @Nullable Ledger ledger() {
        return ledger;
    }

    /** The shipped theories; null until they have been read. */
    public @Nullable Store library() {
        return library;
    }

    /** Null until {@link #checkLibrary} has been asked for, and has finished. */
    public @Nullable Ledger libraryLedger() {
        return libraryLedger;
    }

    /** The rule in view. */
    public @Nullable RuleEntry shown() {
        return shown;
    }

    /** The editor of the rule in view; null if that is an axiom, or has no readable statement. */
    public @Nullable Editor editor() {
        return editor;
    }

    public @Nullable Notice notice() {
        return notice;
    }

    /** How a rule stood at the last check of its file, if there has been one. */
    public Optional<Standing> standing(RuleEntry entry) {
        Address address = Address.of(entry);
        return Optional.ofNullable(address.shipped() ? libraryLedger : ledger)
                .flatMap(checked -> checked.find(entry)
                        .or(() -> checked.store().rule(address.qualifiedName()).flatMap(checked::find)));
    }

    public List<Editor> unsaved() {
        return editors.values().stream().filter(Editor::isModified).toList();
    }

    /** Starts afresh, on a store or on none. Unsaved proofs are dropped. */
    public void open(@Nullable Path path) {
        background.cancelAll();
        editors.clear();
        outdated.clear();
        manuscripts.clear();
        awaitingCheck.clear();
        obligations = new Obligations(this);
        latest = null;
        place = null;
        ledger = null;
        shown = null;
        editor = null;
        disk = path == null ? null : new Disk(path, background);
        if (disk != null) {
            disk.read("Reading the store", this::check, failure -> {
                disk = null;
                tell(failure);
            });
        }
        background.start("", Store::library, read -> library = read);
        tell(null);
    }

    /** Takes in whatever has changed on disk. */
    public void reload() {
        if (disk != null && !disk.isBusy()) {
            disk.read(
                    "",
                    reading -> {
                        if (reading.foreign()) {
                            check(reading);
                        } else {
                            obligations.survey(reading.store());
                        }
                    },
                    this::tell);
        }
    }

    /** Checks the shipped theories, which is put off until someone looks at them. */
    public void checkLibrary() {
        if (libraryLedger == null && !checkingLibrary.isBusy()) {
            checkingLibrary.start(
                    "Checking the shipped theories",
                    () -> Ledger.check(Store.library(), Settings.DEFAULT),
                    checked -> libraryLedger = checked);
            changed();
        }
    }

    /** Brings a rule into view, with any unsaved steps that it has. */
    public void show(RuleEntry entry) {
        notice = null;
        place = Place.of(entry);
        dropOutdated();
        show(entry, null);
        changed();
    }

    /** Saves proofs one after another, and then goes on. At the first that cannot be saved, it stops and shows that one. */
    public void save(List<Editor> proofs, Runnable then) {
        if (proofs.isEmpty()) {
            then.run();
            return;
        }
        obligations.stop();
        Editor first = proofs.get(0);
        requireNonNull(disk)
                .save(
                        first,
                        saved -> {
                            check(saved.reading());
                            if (saved.beside()) {
                                tell(Notice.warning("This proof was also changed on disk. Both versions are kept in the"
                                        + " file, and yours is the last attempt."));
                            }
                            save(proofs.subList(1, proofs.size()), then);
                        },
                        failure -> {
                            opening.cancel();
                            present(first.entry(), first);
                            tell(Notice.failure("Not saved: " + failure.text()
                                    + ". Your steps are still here, and Edit > Copy proof gives their text."));
                        });
        tell(null);
    }

    /** Stops all work. */
    public void close() {
        background.cancelAll();
    }

    /** Replaces the notice, or with null takes it away. */
    public void tell(@Nullable Notice news) {
        notice = news;
        changed();
    }

    void changed() {
        views.forEach(Runnable::run);
    }

    private void check(Disk.Reading reading) {
        Store store = reading.store();
        latest = store;
        manuscripts.values().stream()
                .filter(text -> !Library.holds(text.theory()))
                .forEach(text -> store.theory(text.theory().name()).ifPresent(text::follow));
        obligations.survey(store);
        changedOnDisk |= reading.foreign();
        checking.start("Checking the store", () -> Ledger.check(store, Settings.DEFAULT), checked -> {
            obligations.checked(checked);
            adopt(checked);
            if (place == null && !store.theories().isEmpty()) {
                place = shown == null ? new Place(store.theories().get(0), 1) : Place.of(shown);
            }
            List<Consumer<Store>> actions = List.copyOf(awaitingCheck);
            awaitingCheck.clear();
            actions.forEach(action -> action.accept(store));
        });
    }

    private void adopt(Ledger checked) {
        ledger = checked;
        if (changedOnDisk) {
            editors.values().stream().filter(open -> !open.isReadOnly()).forEach(outdated::add);
            changedOnDisk = false;
            if (editor != null && editor.isModified()) {
                notice = Notice.warning("The store has changed on disk. Your unsaved steps are kept, and saving them"
                        + " overwrites none of that change.");
            }
        }
        dropOutdated();
        if (shown == null) {
            List<RuleEntry> rules = checked.store().rules();
            rules.stream()
                    .filter(entry -> !checked.standing(entry).status().isEstablished())
                    .findFirst()
                    .or(() -> rules.stream().findFirst())
                    .ifPresent(entry -> show(entry, null));
        } else if (!Address.of(shown).shipped() && !editors.containsValue(editor)) {
            String text = editor == null ? null : editor.revision().original();
            checked.store().rule(shown.qualifiedName()).ifPresentOrElse(entry -> show(entry, text), () -> {
                opening.cancel();
                present(null, null);
            });
        }
    }

    private void dropOutdated() {
        editors.values().removeIf(open -> !open.isModified() && outdated.remove(open));
    }

    /** Of several attempts it opens the one with the given text, or else the one that counts. */
    private void show(RuleEntry entry, @Nullable String text) {
        Address address = Address.of(entry);
        opening.cancel();
        present(entry, editors.get(address));
        if (editor != null || entry.rule().map(Rule::isAxiom).orElse(true)) {
            return;
        }
        int same = text == null ? -1 : Revision.attempts(entry).indexOf(text);
        int attempt = same >= 0 ? same : standing(entry).map(Standing::attempt).orElse(0);
        opening.start("", () -> Opening.of(entry, attempt), opened -> {
            Editor fresh = new Editor(opened, address.shipped(), this);
            editors.put(address, fresh);
            present(entry, fresh);
            Diagnostic unreadable = opened.unreadable();
            if (unreadable != null) {
                notice = Notice.warning("The saved proof cannot be read (line " + unreadable.line() + ": "
                        + unreadable.message() + "). It stays in the file, and this is a new attempt.");
            }
        });
    }

    private void present(@Nullable RuleEntry entry, @Nullable Editor next) {
        if (editor != null) {
            editor.pause();
        }
        shown = entry;
        editor = next;
        if (next != null) {
            next.resume();
        }
    }
}
