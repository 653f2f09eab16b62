package secco.tactics.auto;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.tactics.match.Bindings;
import secco.tactics.match.Terms;

/**
 * How the third edition goes about a goal. Most goals are conditions of other rules, and most of those are false, so a
 * goal that may not split is given only the methods that fail quickly.
 */
final class Directed {
    private static final int CONDITION_STEPS = 1_500;

    private final Search search;
    private final Clauses clauses;

    Directed(Search search) {
        this.search = search;
        this.clauses = search.clauses;
    }

    @Nullable
    Step attempt(Context context, Term goal, Effort effort) {
        Step proof = search.backward(context, goal, Role.IMMEDIATE, Effort.LOOKUP);
        if (proof != null || (!effort.isThorough() && search.isFalse(context, goal))) {
            return proof;
        }
        Supplier<@Nullable Step> branch = search.recursion.branch(context, goal, effort);
        if (branch != null) {
            return branch.get();
        }
        if (!clauses.isSideCondition(goal)) {
            return byLemma(context, goal, effort, () -> byRewriting(context, goal, effort));
        }
        Supplier<@Nullable Step> byRules = () -> sideCondition(context, goal, effort);
        return effort.isThorough() && clauses.isTyping(goal)
                ? search.typing.byStructure(context, goal, effort, byRules)
                : byRules.get();
    }

    private @Nullable Step sideCondition(Context context, Term goal, Effort effort) {
        Step proof = search.typing.check(context, goal, effort.forSideCondition());
        return proof != null
                ? proof
                : byLemma(context, goal, effort, () -> {
                    if (effort.isThorough()) {
                        return byRewriting(context, goal, effort);
                    }
                    Change plain = search.rewriter.project(context, goal);
                    return plain.result().equals(goal) ? null : search.prove(context, plain, effort);
                });
    }

    private @Nullable Step byLemma(Context context, Term goal, Effort effort, Supplier<@Nullable Step> otherwise) {
        Step proof = effort.depth() > 0 ? search.backward(context, goal, Role.LEMMA, effort.onTrial()) : null;
        proof = proof == null && effort.depth() > 0 ? search.chaining.prove(context, goal, effort) : proof;
        return proof != null ? proof : otherwise.get();
    }

    private @Nullable Step byRewriting(Context context, Term goal, Effort effort) {
        search.saturation.finish(context);
        Step proof = search.lookUp(context, goal);
        proof = proof != null ? proof : search.backward(context, goal, Role.IMMEDIATE, Effort.LOOKUP);
        if (proof != null) {
            return proof;
        }
        Change change = search.rewriter.simplify(context, goal, formula -> context.find(formula) != null);
        change = change != null || clauses.isSideCondition(goal) ? change : search.definitions.unfoldHead(goal);
        if (change != null) {
            return search.prove(context, change, effort);
        }
        proof = search.within(
                effort.isThorough() ? 4 * CONDITION_STEPS : CONDITION_STEPS, () -> search.decide(context, goal));
        Change call = proof == null ? search.recursion.unfolding(context, goal) : null;
        if (proof != null || call != null) {
            return call == null ? proof : search.prove(context, call, effort);
        }
        boolean decided = search.deciders.stream().anyMatch(decider -> decider.covers(goal));
        return effort.isThorough()
                ? thoroughly(context, goal, effort, decided)
                : decided ? null : briefly(context, goal, effort);
    }

    /** What proves one part of a goal by assuming something of another loses nothing, and so comes before any trial. */
    private @Nullable Step thoroughly(Context context, Term goal, Effort effort, boolean decided) {
        Step evident = search.backward(context, goal, Role.BACKWARD, Effort.LOOKUP);
        List<Map.Entry<Clause, Bindings>> ways = search.matching(Role.INTRO, goal);
        ways.removeIf(way -> !provesPart(way.getKey()));
        return evident != null
                ? evident
                : search.commit(context, ways, effort, () -> {
                    Step proof = new Witnesses(search).spelt(context, goal, effort);
                    proof = proof != null || decided
                            ? proof
                            : search.backward(context, goal, Role.BACKWARD, effort.onTrial());
                    return proof != null ? proof : search.introduce(context, goal, effort);
                });
    }

    /** Nothing is assumed for the sake of a contradiction. */
    private @Nullable Step briefly(Context context, Term goal, Effort effort) {
        List<Map.Entry<Clause, Bindings>> ways = search.matching(Role.INTRO, goal);
        boolean connective = ways.stream().anyMatch(way -> provesPart(way.getKey()));
        ways.removeIf(way -> Decomposition.asksForAbsurdity(way.getKey()) || assumesNegation(way.getKey()));
        Step proof = connective || effort.depth() > 0
                ? search.backward(context, goal, Role.BACKWARD, connective ? effort : effort.onTrial())
                : null;
        return proof != null ? proof : search.commit(context, ways, effort, () -> null);
    }

    private static boolean provesPart(Clause clause) {
        return clause.hypotheses().stream()
                .anyMatch(box ->
                        !box.isFormula() && Terms.parts(clause.conclusion()).contains(box.conclusion()));
    }

    private boolean assumesNegation(Clause clause) {
        return clause.hypotheses().stream()
                .flatMap(box -> box.hypotheses().stream())
                .anyMatch(assumed -> Terms.head(assumed.conclusion()) == clauses.negation());
    }
}
