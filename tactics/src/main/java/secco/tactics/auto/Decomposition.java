package secco.tactics.auto;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.tactics.match.Bindings;

/** Simplifies a goal and takes it apart, by steps that lose nothing, proving what parts it can and handing on the rest. */
final class Decomposition implements Premises.Prover {
    private static final int STEPS_PER_PART = 15_000;

    private final Search search;
    private final Premises.Prover rest;

    Decomposition(Search search, Premises.Prover rest) {
        this.search = search;
        this.rest = rest;
    }

    /** One that leaves the rest to the user. */
    static Decomposition leaving(Search search) {
        return new Decomposition(search, (context, goal) -> open(search, goal));
    }

    /** An open line, as the user would write it. */
    static Step open(Search search, Term goal) {
        Step line = new Line(search.definitions.refold(goal), new Justification.Open(), List.of());
        Step normal = search.definitions.normalise(line);
        return normal.formula().equals(goal) ? normal : new Line(goal, new Justification.Open(), List.of());
    }

    /** Whether the step is more than an open line in other words. */
    static boolean makesProgress(Step step, Search search) {
        Step source = step;
        while (source instanceof Line line
                && (line.justification() instanceof Justification.ByFolding
                        || line.justification() instanceof Justification.ByUnfolding)) {
            source = line.premises().get(0);
        }
        return !(source instanceof Line line && line.justification() instanceof Justification.Open)
                || !search.definitions
                        .normalise(source)
                        .formula()
                        .equals(search.definitions.normalise(step).formula());
    }

    @Override
    public @Nullable Step prove(Context context, Term goal) {
        Step proof = search.within(STEPS_PER_PART, () -> search.thoroughly(new Context(context), goal));
        return proof != null ? proof : takeApart(context, goal);
    }

    private @Nullable Step takeApart(Context context, Term goal) {
        Change change = new Simplifier(search).simplify(context, goal);
        return change.back(introduce(context, change.result()));
    }

    private @Nullable Step introduce(Context context, Term goal) {
        Change unfolded = search.clauses.isSideCondition(goal) ? null : search.definitions.unfoldHead(goal);
        if (unfolded != null) {
            return unfolded.back(takeApart(context, unfolded.result()));
        }
        List<Map.Entry<Clause, Bindings>> ways = search.matching(Role.INTRO, goal);
        ways.removeIf(way -> asksForAbsurdity(way.getKey()));
        ways.addAll(search.cases.splits(goal));
        return search.premises.commit(context, ways, this, () -> rest.prove(context, goal));
    }

    /** {@code ¬P} is a clearer goal than {@code false} under {@code P}. */
    static boolean asksForAbsurdity(Clause clause) {
        return clause.hypotheses().stream().anyMatch(hypothesis -> Rewriter.isGround(hypothesis.conclusion()));
    }
}
