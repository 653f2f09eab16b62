package secco.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import secco.stores.Ledger;
import secco.stores.Library;
import secco.stores.Settings;
import secco.stores.Standing;
import secco.stores.Store;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;

/** Keeps the open store checked, and the shipped theories once someone looks at them. */
public final class Checks {
    private static final int REPORTS = 50;

    private final Background background;
    private final Consumer<Ledger> adopt;
    private final Lane checking;
    private final Lane checkingLibrary;
    private final List<Consumer<Store>> awaiting = new ArrayList<>();
    private @Nullable Store store;
    private @Nullable Ledger ledger;
    private @Nullable Store library;
    private @Nullable Ledger libraryLedger;
    private int percent;

    /** It is told of each ledger that is of the latest reading. */
    Checks(Background background, Consumer<Ledger> adopt) {
        this.background = background;
        this.adopt = adopt;
        checking = new Lane(background);
        checkingLibrary = new Lane(background);
    }

    /** The store as it was last read, which the ledger may not have caught up with. */
    public @Nullable Store store() {
        return store;
    }

    @Nullable
    Ledger ledger() {
        return ledger;
    }

    /** How far a long check has come; 0 if none is under way. */
    public int percent() {
        return checking.isBusy() ? percent : 0;
    }

    /** The shipped theories; null until they have been read. */
    public @Nullable Store library() {
        return library;
    }

    /** Null until {@link #checkLibrary} has been asked for, and has finished. */
    public @Nullable Ledger libraryLedger() {
        return libraryLedger;
    }

    /** The ledger that has, or will have, a theory's rules. */
    public @Nullable Ledger ledgerOf(TheoryFile theory) {
        return Library.holds(theory) ? libraryLedger : ledger;
    }

    /** Does something with the store after its next check. */
    public void onceChecked(Consumer<Store> action) {
        awaiting.add(action);
    }

    public void checkLibrary() {
        if (libraryLedger == null && !checkingLibrary.isBusy()) {
            checkingLibrary.start(
                    "Checking the shipped theories",
                    () -> Ledger.check(Store.library(), Settings.DEFAULT),
                    checked -> libraryLedger = checked);
            background.announce(() -> {});
        }
    }

    Optional<Standing> standing(RuleEntry entry) {
        return Optional.ofNullable(ledgerOf(entry.file()))
                .flatMap(checked -> checked.find(entry)
                        .or(() -> checked.store().rule(entry.qualifiedName()).flatMap(checked::find)));
    }

    /** Forgets the store. The shipped theories stay. */
    void clear() {
        awaiting.clear();
        store = null;
        ledger = null;
        if (library == null) {
            background.start("", Store::library, read -> library = read);
        }
    }

    /** The first check is left to finish, since it is the long one, and every later one builds on it. */
    void check(Store read) {
        store = read;
        if (ledger != null || !checking.isBusy()) {
            start(read);
        }
    }

    private void start(Store read) {
        Ledger before = ledger;
        Settings settings = new Settings(Settings.DEFAULT.jobs(), true, this::report);
        percent = 0;
        checking.start(
                "Checking the store",
                () -> before == null ? Ledger.check(read, settings) : before.recheck(read, settings),
                this::finish);
    }

    private void report(String activity, int done, int total) {
        if (total >= REPORTS && done % (total / REPORTS) == 0) {
            background.announce(() -> percent = 100 * done / total);
        }
    }

    private void finish(Ledger checked) {
        ledger = checked;
        if (store != null && store != checked.store()) {
            start(store);
            return;
        }
        adopt.accept(checked);
        List<Consumer<Store>> actions = List.copyOf(awaiting);
        awaiting.clear();
        actions.forEach(action -> action.accept(checked.store()));
    }
}
