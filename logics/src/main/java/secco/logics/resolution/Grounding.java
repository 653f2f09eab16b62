package secco.logics.resolution;

import static secco.logics.resolution.Calculus.part;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Shape;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.logics.resolution.Dictionary.Meaning;
import secco.logics.resolution.search.Functor;
import secco.logics.resolution.search.Literal;
import secco.logics.resolution.search.Tree;

/** The kernel's terms for ground trees, and the passage between formulas that differ by an equation. */
final class Grounding {
    /** A ground equation, with its proof. */
    record Equation(Tree left, Tree right, Step proof) {
        private boolean joins(Tree s, Tree t) {
            return (s.equals(left) && t.equals(right)) || (s.equals(right) && t.equals(left));
        }

        /** Whether the trees are the same but for the equation's sides. */
        boolean relates(Tree s, Tree t) {
            return s.equals(t)
                    || joins(s, t)
                    || (s.head().equals(t.head())
                            && IntStream.range(0, s.arguments().size())
                                    .allMatch(i -> relates(
                                            s.arguments().get(i), t.arguments().get(i))));
        }
    }

    private final Calculus logic;
    private final Dictionary dictionary;
    private final Witnesses witnesses;
    private final Term anyValue;
    private final @Nullable Term anyType;
    private final Map<Tree, Term> terms = new HashMap<>();

    Grounding(Calculus logic, Clausifier clausifier, Witnesses witnesses) {
        this.logic = logic;
        this.dictionary = clausifier.dictionary();
        this.witnesses = witnesses;
        anyValue = clausifier.types().stream()
                .flatMap(type -> Stream.ofNullable(witnesses.sides().member(type)))
                .map(typing -> part(typing.formula(), 0))
                .findFirst()
                .orElse(logic.make("true"));
        anyType = logic.isPartial()
                ? logic.make("any")
                : clausifier.types().stream().findFirst().orElse(null);
    }

    Term formula(Literal literal) {
        Term atom = term(literal.atom(), Shape.EXPRESSION);
        return literal.positive() ? atom : logic.not(atom);
    }

    Term term(Tree tree, Shape shape) {
        if (tree.head().equals(Functor.ANYTHING)) {
            Term anything = shape.equals(Shape.TYPE) ? anyType : anyValue;
            if (anything == null) {
                throw new Unjustified();
            }
            return anything;
        }
        Term term = terms.get(tree);
        if (term == null) {
            Meaning meaning = dictionary.meaning(tree);
            term = meaning.kind() == Functor.Kind.SKOLEM
                    ? witnesses.name(tree.head(), meaning, parameters(tree))
                    : meaning.fill(parameters(tree));
            terms.put(tree, term);
        }
        return term;
    }

    private List<Term> parameters(Tree tree) {
        Meaning meaning = dictionary.meaning(tree);
        List<Tree> trees = meaning.parameters(tree);
        List<Term> parameters = new ArrayList<>();
        for (int i = 0; i < trees.size(); i++) {
            parameters.add(term(trees.get(i), meaning.holes().get(i).shape()));
        }
        return parameters;
    }

    /** From a proof of a literal, one of another that the equation relates to it. */
    Step rewrite(Step proof, Literal from, Literal to, Equation equation) {
        return rewrite(proof, atom -> from.positive() ? atom : logic.not(atom), from.atom(), to.atom(), equation);
    }

    private Step rewrite(Step proof, UnaryOperator<Term> context, Tree from, Tree to, Equation equation) {
        if (from.equals(to) || term(from, Shape.EXPRESSION).equals(term(to, Shape.EXPRESSION))) {
            return proof;
        }
        if (equation.joins(from, to)) {
            return logic.substitute(equation.proof, context, proof);
        }
        Meaning meaning = dictionary.meaning(from);
        List<Tree> olds = meaning.parameters(from);
        List<Tree> news = meaning.parameters(to);
        if (meaning.kind() == Functor.Kind.SKOLEM) {
            Step same = witnesses.equal(
                    term(from, Shape.EXPRESSION),
                    term(to, Shape.EXPRESSION),
                    i -> equal(olds.get(i), news.get(i), equation));
            return logic.substitute(same, context, proof);
        }
        List<Term> parameters = parameters(from);
        Step result = proof;
        for (int i = 0; i < olds.size(); i++) {
            int hole = i;
            result = rewrite(
                    result,
                    value -> context.apply(meaning.fill(parameters, hole, value)),
                    olds.get(i),
                    news.get(i),
                    equation);
            parameters.set(i, term(news.get(i), meaning.holes().get(i).shape()));
        }
        return result;
    }

    private Step equal(Tree from, Tree to, Equation equation) {
        Term start = term(from, Shape.EXPRESSION);
        if (equation.joins(from, to)) {
            return from.equals(equation.left) ? equation.proof : logic.flip(equation.proof);
        }
        Step same = Unjustified.unless(witnesses.sides().reflexive(start));
        return rewrite(same, value -> logic.make("equals", start, value), from, to, equation);
    }
}
