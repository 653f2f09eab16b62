package secco.tactics.auto;

import secco.tactics.Goal;
import java.util.List;
import java.util.ServiceLoader;
import secco.kernel.Step;
import java.util.stream.Stream;

/**
 * What the searches for one call know of its logic. The early repertoire is what saved calls of {@code auto} were first
 * replayed with, and never grows. The full one adds the rules marked {@code late}, the later roles, and the deciders.
 */
record Repertoire(Goal goal, boolean full, Definitions definitions, Clauses clauses, List<Decider> deciders) {
    private static final class Providers {
        static final List<Decider.Provider> ALL =
                ServiceLoader.load(Decider.Provider.class, Decider.class.getClassLoader()).stream()
                        .map(ServiceLoader.Provider::get)
                        .toList();
    }

    static Repertoire early(Goal goal) {
        Definitions definitions = new Definitions(goal, false);
        return new Repertoire(goal, false, definitions, new Clauses(goal, definitions, false), List.of());
    }

    static Repertoire full(Goal goal) {
        Definitions definitions = new Definitions(goal, true);
        List<Decider> deciders = Providers.ALL.stream()
                .flatMap(provider -> provider.at(goal).stream())
                .toList();
        return new Repertoire(goal, true, definitions, new Clauses(goal, definitions, true), deciders);
    }

    /** The formulas that a search starts from. */
    List<Step> knowns() {
        return Stream.concat(
                        clauses.facts().stream(),
                        goal.knowns().stream().filter(known -> known.claim().isFormula()))
                .toList();
    }
}
