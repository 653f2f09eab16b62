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

/** What the searches of one edition know of a call's logic. */
record Repertoire(Goal goal, Edition edition, Definitions definitions, Clauses clauses, List<Decider> deciders) {
    private static final class Providers {
        static final List<Decider.Provider> ALL =
                ServiceLoader.load(Decider.Provider.class, Decider.class.getClassLoader()).stream()
                        .map(ServiceLoader.Provider::get)
                        .toList();
    }

    static Repertoire of(Edition edition, Goal call) {
        Goal goal = edition.view(call);
        boolean full = edition.has(Edition.SECOND);
        Definitions definitions = new Definitions(goal, full);
        List<Decider> deciders = Providers.ALL.stream()
                .flatMap(provider -> full ? provider.at(goal).stream() : Stream.empty())
                .toList();
        return new Repertoire(goal, edition, definitions, new Clauses(goal, definitions.normaliser, edition), deciders);
    }

    /** Whether some conjecture from outside the library has a role. The library is the theories with a rule marked {@code late} or {@code library}, and their ancestors. */
    static boolean hasOwnLemmas(Goal goal) {
        List<Theory> library = Stream.of(Edition.SECOND.attribute, "library")
                .flatMap(attribute -> goal.rules(attribute).stream())
                .map(Rule::theory)
                .distinct()
                .toList();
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
