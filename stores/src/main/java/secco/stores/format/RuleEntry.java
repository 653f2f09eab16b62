package secco.stores.format;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import secco.kernel.Rule;
import secco.stores.notation.Words;
import secco.stores.text.Diagnostic;
import secco.stores.text.Source;
import secco.stores.text.Span;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Rulebook;

/** An axiom or rule as it stands in a theory file, with its attempted proofs. Entries are equal only when identical. */
public final class RuleEntry {
    private final TheoryFile file;
    private final Item item;
    private final String name;
    private final Attributes attributes;
    private final @Nullable Rule rule;
    private final @Nullable Diagnostic mistake;

    RuleEntry(
            TheoryFile file,
            Item item,
            String name,
            Attributes attributes,
            @Nullable Rule rule,
            @Nullable Diagnostic mistake) {
        this.file = file;
        this.item = item;
        this.name = name;
        this.attributes = attributes;
        this.rule = rule;
        this.mistake = mistake;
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

    /** Where each attempt stands, from {@code proof} to its last token. */
    public List<Span> proofs() {
        return item.clauses();
    }

    /** Reads an attempt, or throws a mistake. */
    public Attempt attempt(int index) {
        return ProofReader.read(file.source().text(), proofs().get(index), requireNonNull(rule), file.vocabulary());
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
        String text = file.source().text();
        int end = item.span().end();
        String rest = text.substring(end, Words.endOfLine(text, end));
        int place = rest.isBlank() || rest.strip().startsWith("--") ? end + rest.length() : end;
        return new Source.Edit(new Span(place, place), "\n" + proof);
    }

    @Override
    public String toString() {
        return qualifiedName();
    }
}
