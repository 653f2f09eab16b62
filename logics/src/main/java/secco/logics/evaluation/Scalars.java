package secco.logics.evaluation;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import secco.kernel.Literal;
import secco.kernel.Term;
import secco.logics.evaluation.Value.Atom;
import secco.logics.evaluation.Value.Bool;
import secco.logics.evaluation.Value.Compound;
import secco.logics.evaluation.Value.FiniteMap;
import secco.logics.evaluation.Value.FiniteSet;
import secco.logics.evaluation.Value.Sequence;
import secco.tactics.match.Terms;

/**
 * The values without parts that are worth trying, smallest first: a few small ones, and the literals in sight with their
 * neighbours.
 *
 * @param anything what is tried where no type is known
 * @param types what a type's metavariable may stand for
 * @param lengths the sizes of collection that are tried
 */
record Scalars(
        List<Value> integers,
        List<Value> numbers,
        List<Value> characters,
        List<Value> quotes,
        List<Value> anything,
        List<Type> types,
        List<Integer> lengths) {
    /** The elements of small types. */
    static final List<Value> INDIVIDUALS = List.of(Rational.of(0), Rational.of(1), Rational.of(2), Rational.of(3));

    static final Comparator<Value> SMALLEST_FIRST = Comparator.comparing(Scalars::weight);

    private static final int MOST_LITERALS = 20;
    private static final int LONGEST = 64;

    static Scalars of(List<Term> terms, Signature signature) {
        Set<Value> literals = new LinkedHashSet<>();
        for (Term term : signature.inSight(terms)) {
            Terms.each(term, part -> {
                if (part instanceof Literal literal) {
                    literals.add(Value.of(literal));
                }
            });
        }
        List<Value> numerals = nearest(literals, Rational.class::isInstance);
        Set<Value> numbers = new LinkedHashSet<>();
        IntStream.concat(IntStream.rangeClosed(-3, 16), IntStream.of(20, 32, 100, 256, 1000))
                .forEach(n -> numbers.add(Rational.of(n)));
        Stream.of("0.5", "-0.5", "1.5", "0.1").forEach(n -> numbers.add(Rational.of(new BigDecimal(n))));
        for (Value numeral : numerals) {
            Rational n = (Rational) numeral;
            Collections.addAll(
                    numbers, n, n.floor().plus(Rational.ONE), n.floor().plus(Rational.of(-1)), n.negate());
        }
        List<Value> sorted = numbers.stream().sorted(SMALLEST_FIRST).toList();
        List<Value> characters = atoms(literals, new Literal.Char('a'), new Literal.Char('b'), new Literal.Char('c'));
        Set<Value> anything = new LinkedHashSet<>(INDIVIDUALS);
        Collections.addAll(anything, Bool.FALSE, Bool.TRUE);
        anything.addAll(nearest(literals, literal -> true));
        Logic logic = signature.logic();
        if (logic.isPartial() && logic.isWhollyIn(signature.theory())) {
            Value zero = Rational.ZERO;
            for (List<Value> elements : List.of(List.<Value>of(), List.of(zero))) {
                NavigableMap<Value, Value> maplets = new TreeMap<>();
                elements.forEach(element -> maplets.put(element, element));
                Collections.addAll(anything, FiniteSet.of(elements), new Sequence(elements), new FiniteMap(maplets));
            }
            Collections.addAll(anything, new Compound(logic.symbol("nil"), List.of()), characters.get(0));
            anything.addAll(sorted);
        }
        return new Scalars(
                sorted.stream().filter(n -> ((Rational) n).isInteger()).toList(),
                sorted,
                characters,
                atoms(literals, new Literal.Quote("A"), new Literal.Quote("B")),
                List.copyOf(anything),
                types(anything),
                Stream.concat(Stream.concat(INDIVIDUALS.stream(), Stream.of(Rational.of(4))), numerals.stream())
                        .map(Rational.class::cast)
                        .filter(n -> n.isIntegerIn(0, LONGEST))
                        .flatMap(n -> Stream.of(n.top().intValue(), n.top().intValue() + 1))
                        .distinct()
                        .sorted()
                        .toList());
    }

    /** Of each size, the type of the first individuals comes early, since most claims cannot tell them from others. */
    private static List<Type> types(Set<Value> anything) {
        Set<List<Value>> types = new LinkedHashSet<>();
        IntStream.of(0, 1, 2).forEach(size -> types.add(INDIVIDUALS.subList(0, size)));
        Collections.addAll(
                types, INDIVIDUALS.subList(1, 2), INDIVIDUALS.subList(0, 3), INDIVIDUALS.subList(1, 3), INDIVIDUALS);
        types.add(List.of(Bool.FALSE, Bool.TRUE));
        anything.forEach(value -> types.add(List.of(value)));
        return types.stream().<Type>map(Type.Listed::new).toList();
    }

    private static List<Value> nearest(Set<Value> literals, Predicate<Value> wanted) {
        return literals.stream().filter(wanted).limit(MOST_LITERALS).toList();
    }

    /** The plain ones, and those in sight of the same kind. */
    private static List<Value> atoms(Set<Value> literals, Literal... plain) {
        return Stream.concat(
                        Stream.of(plain).map(Value::of),
                        literals.stream()
                                .filter(value -> value instanceof Atom atom
                                        && plain[0].getClass().isInstance(atom.literal())))
                .distinct()
                .toList();
    }

    /** A negative number weighs a little more than its opposite, and a fraction more than its terms. */
    private static BigInteger weight(Value value) {
        if (value instanceof Rational n) {
            return n.top()
                    .abs()
                    .add(n.bottom())
                    .shiftLeft(1)
                    .add(BigInteger.valueOf(n.top().signum() < 0 ? 1 : 0));
        }
        return value.parts().stream().map(Scalars::weight).reduce(BigInteger.TWO, BigInteger::add);
    }
}
