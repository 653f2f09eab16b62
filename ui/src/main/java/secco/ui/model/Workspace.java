package secco.ui.model;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import secco.stores.Ledger;
import secco.stores.Library;
import secco.stores.Standing;
import secco.stores.Store;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;

/** The open store, and all that is being done to it. Views redraw from it on each change. */
public final class Workspace {
    private final List<Runnable> views = new ArrayList<>();
    private final Background background;
    private final Checks checks;
    private final Lane inquiring;
    private Editors editors;
    private Manuscripts manuscripts;
    private Obligations obligations;
    private @Nullable Disk disk;
    private @Nullable Path folder;
    private @Nullable Place place;
    private @Nullable Notice notice;
    private boolean changedOnDisk;

    /** The executor runs things on the window's thread. */
    public Workspace(Executor window) {
        background = new Background(window, this::changed, this::tell);
        checks = new Checks(background, this::adopt);
        inquiring = new Lane(background);
        editors = new Editors(this);
        manuscripts = new Manuscripts(this);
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
        return folder;
    }

    public boolean isOpen(Path store) {
        Path path = path();
        return path != null
                && path.toAbsolutePath()
                        .normalize()
                        .equals(store.toAbsolutePath().normalize());
    }

    public Checks checks() {
        return checks;
    }

    public Manuscripts manuscripts() {
        return manuscripts;
    }

    public Obligations obligations() {
        return obligations;
    }

    /** Where the user last went, by a rule or otherwise. */
    public @Nullable Place place() {
        return place;
    }

    /** The theory of that place, as it was last read. */
    public @Nullable TheoryFile theory() {
        TheoryFile file = place == null ? null : place.theory();
        Store store = checks.store();
        return file == null || store == null || Library.holds(file)
                ? file
                : store.theory(file.name()).orElse(null);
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

    /** Saves all that has been typed and every step that has been taken, and goes on if that succeeds. */
    public void saveAll(Runnable then) {
        manuscripts.save(() -> save(unsaved(), then));
    }

    /** Changes the store's files in the background, in its turn, and then checks the store again. */
    public <T> void change(String activity, Callable<T> work, Consumer<T> done, Consumer<Notice> failed) {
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

    /** Null until a store has been opened and checked. */
    public @Nullable Ledger ledger() {
        return checks.ledger();
    }

    /** The rule in view. */
    public @Nullable RuleEntry shown() {
        return editors.shown();
    }

    /** The editor of the rule in view; null if that is an axiom, is carried, or has no readable statement. */
    public @Nullable Editor editor() {
        return editors.editor();
    }

    public @Nullable Notice notice() {
        return notice;
    }

    /** How a rule stood at the last check of its file, if there has been one. */
    public Optional<Standing> standing(RuleEntry entry) {
        return checks.standing(entry);
    }

    public List<Editor> unsaved() {
        return editors.unsaved();
    }

    /** Those of them that have failed to save. */
    public List<Editor> stuck() {
        return editors.stuck();
    }

    /** Starts afresh, on a store or on none. Unsaved proofs are dropped. */
    public void open(@Nullable Path path) {
        background.cancelAll();
        checks.clear();
        editors = new Editors(this);
        manuscripts = new Manuscripts(this);
        obligations = new Obligations(this);
        place = null;
        folder = path == null || Files.isDirectory(path)
                ? path
                : path.toAbsolutePath().getParent();
        disk = path == null ? null : new Disk(path, background);
        if (disk != null) {
            disk.read("Reading the store", this::check, failure -> {
                disk = null;
                folder = null;
                tell(failure);
            });
        }
        tell(null);
    }

    /** Takes in whatever has changed on disk. */
    public void reload() {
        if (disk != null) {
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

    /** Brings a rule into view, with any unsaved steps that it has. */
    public void show(RuleEntry entry) {
        notice = null;
        place = Place.of(entry);
        editors.show(entry);
        changed();
    }

    /** The same, for a user who is at the rule already, in its text. */
    public void showInPlace(RuleEntry entry) {
        editors.show(entry);
        changed();
    }

    /** Saves proofs one after another, and then goes on. At the first that cannot be saved, it stops and shows that one. */
    public void save(List<Editor> proofs, Runnable then) {
        if (proofs.isEmpty()) {
            then.run();
            return;
        }
        Editor first = proofs.get(0);
        requireNonNull(disk)
                .save(
                        first,
                        saved -> {
                            editors.saved(first);
                            check(saved.reading());
                            if (saved.beside()) {
                                tell(Notice.warning("This proof was also changed on disk. Both versions are kept in the"
                                        + " file, and yours is the last attempt."));
                            }
                            save(proofs.subList(1, proofs.size()), then);
                        },
                        failure -> {
                            editors.refused(first);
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
        changedOnDisk |= reading.foreign();
        checks.check(reading.store());
        manuscripts.follow(reading.store());
        obligations.survey(reading.store());
    }

    private void adopt(Ledger checked) {
        boolean foreign = changedOnDisk;
        changedOnDisk = false;
        obligations.checked(checked);
        editors.follow(checked, foreign);
        List<TheoryFile> theories = checked.store().theories();
        if (theory() == null) {
            RuleEntry shown = shown();
            place = shown != null ? Place.of(shown) : theories.isEmpty() ? null : new Place(theories.get(0));
        }
    }
}
