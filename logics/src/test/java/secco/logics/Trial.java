package secco.logics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import secco.kernel.Step;
import secco.stores.Ledger;
import secco.stores.Settings;
import secco.stores.Status;
import secco.stores.Store;
import secco.stores.format.RuleEntry;
import secco.stores.text.BadInput;
import secco.stores.text.Source;
import secco.tactics.Goal;
import secco.tactics.Tactic;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Elaboration;
import secco.tactics.draft.Reason;

/** A theory that a test writes out. */
public final class Trial {
    private Trial() {}

    /** Every item must be readable. */
    public static Store store(String parent, String items) {
        try {
            Source source = new Source(Path.of("T.theory"), "theory T extends " + parent + "\n" + items);
            Store store = Store.open(Path.of("nowhere"), List.of(source));
            assertEquals(List.of(), store.theories().get(0).diagnostics());
            return store;
        } catch (BadInput unreadable) {
            throw new AssertionError(unreadable);
        }
    }

    /** The status of the last rule. */
    public static Status status(String parent, String items) {
        Store store = store(parent, items);
        return Ledger.check(store, Settings.DEFAULT)
                .standing(store.rules().get(store.rules().size() - 1))
                .status();
    }

    /** What a tactic is given when it is called to prove the last rule. */
    public static Goal goal(String parent, String items) {
        List<RuleEntry> rules = store(parent, items).rules();
        RuleEntry entry = rules.get(rules.size() - 1);
        List<Goal> given = new ArrayList<>();
        Tactic spy = new Tactic() {
            @Override
            public String name() {
                return "spy";
            }

            @Override
            public Optional<Step> prove(Goal goal) {
                given.add(goal);
                return Optional.empty();
            }
        };
        Draft start = Draft.start(entry.rule().orElseThrow());
        Elaboration.of(start.justify(start.root().conclusion().id(), new Reason.ByTactic(spy)), entry.rulebook());
        return given.get(0);
    }
}
