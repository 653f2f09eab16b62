package secco.tactics.script;

import static secco.tactics.script.Value.Many.NOTHING;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Rule;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Expansion;
import secco.tactics.draft.Inference;
import secco.tactics.draft.Objection;
import secco.tactics.draft.Part;
import secco.tactics.draft.Reason;
import secco.tactics.draft.Steps;
import secco.tactics.draft.Unknowns;
import secco.tactics.match.Bindings;
import secco.tactics.match.Terms;

/** The operations that change the proof. Each is one of the {@link Steps}, and gives every way of taking it. */
record Edits(Run run, State state) {
    Stream<Result> apply(List<Inference> rules, List<Integer> knowns) {
        return onGoal(
                goal -> tryRules(rules, goal, knowns, rule -> Steps.apply(draft(), rule, goal, knowns), after -> goal));
    }

    /** It never shows again what is in sight, so that repeating it can come to an end. */
    Stream<Result> derive(List<Inference> rules, List<Integer> knowns) {
        return onGoal(goal -> {
            Set<Term> shown = draft().visible(goal).stream()
                    .filter(part -> part.claim().isFormula() && !(part instanceof Part.Assertion line && line.isOpen()))
                    .map(part -> part.claim().conclusion())
                    .collect(Collectors.toSet());
            return tryRules(rules, null, knowns, rule -> Steps.derive(draft(), rule, goal, knowns), this::justified)
                    .filter(result -> result.value()
                            .lines()
                            .noneMatch(line -> shown.contains(
                                    result.state().draft().part(line).claim().conclusion())));
        });
    }

    /** By one of some lines, or by any in sight. */
    Stream<Result> close(@Nullable List<Integer> lines) {
        return onGoal(goal -> {
            Term wanted = formula(goal);
            Stream<Integer> tried = lines != null
                    ? lines.stream()
                    : draft().visible(goal).stream()
                            .filter(known -> Steps.mayClose(wanted, known))
                            .map(Part::id);
            return tried.flatMap(known -> ways(Steps.close(draft(), goal, known), lines != null, after -> goal));
        });
    }

    Stream<Result> compute() {
        return onGoal(goal -> ways(Steps.compute(draft(), goal), true, after -> goal));
    }

    /** Gives the line that is unfolded: a new goal or a new known. */
    Stream<Result> unfold(Symbol symbol, @Nullable Part line) {
        Function<Integer, Stream<Result>> step = id -> ways(
                draft().rule()
                        .theory()
                        .definition(symbol)
                        .map(definition -> Steps.unfold(draft(), definition, id))
                        .orElseGet(() -> Steps.Outcome.refused(symbol.name() + " has no definition")),
                true,
                after -> after.part(justified(after)) instanceof Part.Assertion made
                                && made.reason() instanceof Reason.ByDefinition by
                                && by.folds()
                        ? by.line()
                        : justified(after));
        return line == null ? onGoal(step::apply) : step.apply(line.id());
    }

    Stream<Result> have(Term formula) {
        if (!Terms.isClosedExpression(formula)) {
            throw run.error("only an expression can be a line");
        }
        return onGoal(goal -> edit(Steps.addGoal(draft(), goal, formula), draft().nextId()));
    }

    /** Settles the unknowns of a term so that it becomes another. */
    Stream<Result> fill(Term pattern, Term target) {
        return new Quotations(run, state)
                .ways(pattern, target, Unknowns.of(draft()))
                .map(Bindings::instantiation)
                .filter(values -> values.apply(target).equals(target))
                .flatMap(values -> Unknowns.fill(draft(), values).stream())
                .map(filled -> new Result(NOTHING, run.edited(state, filled)));
    }

    Stream<Result> clear(Part line) {
        return line instanceof Part.Assertion
                ? edit(draft().justify(line.id(), new Reason.Open()), line.id())
                : run.fail(state, new Objection.Other("only a line of the tactic's own can be cleared"));
    }

    Stream<Result> delete(Part line) {
        Optional<Draft> without = Steps.remove(draft(), line.id());
        return without.isPresent()
                ? Stream.of(new Result(NOTHING, run.edited(state, without.get())))
                : run.fail(state, new Objection.Other("only an unused step of the tactic's own can be deleted"));
    }

    Stream<Result> expand(Part line) {
        run.spend(Run.BUILT_IN
                * draft().parts().stream().filter(Expansion::isCall).count());
        return ways(Expansion.of(draft(), List.of(line.id()), run.excerpt.rulebook()), true, after -> line.id());
    }

    Stream<Result> builtIn(Reason.ByTactic call) {
        return onGoal(goal -> {
            run.spend(Run.BUILT_IN);
            return Steps.sees(draft(), goal, call.cited())
                    ? run.excerpt.advance(draft(), goal, call).stream().flatMap(after -> edit(after, goal))
                    : run.fail(
                            state,
                            new Objection.Other("the goal cannot cite the lines given to "
                                    + call.tactic().name()));
        });
    }

    /** The most specific rule is tried first. A lone rule is not looked up in the index, so that it can say why it fails. */
    private Stream<Result> tryRules(
            List<Inference> rules,
            @Nullable Integer goal,
            List<Integer> knowns,
            Function<Inference, Steps.Outcome> step,
            Function<Draft, Integer> line) {
        if (rules.size() == 1) {
            return ways(step.apply(rules.get(0)), true, line);
        }
        Set<Rule> candidates = run.excerpt
                .rulebook()
                .candidates(
                        goal == null ? null : formula(goal),
                        knowns.stream().map(this::formula).toList());
        return rules.stream()
                .filter(rule -> rule.rule() == null || candidates.contains(rule.rule()))
                .sorted(Comparator.comparingInt(rule ->
                        goal == null ? 0 : -Terms.specificity(rule.statement().conclusion())))
                .toList()
                .stream()
                .flatMap(rule -> ways(step.apply(rule), false, line));
    }

    /** @param telling whether a refusal is worth reporting */
    private Stream<Result> ways(Steps.Outcome outcome, boolean telling, Function<Draft, Integer> line) {
        run.spend(state.weight());
        return outcome.drafts().isEmpty()
                ? run.fail(state, telling ? outcome.objection() : null)
                : outcome.drafts().stream().flatMap(after -> edit(after, line.apply(after)));
    }

    private Stream<Result> edit(Draft after, int line) {
        State next = run.edited(state, after);
        return Unknowns.isScoped(after)
                ? Stream.of(new Result(new Value.OfLine(line), next))
                : run.fail(state, new Objection.Other("a step mentions a variable that does not exist there"));
    }

    private Stream<Result> onGoal(IntFunction<Stream<Result>> step) {
        run.spend(state.weight());
        List<Part.Assertion> goals = state.goals();
        return goals.isEmpty()
                ? run.fail(state, new Objection.Other("it goes on when no goal is left"))
                : step.apply(goals.get(0).id());
    }

    /** The line that a step has justified: a new one, or a goal. */
    private int justified(Draft after) {
        Set<Integer> goals = draft().goals().stream().map(Part::id).collect(Collectors.toSet());
        return after.parts().stream()
                .filter(part -> part instanceof Part.Assertion line
                        && !line.isOpen()
                        && !(line.reason() instanceof Reason.Repeat)
                        && (line.id() >= draft().nextId() || goals.contains(line.id())))
                .findFirst()
                .orElseThrow()
                .id();
    }

    private Term formula(int line) {
        return draft().part(line).claim().conclusion();
    }

    private Draft draft() {
        return state.draft();
    }
}
