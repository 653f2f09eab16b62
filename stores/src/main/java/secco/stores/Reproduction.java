package secco.stores;

import java.util.List;
import java.util.Optional;
import secco.stores.format.Counterexample;
import secco.stores.format.RuleEntry;

/**
 * A counterexample to an obligation in the model's own language, for an interpreter to run.
 *
 * @param bindings each as {@code pattern = value}
 * @param call of the function that the obligation belongs to, if it belongs to one
 * @param provisos what else it takes: loose choices, results of implicit functions, and the values of type parameters
 */
public record Reproduction(List<String> bindings, Optional<String> call, List<String> provisos) {
    /** Nothing, unless the rule is an obligation. */
    public static Optional<Reproduction> of(RuleEntry entry, Counterexample counterexample) {
        return entry.origin()
                .flatMap(origin -> Refutation.inquire(entry))
                .flatMap(inquiry -> inquiry.reproduction(counterexample));
    }
}
