package secco.ui.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import secco.stores.format.ProofWriter;
import secco.stores.notation.Printer;
import secco.stores.notation.Vocabulary;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Part;

/**
 * One row of a proof as it is drawn: a hypothesis, a line, or the heading of a box.
 *
 * @param label how it is cited; a box's conclusion cannot be, and has the word {@code infer}
 * @param frames the boxes that it stands in, outermost first; a heading stands in its own box
 * @param printer one that knows the variables in scope
 */
public record Row(Part part, String label, List<Frame> frames, Printer printer, String justification) {
    /** A box, and whether the row is at its top or bottom. */
    public record Frame(int box, boolean opens, boolean closes) {}

    public static List<Row> of(Draft draft, Vocabulary vocabulary) {
        List<Row> rows = new ArrayList<>();
        Printer printer = vocabulary.printer().with(draft.root().variables());
        contents(draft.root(), List.of(), printer, draft.labels(), vocabulary, rows);
        return rows;
    }

    /** The rows that a step adds or changes, framed only by the boxes that it adds. */
    public static List<Row> changes(Draft before, Draft after, Vocabulary vocabulary) {
        Set<Part> old = new HashSet<>(before.parts());
        return of(after, vocabulary).stream()
                .filter(row ->
                        row.part instanceof Part.Subproof ? row.part.id() >= before.nextId() : !old.contains(row.part))
                .map(row -> new Row(
                        row.part,
                        row.label,
                        row.frames.stream()
                                .filter(frame -> frame.box >= before.nextId())
                                .toList(),
                        row.printer,
                        row.justification))
                .toList();
    }

    private static void contents(
            Part.Subproof box,
            List<Integer> around,
            Printer printer,
            Map<Integer, String> labels,
            Vocabulary vocabulary,
            List<Row> rows) {
        for (Part part : box.parts()) {
            String label = requireNonNull(labels.get(part.id()));
            if (part instanceof Part.Subproof inner) {
                List<Integer> within =
                        Stream.concat(around.stream(), Stream.of(inner.id())).toList();
                Printer inside = printer.with(inner.variables());
                rows.add(new Row(inner, label, frames(within, true, false), inside, ""));
                contents(inner, within, inside, labels, vocabulary, rows);
            } else {
                boolean closes = part.id() == box.conclusion().id() && !around.isEmpty();
                String justification = part instanceof Part.Assertion line
                        ? ProofWriter.justification(line.reason(), labels, vocabulary, printer)
                        : "";
                rows.add(
                        new Row(part, closes ? "infer" : label, frames(around, false, closes), printer, justification));
            }
        }
    }

    private static List<Frame> frames(List<Integer> boxes, boolean opens, boolean closes) {
        return IntStream.range(0, boxes.size())
                .mapToObj(i -> new Frame(boxes.get(i), opens && i + 1 == boxes.size(), closes && i + 1 == boxes.size()))
                .toList();
    }

    public boolean isGoal() {
        return part instanceof Part.Assertion line && line.isOpen();
    }
}
