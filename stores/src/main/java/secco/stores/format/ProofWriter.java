package secco.stores.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import secco.stores.notation.Printer;
import secco.stores.notation.Vocabulary;
import secco.stores.notation.Words;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Part;
import secco.tactics.draft.Reason;

/** Writes a draft as the text of an attempt, renumbered, with its justifications in one column. */
public final class ProofWriter {
    private static final int FORMULA_WIDTH = 84;

    /** A line of output; the justification is empty if it has none. */
    private record Row(String text, String justification) {
        int width() {
            return text.codePointCount(0, text.length());
        }
    }

    private final Draft draft;
    private final Vocabulary vocabulary;
    private final Map<Integer, String> labels;
    private final List<Row> rows = new ArrayList<>();

    private ProofWriter(Draft draft, Vocabulary vocabulary) {
        this.draft = draft;
        this.vocabulary = vocabulary;
        this.labels = draft.labels();
    }

    public static String write(Draft draft, Vocabulary vocabulary) {
        return new ProofWriter(draft, vocabulary).proof();
    }

    /** A justification as it is written after {@code by}, given the labels of the draft's parts. */
    public static String justification(Reason reason, Map<Integer, String> labels, Vocabulary vocabulary) {
        return justification(reason, labels, vocabulary, vocabulary.printer());
    }

    /** The same for one that may mention variables, which the printer knows. */
    public static String justification(
            Reason reason, Map<Integer, String> labels, Vocabulary vocabulary, Printer printer) {
        List<String> cited = reason.cited().stream().map(labels::get).toList();
        if (reason instanceof Reason.ByRule by) {
            return vocabulary.nameOf(by.rule()) + listed(cited);
        }
        if (reason instanceof Reason.BySequent) {
            return "sequent " + cited.get(0) + listed(cited.subList(1, cited.size()));
        }
        if (reason instanceof Reason.ByDefinition by) {
            String name = vocabulary.printer().name(by.definition().symbol());
            boolean plain = name.charAt(0) == Words.QUOTE
                    && !Words.KEYWORDS.contains(name.substring(1))
                    && name.matches(".[a-z_]+");
            return (by.folds() ? "fold " : "unfold ") + (plain ? name.substring(1) : name) + listed(cited);
        }
        if (reason instanceof Reason.ByOracle by) {
            return "oracle " + by.oracle().name() + listed(cited);
        }
        if (reason instanceof Reason.ByTactic || reason instanceof Reason.ByScript) {
            return "tactic " + new CallWriter(labels, vocabulary, printer).call(reason);
        }
        if (reason instanceof Reason.Faulty faulty) {
            return faulty.text();
        }
        return reason instanceof Reason.Repeat
                ? cited.get(0)
                : reason instanceof Reason.ByComputation ? "computation" : "?";
    }

    static String listed(List<String> arguments) {
        return arguments.isEmpty() ? "" : "(" + String.join(", ", arguments) + ")";
    }

    private String proof() {
        Part.Subproof root = draft.root();
        Printer printer = vocabulary.printer().with(root.variables());
        root.steps().forEach(step -> step(step, printer));
        comments(root.conclusion());
        String last = "by " + justification(root.conclusion().reason(), labels, vocabulary, printer);
        if (rows.isEmpty()) {
            return "proof " + last;
        }
        int column = rows.stream()
                        .filter(row -> !row.justification.isEmpty())
                        .mapToInt(Row::width)
                        .max()
                        .orElse(0)
                + 2;
        StringBuilder out = new StringBuilder("proof\n");
        for (Row row : rows) {
            out.append(row.text);
            if (!row.justification.isEmpty()) {
                out.append(" ".repeat(column - row.width())).append("by ").append(row.justification);
            }
            out.append('\n');
        }
        return out.append("qed ").append(last).toString();
    }

    private void step(Part step, Printer outer) {
        comments(step);
        String number = "  " + labels.get(step.id()) + "  ";
        if (step instanceof Part.Assertion line) {
            line(number, line, outer);
            return;
        }
        Part.Subproof box = (Part.Subproof) step;
        Printer printer = outer.with(box.variables());
        String margin = " ".repeat(number.length());
        String start = number + (box.variables().isEmpty() ? "" : "for " + printer.names(box.variables()) + " ");
        List<String> hypotheses = box.hypotheses().stream()
                .map(given -> printer.print(given.claim(), FORMULA_WIDTH))
                .toList();
        boolean fits = String.join(", ", hypotheses).length() <= FORMULA_WIDTH;
        if (hypotheses.isEmpty()) {
            rows.add(new Row(start.stripTrailing(), ""));
        } else {
            text(start + "from ", String.join(fits ? ", " : ",\n", hypotheses), "");
        }
        box.steps().forEach(inner -> step(inner, printer));
        comments(box.conclusion());
        line(margin + "infer ", box.conclusion(), printer);
    }

    private void line(String start, Part.Assertion line, Printer printer) {
        String unreadable = line.reason() instanceof Reason.Faulty faulty ? faulty.formula() : null;
        text(
                start,
                unreadable != null
                        ? unreadable + (unreadable.isEmpty() ? " " : "")
                        : printer.print(line.formula(), FORMULA_WIDTH),
                justification(line.reason(), labels, vocabulary, printer));
    }

    private void text(String start, String text, String justification) {
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            rows.add(new Row(
                    (i == 0 ? start : " ".repeat(start.length())) + lines.get(i),
                    i + 1 == lines.size() ? justification : ""));
        }
    }

    private void comments(Part part) {
        draft.comments().getOrDefault(part.id(), List.of()).forEach(comment -> rows.add(new Row("  " + comment, "")));
    }
}
