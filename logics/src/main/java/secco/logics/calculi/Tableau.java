package secco.logics.calculi;

import static secco.logics.calculi.Laws.part;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Application;
import secco.kernel.Box;
import secco.kernel.Hypothesis;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Sequent;
import secco.kernel.Step;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.tactics.Goal;
import secco.tactics.match.Terms;

/**
 * Tries to build a Kripke model in which the goal is false, and writes the failure as natural deduction. A world is a set
 * of formulas, and each {@code ¬□P} in it needs a later world with {@code ¬P} and the same necessities.
 */
final class Tableau {
    private static final List<String> SYMBOLS = List.of("false", "true", "not", "and", "or", "implies", "iff", "box");
    private static final List<String> RULES = List.of(
            "box-I",
            "box-E",
            "and-E-left",
            "and-E-right",
            "or-E",
            "not-E",
            "by-contradiction",
            "cut-formula",
            "normal-implies",
            "normal-iff",
            "normal-not-true",
            "normal-not-not",
            "normal-not-and",
            "normal-not-or",
            "normal-not-implies",
            "normal-not-iff");

    /** How many boxes may be open at once. */
    private static final int NESTING = 1000;

    /** A step, with those of the search's assumptions that it depends on. */
    private record Fact(Step step, Set<Step> grounds) {
        Term formula() {
            return step.formula();
        }

        Fact giving(Step consequence) {
            return new Fact(consequence, grounds);
        }
    }

    private static final class Exhausted extends RuntimeException {
        Exhausted() {
            super(null, null, false, false);
        }
    }

    private final Laws laws;
    private final List<Fact> everywhere;

    /** How each world on the way to this one began. One that begins alike need not be built again, so the search ends. */
    private final Set<Set<Term>> ancestors = new HashSet<>();

    private int steps;

    private Tableau(Laws laws, Goal goal, int steps) {
        this.laws = laws;
        this.everywhere = given(Laws.facts(goal.lemmas()));
        this.steps = steps;
    }

    static Optional<Step> prove(Goal goal, int steps) {
        try {
            return Laws.of(goal, "S4", SYMBOLS, RULES)
                    .map(laws -> new Tableau(laws, goal, steps).prove(goal.formula(), given(goal.knowns()), 0))
                    .map(Fact::step);
        } catch (Exhausted exhausted) {
            return Optional.empty();
        }
    }

    private static List<Fact> given(List<Step> knowns) {
        return knowns.stream()
                .filter(known -> known.claim().isFormula())
                .map(known -> new Fact(known, Set.of()))
                .toList();
    }

    /** Proves a formula in a new world, by contradiction. */
    private @Nullable Fact prove(Term formula, List<Fact> knowns, int depth) {
        Fact denial = assume(laws.make("not", formula));
        List<Fact> facts = Stream.of(everywhere, knowns, List.of(denial))
                .flatMap(List::stream)
                .toList();
        Fact absurdity = refute(Map.of(), facts, depth);
        if (absurdity == null) {
            return null;
        }
        Fact box = discharge(denial, absurdity);
        return box.giving(laws.apply("by-contradiction", List.of(formula), box.step));
    }

    /** Derives {@code false} in a world to which some facts are added; null if it has a model. */
    private @Nullable Fact refute(Map<Term, Fact> before, List<Fact> added, int depth) {
        if (depth > NESTING) {
            throw new Exhausted();
        }
        spend(before.size());
        Map<Term, Fact> world = new LinkedHashMap<>(before);
        Deque<Fact> pending = new ArrayDeque<>(added);
        while (!pending.isEmpty()) {
            spend(10);
            Fact fact = pending.remove();
            if (laws.is("false", fact.formula())) {
                return fact;
            }
            Fact opposite = world.get(opposite(fact.formula()));
            if (opposite != null) {
                return laws.is("not", fact.formula()) ? clash(fact, opposite) : clash(opposite, fact);
            }
            if (world.putIfAbsent(fact.formula(), fact) == null) {
                consequences(fact.step).forEach(step -> pending.add(fact.giving(step)));
            }
        }
        Fact disjunction = undecided(world);
        return disjunction != null ? split(world, disjunction, depth + 1) : moveOn(world, depth + 1);
    }

    private List<Step> consequences(Step known) {
        Term formula = known.formula();
        boolean denied = laws.is("not", formula);
        Term core = denied ? part(formula, 0) : formula;
        List<String> rules = denied
                ? Stream.of("true", "not", "and", "or", "implies", "iff")
                        .filter(sign -> laws.is(sign, core))
                        .map(sign -> "normal-not-" + sign)
                        .toList()
                : eliminations(core);
        return laws.covers(core)
                ? rules.stream()
                        .<Step>map(rule -> laws.apply(rule, Terms.parts(core), known))
                        .toList()
                : unfolding(known, core, denied).stream().toList();
    }

    private List<String> eliminations(Term formula) {
        if (laws.is("and", formula)) {
            return List.of("and-E-right", "and-E-left");
        }
        if (laws.is("implies", formula)) {
            return List.of("normal-implies");
        }
        if (laws.is("iff", formula)) {
            return List.of("normal-iff");
        }
        return laws.is("box", formula) ? List.of("box-E") : List.of();
    }

    private Optional<Step> unfolding(Step known, Term core, boolean denied) {
        if (!(core instanceof Application use && use.head() instanceof Symbol symbol)) {
            return Optional.empty();
        }
        return symbol.theory()
                .definition(symbol)
                .filter(definition -> !definition.isRecursive())
                .map(definition -> new Line(
                        denied ? laws.make("not", definition.expand(use)) : definition.expand(use),
                        new Justification.ByUnfolding(definition),
                        List.of(known)));
    }

    /** A disjunction of which neither side is known, and if possible one of which a side is known to be false. */
    private @Nullable Fact undecided(Map<Term, Fact> world) {
        List<Fact> open = world.values().stream()
                .filter(fact -> laws.is("or", fact.formula()))
                .filter(fact -> Terms.parts(fact.formula()).stream().noneMatch(world::containsKey))
                .toList();
        return open.stream()
                .filter(fact ->
                        Terms.parts(fact.formula()).stream().anyMatch(side -> world.containsKey(opposite(side))))
                .findFirst()
                .orElse(open.isEmpty() ? null : open.get(0));
    }

    /** A contradiction that does not need its case serves for the other case too. */
    private @Nullable Fact split(Map<Term, Fact> world, Fact disjunction, int depth) {
        List<Fact> cases = new ArrayList<>();
        for (Term side : Terms.parts(disjunction.formula())) {
            Fact assumed = assume(side);
            Fact absurdity = refute(world, List.of(assumed), depth);
            if (absurdity == null || !absurdity.grounds.contains(assumed.step)) {
                return absurdity;
            }
            cases.add(discharge(assumed, absurdity));
        }
        List<Term> values = List.of(part(disjunction.formula(), 0), part(disjunction.formula(), 1), laws.make("false"));
        return infer("or-E", values, disjunction, cases.get(0), cases.get(1));
    }

    private @Nullable Fact moveOn(Map<Term, Fact> world, int depth) {
        List<Fact> necessities = world.values().stream()
                .filter(fact -> laws.is("box", fact.formula()))
                .toList();
        for (Fact fact : world.values()) {
            if (laws.is("not", fact.formula()) && laws.is("box", part(fact.formula(), 0))) {
                Fact necessity = necessitate(part(part(fact.formula(), 0), 0), necessities, depth);
                if (necessity != null) {
                    return clash(fact, necessity);
                }
            }
        }
        return null;
    }

    /** A necessity may have been derived from contingent assumptions, so it is assumed afresh, and then cut away. */
    private @Nullable Fact necessitate(Term formula, List<Fact> necessities, int depth) {
        Set<Term> beginning = new HashSet<>(List.of(laws.make("not", formula)));
        necessities.forEach(necessity -> beginning.add(necessity.formula()));
        if (!ancestors.add(beginning)) {
            return null;
        }
        List<Fact> assumed = necessities.stream()
                .map(necessity -> necessity.step instanceof Hypothesis ? necessity : assume(necessity.formula()))
                .toList();
        Fact proof = prove(formula, assumed, depth);
        ancestors.remove(beginning);
        if (proof == null) {
            return null;
        }
        Fact result = infer("box-I", List.of(formula), proof);
        for (int i = 0; i < assumed.size(); i++) {
            Fact necessity = necessities.get(i);
            if (!assumed.get(i).equals(necessity) && result.grounds.contains(assumed.get(i).step)) {
                List<Term> values = List.of(necessity.formula(), result.formula());
                result = infer("cut-formula", values, necessity, discharge(assumed.get(i), result));
            }
        }
        return result;
    }

    private Term opposite(Term formula) {
        return laws.is("not", formula) ? part(formula, 0) : laws.make("not", formula);
    }

    private Fact clash(Fact negation, Fact fact) {
        return infer("not-E", List.of(fact.formula()), negation, fact);
    }

    private Fact infer(String rule, List<Term> values, Fact... premises) {
        Set<Step> grounds = new HashSet<>();
        Stream.of(premises).forEach(premise -> grounds.addAll(premise.grounds));
        return new Fact(
                laws.apply(rule, values, Stream.of(premises).map(Fact::step).toArray(Step[]::new)), grounds);
    }

    private static Fact assume(Term formula) {
        Step hypothesis = new Hypothesis(Sequent.of(formula));
        return new Fact(hypothesis, Set.of(hypothesis));
    }

    private static Fact discharge(Fact assumed, Fact conclusion) {
        Set<Step> grounds = new HashSet<>(conclusion.grounds);
        grounds.remove(assumed.step);
        Line last = conclusion.step instanceof Line line
                ? line
                : new Line(conclusion.formula(), new Justification.ByRepetition(), List.of(conclusion.step));
        return new Fact(new Box(List.of(), List.of((Hypothesis) assumed.step), List.of(), last), grounds);
    }

    private void spend(int cost) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        steps -= cost;
        if (steps < 0) {
            throw new Exhausted();
        }
    }
}
