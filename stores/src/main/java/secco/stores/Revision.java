package secco.stores;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import secco.kernel.Rule;
import secco.stores.format.ProofWriter;
import secco.stores.format.RuleEntry;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;
import secco.stores.text.FolderLock;
import secco.tactics.draft.Draft;

/**
 * A draft on its way into a file that may have changed since the draft was begun. It replaces only the very text that it
 * grew from; if that is gone, it is added as another attempt, so that nobody's work is lost.
 *
 * @param entry the rule, as it was read when the draft was begun
 * @param original the attempt that the draft grew from, as {@link #attempts} gives it; null if it is a new one
 */
public record Revision(RuleEntry entry, @Nullable String original, Draft draft) {
    /** The texts of a rule's attempts, with lines that end in a line feed. */
    public static List<String> attempts(RuleEntry entry) {
        return entry.proofs().stream()
                .map(span -> span.of(entry.file().source().text()).replaceAll("\r\n?", "\n"))
                .toList();
    }

    public String text() {
        return ProofWriter.write(draft, entry.file().vocabulary());
    }

    /**
     * Writes the draft into a store as it now is on the disk, and changes nothing else in its file.
     *
     * @return whether it stands beside an attempt that someone else has written or changed meanwhile
     */
    public boolean saveInto(Store store) throws BadInput {
        if (Library.holds(entry.file())) {
            throw refusal("a shipped theory cannot be changed");
        }
        Path path = entry.file().source().path();
        return FolderLock.holding(List.of(path), () -> saveIntoLatest(store.reopen(path)));
    }

    private boolean saveIntoLatest(Store store) throws BadInput {
        store.theories().get(0).source().requireKnownFormat();
        RuleEntry current = store.rule(entry.qualifiedName())
                .filter(found -> !found.rule().map(Rule::isAxiom).orElse(false))
                .orElseThrow(() -> refusal("the rule " + entry.name() + " is no longer in this file"));
        List<String> attempts = attempts(current);
        int index = original == null ? -1 : attempts.indexOf(original);
        current.file().source().save(List.of(current.saving(index < 0 ? attempts.size() : index, text())));
        return index < 0 && !attempts(entry).containsAll(attempts);
    }

    private BadInput refusal(String cause) {
        return new BadInput(Diagnostic.of(entry.file().source().path(), cause));
    }
}
