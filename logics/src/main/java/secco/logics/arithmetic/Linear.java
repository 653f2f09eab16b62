package secco.logics.arithmetic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Hypothesis;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.logics.evaluation.Rational;
import secco.tactics.Goal;
import secco.tactics.auto.Decider;
import secco.tactics.auto.Situation;
import secco.tactics.match.Terms;

/** Decides comparisons of numbers from the knowns that bear on them, taking each monomial as an unknown. */
final class Linear implements Decider {
    /** The most atoms and products whose bounds are sought for one question. Bounds may bring in new ones for ever. */
    private static final int BOUNDED = 48;

    /** Typing an atom may raise a question of its own, but that may not raise a third. */
    private static final int NESTING = 2;

    private final Goal goal;
    private final Numbers numbers;
    private @Nullable Bounds bounds;
    private int nesting;

    Linear(Goal goal) {
        this.goal = goal;
        this.numbers = new Numbers(goal);
    }

    @Override
    public @Nullable Step decide(Term formula, Situation situation) {
        Term atom = Terms.head(formula) == numbers.not ? Numbers.left(formula) : formula;
        if (!numbers.isComparison(atom)) {
            return Terms.parts(formula).isEmpty() ? refute(formula, situation) : null;
        }
        return ask(situation, (lemmas, refutation) -> {
            if (!refutation.compares(atom)) {
                return null;
            }
            Hypothesis denial = Refutation.assumed(atom == formula ? numbers.not.of(atom) : atom);
            Step absurdity = refutation.refute(gather(List.of(denial), lemmas, refutation, situation));
            if (absurdity == null) {
                return null;
            }
            Step defined = lemmas.at(
                    Terms.head(atom) == numbers.less ? "less-defined" : "number-equals-defined", Terms.parts(atom));
            return lemmas.from(
                    atom == formula ? "by-contradiction" : "not-I", defined, Refutation.box(denial, absurdity));
        });
    }

    @Override
    public boolean covers(Term formula) {
        Term atom = Terms.head(formula) == numbers.not ? Numbers.left(formula) : formula;
        return Terms.head(atom) == numbers.less
                || (numbers.isComparison(atom) && Terms.parts(atom).stream().anyMatch(side -> !numbers.isAtom(side)));
    }

    @Override
    public @Nullable Step refute(Term formula, Situation situation) {
        return ask(situation, (lemmas, refutation) -> {
            Step absurdity = refutation.refute(gather(situation.knowns(), lemmas, refutation, situation));
            return absurdity == null ? null : lemmas.toward("false-E", formula, absurdity);
        });
    }

    @Override
    public @Nullable Step simplify(Term term, Situation situation) {
        if (!numbers.isOperation(term) || numbers.isAtom(term)) {
            return null;
        }
        Term simpler = numbers.write(numbers.read(term));
        if (numbers.isConstant(term)) {
            return simpler.equals(term) ? null : Lemmas.computed(numbers.equals.of(term, simpler));
        }
        Lemmas lemmas = new Lemmas(goal, numbers, situation);
        return Terms.size(simpler) < Terms.size(term) && lemmas.isNumber(term)
                ? new Ring(numbers, lemmas).equate(term, simpler)
                : null;
    }

    @Override
    public List<Term> boundaries(Term formula, Term variable) {
        Monomial unknown = numbers.monomial(variable);
        Set<Term> found = new LinkedHashSet<>();
        Terms.each(formula, part -> {
            if (part.reach() == 0 && numbers.isComparison(part)) {
                Polynomial gap = numbers.read(Numbers.left(part)).minus(numbers.read(Numbers.right(part)));
                Rational slope = gap.coefficient(unknown);
                if (slope.sign() != 0) {
                    Polynomial root = Polynomial.of(unknown, Rational.ONE).minus(gap.times(slope.inverse()));
                    Polynomial whole = slope.abs().equals(Rational.ONE) ? root : numbers.floor(root);
                    Polynomial one = Polynomial.of(Rational.ONE);
                    Stream.of(root, whole, whole.plus(one), whole.minus(one))
                            .map(numbers::write)
                            .forEach(found::add);
                }
            }
        });
        found.removeIf(value -> Terms.contains(value, variable));
        return List.copyOf(found);
    }

    private @Nullable Step ask(Situation situation, BiFunction<Lemmas, Refutation, @Nullable Step> question) {
        if (nesting >= NESTING) {
            return null;
        }
        nesting++;
        try {
            Lemmas lemmas = new Lemmas(goal, numbers, situation);
            return question.apply(lemmas, new Refutation(numbers, lemmas, situation));
        } finally {
            nesting--;
        }
    }

    /** What some formulas say, with the bounds of their terms and the knowns that share an atom with them, at any remove. */
    private Facts gather(List<Step> start, Lemmas lemmas, Refutation refutation, Situation situation) {
        if (bounds == null) {
            bounds = new Bounds(goal, numbers, situation);
        }
        Map<Term, List<Step>> mentions = new HashMap<>();
        List<Step> knowns = situation.knowns();
        situation.spend(knowns.size() / 20);
        for (Step known : knowns) {
            numbers.compared(known.formula())
                    .flatMap(numbers::atoms)
                    .distinct()
                    .forEach(atom -> mentions.computeIfAbsent(atom, a -> new ArrayList<>())
                            .add(known));
        }
        Deque<Step> unread = new ArrayDeque<>(start);
        Deque<Term> unbounded = new ArrayDeque<>();
        goal.terms().stream()
                .map(situation::normal)
                .filter(lemmas::isNumber)
                .flatMap(this::products)
                .forEach(unbounded::add);
        Set<Term> read = new HashSet<>();
        Set<Term> bounded = new HashSet<>();
        Facts all = Facts.NONE;
        while (!unread.isEmpty() || !unbounded.isEmpty()) {
            if (!unbounded.isEmpty()) {
                Term term = unbounded.remove();
                if (bounded.add(term)) {
                    unread.addAll(mentions.getOrDefault(term, List.of()));
                    unread.addAll(
                            bounded.size() > BOUNDED
                                    ? List.of()
                                    : bounds.of(
                                            term, numbers.isAtom(term) ? lemmas.types(term) : List.of(), situation));
                }
            } else {
                Step known = unread.remove();
                Facts facts = read.add(known.formula()) ? refutation.read(known) : Facts.NONE;
                if (!facts.isEmpty()) {
                    all = all.and(facts);
                    facts.monomials().flatMap(this::factors).forEach(unbounded::add);
                    numbers.compared(known.formula()).flatMap(this::products).forEach(unbounded::add);
                }
            }
        }
        return all;
    }

    /** The atoms of a monomial, and the products that it is built from. */
    private Stream<Term> factors(Monomial monomial) {
        List<Integer> atoms = monomial.atoms();
        return IntStream.range(0, atoms.size())
                .boxed()
                .flatMap(i -> Stream.of(
                        numbers.atom(atoms.get(i)), numbers.write(new Monomial(atoms.subList(i, atoms.size())))));
    }

    /** The products of sums in a term, as written. Their signs cannot be told once they are multiplied out. */
    private Stream<Term> products(Term term) {
        if (numbers.isAtom(term)) {
            return Stream.empty();
        }
        Stream<Term> inner = Terms.parts(term).stream().flatMap(this::products);
        boolean factored = Terms.head(term) == numbers.times
                && Terms.parts(term).stream().noneMatch(numbers::isConstant)
                && Terms.parts(term).stream().anyMatch(factor -> Terms.head(factor) == numbers.plus);
        return factored ? Stream.concat(Stream.of(term), inner) : inner;
    }
}
