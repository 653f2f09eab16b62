package secco.stores;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import secco.stores.format.Outline;
import secco.stores.format.TheoryFile;
import secco.stores.notation.Words;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;
import secco.stores.text.FolderLock;
import secco.stores.text.Source;
import secco.stores.text.Span;

/** Adds theories and conjectures to a store. What would not read back is refused, and nothing is written. */
public final class Authoring {
    private Authoring() {}

    /** Creates the folder too, if need be. The parents are as after {@code extends}, and may be blank. */
    public static void addTheory(Path folder, String name, String parents) throws BadInput {
        Path path = placeOfNew(folder, name);
        Store.requireDistinct(folder, name, "");
        Source source = new Source(path, "theory " + name + (parents.isBlank() ? "" : " extends " + parents) + "\n");
        List<Diagnostic> mistakes = readBack(folder, source).diagnostics();
        if (!mistakes.isEmpty()) {
            throw new BadInput(mistakes);
        }
        addUnlessPresent(source);
    }

    /** The file for a theory of that name, if the name is fit and free. */
    static Path placeOfNew(Path folder, String name) throws BadInput {
        if (!Words.isName(name) || Words.KEYWORDS.contains(name)) {
            throw new BadInput(
                    Diagnostic.of(folder, "a theory's name is a letter and then letters or digits, and no keyword"));
        }
        Path path = Store.placeOf(folder, name);
        if (Files.exists(path) || Library.names().contains(name)) {
            throw new BadInput(Diagnostic.of(path, "there is a theory " + name + " already"));
        }
        return path;
    }

    /** Writes a file, and its folder if need be. One that is there already stays as it is. */
    public static void addUnlessPresent(Source source) throws BadInput {
        createFolder(source.folder());
        FolderLock.holding(List.of(source.path()), () -> {
            if (!Files.exists(source.path())) {
                source.write();
            }
            return source;
        });
    }

    /** With those above it, unless it is there. */
    public static void createFolder(Path folder) throws BadInput {
        try {
            if (!Files.isDirectory(folder.toAbsolutePath())) {
                Files.createDirectories(folder.toAbsolutePath().normalize());
            }
        } catch (IOException e) {
            throw new BadInput(Diagnostic.of(folder, "create", e));
        }
    }

    /** The statement is {@code for … from … infer …}, or a formula alone. It goes at the end of the file. */
    public static void addConjecture(Path file, String name, String statement) throws BadInput {
        requireLabel(file, name);
        Source old = Source.read(file);
        int end = old.text().length();
        String body = Pattern.compile("(for|from|infer)\\b").matcher(statement).lookingAt()
                ? statement
                : "infer " + statement;
        String item = (old.text().endsWith("\n") ? "\n" : "\n\n") + "rule " + name + "\n" + body.indent(2);
        Source next = old.edited(List.of(new Source.Edit(new Span(end, end), item)));
        TheoryFile theory = readBack(file, next);
        int line = next.diagnostic(end, "").line();
        List<Diagnostic> mistakes = theory.diagnostics().stream()
                .filter(mistake -> !theory.isReadable() || mistake.line() > line)
                .toList();
        if (!mistakes.isEmpty()) {
            throw new BadInput(mistakes);
        }
        old.replaceBy(next);
    }

    /** Writes a version of a file beside it, under a name that is free and that no store reads. */
    public static Path setAside(Source version) throws BadInput {
        return setAside(version, "conflict");
    }

    static Path setAside(Source version, String why) throws BadInput {
        return FolderLock.holding(List.of(version.path()), () -> {
            Path free = beside(version.path(), why);
            version.at(free).write();
            return free;
        });
    }

    static Path beside(Path file, String why) {
        Path free;
        int number = 0;
        do {
            free = file.resolveSibling(file.getFileName() + "." + why + "-" + ++number);
        } while (Files.exists(free));
        return free;
    }

    static void requireLabel(Path file, String name) throws BadInput {
        if (name.isEmpty()
                || !Words.startsName(name.codePointAt(0))
                || name.contains(".")
                || Words.endOfLabel(name, 0) < name.length()) {
            throw new BadInput(Diagnostic.of(file, "a rule's name is a letter and then letters, digits or hyphens"));
        }
    }

    private static TheoryFile readBack(Path store, Source source) throws BadInput {
        return Store.open(store, List.of(source))
                .theory(Outline.nameOf(source.path()))
                .orElseThrow();
    }
}
