package secco.logics.arithmetic;

import static secco.logics.arithmetic.Numbers.left;
import static secco.logics.arithmetic.Numbers.right;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import secco.kernel.Application;
import secco.kernel.Bound;
import secco.kernel.Head;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.tactics.match.Terms;

/**
 * Proves that a term equals its normal form, which is {@code a * m + (b * n + … + c)} with the monomials in order. Each
 * method takes a term of one shape, whose operands are normal, to an equation with that term on the left.
 */
final class Ring {
    private final Numbers numbers;
    private final Lemmas lemmas;
    private final Map<Term, Step> normalised = new HashMap<>();

    Ring(Numbers numbers, Lemmas lemmas) {
        this.numbers = numbers;
        this.lemmas = lemmas;
    }

    /** The two terms must be the same polynomial. */
    Step equate(Term left, Term right) {
        return lemmas.from("equals-transitive", normal(left), lemmas.from("equals-symmetric", normal(right)));
    }

    /** Puts the first or second operand of a comparison, which may be negated, in normal form. */
    Step normalise(Step comparison) {
        Term formula = comparison.formula();
        boolean negated = Terms.head(formula) == numbers.not;
        Term less = negated ? left(formula) : formula;
        Term place = negated
                ? numbers.not.of(numbers.less.of(new Bound(0), right(less)))
                : numbers.less.of(left(less), new Bound(0));
        return lemmas.replacing(normal(negated ? left(less) : right(less)), place, comparison);
    }

    private Step normal(Term term) {
        Step proof = normalised.get(term);
        if (proof == null) {
            proof = expand(term);
            normalised.put(term, proof);
        }
        return proof;
    }

    private Step expand(Term term) {
        Head head = Terms.head(term);
        if (numbers.isConstant(term)) {
            return constant(term);
        } else if (numbers.isAtom(term)) {
            return lemmas.rewriting("polynomial-atom", term);
        } else if (head == numbers.negate) {
            return then(lemmas.rewriting("negate-as-times", term), this::normal);
        } else if (head == numbers.divide) {
            return then(lemmas.rewriting("divide-as-times", term, lemmas.nonZero(right(term))), this::normal);
        }
        return then(operands(same(term), this::normal, this::normal), head == numbers.plus ? this::sum : this::product);
    }

    private Step constant(Term term) {
        return Lemmas.computed(numbers.equals.of(term, numbers.write(numbers.value(term))));
    }

    /** {@code p + q} */
    private Step sum(Term term) {
        if (numbers.isConstant(term)) {
            return constant(term);
        }
        int order = leading(left(term)).compareTo(leading(right(term)));
        if (order != 0) {
            return operands(lemmas.rewriting(order < 0 ? "plus-associative" : "plus-swap", term), null, this::sum);
        }
        return then(operands(lemmas.rewriting("polynomial-collect", term), this::coefficient, this::sum), this::pruned);
    }

    private Monomial leading(Term normal) {
        return Terms.head(normal) == numbers.plus ? numbers.monomial(right(left(normal))) : Monomial.ONE;
    }

    /** {@code c * m}, where {@code c} is yet to be computed */
    private Step coefficient(Term term) {
        return operands(same(term), this::constant, null);
    }

    /** {@code a * m + p}, where {@code a} may be 0 */
    private Step pruned(Term term) {
        return numbers.value(left(left(term))).sign() == 0 ? lemmas.rewriting("polynomial-drop", term) : same(term);
    }

    /** {@code p * q} */
    private Step product(Term term) {
        if (numbers.isConstant(term)) {
            return constant(term);
        } else if (Terms.head(left(term)) == numbers.plus && Terms.head(right(term)) == numbers.plus) {
            return then(operands(lemmas.rewriting("plus-times", term), this::multiple, this::product), this::sum);
        } else if (Terms.head(left(term)) == numbers.plus) {
            return then(lemmas.rewriting("times-commutative", term), this::product);
        }
        return then(
                operands(lemmas.rewriting("polynomial-scale", term), this::coefficient, this::product), this::pruned);
    }

    /** {@code (a * m) * q}. Multiplying by a monomial keeps the order of the others. */
    private Step multiple(Term term) {
        return Terms.head(right(term)) == numbers.plus
                ? operands(
                        lemmas.rewriting("polynomial-multiply", term),
                        first -> operands(same(first), this::constant, this::merged),
                        this::multiple)
                : then(operands(lemmas.rewriting("polynomial-last", term), this::coefficient, null), this::pruned);
    }

    /** {@code m * n} */
    private Step merged(Term term) {
        boolean inOrder = first(left(term)) <= first(right(term));
        if (numbers.isAtom(inOrder ? left(term) : right(term))) {
            return inOrder ? same(term) : lemmas.rewriting("times-commutative", term);
        }
        return operands(lemmas.rewriting(inOrder ? "times-associative" : "times-swap", term), null, this::merged);
    }

    private int first(Term monomial) {
        return numbers.monomial(monomial).atoms().get(0);
    }

    private Step same(Term term) {
        return lemmas.at("equals-I", List.of(term, numbers.real), lemmas.typed(numbers.typing.of(term, numbers.real)));
    }

    /** Carries an equation on from its right side. */
    private Step then(Step equation, Function<Term, Step> next) {
        Term formula = equation.formula();
        return replace(equation, next.apply(right(formula)), new Bound(0));
    }

    /** Carries it on within the operands of its right side. */
    private Step operands(Step equation, @Nullable Function<Term, Step> first, @Nullable Function<Term, Step> second) {
        Application side = (Application) right(equation.formula());
        Step result = first == null
                ? equation
                : replace(equation, first.apply(left(side)), side.head().of(new Bound(0), right(side)));
        Term done = left(right(result.formula()));
        return second == null
                ? result
                : replace(result, second.apply(right(side)), side.head().of(done, new Bound(0)));
    }

    private Step replace(Step equation, Step by, Term place) {
        return left(by.formula()).equals(right(by.formula()))
                ? equation
                : lemmas.replacing(by, numbers.equals.of(left(equation.formula()), place), equation);
    }
}
