package secco.tactics.auto;

import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import secco.kernel.Rule;
import secco.kernel.Step;
import secco.kernel.Theory;
import secco.kernel.Variable;
import secco.tactics.Goal;
import secco.tactics.match.Terms;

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

    /** Whether some conjecture from outside the library has a role. The library is what its {@code late} rules inherit. */
    boolean hasOwnLemmas() {
        List<Theory> library =
                goal.rules("late").stream().map(Rule::theory).distinct().toList();
        return Arrays.stream(Role.values())
                .flatMap(role -> goal.rules(role.attribute()).stream())
                .anyMatch(rule ->
                        !rule.isAxiom() && library.stream().noneMatch(theory -> theory.inherits(rule.theory())));
    }

    /** The box where the call stands, with nothing known yet. */
    Context outermost() {
        return new Context(
                null,
                Stream.concat(Stream.of(goal.formula()), goal.knowns().stream().map(Step::formula))
                        .flatMap(formula -> Terms.heads(formula).stream())
                        .flatMap(head -> head instanceof Variable variable ? Stream.of(variable) : Stream.empty())
                        .distinct()
                        .toList());
    }

    /** The formulas that a search starts from. */
    List<Step> knowns() {
        return Stream.concat(
                        clauses.facts().stream(),
                        goal.knowns().stream().filter(known -> known.claim().isFormula()))
                .toList();
    }
}
