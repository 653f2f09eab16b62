package secco.ui.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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

    private record Listing(
            Map<Integer, String> labels,
            Vocabulary vocabulary,
            Set<Integer> folded,
            Predicate<Part> wanted,
            List<Row> rows) {
        void add(Part.Subproof box, List<Integer> around, Printer printer) {
            for (Part part : box.parts()) {
                String label = requireNonNull(labels.get(part.id()));
                if (part instanceof Part.Subproof inner) {
                    List<Integer> within = Stream.concat(around.stream(), Stream.of(inner.id()))
                            .toList();
                    Printer inside = printer.with(inner.variables());
                    boolean shut = folded.contains(inner.id());
                    if (wanted.test(inner)) {
                        rows.add(new Row(inner, label, Row.frames(within, true, shut), inside, ""));
                    }
                    if (!shut) {
                        add(inner, within, inside);
                    }
                } else if (wanted.test(part)) {
                    boolean closes = part.id() == box.conclusion().id() && !around.isEmpty();
                    String justification = part instanceof Part.Assertion line
                            ? ProofWriter.justification(line.reason(), labels, vocabulary, printer)
                            : "";
                    rows.add(new Row(
                            part, closes ? "infer" : label, Row.frames(around, false, closes), printer, justification));
                }
            }
        }
    }

    /** The rows of the parts that are wanted. A folded box has only its heading. */
    static List<Row> of(Draft draft, Vocabulary vocabulary, Set<Integer> folded, Predicate<Part> wanted) {
        Listing listing = new Listing(draft.labels(), vocabulary, folded, wanted, new ArrayList<>());
        listing.add(
                draft.root(),
                List.of(),
                vocabulary.printer().plain().with(draft.root().variables()));
        return listing.rows;
    }

    /** The rows that a step adds or changes, framed only by the boxes that it adds. */
    public static List<Row> changes(Draft before, Draft after, Vocabulary vocabulary) {
        Set<Integer> ids = after.changesSince(before).stream().map(Part::id).collect(Collectors.toSet());
        Predicate<Part> changed = part -> ids.contains(part.id());
        return of(after, vocabulary, Set.of(), changed).stream()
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

    private static List<Frame> frames(List<Integer> boxes, boolean opens, boolean closes) {
        return IntStream.range(0, boxes.size())
                .mapToObj(i -> new Frame(boxes.get(i), opens && i + 1 == boxes.size(), closes && i + 1 == boxes.size()))
                .toList();
    }

    /** Whether it is the heading of a box, and all that shows of it. */
    public boolean isFolded() {
        return part instanceof Part.Subproof && frames.get(frames.size() - 1).closes;
    }

    public boolean isGoal() {
        return part instanceof Part.Assertion line && line.isOpen();
    }
}
