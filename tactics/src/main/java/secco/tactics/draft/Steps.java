package secco.tactics.draft;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Computation;
import secco.kernel.Definition;
import secco.kernel.Refusal;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Term;
import secco.tactics.match.Bindings;
import secco.tactics.match.Matcher;
import secco.tactics.match.Terms;

/** The steps that edit a draft. The mouse, the keyboard and tactics all go through these. */
public final class Steps {
    /** The most ways of applying one rule that are offered. */
    private static final int LIMIT = 24;

    /** The drafts that a step can lead to, best first; if there are none, why not. */
    public record Outcome(List<Draft> drafts, @Nullable Objection objection) {
        public static Outcome of(Draft draft) {
            return new Outcome(List.of(draft), null);
        }

        public static Outcome refused(Objection objection) {
            return new Outcome(List.of(), objection);
        }

        public static Outcome refused(String problem) {
            return refused(new Objection.Other(problem));
        }

        /** Goes on from the best draft, if there is one. */
        public Outcome then(Function<Draft, Outcome> next) {
            return drafts.isEmpty() ? this : next.apply(drafts.get(0));
        }
    }

    private Steps() {}

    /**
     * Applies a rule backward from a goal, forward from knowns in any order, or with both. Hypotheses that nothing meets
     * become new goals and boxes. If a forward step concludes a goal that can see the knowns, that goal is justified.
     */
    public static Outcome apply(Draft draft, Rule rule, @Nullable Integer goal, List<Integer> knowns) {
        return apply(draft, Inference.of(rule), goal, knowns);
    }

    /** Applies a sequent hypothesis of the rule being proved, as if it were a rule. */
    public static Outcome applySequent(Draft draft, int hypothesis, @Nullable Integer goal, List<Integer> knowns) {
        return apply(draft, Inference.of(draft.part(hypothesis)), goal, knowns);
    }

    public static Outcome apply(Draft draft, Inference inference, @Nullable Integer goal, List<Integer> knowns) {
        return use(draft, inference, goal != null ? goal : placeAfter(draft, knowns), goal != null, knowns);
    }

    /** A forward step whose new lines go just before a given line. */
    public static Outcome derive(Draft draft, Inference inference, int place, List<Integer> knowns) {
        return use(draft, inference, place, false, knowns);
    }

    private static Outcome use(
            Draft draft, Inference inference, @Nullable Integer place, boolean backward, List<Integer> knowns) {
        int hypotheses = inference.statement().hypotheses().size();
        if (inference.rule() == draft.rule()) {
            return Outcome.refused("a rule cannot be used in its own proof");
        }
        if (knowns.size() > hypotheses) {
            return Outcome.refused(new Objection.Refused(new Refusal.WrongCount(hypotheses, knowns.size())));
        }
        if (place == null || !sees(draft, place, knowns)) {
            return Outcome.refused("the chosen lines cannot all be cited from one place");
        }
        return new RuleUse(draft, inference, place, backward).ways(knowns, LIMIT);
    }

    /** Justifies a goal that is true by computing with its literals. */
    public static Outcome compute(Draft draft, int goal) {
        return Computation.verify(
                                draft.rule().theory(), draft.part(goal).claim().conclusion())
                        .isPresent()
                ? Outcome.of(draft.justify(goal, new Reason.ByComputation()))
                : Outcome.refused("computation does not show that it is true");
    }

    /** Adds a goal just before a line. It takes the draft's next id. */
    public static Draft addGoal(Draft draft, int place, Term formula) {
        int id = draft.nextId();
        return draft.insert(place, List.of(new Part.Assertion(id, formula, new Reason.Open())), id + 1);
    }

    /** A quick test, which is true wherever {@link #close} would succeed. */
    public static boolean mayClose(Term goal, Part known) {
        Term formula = known.claim().conclusion();
        return formula.equals(goal) || Unknowns.occurIn(goal) || Unknowns.occurIn(formula);
    }

    /** Justifies a goal by a line that says the same, once unknowns are settled. */
    public static Outcome close(Draft draft, int goal, int known) {
        Part line = draft.part(known);
        if (!sees(draft, goal, List.of(known)) || !line.claim().isFormula()) {
            return Outcome.refused("the goal cannot cite that as a line");
        }
        Term wanted = draft.part(goal).claim().conclusion();
        Term found = line.claim().conclusion();
        Bindings unknowns = Bindings.of(Unknowns.of(draft));
        List<Draft> drafts = Stream.of(Matcher.first(wanted, found, unknowns), Matcher.first(found, wanted, unknowns))
                .filter(Objects::nonNull)
                .flatMap(values -> Unknowns.fill(draft, values.instantiation()).stream())
                .filter(filled ->
                        filled.part(goal).claim().equals(filled.part(known).claim()))
                .map(filled -> filled.justify(goal, new Reason.Repeat(known)))
                .limit(1)
                .toList();
        return new Outcome(
                drafts, drafts.isEmpty() ? new Objection.Mismatch(0, Sequent.of(wanted), line.claim()) : null);
    }

    /** Expands a defined symbol in a line: forward from a known, or backward from a goal. */
    public static Outcome unfold(Draft draft, Definition definition, int id) {
        Part part = draft.part(id);
        Term unfolded = Terms.unfold(part.claim().conclusion(), definition);
        if (part instanceof Part.Subproof
                || !part.claim().isFormula()
                || unfolded.equals(part.claim().conclusion())) {
            return Outcome.refused("there is no line with " + definition.name() + " to unfold");
        }
        return byDefinition(draft, definition, false, id, unfolded);
    }

    /** Goes from a line to a formula that is the same but for being more folded, or less. */
    static Outcome byDefinition(Draft draft, Definition definition, boolean folding, int id, Term changed) {
        int added = draft.nextId();
        if (draft.part(id) instanceof Part.Assertion goal && goal.isOpen()) {
            Optional<Part> known = find(draft, id, Sequent.of(changed));
            Draft prepared = known.isPresent() ? draft : addGoal(draft, id, changed);
            Reason reason = new Reason.ByDefinition(
                    definition, !folding, known.map(Part::id).orElse(added));
            return Outcome.of(prepared.justify(id, reason));
        }
        Integer place = placeAfter(draft, List.of(id));
        if (place == null) {
            return Outcome.refused("a box's conclusion cannot be cited");
        }
        Reason reason = new Reason.ByDefinition(definition, folding, id);
        return Outcome.of(conclude(draft, place, changed, reason));
    }

    /** Takes out a line or box. Empty if something cites it, or if it is a hypothesis or a conclusion. */
    public static Optional<Draft> remove(Draft draft, int id) {
        boolean cited = draft.parts().stream()
                .anyMatch(other -> other instanceof Part.Assertion line
                        && line.reason().cited().contains(id));
        return cited || !HandEdits.isStep(draft, id) ? Optional.empty() : Optional.of(draft.without(Set.of(id)));
    }

    /** Adds a line that follows forward; or, if that line is a goal that can cite the same parts, justifies the goal. */
    static Draft conclude(Draft draft, int place, Term formula, Reason reason) {
        for (Part.Assertion goal : draft.goals()) {
            if (goal.formula().equals(formula) && sees(draft, goal.id(), reason.cited())) {
                return draft.justify(goal.id(), reason);
            }
        }
        return draft.insert(place, List.of(new Part.Assertion(draft.nextId(), formula, reason)), draft.nextId() + 1);
    }

    static Optional<Part> find(Draft draft, int place, Sequent claim) {
        return draft.visible(place).stream()
                .filter(part -> part.claim().equals(claim))
                .findFirst();
    }

    /** Whether some parts can all be cited from a place. */
    public static boolean sees(Draft draft, int place, List<Integer> parts) {
        return parts.isEmpty()
                || draft.visible(place).stream().map(Part::id).toList().containsAll(parts);
    }

    /** What a forward step goes in front of: the first unfinished step after the last known, in that known's box. */
    static @Nullable Integer placeAfter(Draft draft, List<Integer> knowns) {
        int last = -1;
        for (Part part : draft.parts()) {
            last = knowns.contains(part.id()) ? part.id() : last;
        }
        List<Part> path = draft.path(last < 0 ? draft.root().conclusion().id() : last);
        if (path.size() < 2) {
            return null;
        }
        Part.Subproof box = (Part.Subproof) path.get(path.size() - 2);
        List<Part> parts = box.parts();
        int start = Math.max(box.hypotheses().size(), last < 0 ? 0 : parts.indexOf(path.get(path.size() - 1)) + 1);
        for (Part part : parts.subList(start, parts.size())) {
            if (part == box.conclusion() || !(part instanceof Part.Assertion line) || line.isOpen()) {
                return part.id();
            }
        }
        return null;
    }
}
