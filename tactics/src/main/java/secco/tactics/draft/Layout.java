package secco.tactics.draft;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import secco.kernel.Box;
import secco.kernel.Head;
import secco.kernel.Hypothesis;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.tactics.match.Terms;

/**
 * Puts the steps that a tactic found in order. Each goes into the outermost box whose hypotheses and variables suffice
 * for it, so that a step which several boxes share is written once. Level 0 is the box where the tactic was called.
 */
final class Layout {
    /** A step as it will be written, and the levels of the open boxes that it depends on. */
    private record Placed(Step step, BitSet levels) {}

    private final Set<Step> outside;
    private final List<List<Step>> boxes = new ArrayList<>();
    private final Map<Step, Placed> placed = new HashMap<>();
    private final Map<Head, Integer> variables = new HashMap<>();

    private Layout(Set<Step> outside) {
        this.outside = outside;
    }

    /** Adds what a result needs to a box's steps, and gives the line that concludes it. */
    static Line arrange(Step result, Set<Step> outside, List<Step> steps) {
        Layout layout = new Layout(outside);
        List<Step> added = new ArrayList<>();
        layout.boxes.add(added);
        Line conclusion = concluding(layout.place(result).step, added);
        steps.addAll(added);
        return conclusion;
    }

    private Placed place(Step step) {
        Placed result = placed.get(step);
        if (result == null) {
            if (outside.contains(step) || step instanceof Hypothesis) {
                result = new Placed(step, new BitSet());
            } else if (step instanceof Line line) {
                result = line(line);
            } else {
                result = box((Box) step);
            }
            placed.put(step, result);
        }
        return result;
    }

    private Placed line(Line line) {
        if (line.justification() instanceof Justification.ByRepetition
                && line.premises().size() == 1) {
            return place(line.premises().get(0));
        }
        BitSet levels = new BitSet();
        List<Step> premises = new ArrayList<>();
        for (Step premise : line.premises()) {
            Placed earlier = place(premise);
            premises.add(earlier.step);
            levels.or(earlier.levels);
        }
        mention(line.formula(), levels);
        if (line.justification() instanceof Justification.ByRule by) {
            by.instantiation().values().values().forEach(value -> mention(value, levels));
        } else if (line.justification() instanceof Justification.BySequent by) {
            by.instantiation().values().values().forEach(value -> mention(value, levels));
        }
        return add(new Line(line.formula(), line.justification(), premises), levels);
    }

    private Placed box(Box box) {
        int level = boxes.size();
        BitSet own = new BitSet();
        own.set(level);
        boxes.add(new ArrayList<>());
        box.variables().forEach(variable -> variables.put(variable, level));
        box.hypotheses().forEach(hypothesis -> placed.put(hypothesis, new Placed(hypothesis, own)));
        Placed result = place(box.conclusion());
        box.variables().forEach(variables::remove);
        List<Step> steps = boxes.remove(level);
        BitSet levels = result.levels.get(0, level);
        box.hypotheses().forEach(hypothesis -> mention(hypothesis.formula(), levels));
        Line conclusion = concluding(result.step, steps);
        return add(new Box(box.variables(), box.hypotheses(), steps, conclusion), levels);
    }

    private Placed add(Step step, BitSet levels) {
        boxes.get(Math.min(Math.max(0, levels.length() - 1), boxes.size() - 1)).add(step);
        return new Placed(step, levels);
    }

    private void mention(Term term, BitSet levels) {
        if (!variables.isEmpty()) {
            Terms.each(term, part -> {
                Integer level = variables.get(Terms.head(part));
                if (level != null) {
                    levels.set(level);
                }
            });
        }
    }

    /** Takes the result off the end of a box's steps, or repeats it if it stands elsewhere. */
    private static Line concluding(Step result, List<Step> steps) {
        if (result instanceof Line line && !steps.isEmpty() && steps.get(steps.size() - 1) == line) {
            steps.remove(steps.size() - 1);
            return line;
        }
        return new Line(result.formula(), new Justification.ByRepetition(), List.of(result));
    }
}
