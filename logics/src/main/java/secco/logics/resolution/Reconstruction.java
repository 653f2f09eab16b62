package secco.logics.resolution;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Box;
import secco.kernel.Shape;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.logics.resolution.Grounding.Equation;
import secco.logics.resolution.search.Budget;
import secco.logics.resolution.search.Clause;
import secco.logics.resolution.search.Functor;
import secco.logics.resolution.search.Literal;
import secco.logics.resolution.search.Origin;
import secco.logics.resolution.search.Tree;
import secco.tactics.match.Terms;

/**
 * Turns a refutation into natural deduction. Each clause is replayed for each of its ground instances that the refutation
 * uses, and each resolution becomes a proof by cases. An instance that is needed twice is proved once, as a disjunction.
 */
final class Reconstruction {
    /** How many cases may nest before a clause is proved on its own. */
    private static final int DEPTH = 60;

    private static final Tree ANYTHING = Functor.ANYTHING.of();

    /** A clause, with a ground value for each variable. */
    private record Ground(Clause clause, List<Tree> values) {
        Tree value(int variable) {
            return variable < values.size() ? values.get(variable) : ANYTHING;
        }

        Ground premise(Origin.Instance premise) {
            List<Tree> given = premise.values();
            return new Ground(
                    premise.clause(),
                    IntStream.range(0, premise.clause().variables())
                            .mapToObj(i ->
                                    given.isEmpty() ? value(i) : given.get(i).substitute(this::value))
                            .toList());
        }

        List<Literal> literals() {
            return clause.literals().stream()
                    .map(literal -> literal.substitute(this::value))
                    .toList();
        }

        List<Literal> disjuncts() {
            return Stream.concat(clause.conditions().stream(), literals().stream())
                    .distinct()
                    .toList();
        }
    }

    private final Calculus logic;
    private final Clausifier clausifier;
    private final Budget budget;
    private final Witnesses witnesses;
    private final Grounding grounding;
    private final Set<Ground> used = new HashSet<>();
    private final Map<Ground, Optional<Step>> lemmas = new HashMap<>();

    Reconstruction(Calculus logic, Clausifier clausifier, Sides sides, Budget budget) {
        this.logic = logic;
        this.clausifier = clausifier;
        this.budget = budget;
        witnesses = new Witnesses(logic, sides);
        grounding = new Grounding(logic, clausifier, witnesses);
    }

    /** The target is the goal, if that was denied, and otherwise anything. */
    Step prove(Term target, Clause empty) {
        return witnesses.enclose(replay(new Ground(empty, List.of()), start(target)));
    }

    private Branch start(Term target) {
        return new Branch(logic, grounding, witnesses, target);
    }

    private Traversal traversal(Branch branch, IntFunction<Tree> values) {
        return new Traversal(logic, clausifier.dictionary(), grounding, witnesses, branch, values);
    }

    /** Closes a branch in which the clause's literals and conditions are denied. */
    private Step close(Ground ground, Branch branch) {
        boolean shared = !used.add(ground) || branch.depth() > DEPTH;
        Step lemma = shared && !(ground.clause.origin() instanceof Origin.Tautology) ? lemma(ground) : null;
        if (lemma == null) {
            return replay(ground, branch);
        }
        List<Literal> disjuncts = ground.disjuncts();
        budget.spend(100L * disjuncts.size());
        Route route = new Route.Leaf(disjuncts.get(disjuncts.size() - 1));
        for (int i = disjuncts.size() - 2; i >= 0; i--) {
            route = new Route.Both(new Route.Leaf(disjuncts.get(i)), route);
        }
        return traversal(branch, ground::value).use(route, lemma);
    }

    private @Nullable Step lemma(Ground ground) {
        Optional<Step> lemma = lemmas.get(ground);
        if (lemma == null) {
            List<Literal> disjuncts = ground.disjuncts();
            try {
                lemma = disjuncts.isEmpty()
                        ? Optional.empty()
                        : Optional.of(disjunction(
                                ground, disjuncts, start(grounding.formula(disjuncts.get(disjuncts.size() - 1)))));
            } catch (Unjustified undefined) {
                lemma = Optional.empty();
            }
            lemmas.put(ground, lemma);
        }
        return lemma.orElse(null);
    }

    private Step disjunction(Ground ground, List<Literal> disjuncts, Branch branch) {
        Literal first = disjuncts.get(0);
        if (disjuncts.size() == 1) {
            return replay(ground, branch.denying(first, new Branch.Continued(UnaryOperator.identity())));
        }
        Term formula = grounding.formula(first);
        Step defined = Unjustified.unless(witnesses.sides().defined(formula));
        Box rest = Calculus.box(logic.not(formula), negation -> {
            Step opposite = first.positive() ? negation : logic.by("not-not-E", Terms.parts(formula), negation);
            return disjunction(
                    ground, disjuncts.subList(1, disjuncts.size()), branch.knowing(first.complement(), opposite));
        });
        return logic.by("or-I-cases", List.of(formula, rest.formula()), defined, List.of(rest));
    }

    private Step replay(Ground ground, Branch branch) {
        budget.spend(200 + ground.values.stream().mapToLong(Tree::size).sum() * 20);
        Origin origin = ground.clause.origin();
        if (origin instanceof Origin.Input input) {
            Clausifier.Input source = clausifier.inputs().get(input.number());
            List<Integer> variables = source.variables();
            return traversal(branch, i -> variables.contains(i) ? ground.value(variables.indexOf(i)) : ANYTHING)
                    .from(source.start());
        }
        if (origin instanceof Origin.Inference inference) {
            return cuts(ground, inference, inference.cuts().size(), branch);
        }
        Literal literal = ground.literals().get(0);
        Literal known = branch.denial(literal) instanceof Branch.Refuted ? literal.complement() : literal;
        return branch.obtain(known, proof -> branch.close(known, proof));
    }

    /** Undoes an inference's cuts, of which so many are left, from the last to the first. */
    private Step cuts(Ground ground, Origin.Inference inference, int count, Branch branch) {
        if (count == 0) {
            return close(ground.premise(inference.main()), branch);
        }
        Origin.Cut cut = inference.cuts().get(count - 1);
        Ground side = ground.premise(cut.side());
        Literal pivot = cut.pivot().substitute(side::value);
        return cut(
                side,
                pivot,
                branch,
                known -> inference.rewrites()
                        ? known.obtain(
                                pivot,
                                proof -> rewritten(
                                        ground, inference, new Equation(pivot.side(0), pivot.side(1), proof), known))
                        : cuts(ground, inference, count - 1, known));
    }

    /** Cases on a pivot: the side premise closes the one that denies it, and the rest of the inference the other. */
    private Step cut(Ground side, Literal pivot, Branch branch, Function<Branch, Step> rest) {
        budget.spend(100 + branch.depth());
        Branch.Denial opposite = branch.denial(pivot.complement());
        if (opposite instanceof Branch.Refuted) {
            return rest.apply(branch);
        }
        if (branch.denial(pivot) != null) {
            return close(side, branch);
        }
        UnaryOperator<Step> ifHolds = proof -> rest.apply(branch.knowing(pivot, proof));
        UnaryOperator<Step> ifFails = proof -> close(side, branch.knowing(pivot.complement(), proof));
        Step unit = side.disjuncts().size() == 1 ? lemma(side) : null;
        if (unit != null) {
            return ifHolds.apply(unit);
        }
        if (opposite != null && side.clause.origin() instanceof Origin.Tautology) {
            return rest.apply(branch);
        }
        Term atom = grounding.term(pivot.atom(), Shape.EXPRESSION);
        Step defined = witnesses.sides().defined(atom);
        if (defined != null) {
            return pivot.positive() ? logic.cases(defined, ifHolds, ifFails) : logic.cases(defined, ifFails, ifHolds);
        }
        try {
            return close(side, branch.denying(pivot, new Branch.Continued(ifHolds)));
        } catch (Unjustified wrongWayRound) {
            return rest.apply(branch.denying(pivot.complement(), new Branch.Continued(ifFails)));
        }
    }

    /** Denies each literal of the main premise, as the one is denied to which it was rewritten. */
    private Step rewritten(Ground ground, Origin.Inference inference, Equation equation, Branch branch) {
        Ground main = ground.premise(inference.main());
        List<Literal> results = ground.literals();
        Branch before = branch;
        for (Literal old : main.literals()) {
            if (!results.contains(old)) {
                Literal result = results.stream()
                        .flatMap(literal ->
                                literal.isEquation() ? Stream.of(literal, literal.flipped()) : Stream.of(literal))
                        .filter(literal ->
                                literal.positive() == old.positive() && equation.relates(old.atom(), literal.atom()))
                        .findFirst()
                        .orElseThrow();
                Branch.Denial denial = branch.required(result);
                before = before.denying(
                        old,
                        denial instanceof Branch.Refuted refuted
                                ? new Branch.Refuted(grounding.rewrite(
                                        refuted.opposite(), result.complement(), old.complement(), equation))
                                : Branch.through(
                                        proof -> grounding.rewrite(proof, old, result, equation),
                                        (Branch.Continued) denial));
            }
        }
        return close(main, before);
    }
}
