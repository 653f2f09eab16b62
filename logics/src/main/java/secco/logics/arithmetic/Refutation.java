package secco.logics.arithmetic;

import static java.util.Objects.requireNonNull;
import static secco.logics.arithmetic.Numbers.left;
import static secco.logics.arithmetic.Numbers.right;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import secco.kernel.Box;
import secco.kernel.Head;
import secco.kernel.Hypothesis;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Sequent;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.logics.evaluation.Rational;
import secco.tactics.auto.Situation;
import secco.tactics.auto.Support;
import secco.tactics.match.Terms;

/** Derives {@code false} from formulas about numbers. Values that satisfy the inequalities show which case to split on. */
final class Refutation {
    /** How many times, one inside another, an integer may be split on for having a fractional value. */
    private static final int BRANCHES = 10;

    /** The rules that take each kind of formula apart. A disjunction waits until it matters. */
    private static final Map<String, List<String>> ELIMINATIONS = Map.of(
            "and", List.of("and-E-right", "and-E-left"),
            "implies", List.of("implies-or"),
            "not-not", List.of("not-not-E"),
            "not-and", List.of("not-and-E"),
            "not-or", List.of("not-or-E-right", "not-or-E-left"),
            "not-implies", List.of("not-implies-E"));

    private final Numbers numbers;
    private final Lemmas lemmas;
    private final Order order;
    private final Situation situation;

    Refutation(Numbers numbers, Lemmas lemmas, Situation situation) {
        this.numbers = numbers;
        this.lemmas = lemmas;
        this.order = new Order(numbers, lemmas);
        this.situation = situation;
    }

    /** Whatever in the formula is not about numbers is passed over. */
    Facts read(Step known) {
        Term formula = known.formula();
        Head head = Terms.head(formula);
        boolean negated = head == numbers.not;
        Term atom = negated ? left(formula) : formula;
        List<String> eliminations = numbers.isConnective(atom)
                ? ELIMINATIONS.get((negated ? "not-" : "")
                        + requireNonNull(Terms.head(atom)).name())
                : null;
        if (eliminations != null) {
            return numbers.compared(formula).findAny().isEmpty()
                    ? Facts.NONE
                    : eliminations.stream()
                            .map(rule -> read(lemmas.from(rule, known)))
                            .reduce(Facts.NONE, Facts::and);
        }
        if (head == numbers.or) {
            Facts left = read(assumed(left(formula)));
            Facts right = left.isEmpty() ? left : read(assumed(right(formula)));
            return right.isEmpty() ? Facts.NONE : new Facts(List.of(), List.of(new Facts.Choice(known, left, right)));
        }
        if (!compares(atom)) {
            return Facts.NONE;
        }
        Term a = left(atom);
        Term b = right(atom);
        if (Terms.head(atom) == numbers.less) {
            return Facts.of(negated ? order.between(b, a, false, () -> known) : order.between(a, b, true, () -> known));
        }
        return negated
                ? read(lemmas.from("unequal-cases", known))
                : Facts.of(
                        order.between(a, b, false, () -> lemmas.from("equals-at-most", known)),
                        order.between(
                                b,
                                a,
                                false,
                                () -> lemmas.from("equals-at-most", lemmas.from("equals-symmetric", known))));
    }

    /** Whether it is {@code a < b} or {@code a = b}, of numbers. */
    boolean compares(Term formula) {
        return numbers.isComparison(formula) && lemmas.isNumber(left(formula)) && lemmas.isNumber(right(formula));
    }

    @Nullable
    Step refute(Facts facts) {
        return refute(facts, BRANCHES);
    }

    private @Nullable Step refute(Facts facts, int branches) {
        Elimination elimination = new Elimination(order, lemmas::isWhole, situation);
        Inequality contradiction = elimination.contradiction(facts.inequalities());
        if (contradiction != null) {
            return order.absurdity(contradiction);
        }
        Map<Monomial, Rational> values = elimination.values();
        for (Facts.Choice choice : facts.choices()) {
            if (!choice.holdsAt(values)) {
                return split(choice.disjunction(), facts.without(choice), branches);
            }
        }
        for (Map.Entry<Monomial, Rational> value : values.entrySet()) {
            if (branches > 0 && !value.getValue().isInteger() && lemmas.isWhole(value.getKey())) {
                List<Term> sides = List.of(numbers.write(value.getKey()), numbers.write(value.getValue()));
                return split(lemmas.at("less-or-at-least", sides), facts, branches - 1);
            }
        }
        return null;
    }

    /** A case that is refuted without its assumption serves for both. */
    private @Nullable Step split(Step disjunction, Facts facts, int branches) {
        List<Step> boxes = new ArrayList<>();
        for (Term side : Terms.parts(disjunction.formula())) {
            Hypothesis assumed = assumed(side);
            Step proof = refute(facts.and(read(assumed)), branches);
            if (proof == null || !Support.cites(proof, List.of(assumed))) {
                return proof;
            }
            boxes.add(box(assumed, proof));
        }
        return lemmas.from("or-E", disjunction, boxes.get(0), boxes.get(1));
    }

    static Hypothesis assumed(Term formula) {
        return new Hypothesis(Sequent.of(formula));
    }

    static Box box(Hypothesis assumed, Step proof) {
        return new Box(
                List.of(),
                List.of(assumed),
                List.of(),
                new Line(proof.formula(), new Justification.ByRepetition(), List.of(proof)));
    }
}
