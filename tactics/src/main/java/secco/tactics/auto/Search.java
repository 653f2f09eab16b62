package secco.tactics.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import secco.kernel.Computation;
import secco.kernel.Head;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Step;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Theory;
import secco.tactics.match.Bindings;
import secco.tactics.match.Matcher;
import secco.tactics.match.Terms;

/** One search for a proof, backward from the goal, within a number of steps. Its parts call each other through it. */
final class Search {
    /** How many goals may wait on each other. */
    private static final int NESTING = 1000;

    private static final int REFUTATION_STEPS = 4_000;
    private static final int SPLITS_WITHIN_TYPING = 4;

    static final class Exhausted extends RuntimeException {
        Exhausted() {
            super(null, null, false, false);
        }
    }

    /** Whether it is of the second edition or later, and of the third. */
    final boolean full;

    final boolean chains;
    final Clauses clauses;
    final Definitions definitions;
    final List<Decider> deciders;
    final Premises premises;
    final Typing typing;
    final Rewriter rewriter;
    final Saturation saturation;
    final Cases cases;
    final Recursion recursion;
    final Chaining chaining;
    private final Directed directed;
    private final Repertoire repertoire;
    private final Theory theory;
    private int steps = Integer.MAX_VALUE;
    private int nesting;

    @SuppressWarnings("NullAway") // the parts keep this search, and use it only once it is made
    Search(Repertoire repertoire, Reach reach) {
        this.repertoire = repertoire;
        theory = repertoire.goal().theory();
        full = repertoire.edition().has(Edition.SECOND);
        chains = repertoire.edition().has(Edition.THIRD);
        clauses = repertoire.clauses();
        definitions = repertoire.definitions();
        deciders = repertoire.deciders();
        premises = new Premises(this);
        typing = new Typing(this);
        rewriter = new Rewriter(this, reach);
        saturation = new Saturation(this);
        cases = new Cases(this);
        recursion = new Recursion(this);
        chaining = new Chaining(this);
        directed = new Directed(this);
    }

    /** Sets a prover to work on the call's goal, among the call's knowns. */
    Optional<Step> run(int allowed, Premises.Prover prover) {
        return run(allowed, repertoire.knowns(), prover);
    }

    Optional<Step> run(int allowed, List<Step> knowns, Premises.Prover prover) {
        return Optional.ofNullable(within(allowed, () -> {
            Context context = repertoire.outermost();
            saturation.assume(context, knowns);
            return prover.prove(context, repertoire.goal().formula());
        }));
    }

    /** The result of some work, or null if it takes more steps than it is allowed, or than the search has left. */
    <T> @Nullable T within(int allowed, Supplier<@Nullable T> work) {
        int kept = steps - Math.min(steps, allowed);
        int depth = nesting;
        steps -= kept;
        try {
            return work.get();
        } catch (Exhausted | Matcher.TooHard gaveUp) {
            typing.reset();
            return null;
        } finally {
            steps += kept;
            nesting = depth;
        }
    }

    void spend(int cost) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        steps -= cost;
        if (steps < 0) {
            throw new Exhausted();
        }
    }

    Effort withinTyping(Effort effort) {
        return chains ? effort.withinTyping().withSplits(SPLITS_WITHIN_TYPING) : effort.withinTyping();
    }

    boolean affords(Clause clause) {
        return rewriter.reach != Reach.SHORT || !clauses.isCostly(clause);
    }

    boolean isDefined(Term term) {
        return Terms.head(term) instanceof Symbol symbol
                && theory.definition(symbol).isPresent();
    }

    boolean isComputed(Head head) {
        return head instanceof Symbol symbol && theory.meaning(symbol).isPresent();
    }

    /** The first answer that a decider gives. */
    @Nullable
    Step consult(Context context, BiFunction<Decider, Situation, @Nullable Step> question) {
        for (Decider decider : deciders) {
            Step proof = question.apply(decider, new Situation(this, context));
            if (proof != null) {
                return proof;
            }
        }
        return null;
    }

    @Nullable
    Step decide(Context context, Term goal) {
        return consult(context, (decider, situation) -> decider.decide(goal, situation));
    }

    /** Proves that a term is related to itself, without rewriting it. */
    @Nullable
    Step reflexive(Context context, Term goal) {
        Step proof = backward(context, goal, Role.IMMEDIATE, Effort.LOOKUP);
        return proof != null ? proof : introduce(context, goal, Effort.SHALLOW);
    }

    /** A goal that is known, was proved before, or is true by computation. */
    @Nullable
    Step lookUp(Context context, Term goal) {
        Step known = context.find(goal);
        return known == null && Computation.verify(theory, goal).isPresent()
                ? new Line(goal, new Justification.ByComputation(), List.of())
                : known;
    }

    /** Whether its opposite can be looked up. */
    boolean isFalse(Context context, Term goal) {
        Symbol not = clauses.negation();
        return not != null
                && lookUp(context, Terms.head(goal) == not ? Terms.parts(goal).get(0) : not.of(goal)) != null;
    }

    @Nullable
    Step prove(Context context, Term goal, Effort effort) {
        Step proof = lookUp(context, goal);
        Effort tried = context.failed.get(goal);
        if (proof != null || !effort.searches() || (tried != null && tried.covers(effort)) || nesting >= NESTING) {
            return proof;
        }
        spend(full ? 1 + context.depth / 8 : 1);
        context.failed.put(goal, effort);
        nesting++;
        Change normal = definitions.normalise(goal);
        proof = normal.result().equals(goal) ? attempt(context, goal, effort) : prove(context, normal, effort);
        nesting--;
        if (proof != null) {
            context.remember(proof);
        }
        return proof;
    }

    /** Proves a formula by proving what it changes to. */
    @Nullable
    Step prove(Context context, Change change, Effort effort) {
        return change.back(prove(context, change.result(), effort));
    }

    @Nullable
    Step thoroughly(Context context, Term goal) {
        return prove(context, goal, Effort.thorough(2, 1));
    }

    private @Nullable Step attempt(Context context, Term goal, Effort effort) {
        if (chains) {
            return directed.attempt(context, goal, effort);
        }
        Step proof = backward(context, goal, Role.IMMEDIATE, Effort.LOOKUP);
        Supplier<@Nullable Step> branch = proof == null ? recursion.branch(context, goal, effort) : null;
        if (branch != null) {
            return branch.get();
        }
        if (proof == null && clauses.isSideCondition(goal)) {
            proof = typing.check(context, goal, effort.forSideCondition());
        }
        if (proof == null && effort.depth() > 0) {
            proof = backward(context, goal, Role.LEMMA, effort.onTrial());
        }
        if (proof != null) {
            return proof;
        }
        Change change = rewriter.simplify(context, goal, formula -> context.find(formula) != null);
        change = change != null || clauses.isSideCondition(goal) ? change : definitions.unfoldHead(goal);
        if (change != null) {
            return prove(context, change, effort);
        }
        proof = decide(context, goal);
        Change call = proof == null ? recursion.unfolding(context, goal) : null;
        if (call != null) {
            return prove(context, call, effort);
        }
        if (proof == null && effort.depth() > 0) {
            proof = backward(context, goal, Role.BACKWARD, effort.onTrial());
        }
        return proof != null ? proof : introduce(context, goal, effort);
    }

    @Nullable
    Step backward(Context context, Term goal, Role role, Effort effort) {
        for (Clause clause : clauses.find(role, goal)) {
            Bindings bindings = clause.match(clause.conclusion(), goal);
            Step proof = bindings == null ? null : premises.first(context, clause, bindings, List.of(), effort);
            if (proof != null) {
                return proof;
            }
        }
        return null;
    }

    @Nullable
    Step introduce(Context context, Term goal, Effort effort) {
        List<Map.Entry<Clause, Bindings>> ways = matching(Role.INTRO, goal);
        if (effort.splits() > 0) {
            ways.addAll(cases.splits(goal));
        }
        return commit(context, ways, effort, () -> effort.splits() > 0 ? whenStuck(context, goal, effort) : null);
    }

    /** Most cases come last, since they multiply the work. */
    private @Nullable Step whenStuck(Context context, Term goal, Effort effort) {
        Context.Trigger settling = chains ? cases.settling(context, goal) : null;
        if (settling != null) {
            return cases.eliminate(context, settling, goal, effort.afterSplit());
        }
        Supplier<@Nullable Step> refute =
                () -> consult(context, (decider, situation) -> decider.refute(goal, situation));
        Step absurd = chains ? within(REFUTATION_STEPS, refute) : refute.get();
        if (absurd != null) {
            return absurd;
        }
        Context.Trigger urgent = cases.urgent(context, goal);
        if (urgent != null) {
            return cases.eliminate(context, urgent, goal, effort.afterSplit());
        }
        List<Map.Entry<Clause, Bindings>> refutations = matching(Role.REFUTATION, goal);
        refutations.removeIf(way -> way.getKey().hypotheses().stream()
                .anyMatch(box -> Cases.assumesNothingNew(context, box, way.getValue())));
        return commit(context, refutations, effort, () -> {
            Context richer = new Context(context);
            if (effort.rounds() > 0 && saturation.round(richer, goal)) {
                return prove(richer, goal, effort.afterRound());
            }
            return commit(context, full ? cases.splitsOfKnowns(context, goal) : List.of(), effort.afterSplit(), () -> {
                Context.Trigger known = cases.choose(context, goal, trigger -> true);
                return known == null ? null : cases.eliminate(context, known, goal, effort.afterSplit());
            });
        });
    }

    List<Map.Entry<Clause, Bindings>> matching(Role role, Term goal) {
        List<Map.Entry<Clause, Bindings>> ways = new ArrayList<>();
        for (Clause clause : clauses.find(role, goal)) {
            Bindings bindings = clause.match(clause.conclusion(), goal);
            if (bindings != null) {
                ways.add(Map.entry(clause, bindings));
            }
        }
        return ways;
    }

    @Nullable
    Step commit(
            Context context,
            List<Map.Entry<Clause, Bindings>> ways,
            Effort effort,
            Supplier<@Nullable Step> otherwise) {
        Premises.Finish finish = (clause, bindings, met) -> premises.first(context, clause, bindings, met, effort);
        return premises.commit(context, ways, effort, finish, otherwise);
    }
}
