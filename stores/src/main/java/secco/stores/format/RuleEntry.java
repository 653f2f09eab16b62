package secco.stores.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import secco.kernel.Rule;
import secco.stores.notation.Cursor;
import secco.stores.notation.Printer;
import secco.stores.notation.Words;
import secco.stores.text.Diagnostic;
import secco.stores.text.Source;
import secco.stores.text.Span;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Rulebook;

/** An axiom or rule as it stands in a theory file, with its attempted proofs. Entries are equal only when identical. */
public final class RuleEntry {
    /** The axiom or rule of a morphism's source that an entry translates. */
    public record Preimage(MorphismEntry morphism, RuleEntry rule) {}

    private final TheoryFile file;
    private final Item item;
    private final String name;
    private final Attributes attributes;
    private final @Nullable Rule rule;
    private final @Nullable Diagnostic mistake;
    private final @Nullable Preimage preimage;
    private final List<Span> proofs;
    private final List<Span> counterexamples;

    RuleEntry(
            TheoryFile file,
            Item item,
            String name,
            Attributes attributes,
            @Nullable Rule rule,
            @Nullable Diagnostic mistake) {
        this(file, item, name, attributes, rule, mistake, null);
    }

    /** The item is the {@code meets} clause, or an empty one at the end of the morphism. */
    RuleEntry(TheoryFile file, Item item, Rule image, Preimage preimage) {
        this(file, item, image.name(), Attributes.NONE, image, null, preimage);
    }

    private RuleEntry(
            TheoryFile file,
            Item item,
            String name,
            Attributes attributes,
            @Nullable Rule rule,
            @Nullable Diagnostic mistake,
            @Nullable Preimage preimage) {
        this.preimage = preimage;
        this.file = file;
        this.item = item;
        this.name = name;
        this.attributes = attributes;
        this.rule = rule;
        this.mistake = mistake;
        List<Span> attempts = new ArrayList<>(1);
        List<Span> refutations = new ArrayList<>(0);
        for (Span clause : item.clauses()) {
            (refutes(file.source().text(), clause) ? refutations : attempts).add(clause);
        }
        this.proofs = List.copyOf(attempts);
        this.counterexamples = List.copyOf(refutations);
    }

    /** Whether a clause starts with {@code proof refuted}. */
    private static boolean refutes(String text, Span clause) {
        int at = clause.start() + "proof".length();
        while (at < clause.end() && (Words.isBlank(text.charAt(at)) || text.startsWith("--", at))) {
            at = text.charAt(at) == '-' ? Words.endOfLine(text, at) : at + 1;
        }
        int end = at + Counterexample.REFUTED.length();
        return text.startsWith("proof", clause.start())
                && end <= clause.end()
                && text.startsWith(Counterexample.REFUTED, at)
                && (end == clause.end() || !(Words.continuesName(text.charAt(end)) || text.charAt(end) == '-'));
    }

    public TheoryFile file() {
        return file;
    }

    public String name() {
        return name;
    }

    public String qualifiedName() {
        return file.name() + "." + name;
    }

    public String documentation() {
        return item.documentation();
    }

    public Attributes attributes() {
        return attributes;
    }

    /** Absent if the statement has a mistake, or if this is an obligation that could not be translated. */
    public Optional<Rule> rule() {
        return Optional.ofNullable(rule);
    }

    /** Why the statement cannot be read. */
    public Optional<Diagnostic> mistake() {
        return Optional.ofNullable(mistake);
    }

    /** Present for a morphism's obligations, and for the rules that it carries. */
    public Optional<Preimage> preimage() {
        return Optional.ofNullable(preimage);
    }

    /** Whether its proofs are those of a rule in a morphism's source. It then has no text, and cannot be edited. */
    public boolean isCarried() {
        return preimage != null && !preimage.rule.rule().orElseThrow().isAxiom();
    }

    public Optional<Origin> origin() {
        return Origin.of(attributes);
    }

    /** Why the obligation could not be translated, if it could not. */
    public Optional<String> unsupported() {
        return attributes.value("unsupported", 0);
    }

    /** From its keyword to the end of its last proof. */
    public Span span() {
        return item.span();
    }

    /** Its span, with any blanks or comment that end its last line. */
    public Span extent() {
        return item.extent(file.source().text());
    }

    /** What stands in its span. */
    public String text() {
        return item.span().of(file.source().text());
    }

    /** Its text as far as the first proof. */
    public String head() {
        return item.head().of(file.source().text()).strip();
    }

    /** What follows the name and attributes in its head. The statement must be readable. */
    public String statement() {
        if (preimage != null) {
            Printer printer = file.vocabulary().printer();
            List<String> lines = new ArrayList<>(
                    List.of(printer.statement(requireNonNull(rule).statement(), Integer.MAX_VALUE)));
            lines.addAll(Conditions.written(rule, printer));
            return String.join("\n", lines);
        }
        Cursor in =
                new Cursor(file.source().text(), item.head(), file.vocabulary().grammar());
        in.take();
        in.label();
        Attributes.read(in);
        return file.source().text().substring(in.position(), item.head().end()).strip();
    }

    /** Where each attempt stands, from {@code proof} to its last token. */
    public List<Span> proofs() {
        return proofs;
    }

    /** Where each {@code proof refuted} clause stands. These are no attempts. */
    public List<Span> counterexamples() {
        return counterexamples;
    }

    /** Reads an attempt, or throws a mistake. */
    public Attempt attempt(int index) {
        return ProofReader.read(file.source().text(), proofs().get(index), requireNonNull(rule), file.vocabulary());
    }

    /** Reads an attempt that is not in the file yet. */
    public Attempt attempt(String proof) {
        return ProofReader.read(proof, new Span(0, proof.length()), requireNonNull(rule), file.vocabulary());
    }

    public Rulebook rulebook() {
        return file.rulebook(item.span().start());
    }

    /** The edit that puts a draft in place of an attempt or, given the number of attempts, after the last. */
    public Source.Edit saving(int index, Draft draft) {
        return saving(index, ProofWriter.write(draft, file.vocabulary()));
    }

    /** The same for a proof that is already written out. */
    public Source.Edit saving(int index, String proof) {
        if (index < proofs().size()) {
            return new Source.Edit(proofs().get(index), proof);
        }
        int place = extent().end();
        return new Source.Edit(new Span(place, place), (index == 0 ? opening() : "") + "\n" + proof);
    }

    /** The clause that must come before the first proof of an obligation that the file does not mention yet. */
    private String opening() {
        return preimage != null && isUnwritten() ? "\n  meets " + name.substring(name.indexOf('.') + 1) : "";
    }

    public boolean isUnwritten() {
        return item.span().start() == item.span().end();
    }

    /** The edit that removes a clause and, if it ends its line, the blanks and line ends before it. */
    public Source.Edit removing(Span clause) {
        String text = file.source().text();
        int start = clause.start();
        boolean endsLine = text.substring(clause.end(), Words.endOfLine(text, clause.end()))
                .isBlank();
        while (endsLine && Words.isBlank(text.charAt(start - 1))) {
            start--;
        }
        return new Source.Edit(new Span(start, clause.end()), "");
    }

    @Override
    public String toString() {
        return qualifiedName();
    }
}
