package secco.tactics.draft;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import secco.kernel.Sequent;
import secco.kernel.Term;

/**
 * The edits that apply no rule. They may leave a line that does not follow, but never a draft that cannot be written
 * down: each line can see what it cites, and each variable stays in its box.
 */
public final class HandEdits {
    private HandEdits() {}

    /** Whether it is a line or box that can be moved or deleted, and so neither a hypothesis nor a conclusion. */
    public static boolean isStep(Draft draft, int id) {
        return id != draft.root().id() && draft.around(id).steps().stream().anyMatch(step -> step.id() == id);
    }

    /** What a new step goes in front of, if it is to stand above a part; or, for a hypothesis, as near as it can. */
    public static int above(Draft draft, int id) {
        return draft.part(id) instanceof Part.Given ? below(draft, id) : id;
    }

    /** The same for below a part. Nothing stands below a conclusion. */
    public static int below(Draft draft, int id) {
        Part.Subproof box = draft.around(id);
        return box.parts().stream()
                .dropWhile(part -> part.id() != id)
                .skip(1)
                .filter(part -> !(part instanceof Part.Given))
                .findFirst()
                .orElse(box.conclusion())
                .id();
    }

    /** Adds a goal, or a box whose conclusion is one, just before a place. It takes the draft's next id. */
    public static Draft insert(Draft draft, int place, Sequent claim) {
        if (claim.isFormula()) {
            return Steps.addGoal(draft, place, claim.conclusion());
        }
        int id = draft.nextId();
        List<Part.Given> hypotheses = new ArrayList<>();
        claim.hypotheses().forEach(assumed -> hypotheses.add(new Part.Given(id + 2 + hypotheses.size(), assumed)));
        Part.Assertion goal = new Part.Assertion(id + 1, claim.conclusion(), new Reason.Open());
        Part box = new Part.Subproof(id, claim.variables(), hypotheses, List.of(), goal);
        return draft.insert(place, List.of(box), id + 2 + hypotheses.size());
    }

    /** Gives a line another formula, and takes away its justification. */
    public static Steps.Outcome restate(Draft draft, int line, Term formula) {
        Part.Assertion conclusion = draft.root().conclusion();
        if (line == conclusion.id() && !formula.equals(conclusion.formula())) {
            return Steps.Outcome.refused(
                    "the last line is the rule's conclusion, and only its justification can change");
        }
        return Steps.Outcome.of(draft.replacing(new Part.Assertion(line, formula, new Reason.Open()), draft.nextId()));
    }

    /** Gives a box other variables, assumptions and a conclusion, and keeps its steps. */
    public static Steps.Outcome restate(Draft draft, Part.Subproof box, Sequent claim) {
        // An assumption that is still there keeps its id wherever it stands; the others pass theirs on in order.
        List<Part.Given> spare = new ArrayList<>(box.hypotheses());
        List<Part.Given> same = new ArrayList<>();
        for (Sequent assumed : claim.hypotheses()) {
            Part.Given old = spare.stream()
                    .filter(given -> given.claim().equals(assumed))
                    .findFirst()
                    .orElse(null);
            spare.remove(old);
            same.add(old);
        }
        int unused = draft.nextId();
        List<Part.Given> hypotheses = new ArrayList<>();
        for (int i = 0; i < same.size(); i++) {
            int id = same.get(i) != null
                    ? same.get(i).id()
                    : spare.isEmpty() ? unused++ : spare.remove(0).id();
            hypotheses.add(new Part.Given(id, claim.hypotheses().get(i)));
        }
        Part.Assertion last = box.conclusion();
        Part restated = new Part.Subproof(
                box.id(),
                claim.variables(),
                hypotheses,
                box.steps(),
                new Part.Assertion(last.id(), claim.conclusion(), last.reason()));
        Draft result = reopen(
                draft.replacing(restated, unused), spare.stream().map(Part::id).collect(Collectors.toSet()));
        return Unknowns.isScoped(result)
                ? Steps.Outcome.of(result)
                : Steps.Outcome.refused("a line in the box still mentions a variable that you have taken away");
    }

    public static Steps.Outcome justify(Draft draft, int line, Reason reason) {
        return reason instanceof Reason.ByRule by && by.rule() == draft.rule()
                ? Steps.Outcome.refused("a rule cannot be used in its own proof")
                : Steps.Outcome.of(draft.justify(line, reason));
    }

    /** Takes out steps. The lines that cited them become goals again. */
    public static Draft delete(Draft draft, Collection<Integer> steps) {
        Set<Integer> gone = Set.copyOf(steps);
        return reopen(draft.without(gone), gone);
    }

    /** Moves a step to the nearest place above or below it where it can stand, which may be in another box. */
    public static Steps.Outcome move(Draft draft, int id, boolean up) {
        Part step = draft.part(id);
        Draft rest = draft.without(Set.of(id));
        List<Integer> places = new ArrayList<>(rest.parts().stream()
                .skip(1)
                .filter(part -> !(part instanceof Part.Given))
                .map(Part::id)
                .toList());
        if (up) {
            Collections.reverse(places);
        }
        Map<Integer, String> labels = draft.labels();
        String obstacle = null;
        for (int place : places.subList(places.indexOf(below(draft, id)) + 1, places.size())) {
            Draft moved = rest.insert(place, List.of(step), rest.nextId());
            String fault = blindCitation(moved.root(), new HashSet<>(), labels);
            if (fault == null && Unknowns.isScoped(moved)) {
                return Steps.Outcome.of(moved);
            }
            if (obstacle == null) {
                obstacle = fault != null ? fault : "it would carry a variable out of its box";
            }
            // Further on in the box that it came from, what it has passed stays passed.
            if (fault != null && rest.around(place).id() == draft.around(id).id()) {
                obstacle = fault;
                break;
            }
        }
        return Steps.Outcome.refused(obstacle != null ? obstacle : "it is the " + (up ? "first" : "last") + " step");
    }

    private static @Nullable String blindCitation(Part part, Set<Integer> visible, Map<Integer, String> labels) {
        if (part instanceof Part.Assertion line) {
            return line.reason().cited().stream()
                    .filter(cited -> !visible.contains(cited))
                    .map(cited -> requireNonNull(labels.get(line.id())) + " could no longer cite " + labels.get(cited))
                    .findFirst()
                    .orElse(null);
        }
        if (part instanceof Part.Subproof box) {
            for (Part inner : box.parts()) {
                String fault = blindCitation(inner, visible, labels);
                if (fault != null) {
                    return fault;
                }
                visible.add(inner.id());
            }
            box.parts().forEach(inner -> visible.remove(inner.id()));
        }
        return null;
    }

    private static Draft reopen(Draft draft, Set<Integer> gone) {
        return draft.edit(
                part -> part instanceof Part.Assertion line
                                && !Collections.disjoint(line.reason().cited(), gone)
                        ? line.by(new Reason.Open())
                        : part,
                draft.nextId());
    }
}
