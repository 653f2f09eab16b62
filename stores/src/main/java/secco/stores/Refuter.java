package secco.stores;

import java.util.List;
import java.util.Optional;
import secco.kernel.Head;
import secco.kernel.Sequent;
import secco.stores.format.Counterexample;
import secco.stores.format.RuleEntry;

/** Finds counterexamples and confirms them, in the logics that it knows. It is found through {@link ServiceLoader}. */
public interface Refuter {
    /** The case against a statement that stands where the rule does. Nothing, if none can be refuted there. */
    Optional<Inquiry> inquire(RuleEntry entry, Sequent statement);

    default Optional<Inquiry> inquire(RuleEntry entry) {
        return entry.rule().flatMap(rule -> inquire(entry, rule.statement()));
    }

    /** The case against one rule. Its answers are the same on any machine, and it stops when its thread is interrupted. */
    interface Inquiry {
        /** What a counterexample may give values to, variables first. */
        List<Head> unknowns();

        Optional<Counterexample> search(long steps);

        /** Whether the values make every hypothesis true, and the conclusion false or undefined. */
        boolean confirms(Counterexample counterexample);

        /** A confirmed counterexample in the language of models, if the logic has one. */
        Optional<Reproduction> reproduction(Counterexample counterexample);
    }
}
