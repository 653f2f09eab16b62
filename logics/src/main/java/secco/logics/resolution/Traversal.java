package secco.logics.resolution;

import static secco.logics.resolution.Calculus.part;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import secco.kernel.Instantiation;
import secco.kernel.Sequent;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.logics.resolution.search.Tree;

/** Closes a branch by a ground instance of an input clause, following the route from its premise. */
final class Traversal {
    private final Calculus logic;
    private final Dictionary dictionary;
    private final Grounding grounding;
    private final Witnesses witnesses;
    private final Branch branch;
    private final IntFunction<Tree> values;
    private final Map<Variable, Term> placeholders = new HashMap<>();

    /** The values are those of the route's variables. */
    Traversal(
            Calculus logic,
            Dictionary dictionary,
            Grounding grounding,
            Witnesses witnesses,
            Branch branch,
            IntFunction<Tree> values) {
        this.logic = logic;
        this.dictionary = dictionary;
        this.grounding = grounding;
        this.witnesses = witnesses;
        this.branch = branch;
        this.values = values;
    }

    Step from(Route.Start start) {
        if (start instanceof Route.Cite cite) {
            List<Term> terms = cite.placeholders().stream().map(this::settle).toList();
            Sequent statement = cite.premise().statement();
            return cite(cite, new Instantiation(Calculus.pair(statement.variables(), terms)), List.of());
        }
        if (start instanceof Route.Named named) {
            named.placeholders().forEach(this::settle);
            return branch.obtain(named.name().substitute(values), proof -> use(named.rest(), proof));
        }
        Route.Denial denial = (Route.Denial) start;
        if (!denial.goal().equals(branch.target())) {
            throw new Unjustified();
        }
        return build(denial.rest(), denial.goal(), UnaryOperator.identity());
    }

    private Term settle(Variable placeholder) {
        Term value = grounding.term(dictionary.standsFor(placeholder).substitute(values), placeholder.shape());
        placeholders.put(placeholder, value);
        return value;
    }

    private Step cite(Route.Cite cite, Instantiation instantiation, List<Step> premises) {
        int next = premises.size();
        if (next == cite.hypotheses().size()) {
            return use(cite.conclusion(), cite.premise().citation().apply(instantiation, premises));
        }
        Term hypothesis = instantiation.apply(
                cite.premise().statement().hypotheses().get(next).conclusion());
        return build(
                cite.hypotheses().get(next),
                hypothesis,
                proof -> cite(
                        cite,
                        instantiation,
                        Stream.concat(premises.stream(), Stream.of(proof)).toList()));
    }

    private Views.View view(Route.Turn turn) {
        return placeholders.isEmpty() ? turn.view() : turn.view().instance(new Instantiation(placeholders));
    }

    /** Takes apart a formula that holds. */
    Step use(Route route, Step proof) {
        if (route instanceof Route.Leaf leaf) {
            return branch.close(leaf.literal().substitute(values), proof);
        }
        if (route instanceof Route.Turn turn) {
            return use(turn.rest(), logic.shared(view(turn).forth(proof)));
        }
        if (route instanceof Route.Pick pick) {
            return use(pick.rest(), logic.conjunct(proof, pick.operand()));
        }
        if (route instanceof Route.Both both) {
            return both.left() instanceof Route.Leaf leaf
                            && branch.denial(leaf.literal().substitute(values)) instanceof Branch.Refuted refuted
                    ? use(both.right(), logic.otherDisjunct(proof, refuted.opposite()))
                    : logic.either(proof, left -> use(both.left(), left), right -> use(both.right(), right));
        }
        if (route instanceof Route.Instance instance) {
            Term guard = logic.guard(proof.formula(), settle(instance.placeholder()));
            return build(instance.guard(), guard, typing -> use(instance.body(), logic.instance(proof, typing)));
        }
        if (route instanceof Route.Witness witness) {
            return use(witness.rest(), witnesses.property(settle(witness.placeholder()), proof));
        }
        return logic.by("false-E", List.of(branch.target()), proof);
    }

    /** Puts together a formula that is denied, and goes on with its proof. */
    private Step build(Route route, Term formula, UnaryOperator<Step> onward) {
        if (route instanceof Route.Leaf leaf) {
            return branch.obtain(leaf.literal().substitute(values).complement(), onward);
        }
        if (route instanceof Route.Turn turn) {
            Views.View view = view(turn);
            return build(turn.rest(), view.to(), proof -> onward.apply(view.back(proof)));
        }
        if (route instanceof Route.Pick pick) {
            int operand = pick.operand();
            return build(
                    pick.rest(), part(formula, operand), proof -> onward.apply(logic.weaken(formula, operand, proof)));
        }
        if (route instanceof Route.Both both) {
            return build(
                    both.left(),
                    part(formula, 0),
                    left -> build(both.right(), part(formula, 1), right -> onward.apply(logic.both(left, right))));
        }
        if (route instanceof Route.Instance instance) {
            Term value = settle(instance.placeholder());
            List<Term> terms = List.of(part(formula, 1), part(formula, 0), value);
            return build(
                    instance.body(),
                    Calculus.body(formula, value),
                    body -> build(
                            instance.guard(),
                            logic.guard(formula, value),
                            typing -> onward.apply(logic.by("exists-I", terms, typing, body))));
        }
        if (route instanceof Route.Decide decide) {
            Step defined = Unjustified.unless(branch.side(sides -> sides.defined(formula)));
            return logic.cases(defined, onward, negation -> use(decide.negation(), negation));
        }
        return onward.apply(Unjustified.unless(branch.side(sides -> sides.prove(formula))));
    }
}
