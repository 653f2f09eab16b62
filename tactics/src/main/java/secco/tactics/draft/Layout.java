package secco.tactics.draft;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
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

    /** A box that is open: its steps so far, and the steps as found whose places end with it. */
    private record Level(List<Step> steps, List<Step> found) {
        Level() {
            this(new ArrayList<>(), new ArrayList<>());
        }
    }

    /** A step that waits for others to be placed. Chains of these are too long for the call stack. */
    private record Pending(Step step, Iterator<? extends Step> needs) {}

    private final Predicate<Step> outside;
    private final List<Level> open = new ArrayList<>(List.of(new Level()));
    private final Deque<Pending> pending = new ArrayDeque<>();
    private final Map<Step, Placed> placed = new HashMap<>();
    private final Map<Head, Integer> variables = new HashMap<>();

    private Layout(Predicate<Step> outside) {
        this.outside = outside;
    }

    /** The steps that a result needs and the line that concludes it, as a box that assumes nothing. */
    static Box arrange(Step result, Predicate<Step> outside) {
        Layout layout = new Layout(outside);
        layout.place(result);
        List<Step> steps = layout.open.get(0).steps;
        Line conclusion = concluding(layout.placeOf(result).step, steps);
        return new Box(List.of(), List.of(), steps, conclusion);
    }

    private void place(Step result) {
        begin(result);
        while (!pending.isEmpty()) {
            Iterator<? extends Step> needs = pending.peek().needs;
            if (needs.hasNext()) {
                begin(needs.next());
            } else {
                Step step = pending.pop().step;
                remember(step, step instanceof Line line ? line(line) : close((Box) step));
            }
        }
    }

    private void begin(Step step) {
        if (placed.containsKey(step)) {
            return;
        }
        if (outside.test(step) || step instanceof Hypothesis) {
            remember(step, new Placed(step, new BitSet()));
        } else if (step instanceof Line line) {
            pending.push(new Pending(line, line.premises().iterator()));
        } else if (step instanceof Box box) {
            int level = open.size();
            BitSet own = new BitSet();
            own.set(level);
            open.add(new Level());
            box.variables().forEach(variable -> variables.put(variable, level));
            box.hypotheses().forEach(hypothesis -> remember(hypothesis, new Placed(hypothesis, own)));
            pending.push(new Pending(box, List.of(box.conclusion()).iterator()));
        }
    }

    private Placed line(Line line) {
        if (line.justification() instanceof Justification.ByRepetition
                && line.premises().size() == 1) {
            return placeOf(line.premises().get(0));
        }
        BitSet levels = new BitSet();
        List<Step> premises = new ArrayList<>();
        for (Step premise : line.premises()) {
            Placed earlier = placeOf(premise);
            premises.add(earlier.step);
            levels.or(earlier.levels);
        }
        mention(line.formula(), levels);
        if (line.justification() instanceof Justification.ByRule by) {
            by.instantiation().values().values().forEach(value -> mention(value, levels));
        } else if (line.justification() instanceof Justification.BySequent by) {
            by.instantiation().values().values().forEach(value -> mention(value, levels));
        } else if (line.justification() instanceof Justification.Open) {
            // Its proof may need the hypotheses of any box around it.
            levels.set(0, open.size());
        }
        return add(new Line(line.formula(), line.justification(), premises), levels);
    }

    private Placed close(Box box) {
        Placed result = placeOf(box.conclusion());
        Level own = open.remove(open.size() - 1);
        own.found.forEach(placed::remove);
        box.variables().forEach(variables::remove);
        BitSet levels = result.levels.get(0, open.size());
        box.hypotheses().forEach(hypothesis -> mention(hypothesis.formula(), levels));
        Line conclusion = concluding(result.step, own.steps);
        return add(new Box(box.variables(), box.hypotheses(), own.steps, conclusion), levels);
    }

    private Placed add(Step step, BitSet levels) {
        innermost(levels).steps.add(step);
        return new Placed(step, levels);
    }

    private void remember(Step found, Placed place) {
        placed.put(found, place);
        innermost(place.levels).found.add(found);
    }

    private Placed placeOf(Step found) {
        return requireNonNull(placed.get(found));
    }

    private Level innermost(BitSet levels) {
        return open.get(Math.max(0, levels.length() - 1));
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
