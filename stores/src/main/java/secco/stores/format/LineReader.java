package secco.stores.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import secco.kernel.Sequent;
import secco.kernel.Sort;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.stores.notation.Cursor;
import secco.stores.notation.Names;
import secco.stores.notation.Printer;
import secco.stores.notation.TermReader;
import secco.stores.notation.Vocabulary;
import secco.stores.text.Mistake;
import secco.stores.text.Span;
import secco.tactics.draft.Draft;
import secco.tactics.draft.HandEdits;
import secco.tactics.draft.Part;
import secco.tactics.draft.Reason;
import secco.tactics.draft.Steps;
import secco.tactics.draft.Unknowns;

/**
 * Reads what is typed into a draft: a line, {@code P by rule(1, 2)}; a box, {@code for x from P infer Q}; or a
 * justification. Each method gives the edited draft, or throws a mistake at an offset in the text.
 */
public final class LineReader {
    private static final Pattern REFERENCE =
            Pattern.compile("(?<![\\p{L}\\p{N}_.'-])(\\d+\\.)*h?\\d+(?![\\p{L}\\p{N}_.'-])");

    private final RuleEntry entry;
    private final Vocabulary vocabulary;
    private final Draft draft;
    private final String text;
    private final Cursor in;

    public LineReader(RuleEntry entry, Draft draft, String text) {
        this.entry = entry;
        this.vocabulary = entry.file().vocabulary();
        this.draft = draft;
        this.text = text;
        this.in = new Cursor(text, new Span(0, text.length()), vocabulary.grammar());
    }

    /** A line or box as it is typed. */
    public static String written(Draft draft, int id, Vocabulary vocabulary) {
        Printer printer = vocabulary.printer().with(draft.variables(id));
        if (!(draft.part(id) instanceof Part.Assertion line)) {
            Sequent claim = draft.part(id).claim();
            return (claim.isFormula() ? "infer " : "") + printer.print(claim);
        }
        String formula = line.reason() instanceof Reason.Faulty faulty && faulty.formula() != null
                ? faulty.formula()
                : printer.print(line.formula());
        return line.isOpen() ? formula : formula + " by " + justification(draft, id, vocabulary);
    }

    /** A line's justification as it is typed; nothing for a goal. */
    public static String justification(Draft draft, int id, Vocabulary vocabulary) {
        Part.Assertion line = (Part.Assertion) draft.part(id);
        Printer printer = vocabulary.printer().with(draft.variables(id));
        return line.isOpen() ? "" : ProofWriter.justification(line.reason(), draft.labels(), vocabulary, printer);
    }

    /** The new line or box takes the draft's next id. */
    public Draft insertBefore(int place) {
        Names names = names(draft.around(place).id());
        boolean box = in.at("for") || in.at("from") || in.at("infer");
        Draft result = HandEdits.insert(draft, place, box ? heading(names, List.of()) : Sequent.of(formula(names)));
        Part added = result.part(draft.nextId());
        return justified(
                result,
                added instanceof Part.Subproof inner ? inner.conclusion().id() : added.id());
    }

    public Draft replace(int id) {
        Names names = names(draft.around(id).id());
        if (draft.part(id) instanceof Part.Subproof box) {
            Draft restated = accepted(HandEdits.restate(draft, box, heading(names, box.variables())));
            return justified(restated, box.conclusion().id());
        }
        return justified(accepted(HandEdits.restate(draft, id, formula(names))), id);
    }

    public Draft justify(int line) {
        in.accept("by");
        return in.kind() == Cursor.Kind.END ? draft.justify(line, new Reason.Open()) : withReason(draft, line);
    }

    private Names names(int box) {
        return Names.withUnknowns(Unknowns.of(draft)).shownBy(printer(box));
    }

    private Printer printer(int box) {
        return vocabulary.printer().with(draft.variables(box));
    }

    /** A variable that the box has already stays the same one, so that the lines inside keep their meaning. */
    private Sequent heading(Names outer, List<Variable> own) {
        int start = in.position();
        List<String> listed = ItemReader.variables(in);
        List<Variable> variables = listed.stream()
                .map(name -> own.stream()
                        .filter(old -> old.name().equals(name))
                        .findFirst()
                        .orElseGet(() -> new Variable(name)))
                .toList();
        Names names = outer.with(variables);
        List<Sequent> assumed = in.accept("from") ? in.list(() -> Sequent.of(formula(names))) : List.of();
        if (!in.accept("infer")) {
            throw in.position() == start ? in.expected("'for', 'from' or 'infer'") : in.expected("'infer'");
        }
        return new Sequent(variables, assumed, formula(names));
    }

    private Term formula(Names names) {
        return TermReader.read(in, Sort.EXPRESSION, vocabulary, names);
    }

    private Draft justified(Draft edited, int line) {
        if (in.accept("by")) {
            return withReason(edited, line);
        }
        in.expectEnd();
        return edited;
    }

    private Draft withReason(Draft edited, int line) {
        int start = in.position();
        String typed = text.substring(start);
        Reason reason = in.peekLabel().equals("tactic")
                ? shifted(start, () -> CallReader.read(typed, edited, line, vocabulary))
                : shifted(start, () -> reason(typed, edited, line));
        return accepted(HandEdits.justify(edited, line, reason));
    }

    /** It is read alone for its syntax, and then at the end of a proof that has one line for each that it cites. */
    private Reason reason(String typed, Draft edited, int line) {
        String opening = "proof by ";
        shifted(-opening.length(), () -> entry.attempt(opening + typed));
        List<Integer> cited = new ArrayList<>();
        StringBuilder lines = new StringBuilder("proof\n");
        String renumbered = REFERENCE.matcher(typed.replaceFirst("--.*", "")).replaceAll(reference -> {
            cited.add(resolve(reference.group(), edited, line));
            lines.append(cited.size()).append(" ?any by ?\n");
            return Integer.toString(cited.size());
        });
        Part.Subproof read =
                entry.attempt(lines + "qed by " + renumbered).draft().root();
        Reason reason = read.conclusion().reason();
        if (reason instanceof Reason.Faulty faulty) {
            throw new Mistake(0, faulty.problem());
        }
        List<Integer> standIns = read.steps().stream().map(Part::id).toList();
        return reason.renumbered(id -> cited.get(standIns.indexOf(id)));
    }

    private static int resolve(String label, Draft draft, int line) {
        Map<Integer, String> labels = draft.labels();
        for (Part part : draft.visible(line)) {
            if (label.equals(labels.get(part.id()))) {
                return part.id();
            }
        }
        boolean ended = labels.containsValue(label)
                && draft.visible(line).stream().anyMatch(box -> label.startsWith(labels.get(box.id()) + "."));
        throw new Mistake(
                0,
                ended
                        ? label + " is inside a box that has ended"
                        : "there is no " + label + " to cite: a step can cite only what comes before it");
    }

    private static <T> T shifted(int distance, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (Mistake mistake) {
            throw new Mistake(Math.max(0, mistake.offset() + distance), mistake.problem());
        }
    }

    private Draft accepted(Steps.Outcome outcome) {
        if (outcome.objection() != null) {
            throw new Mistake(0, Explanation.of(outcome.objection(), vocabulary.printer()));
        }
        return outcome.drafts().get(0);
    }
}
