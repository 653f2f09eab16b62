package secco.stores.export;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import secco.kernel.Rule;
import secco.stores.Ledger;
import secco.stores.Standing;
import secco.stores.Status;
import secco.stores.format.Attempt;
import secco.stores.format.Conditions;
import secco.stores.format.MorphismEntry;
import secco.stores.format.ProofWriter;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.stores.notation.Printer;
import secco.stores.notation.Vocabulary;
import secco.stores.text.Mistake;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Part;
import secco.tactics.draft.Reason;

/** Decides what a document says of a theory or a rule, and in what order. */
final class Exposition {
    private static final int STATEMENT_WIDTH = 84;
    private static final int FORMULA_WIDTH = 60;

    private final Ledger ledger;
    private final Markup out;
    /** The carried rules that the proof being written has cited so far. */
    private final Set<RuleEntry> carried = new LinkedHashSet<>();

    Exposition(Ledger ledger, Markup out) {
        this.ledger = ledger;
        this.out = out;
    }

    /** A theory that gives the document its title needs no heading of its own. */
    void theory(TheoryFile theory, boolean headed) {
        if (headed) {
            out.theory(theory.name());
        }
        // The obligations that a file does not mention all stand at one place, their morphism's end.
        record Section(int start, Runnable writing) {}
        List<Section> sections = new ArrayList<>();
        for (MorphismEntry morphism : theory.morphisms()) {
            sections.add(new Section(
                    morphism.span().start(),
                    () -> out.rule(
                            theory.name() + ":" + morphism.name(),
                            morphism.name(),
                            "morphism of " + morphism.source().name())));
        }
        for (TheoryFile.Passage passage : theory.passages()) {
            sections.add(new Section(passage.span().start(), () -> {
                paragraph(passage.documentation());
                out.display(passage.span().of(theory.source().text()));
            }));
        }
        // An item may begin just where a morphism ends.
        theory.rules()
                .forEach(entry -> sections.add(
                        new Section(entry.span().start() - (entry.isUnwritten() ? 1 : 0), () -> rule(entry))));
        sections.sort(Comparator.comparingInt(Section::start));
        sections.forEach(section -> section.writing.run());
    }

    void rule(RuleEntry entry) {
        Standing standing = ledger.standing(entry);
        Vocabulary vocabulary = entry.file().vocabulary();
        out.rule(entry.qualifiedName(), entry.name(), standing.status().word());
        paragraph(entry.documentation());
        entry.origin()
                .ifPresent(origin ->
                        paragraph("In " + origin.definition() + ": " + origin.kind() + ", at " + origin.place() + "."));
        entry.preimage().ifPresent(preimage -> paragraph("The axiom " + translation(preimage) + "."));
        entry.rule()
                .ifPresentOrElse(
                        rule -> statement(rule, vocabulary),
                        () -> out.display(entry.span().of(entry.file().source().text())));
        if (entry.rule().isPresent() && !entry.proofs().isEmpty() && standing.status() != Status.REFUTED) {
            proof(entry, standing.attempt());
        }
        listed(
                "Waits on ",
                standing.waitingOn().stream().map(Rule::qualifiedName).toList());
        listed("Rests on the oracle ", standing.oracles());
        standing.counterexample().ifPresent(values -> listed("Fails at ", values.bindings(vocabulary)));
        entry.mistake().ifPresent(mistake -> paragraph(mistake.message()));
        standing.problems().forEach(problem -> paragraph(problem.message()));
    }

    private void statement(Rule rule, Vocabulary vocabulary) {
        Printer printer = vocabulary.printer().plain();
        List<String> lines = new ArrayList<>(List.of(printer.statement(rule.statement(), STATEMENT_WIDTH)));
        lines.addAll(Conditions.written(rule, printer));
        out.display(String.join("\n", lines));
    }

    private static String translation(RuleEntry.Preimage preimage) {
        return preimage.rule().qualifiedName() + " as " + preimage.morphism().name() + " translates it";
    }

    private void proof(RuleEntry entry, int index) {
        Optional<Draft> readable = draft(entry, index);
        if (readable.isEmpty()) {
            out.display(entry.proofs().get(index).of(entry.file().source().text()));
            return;
        }
        Draft draft = readable.get();
        Vocabulary vocabulary = entry.file().vocabulary();
        out.open();
        box(
                draft.root(),
                draft,
                draft.labels(),
                entry.file(),
                vocabulary.printer().plain().with(draft.root().variables()));
        out.close();
        // No file states a carried rule, so a reader could look it up nowhere.
        for (RuleEntry lemma : carried) {
            paragraph(lemma.name() + " is " + translation(lemma.preimage().orElseThrow()) + ":");
            statement(lemma.rule().orElseThrow(), vocabulary);
        }
        carried.clear();
    }

    private static Optional<Draft> draft(RuleEntry entry, int index) {
        try {
            return Optional.of(entry.attempt(index))
                    .filter(attempt -> attempt.mistakes().isEmpty())
                    .map(Attempt::draft);
        } catch (Mistake unreadable) {
            return Optional.empty();
        }
    }

    private void box(Part.Subproof box, Draft draft, Map<Integer, String> labels, TheoryFile file, Printer printer) {
        for (Part part : box.parts()) {
            draft.comments().getOrDefault(part.id(), List.of()).forEach(comment -> out.line("", comment, "", null));
            String label = requireNonNull(labels.get(part.id()));
            if (part instanceof Part.Subproof inner) {
                Printer inside = printer.with(inner.variables());
                out.open();
                out.line(label, inner.variables().isEmpty() ? "" : "for " + inside.names(inner.variables()), "", null);
                box(inner, draft, labels, file, inside);
                out.close();
            } else if (part instanceof Part.Assertion line) {
                out.line(
                        line.id() == box.conclusion().id() ? "infer" : label,
                        printer.print(line.formula(), FORMULA_WIDTH),
                        ProofWriter.justification(line.reason(), labels, file.vocabulary(), printer),
                        line.reason() instanceof Reason.ByRule by ? cited(file.entry(by.rule())) : null);
            } else {
                out.line(label, printer.print(part.claim(), FORMULA_WIDTH), "hypothesis", null);
            }
        }
    }

    /** Where a citation leads: for a carried rule, to the one whose proof it has. */
    private String cited(RuleEntry lemma) {
        RuleEntry home = lemma;
        while (home.isCarried()) {
            carried.add(lemma);
            home = home.preimage().orElseThrow().rule();
        }
        return home.qualifiedName();
    }

    private void listed(String lead, List<String> names) {
        paragraph(names.isEmpty() ? "" : lead + String.join(", ", names) + ".");
    }

    private void paragraph(String text) {
        if (!text.isBlank()) {
            out.paragraph(text);
        }
    }
}
