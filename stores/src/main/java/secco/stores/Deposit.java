package secco.stores;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;
import secco.stores.text.FolderLock;
import secco.stores.text.Source;
import secco.stores.text.Span;

/** What one run has saved in one file, in which others may be saving too. */
final class Deposit {
    private final TheoryFile file;
    private final Ledger ledger;
    private final Map<RuleEntry, Finding> saved = new HashMap<>();
    private Source expected;
    /** The latest reading, once someone else has changed the file. */
    private @Nullable Store shared;

    Deposit(TheoryFile file, Ledger ledger) {
        this.file = file;
        this.ledger = ledger;
        this.expected = file.source();
    }

    /** Brings the file up to date with all that has been found for its rules, and says what had to be left out. */
    List<Diagnostic> save(Map<RuleEntry, Finding> findings) throws BadInput {
        Path path = expected.path();
        return FolderLock.holding(List.of(path), () -> {
            if (shared == null && Source.read(path).hasBytesOf(expected)) {
                write(findings);
                return List.of();
            }
            shared = (shared == null ? ledger.store() : shared).reopen(path);
            return merge(findings, shared.theories().get(0));
        });
    }

    private void write(Map<RuleEntry, Finding> findings) throws BadInput {
        List<Source.Edit> edits = new ArrayList<>();
        findings.forEach((entry, finding) -> edits.addAll(finding.edits(entry, lapsed(entry))));
        Source next = file.source().edited(edits);
        expected.replaceBy(next);
        expected = next;
        saved.putAll(findings);
    }

    /** The file ends as if this run had saved first, and the others after it. */
    private List<Diagnostic> merge(Map<RuleEntry, Finding> findings, TheoryFile present) throws BadInput {
        if (!present.isReadable()) {
            throw new BadInput(present.diagnostics());
        }
        List<Source.Edit> edits = new ArrayList<>();
        List<Diagnostic> left = new ArrayList<>();
        Map<RuleEntry, Finding> merged = new HashMap<>();
        findings.forEach((entry, finding) -> {
            List<Amendment> amendments = finding.equals(saved.get(entry))
                    ? List.of()
                    : finding.amendments(entry, lapsed(entry), saved.get(entry));
            RuleEntry current = present.rule(entry.name()).orElse(null);
            if (amendments.isEmpty()) {
                merged.put(entry, finding);
            } else if (current != null && statesTheSame(entry, current)) {
                edits.addAll(Amendment.edits(amendments, current));
                merged.put(entry, finding);
            } else if (!finding.equals(Finding.NOTHING)) {
                left.add(present.source()
                        .diagnostic(
                                current == null ? 0 : current.span().start(),
                                entry.name() + (current == null ? " has gone" : " has been changed")
                                        + " since it was read, so what was found for it is not saved"));
            }
        });
        if (!edits.isEmpty()) {
            present.source().save(edits);
        }
        saved.putAll(merged);
        return left;
    }

    private List<Span> lapsed(RuleEntry entry) {
        return ledger.standing(entry).lapsed();
    }

    /** Attributes do not count, since an import moves an obligation's origin with every line added to the model. */
    private static boolean statesTheSame(RuleEntry read, RuleEntry current) {
        return current.rule().filter(rule -> !rule.isAxiom()).isPresent()
                && read.statement()
                        .replaceAll("\\s+", " ")
                        .equals(current.statement().replaceAll("\\s+", " "));
    }
}
