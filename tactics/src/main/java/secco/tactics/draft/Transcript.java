package secco.tactics.draft;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import secco.kernel.Box;
import secco.kernel.Hypothesis;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Step;
import secco.kernel.Term;

/** Writes a tactic's explicit steps into a draft, as a person would: a formula that can be cited is not shown again. */
final class Transcript {
    private final Map<Step, Integer> outside;
    private final Map<Step, Integer> ids = new HashMap<>();
    private final Map<Term, Integer> shown = new HashMap<>();
    private int nextId;

    private Transcript(Map<Step, Integer> outside, int nextId) {
        this.outside = outside;
        this.nextId = nextId;
    }

    /**
     * Justifies a line by steps that {@link Layout} has put in order.
     *
     * @param outside the ids of the draft's parts that those steps may cite
     */
    static Draft write(Draft draft, int line, Box proof, Map<Step, Integer> outside) {
        Transcript transcript = new Transcript(outside, draft.nextId());
        for (Part part : draft.visible(line)) {
            if (part instanceof Part.Given && part.claim().isFormula()) {
                transcript.shown.putIfAbsent(part.claim().conclusion(), part.id());
            }
        }
        Part.Subproof written = Pruning.of(transcript.box(proof));
        return draft.insert(line, written.steps(), transcript.nextId)
                .justify(line, written.conclusion().reason());
    }

    private Part.Subproof box(Box box) {
        int id = nextId++;
        List<Part.Given> hypotheses = new ArrayList<>();
        for (Hypothesis hypothesis : box.hypotheses()) {
            shown.putIfAbsent(hypothesis.formula(), nextId);
            ids.put(hypothesis, nextId);
            hypotheses.add(new Part.Given(nextId++, hypothesis.claim()));
        }
        List<Part> steps = new ArrayList<>();
        for (Step step : box.steps()) {
            Integer same = step instanceof Line ? shown.putIfAbsent(step.formula(), nextId) : null;
            ids.put(step, same != null ? same : nextId);
            if (same == null) {
                steps.add(step instanceof Line line ? assertion(line, reason(line)) : box((Box) step));
            }
        }
        Line last = box.conclusion();
        Integer same = shown.get(last.formula());
        Part.Assertion conclusion = assertion(last, same != null ? new Reason.Repeat(same) : reason(last));
        Part.Subproof written = new Part.Subproof(id, box.variables(), hypotheses, steps, conclusion);
        written.parts().forEach(part -> shown.remove(part.claim().conclusion(), part.id()));
        return written;
    }

    private Part.Assertion assertion(Line line, Reason reason) {
        return new Part.Assertion(nextId++, line.formula(), reason);
    }

    private Reason reason(Line line) {
        List<Integer> cited = line.premises().stream().map(this::id).toList();
        Justification why = line.justification();
        if (why instanceof Justification.ByRule by) {
            return new Reason.ByRule(by.rule(), cited);
        }
        if (why instanceof Justification.BySequent) {
            return new Reason.BySequent(cited);
        }
        if (why instanceof Justification.ByUnfolding by) {
            return new Reason.ByDefinition(by.definition(), false, cited.get(0));
        }
        if (why instanceof Justification.ByFolding by) {
            return new Reason.ByDefinition(by.definition(), true, cited.get(0));
        }
        if (why instanceof Justification.ByOracle by) {
            return new Reason.ByOracle(by.oracle(), cited);
        }
        if (why instanceof Justification.ByRepetition) {
            return new Reason.Repeat(cited.get(0));
        }
        return why instanceof Justification.ByComputation ? new Reason.ByComputation() : new Reason.Open();
    }

    private int id(Step step) {
        return requireNonNull(ids.getOrDefault(step, outside.get(step)), "a step is cited where it is not visible");
    }
}
