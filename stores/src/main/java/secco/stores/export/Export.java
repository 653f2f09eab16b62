package secco.stores.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import secco.stores.Authoring;
import secco.stores.Ledger;
import secco.stores.format.Outline;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;
import secco.stores.text.Replacement;

/** Writes checked theories, or one rule, as a document in one file. */
public enum Export {
    HTML(".html"),
    LATEX(".tex");

    private final String extension;

    Export(String extension) {
        this.extension = extension;
    }

    public String extension() {
        return extension;
    }

    /** The theories are among those of the ledger's store. */
    public String of(String title, List<TheoryFile> theories, Ledger ledger) {
        Markup out = markup();
        theories.forEach(theory -> new Exposition(ledger, out)
                .theory(theory, theories.size() > 1 || !theory.name().equals(title)));
        return out.document(title);
    }

    public String of(RuleEntry entry, Ledger ledger) {
        Markup out = markup();
        new Exposition(ledger, out).rule(entry);
        return out.document(entry.qualifiedName());
    }

    private Markup markup() {
        return switch (this) {
            case HTML -> new Html();
            case LATEX -> new Latex();
        };
    }

    /** Creates the file's folder if need be. It refuses to put a document in a theory's place. */
    public static void save(String document, Path file) throws BadInput {
        if (Outline.isTheory(file.toString())) {
            throw new BadInput(Diagnostic.of(file, "a document cannot be written to a theory file"));
        }
        if (Files.isDirectory(file)) {
            throw new BadInput(Diagnostic.of(file, "a document is one file, and this is a folder"));
        }
        Authoring.createFolder(file.toAbsolutePath().resolveSibling("."));
        Replacement.write(file, document);
    }
}
