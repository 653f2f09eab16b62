package secco.tactics.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Variable;

/**
 * An attempt at proving a rule, finished or not. Every edit makes a new draft, which shares what it leaves unchanged.
 *
 * @param comments what the author wrote above a part, by its id
 * @param nextId no part has this id or a greater one
 */
public record Draft(Rule rule, Part.Subproof root, Map<Integer, List<String>> comments, int nextId) {
    /** The rule's hypotheses, and its conclusion as the only goal. */
    public static Draft start(Rule rule) {
        Sequent statement = rule.statement();
        List<Part.Given> hypotheses = new ArrayList<>();
        for (Sequent hypothesis : statement.hypotheses()) {
            hypotheses.add(new Part.Given(hypotheses.size() + 2, hypothesis));
        }
        Part.Assertion goal = new Part.Assertion(1, statement.conclusion(), new Reason.Open());
        Part.Subproof root = new Part.Subproof(0, statement.variables(), hypotheses, List.of(), goal);
        return new Draft(rule, root, Map.of(), hypotheses.size() + 2);
    }

    /** Every part in reading order, a box before its contents. The root comes first. */
    public List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        collect(root, parts);
        return parts;
    }

    private static void collect(Part part, List<Part> parts) {
        parts.add(part);
        if (part instanceof Part.Subproof box) {
            parts.addAll(box.hypotheses());
            for (Part step : box.steps()) {
                collect(step, parts);
            }
            parts.add(box.conclusion());
        }
    }

    /** The parts that are new or differ from an earlier draft's, in reading order. What the two share is not looked into. */
    public List<Part> changesSince(Draft earlier) {
        List<Part> changes = new ArrayList<>();
        compare(earlier.root, root, changes);
        return changes;
    }

    @SuppressWarnings("ReferenceEquality")
    private static void compare(Part.Subproof old, Part.Subproof box, List<Part> changes) {
        List<Part> before = old.parts();
        int next = 0;
        for (Part part : box.parts()) {
            int position =
                    next < before.size() && before.get(next).id() == part.id() ? next : position(before, part.id());
            if (position == before.size()) {
                collect(part, changes);
                continue;
            }
            next = position + 1;
            Part was = before.get(position);
            if (was != part && was instanceof Part.Subproof outer && part instanceof Part.Subproof inner) {
                compare(outer, inner, changes);
            } else if (was != part && !was.equals(part)) {
                changes.add(part);
            }
        }
    }

    public Part part(int id) {
        List<Part> path = path(id);
        return path.get(path.size() - 1);
    }

    /** The box that a part stands in. The root has none. */
    public Part.Subproof around(int id) {
        List<Part> path = path(id);
        return (Part.Subproof) path.get(path.size() - 2);
    }

    /** The lines that have no justification yet. */
    public List<Part.Assertion> goals() {
        List<Part.Assertion> goals = new ArrayList<>();
        for (Part part : parts()) {
            if (part instanceof Part.Assertion line && line.isOpen()) {
                goals.add(line);
            }
        }
        return goals;
    }

    /** The boxes around a part, outermost first, and then the part. */
    public List<Part> path(int id) {
        List<Part> path = new ArrayList<>();
        if (!descend(root, id, path)) {
            throw new IllegalArgumentException("the draft has no part " + id);
        }
        return path;
    }

    /** It builds the path from its end, and nothing on the way to a part that is not the one. */
    private static boolean descend(Part part, int id, List<Part> path) {
        boolean found = part.id() == id
                || (part instanceof Part.Subproof box
                        && (descend(box.conclusion(), id, path)
                                || descend(box.hypotheses(), id, path)
                                || descend(box.steps(), id, path)));
        if (found) {
            path.add(0, part);
        }
        return found;
    }

    private static boolean descend(List<? extends Part> parts, int id, List<Part> path) {
        for (int i = parts.size() - 1; i >= 0; i--) {
            if (descend(parts.get(i), id, path)) {
                return true;
            }
        }
        return false;
    }

    /** The parts that a part may cite, in reading order. */
    public List<Part> visible(int id) {
        List<Part> path = path(id);
        List<Part> visible = new ArrayList<>();
        for (int i = 0; i + 1 < path.size(); i++) {
            int next = path.get(i + 1).id();
            ((Part.Subproof) path.get(i))
                    .parts().stream().takeWhile(p -> p.id() != next).forEach(visible::add);
        }
        return visible;
    }

    /** The variables that a part may mention, outermost first. */
    public List<Variable> variables(int id) {
        List<Variable> variables = new ArrayList<>();
        for (Part part : path(id)) {
            if (part instanceof Part.Subproof box) {
                variables.addAll(box.variables());
            }
        }
        return variables;
    }

    /**
     * How each part is referred to: {@code h1}, {@code 3}, {@code 3.h1}, {@code 3.1}. A box's conclusion cannot be cited;
     * it is labelled {@code 3.c}, or {@code qed} for the whole proof.
     */
    public Map<Integer, String> labels() {
        Map<Integer, String> labels = new HashMap<>();
        label(root, "", labels);
        labels.put(root.conclusion().id(), "qed");
        return labels;
    }

    private static void label(Part.Subproof box, String prefix, Map<Integer, String> labels) {
        for (int i = 0; i < box.hypotheses().size(); i++) {
            labels.put(box.hypotheses().get(i).id(), prefix + "h" + (i + 1));
        }
        for (int i = 0; i < box.steps().size(); i++) {
            labels.put(box.steps().get(i).id(), prefix + (i + 1));
            if (box.steps().get(i) instanceof Part.Subproof inner) {
                label(inner, prefix + (i + 1) + ".", labels);
            }
        }
        labels.put(box.conclusion().id(), prefix + "c");
    }

    /** Gives a line another justification, or with {@link Reason.Open} takes its justification away. */
    public Draft justify(int line, Reason reason) {
        return replacing(((Part.Assertion) part(line)).by(reason), nextId);
    }

    /** Gives every line a justification, which may be the one that it has. */
    public Draft justifyAll(Function<Part.Assertion, Reason> reason) {
        return edit(part -> part instanceof Part.Assertion line ? line.by(reason.apply(line)) : part, nextId);
    }

    /** Puts steps, whose ids are below {@code unused}, just before a step or a conclusion. */
    Draft insert(int before, List<? extends Part> added, int unused) {
        Part.Subproof box = around(before);
        List<Part> steps = new ArrayList<>(box.steps());
        steps.addAll(position(steps, before), added);
        return replacing(
                new Part.Subproof(box.id(), box.variables(), box.hypotheses(), steps, box.conclusion()), unused);
    }

    /** Puts a line or box in place of the one with its id. Only the boxes around it are made anew. */
    Draft replacing(Part part, int unused) {
        List<Part> path = path(part.id());
        Part inner = part;
        for (int i = path.size() - 2; i >= 0; i--) {
            Part.Subproof box = (Part.Subproof) path.get(i);
            List<Part> steps = new ArrayList<>(box.steps());
            Part.Assertion conclusion = box.conclusion();
            if (inner.id() == conclusion.id()) {
                conclusion = (Part.Assertion) inner;
            } else {
                steps.set(position(steps, inner.id()), inner);
            }
            inner = new Part.Subproof(box.id(), box.variables(), box.hypotheses(), steps, conclusion);
        }
        return new Draft(rule, (Part.Subproof) inner, comments, unused);
    }

    /** Among some parts; their number, if none has the id. */
    private static int position(List<Part> steps, int id) {
        int position = 0;
        while (position < steps.size() && steps.get(position).id() != id) {
            position++;
        }
        return position;
    }

    /** Takes out those of some parts that are steps, whether or not they are cited. */
    Draft without(Set<Integer> ids) {
        return edit(
                part -> part instanceof Part.Subproof box
                        ? new Part.Subproof(
                                box.id(),
                                box.variables(),
                                box.hypotheses(),
                                box.steps().stream()
                                        .filter(step -> !ids.contains(step.id()))
                                        .toList(),
                                box.conclusion())
                        : part,
                nextId);
    }

    /** Changes every part, a box after its contents. */
    Draft edit(UnaryOperator<Part> change, int unused) {
        return new Draft(rule, (Part.Subproof) edit(root, change), comments, unused);
    }

    private static Part edit(Part part, UnaryOperator<Part> change) {
        if (!(part instanceof Part.Subproof box)) {
            return change.apply(part);
        }
        Part.Subproof edited = new Part.Subproof(
                box.id(),
                box.variables(),
                box.hypotheses().stream().map(h -> (Part.Given) change.apply(h)).toList(),
                box.steps().stream().map(step -> edit(step, change)).toList(),
                (Part.Assertion) change.apply(box.conclusion()));
        return change.apply(edited.equals(box) ? box : edited);
    }
}
