package secco.logics.resolution;

import static java.util.Objects.requireNonNull;
import static secco.logics.resolution.Calculus.part;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Abstraction;
import secco.kernel.Box;
import secco.kernel.Hypothesis;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.logics.resolution.Dictionary.Meaning;
import secco.logics.resolution.search.Functor;
import secco.tactics.match.Terms;

/**
 * A box variable for each ground Skolem term, since neither logic can choose. The boxes enclose the whole refutation, in the
 * order in which the terms were met. Where the refutation takes two terms of one symbol to be equal because their
 * arguments are, the later is chosen to be the earlier in that case.
 */
final class Witnesses {
    private record Key(Functor functor, List<Term> parameters) {}

    private static final class Witness {
        final int rank;
        final Meaning meaning;
        final List<Term> parameters;
        final Variable variable;

        /** A typing of a value that will do when nothing exists, or {@code true} if no type need be had. */
        final Step fallback;

        final Step decided;
        final Hypothesis claim;
        final Sides sides;

        /** By the rank of an earlier witness: that if the parameters are equal, so are the two. */
        final SortedMap<Integer, Hypothesis> agreements = new TreeMap<>();

        Witness(
                int rank,
                Meaning meaning,
                List<Term> parameters,
                Variable variable,
                Step fallback,
                Step decided,
                Hypothesis claim,
                Sides sides) {
            this.rank = rank;
            this.meaning = meaning;
            this.parameters = parameters;
            this.variable = variable;
            this.fallback = fallback;
            this.decided = decided;
            this.claim = claim;
            this.sides = sides;
        }
    }

    private final Calculus logic;
    private final List<Witness> all = new ArrayList<>();
    private final Map<Key, Witness> byKey = new HashMap<>();
    private final Map<Term, Witness> byName = new HashMap<>();
    private final Map<Functor, Step> fallbacks = new HashMap<>();
    private Sides sides;

    Witnesses(Calculus logic, Sides sides) {
        this.logic = logic;
        this.sides = sides;
    }

    /** For the inside of the boxes so far. */
    Sides sides() {
        return sides;
    }

    Term name(Functor functor, Meaning meaning, List<Term> parameters) {
        Key key = new Key(functor, parameters);
        Witness witness = byKey.get(key);
        if (witness == null) {
            witness = choose(meaning, parameters, fallbacks.computeIfAbsent(functor, f -> fallback(meaning)));
            all.add(witness);
            byKey.put(key, witness);
            byName.put(witness.variable.of(), witness);
        }
        return witness.variable.of();
    }

    private Step fallback(Meaning meaning) {
        Step member = sides.member(part(meaning.template(), 0));
        if (member != null || !logic.isPartial()) {
            return member != null ? member : logic.by("true-I", List.of());
        }
        Step truth = logic.by("true-form", List.of());
        return logic.by("any-I", Terms.parts(truth.formula()), truth);
    }

    private Witness choose(Meaning meaning, List<Term> parameters, Step fallback) {
        Term existential = meaning.fill(parameters);
        Step decided = Unjustified.unless(sides.defined(existential));
        Step exists = sides.known(existential);
        Variable variable = Calculus.variableOf(existential);
        Hypothesis claim = Calculus.assume(claim(existential, fallback, variable.of()));
        List<Step> facts = new ArrayList<>(List.of(logic.conjunct(claim, 0)));
        if (exists != null) {
            facts.add(logic.otherDisjunct(logic.conjunct(claim, 1), exists));
        }
        sides = sides.unfolding(List.of(variable), facts);
        return new Witness(all.size(), meaning, parameters, variable, fallback, decided, claim, sides);
    }

    /** That a value has the fallback's type, and is a witness if there is any. */
    private Term claim(Term existential, Step fallback, Term value) {
        Term fits = logic.make("and", logic.guard(existential, value), Calculus.body(existential, value));
        return logic.make(
                "and",
                logic.is("true", fallback.formula())
                        ? fallback.formula()
                        : logic.make("typing", value, part(fallback.formula(), 1)),
                logic.make("or", logic.not(existential), fits));
    }

    /** The conjunction of a witness's typing and its property, given that there is one. */
    Step property(Term name, Step exists) {
        return logic.otherDisjunct(logic.conjunct(requireNonNull(byName.get(name)).claim, 1), exists);
    }

    /** That two witnesses of one symbol are equal, given an equation for each parameter in which they differ. */
    Step equal(Term one, Term other, IntFunction<Step> parameters) {
        return equal(requireNonNull(byName.get(one)), requireNonNull(byName.get(other)), parameters);
    }

    private Step equal(Witness later, Witness earlier, IntFunction<Step> parameters) {
        if (later.rank < earlier.rank) {
            return logic.flip(equal(earlier, later, i -> logic.flip(parameters.apply(i))));
        }
        Hypothesis agreement = later.agreements.computeIfAbsent(
                earlier.rank, rank -> Calculus.assume(agreement(later, earlier, later.variable.of())));
        Step condition = differences(later, earlier).stream()
                .map(parameters::apply)
                .reduce(logic::both)
                .orElseThrow();
        return logic.by("implies-E", Terms.parts(agreement.formula()), agreement, condition);
    }

    private static List<Integer> differences(Witness one, Witness other) {
        return IntStream.range(0, one.parameters.size())
                .filter(i -> !one.parameters.get(i).equals(other.parameters.get(i)))
                .boxed()
                .toList();
    }

    private Term condition(Witness later, Witness earlier) {
        return differences(later, earlier).stream()
                .map(i -> logic.make("equals", later.parameters.get(i), earlier.parameters.get(i)))
                .reduce((left, right) -> logic.make("and", left, right))
                .orElseThrow();
    }

    private Term agreement(Witness later, Witness earlier, Term value) {
        return logic.make("implies", condition(later, earlier), logic.make("equals", value, earlier.variable.of()));
    }

    /** The parts of a conjunction that leans to the left. */
    private List<Step> conjuncts(Step conjunction, int count) {
        if (count == 1) {
            return new ArrayList<>(List.of(conjunction));
        }
        List<Step> parts = conjuncts(logic.conjunct(conjunction, 0), count - 1);
        parts.add(logic.conjunct(conjunction, 1));
        return parts;
    }

    /** The equations of a condition, by parameter. */
    private Map<Integer, Step> equations(Witness later, Witness earlier, Step condition) {
        List<Integer> differences = differences(later, earlier);
        List<Step> parts = conjuncts(condition, differences.size());
        Map<Integer, Step> equations = new TreeMap<>();
        IntStream.range(0, parts.size()).forEach(i -> equations.put(differences.get(i), parts.get(i)));
        return equations;
    }

    /** Puts a proof into the boxes. Closing one may ask agreements of earlier ones, so the last is closed first. */
    Step enclose(Step proof) {
        Step result = proof;
        for (int rank = all.size() - 1; rank >= 0; rank--) {
            result = enclose(all.get(rank), result);
        }
        return result;
    }

    private Step enclose(Witness witness, Step proof) {
        List<Witness> others =
                witness.agreements.keySet().stream().map(all::get).toList();
        Term target = proof.formula();
        Box inner = Calculus.box(List.of(witness.variable), List.of(witness.claim), proof);
        if (!others.isEmpty()) {
            List<Hypothesis> wanted = new ArrayList<>(List.of(witness.claim));
            wanted.addAll(witness.agreements.values());
            Hypothesis whole = Calculus.assume(demands(witness, others, witness.variable.of()));
            List<Step> parts = conjuncts(whole, wanted.size());
            Step result = proof;
            for (int i = 0; i < parts.size(); i++) {
                Box rest = Calculus.box(List.of(), List.of(wanted.get(i)), result);
                result = logic.by("cut-formula", List.of(parts.get(i).formula(), target), parts.get(i), rest);
            }
            inner = Calculus.box(List.of(witness.variable), List.of(whole), result);
        }
        for (int count = others.size(); count > 0; count--) {
            inner = agreeing(witness, others.subList(0, count), inner);
        }
        return existing(witness, inner);
    }

    private Term demands(Witness witness, List<Witness> others, Term value) {
        Term demands = claim(witness.meaning.fill(witness.parameters), witness.fallback, value);
        for (Witness other : others) {
            demands = logic.make("and", demands, agreement(witness, other, value));
        }
        return demands;
    }

    /** The property that a box asks of its variable. */
    private static Term propertyOf(Box box) {
        Variable variable = box.variables().get(0);
        return Abstraction.over(
                variable.name(), variable.of(), box.hypotheses().get(0).formula());
    }

    private Step existing(Witness witness, Box inner) {
        Term existential = witness.meaning.fill(witness.parameters);
        Term choice = part(witness.claim.formula(), 1);
        Term property = propertyOf(inner);
        Variable x = Calculus.variableOf(existential);
        Hypothesis typing = Calculus.assume(logic.guard(existential, x.of()));
        Hypothesis body = Calculus.assume(Calculus.body(existential, x.of()));
        Term wanted = property.at(List.of(x.of()));
        Step typed = part(wanted, 0).equals(typing.formula())
                ? typing
                : logic.isPartial() ? logic.by("any-I", Terms.parts(typing.formula()), typing) : witness.fallback;
        Box some = Calculus.box(
                List.of(x),
                List.of(typing, body),
                logic.both(typed, logic.weaken(part(wanted, 1), 1, logic.both(typing, body))));
        Term spare = logic.is("true", witness.fallback.formula())
                ? witness.fallback.formula()
                : part(witness.fallback.formula(), 0);
        Box none = Calculus.box(
                part(choice, 0),
                nothing ->
                        logic.both(witness.fallback, logic.weaken(part(property.at(List.of(spare)), 1), 0, nothing)));
        List<Term> values = List.of(part(existential, 1), part(existential, 0), property, spare, inner.formula());
        return logic.by("witness-if-any", values, witness.decided, List.of(some, none, inner));
    }

    /** Given a box for a value that agrees with all the others, makes one for a value that need not agree with the last. */
    private Box agreeing(Witness witness, List<Witness> others, Box inner) {
        Witness last = others.get(others.size() - 1);
        List<Witness> before = others.subList(0, others.size() - 1);
        Variable y = new Variable(witness.variable.name());
        Hypothesis given = Calculus.assume(demands(witness, before, y.of()));
        Term condition = condition(witness, last);
        Box same = Calculus.box(condition, holds -> {
            Map<Integer, Step> equations = equations(witness, last, holds);
            Step result = transferred(witness, last, equations);
            for (Witness other : others) {
                result = logic.both(
                        result,
                        agrees(
                                witness,
                                other,
                                more -> other == last
                                        ? Unjustified.unless(witness.sides.reflexive(last.variable.of()))
                                        : equal(
                                                last,
                                                other,
                                                i -> chain(
                                                        equations.get(i),
                                                        equations(witness, other, more)
                                                                .get(i)))));
            }
            return result;
        });
        Term equation = logic.make("equals", y.of(), last.variable.of());
        Box different = Calculus.box(
                logic.not(condition),
                fails -> logic.both(given, agrees(witness, last, holds -> logic.absurd(holds, fails, equation))));
        List<Term> values = List.of(condition, propertyOf(inner), last.variable.of(), y.of(), inner.formula());
        Step decided = Unjustified.unless(witness.sides.defined(condition));
        return Calculus.box(
                List.of(y),
                List.of(given),
                logic.by("witness-by-cases", values, decided, List.of(same, different, inner)));
    }

    private Step agrees(Witness later, Witness earlier, UnaryOperator<Step> equation) {
        Term condition = condition(later, earlier);
        Box box = Calculus.box(condition, equation);
        Step decided = Unjustified.unless(later.sides.defined(condition));
        return logic.by("implies-I", List.of(condition, box.formula()), decided, List.of(box));
    }

    /** From a = b and a = c, that b = c. An equation is missing where its sides are the same term. */
    private Step chain(@Nullable Step first, @Nullable Step second) {
        if (first == null || second == null) {
            return first == null ? requireNonNull(second) : logic.flip(first);
        }
        List<Term> values = List.of(part(first.formula(), 1), part(first.formula(), 0), part(second.formula(), 1));
        return logic.by("equals-transitive", values, logic.flip(first), second);
    }

    /** That an earlier witness will do for a later one, whose parameters equal its own. */
    private Step transferred(Witness later, Witness earlier, Map<Integer, Step> equations) {
        List<Term> parameters = new ArrayList<>(earlier.parameters);
        Step result = earlier.claim;
        for (Map.Entry<Integer, Step> equation : equations.entrySet()) {
            int i = equation.getKey();
            result = logic.substitute(
                    equation.getValue(),
                    value -> claim(later.meaning.fill(parameters, i, value), later.fallback, earlier.variable.of()),
                    result);
            parameters.set(i, later.parameters.get(i));
        }
        return result;
    }
}
