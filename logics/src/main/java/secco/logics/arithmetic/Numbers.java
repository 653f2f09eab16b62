package secco.logics.arithmetic;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Application;
import secco.kernel.Head;
import secco.kernel.Literal;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.logics.evaluation.Rational;
import secco.tactics.Goal;
import secco.tactics.match.Terms;

/** Reads terms as polynomials, and writes them back. Whatever is no sum, product or constant is an atom. */
final class Numbers {
    /** A product with more terms than this is left as an atom. */
    private static final int TERMS = 200;

    final Symbol plus;
    final Symbol negate;
    final Symbol times;
    final Symbol divide;
    final Symbol less;
    final Symbol equals;
    final Symbol not;
    final Symbol or;
    final Symbol and;
    final Symbol implies;
    final Symbol typing;
    final Term real;
    final Term integer;
    private final Symbol floor;
    private final List<Term> atoms = new ArrayList<>();
    private final Map<Term, Polynomial> polynomials = new HashMap<>();

    Numbers(Goal goal) {
        Function<String, Symbol> symbol =
                name -> goal.symbol("VDMNumbers." + name).orElseThrow();
        plus = symbol.apply("plus");
        negate = symbol.apply("negate");
        times = symbol.apply("times");
        divide = symbol.apply("divide");
        floor = symbol.apply("floor");
        less = symbol.apply("less");
        equals = symbol.apply("equals");
        not = symbol.apply("not");
        or = symbol.apply("or");
        and = symbol.apply("and");
        implies = symbol.apply("implies");
        typing = symbol.apply("typing");
        real = symbol.apply("real").of();
        integer = symbol.apply("int").of();
    }

    static Term left(Term term) {
        return ((Application) term).argument(0);
    }

    static Term right(Term term) {
        return ((Application) term).argument(1);
    }

    Polynomial read(Term term) {
        Polynomial polynomial = polynomials.get(term);
        if (polynomial == null) {
            polynomial = compound(term);
            if (polynomial == null) {
                polynomial = Polynomial.of(new Monomial(List.of(atoms.size())), Rational.ONE);
                atoms.add(term);
            }
            polynomials.put(term, polynomial);
        }
        return polynomial;
    }

    private @Nullable Polynomial compound(Term term) {
        Head head = Terms.head(term);
        if (term instanceof Literal.Numeral numeral) {
            return Polynomial.of(Rational.of(numeral.value()));
        } else if (head == plus) {
            return read(left(term)).plus(read(right(term)));
        } else if (head == negate) {
            return read(left(term)).times(Rational.ONE.negate());
        } else if (head == times
                && read(left(term)).terms().size() * read(right(term)).terms().size() <= TERMS) {
            return read(left(term)).times(read(right(term)));
        } else if (head == divide
                && isConstant(right(term))
                && value(right(term)).sign() != 0) {
            return read(left(term)).times(value(right(term)).inverse());
        } else if (head == floor && isConstant(left(term))) {
            return Polynomial.of(value(left(term)).floor());
        }
        return null;
    }

    boolean isAtom(Term term) {
        Polynomial polynomial = read(term);
        return polynomial.terms().size() == 1
                && atoms.get(polynomial.terms().firstKey().atoms().get(0)).equals(term);
    }

    /** Whether the kernel can compute it. */
    boolean isConstant(Term term) {
        return term instanceof Literal.Numeral
                || (isOperation(term)
                        && !isAtom(term)
                        && Terms.parts(term).stream().allMatch(this::isConstant));
    }

    boolean isOperation(Term term) {
        Head head = Terms.head(term);
        return head == plus || head == negate || head == times || head == divide || head == floor;
    }

    boolean isComparison(Term formula) {
        return Terms.head(formula) == less || Terms.head(formula) == equals;
    }

    boolean isConnective(Term formula) {
        Head head = Terms.head(formula);
        return head == not || head == and || head == or || head == implies;
    }

    /** The terms that a formula compares, under any connectives. */
    Stream<Term> compared(Term formula) {
        return isComparison(formula)
                ? Terms.parts(formula).stream()
                : isConnective(formula) ? Terms.parts(formula).stream().flatMap(this::compared) : Stream.empty();
    }

    Polynomial floor(Polynomial polynomial) {
        return read(floor.of(write(polynomial)));
    }

    Rational value(Term constant) {
        return read(constant).constant();
    }

    /** The atoms of a term, those that cancel too. */
    Stream<Term> atoms(Term term) {
        return isAtom(term) ? Stream.of(term) : Terms.parts(term).stream().flatMap(this::atoms);
    }

    Term atom(int number) {
        return atoms.get(number);
    }

    /** The monomial that a product of atoms stands for. */
    Monomial monomial(Term product) {
        return read(product).terms().firstKey();
    }

    Term write(Rational number) {
        Term top = new Literal.Numeral(new BigDecimal(number.top().abs()));
        Term size = number.isInteger() ? top : divide.of(top, new Literal.Numeral(new BigDecimal(number.bottom())));
        return number.sign() < 0 ? negate.of(size) : size;
    }

    /** Nested to the right. */
    Term write(Monomial monomial) {
        List<Integer> factors = monomial.atoms();
        Term first = atom(factors.get(0));
        return factors.size() == 1 ? first : times.of(first, write(new Monomial(factors.subList(1, factors.size()))));
    }

    /** As a person would: what is added, then what is subtracted, and the constant last. */
    Term write(Polynomial polynomial) {
        List<Term> added = new ArrayList<>();
        List<Term> subtracted = new ArrayList<>();
        polynomial.terms().forEach((monomial, coefficient) -> {
            Term term = coefficient.abs().equals(Rational.ONE)
                    ? write(monomial)
                    : times.of(write(coefficient.abs()), write(monomial));
            (coefficient.sign() > 0 ? added : subtracted).add(coefficient.sign() > 0 ? term : negate.of(term));
        });
        if (polynomial.constant().sign() != 0 || polynomial.isConstant()) {
            (added.isEmpty() ? added : subtracted).add(write(polynomial.constant()));
        }
        return Stream.concat(added.stream(), subtracted.stream())
                .reduce((sum, term) -> plus.of(sum, term))
                .orElseThrow();
    }
}
