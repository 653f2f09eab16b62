package secco.logics.resolution;

import static secco.logics.resolution.Calculus.part;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Box;
import secco.kernel.Computation;
import secco.kernel.Hypothesis;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Literal;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.logics.resolution.search.Budget;
import secco.logics.resolution.search.Clause;
import secco.logics.resolution.search.Saturation;
import secco.logics.resolution.search.Strategy;
import secco.tactics.match.Terms;

/** One call of the tactic: introductions where LPF needs them, and then a schedule of searches for each goal that is left. */
final class Attempt {
    /** What is known in a box. The assumptions are the knowns that came from the goal. */
    private record Context(Sides sides, List<Step> assumptions) {
        Context within(List<Variable> variables, Step assumed) {
            return new Context(
                    sides.within(variables, List.of(assumed)),
                    Stream.concat(assumptions.stream(), Stream.of(assumed)).toList());
        }
    }

    private record Encoding(boolean guarded, boolean names) {}

    /** No more literals than this are said to differ, since that takes a clause for each pair. */
    private static final int LITERALS = 20;

    /** The most steps for replaying one refutation. Another search may find a shorter. */
    private static final long REPLAY = 40_000_000;

    private final Calculus logic;
    private final Views views;
    private final Schedule schedule;
    private final Budget budget;
    private boolean saturated;

    Attempt(Calculus logic, Schedule schedule) {
        this.logic = logic;
        this.views = new Views(logic);
        this.schedule = schedule;
        this.budget = new Budget(schedule.translation());
    }

    /** Whether a complete search ran out of inferences. */
    boolean isSaturated() {
        return saturated;
    }

    /** A wary attempt first asks whether the goal would follow if all were defined, which costs less than showing that. */
    Optional<Step> prove(boolean wary) {
        try {
            Context context = new Context(new Sides(logic, views, budget), List.of());
            return (wary && logic.isPartial() && !isPlausible(context))
                    ? Optional.empty()
                    : Optional.of(prove(logic.goal().formula(), context));
        } catch (Unjustified | Budget.Exhausted gaveUp) {
            return Optional.empty();
        }
    }

    private boolean isPlausible(Context context) {
        Clausifier clausifier = clausify(logic.goal().formula(), context, new Encoding(false, true));
        for (int turn = 0; turn < schedule.turns() && !saturated; turn++) {
            if (refute(clausifier, turn).isPresent()) {
                return true;
            }
        }
        return false;
    }

    private Step prove(Term goal, Context context) {
        Step introduced = logic.isPartial() ? introduce(goal, context) : null;
        if (introduced != null) {
            return introduced;
        }
        Step defined = context.sides.defined(goal);
        if (defined == null) {
            return logic.is("and", goal)
                    ? logic.both(prove(part(goal, 0), context), prove(part(goal, 1), context))
                    : search(goal, true, context);
        }
        return logic.cases(defined, UnaryOperator.identity(), negation -> {
            Step absurd = search(logic.make("false"), false, context.within(List.of(), negation));
            return logic.by("false-E", List.of(goal), absurd);
        });
    }

    /** What a goal lets one assume is often what makes the rest of it defined. */
    private @Nullable Step introduce(Term goal, Context context) {
        budget.spend(1000);
        Views.View view = views.of(goal);
        if (view != null) {
            return view.back(prove(view.to(), context));
        }
        if (logic.is("forall", goal)) {
            Variable x = Calculus.variableOf(goal);
            Hypothesis typing = Calculus.assume(logic.guard(goal, x.of()));
            Step body = prove(Calculus.body(goal, x.of()), context.within(List.of(x), typing));
            return logic.by(
                    "forall-I", List.of(part(goal, 1), part(goal, 0)), Calculus.box(List.of(x), List.of(typing), body));
        }
        Step defined = logic.is("or", goal) ? context.sides.defined(part(goal, 0)) : null;
        if (defined == null) {
            return null;
        }
        Box right =
                Calculus.box(logic.not(part(goal, 0)), left -> prove(part(goal, 1), context.within(List.of(), left)));
        return logic.by("or-I-cases", Terms.parts(goal), defined, right);
    }

    /** Types are left out of the search, until it lacks a typing, or finds a refutation that does not respect them. */
    private Step search(Term target, boolean denied, Context context) {
        Map<Encoding, Clausifier> encodings = new HashMap<>();
        boolean guarded = false;
        for (int turn = 0; turn < schedule.turns(); ) {
            Clausifier clausifier = encodings.computeIfAbsent(
                    new Encoding(guarded, schedule.strategy(turn).has(Strategy.Option.NAMES)),
                    encoding -> clausify(denied ? target : null, context, encoding));
            Optional<Clause> refutation = refute(clausifier, turn);
            if (saturated) {
                if (guarded || !clausifier.asksForTypings()) {
                    break;
                }
                guarded = true;
                continue;
            }
            try {
                if (refutation.isPresent()) {
                    Sides sides = context.sides.unfolding(
                            List.of(),
                            Stream.concat(logic.goal().knowns().stream(), context.assumptions.stream())
                                    .toList());
                    return new Reconstruction(logic, clausifier, sides, new Budget(Math.min(budget.left(), REPLAY)))
                            .prove(target, refutation.get());
                }
                turn++;
            } catch (Unjustified illTyped) {
                turn += guarded ? 1 : 0;
                guarded = true;
            } catch (Budget.Exhausted tooLong) {
                budget.spend(REPLAY);
                turn++;
            }
        }
        throw new Unjustified();
    }

    private Optional<Clause> refute(Clausifier clausifier, int turn) {
        saturated = false;
        try {
            Saturation search =
                    new Saturation(clausifier.clauses(), schedule.strategy(turn), new Budget(schedule.steps(turn)));
            Optional<Clause> refutation = search.refute();
            saturated = refutation.isEmpty() && search.isComplete();
            return refutation;
        } catch (Budget.Exhausted unfinished) {
            return Optional.empty();
        }
    }

    private Clausifier clausify(@Nullable Term denied, Context context, Encoding encoding) {
        Clausifier clausifier = new Clausifier(logic, views, encoding.guarded, encoding.names, budget);
        if (denied != null) {
            clausifier.deny(denied);
        }
        context.assumptions.forEach(assumed -> clausifier.add(Schema.of(assumed), true));
        Stream.concat(
                        logic.goal().knowns().stream()
                                .filter(known -> known.claim().isFormula() || known instanceof Hypothesis)
                                .map(Schema::of),
                        logic.goal().lemmas().stream().map(Schema::of))
                .filter(Schema::isFirstOrder)
                .forEach(premise -> clausifier.add(premise, false));
        List<Term> terms = clausifier.dictionary().groundTerms();
        List<Step> facts = distinctions(terms);
        for (Term type : encoding.guarded ? clausifier.types() : List.<Term>of()) {
            terms.stream()
                    .flatMap(term -> Stream.ofNullable(context.sides.prove(logic.make("typing", term, type))))
                    .forEach(facts::add);
        }
        facts.forEach(fact -> clausifier.add(Schema.of(fact), false));
        return clausifier;
    }

    /** That the numerals, characters and quotes differ, where the theory computes so. */
    private List<Step> distinctions(List<Term> terms) {
        List<Term> literals =
                terms.stream().filter(Literal.class::isInstance).limit(LITERALS).toList();
        List<Step> facts = new ArrayList<>();
        for (int i = 0; i < literals.size(); i++) {
            for (Term other : literals.subList(0, i)) {
                Term differ = logic.not(logic.make("equals", other, literals.get(i)));
                if (Computation.verify(logic.goal().theory(), differ).isPresent()) {
                    facts.add(new Line(differ, new Justification.ByComputation(), List.of()));
                }
            }
        }
        return facts;
    }
}
