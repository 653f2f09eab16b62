package secco.ui.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import secco.stores.Authoring;
import secco.stores.Ledger;
import secco.stores.Library;
import secco.stores.format.TheoryFile;
import secco.stores.text.Diagnostic;
import secco.stores.text.Difference;
import secco.stores.text.FolderLock;
import secco.stores.text.Source;
import secco.stores.text.Version;
import secco.vdm.Import;

/** A theory's text as the user has typed it. A change on disk is merged with it, unless both touch the same lines. */
public final class Manuscript {
    private final Workspace workspace;
    private TheoryFile theory;
    private Source base;
    private String text;
    private boolean modified;
    private boolean conflict;
    private boolean refused;
    /** What is to follow the save under way; empty if there is none. */
    private final List<Runnable> waiting = new ArrayList<>();

    Manuscript(TheoryFile theory, Workspace workspace) {
        this.workspace = workspace;
        this.theory = theory;
        this.base = theory.source();
        this.text = base.withLineFeeds();
    }

    /** As it was last read. */
    public TheoryFile theory() {
        return theory;
    }

    public String text() {
        return text;
    }

    /** What was typed into a model's theory would be lost at the next import. */
    public boolean isReadOnly() {
        return Library.holds(theory) || Import.generated(base) || isNewer();
    }

    /** Whether its format is one that this Secco does not know. */
    public boolean isNewer() {
        return Version.refusalOf(base.text()).isPresent();
    }

    public boolean isModified() {
        return modified;
    }

    /** Whether another program has changed the file under the unsaved text. */
    public boolean hasConflict() {
        return conflict;
    }

    /** Whether the last attempt to save it failed. */
    public boolean isStuck() {
        return conflict || refused;
    }

    /** The mistakes and warnings in the text as last saved. Those in proofs come once it has been checked. */
    public List<Diagnostic> mistakes() {
        Ledger ledger = workspace.ledger();
        List<Diagnostic> mistakes = ledger == null || !ledger.store().theories().contains(theory)
                ? theory.diagnostics()
                : ledger.diagnostics().stream()
                        .filter(mistake -> mistake.file().equals(base.path().toString()))
                        .toList();
        return Stream.concat(mistakes.stream(), theory.source().warnings().stream())
                .toList();
    }

    public void type(String typed) {
        text = typed;
        modified = true;
    }

    /** Saves what has been typed, and then goes on. If it cannot, it says why, and the text stays. */
    public void save(Runnable then) {
        if (!modified) {
            then.run();
            return;
        }
        waiting.add(then);
        if (waiting.size() == 1) {
            write(base);
        }
    }

    /** Ends a conflict. The version that is not chosen is kept beside the file. */
    public void resolve(boolean mine) {
        Source typed = base.withText(text);
        String written = text;
        workspace.change(
                "Saving",
                () -> {
                    Source theirs = Source.read(typed.path());
                    Path aside = Authoring.setAside(mine ? theirs : typed);
                    if (mine) {
                        theirs.replaceBy(typed);
                    }
                    return aside;
                },
                aside -> {
                    base = mine ? typed : base;
                    modified = !text.equals(written);
                    conflict = false;
                    workspace.tell(Notice.warning("The other version is kept as " + aside.getFileName() + "."));
                },
                workspace::tell);
    }

    /** Takes in a new reading of the file. A save that is under way does its own merging. */
    void follow(TheoryFile read) {
        theory = read;
        if (conflict || !waiting.isEmpty()) {
            return;
        }
        Optional<String> merged = modified
                ? merge(base, text, read.source())
                : Optional.of(read.source().withLineFeeds());
        merged.ifPresent(both -> {
            base = read.source();
            text = both;
        });
    }

    private void write(Source old) {
        Source next = old.withText(text);
        String written = text;
        workspace.change(
                "Saving",
                () -> FolderLock.holding(List.of(old.path()), () -> {
                    if (Files.notExists(old.path())) {
                        next.write();
                        return true;
                    }
                    Source theirs = Source.read(old.path());
                    Optional<String> merged = merge(old, written, theirs);
                    if (merged.isPresent()) {
                        theirs.replaceBy(theirs.withText(merged.get()));
                    }
                    return merged.isPresent();
                }),
                saved -> {
                    List<Runnable> after = finish();
                    conflict = !saved;
                    refused = false;
                    if (saved) {
                        base = next;
                        modified = !text.equals(written);
                        save(() -> after.forEach(Runnable::run));
                    } else {
                        workspace.tell(Notice.warning(theory.name() + " is not saved: another program has changed the"
                                + " same lines. Choose a version in the Text tab."));
                    }
                },
                failure -> {
                    finish();
                    refused = true;
                    workspace.tell(Notice.failure("Not saved: " + failure.text() + ". Your text is still here."));
                });
    }

    private List<Runnable> finish() {
        List<Runnable> after = List.copyOf(waiting);
        waiting.clear();
        return after;
    }

    private static Optional<String> merge(Source base, String mine, Source theirs) {
        return base.hasBytesOf(theirs)
                ? Optional.of(mine)
                : Difference.between(base.withLineFeeds(), mine).applyTo(theirs.withLineFeeds());
    }
}
