package secco.stores;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;
import secco.stores.text.FolderLock;
import secco.stores.text.Source;
import secco.stores.text.Span;

/** Takes a theory or a rule out of a store. What is taken out is kept in a file that no store reads, whose path is given. */
public final class Removal {
    private Removal() {}

    /** It is refused while another theory extends this one. */
    public static Path ofTheory(Path folder, String name) throws BadInput {
        Store store = Store.open(folder);
        TheoryFile theory = store.require(folder, name);
        Path path = theory.source().path();
        for (TheoryFile other : store.theories()) {
            if (other != theory
                    && other.outline().parents().stream()
                            .anyMatch(parent -> parent.name().equals(name))) {
                throw new BadInput(Diagnostic.of(path, other.name() + " extends this theory, so remove that first"));
            }
        }
        return FolderLock.holding(List.of(path), () -> {
            try {
                return Files.move(path, Authoring.beside(path, "removed"));
            } catch (IOException e) {
                throw new BadInput(Diagnostic.of(path, "remove", e));
            }
        });
    }

    /** The comment above it goes too. Proofs that cite it break. */
    public static Path ofRule(Path folder, String theory, String name) throws BadInput {
        TheoryFile file = Store.open(folder).require(folder, theory);
        Source source = file.source();
        RuleEntry entry = file.rule(name)
                .orElseThrow(() -> new BadInput(Diagnostic.of(source.path(), theory + " has no rule '" + name + "'")));
        int start = entry.span().start();
        for (long lines = entry.documentation().lines().count(); lines > 0; lines--) {
            start = source.text().lastIndexOf("--", start - 1);
            start = source.text().indexOf("--", source.text().lastIndexOf('\n', start));
        }
        Span whole = new Span(start, entry.extent().end());
        Path kept = Authoring.setAside(new Source(source.path(), whole.of(source.text()) + "\n"), "removed");
        source.save(List.of(entry.removing(whole)));
        return kept;
    }
}
