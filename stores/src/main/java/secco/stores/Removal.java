package secco.stores;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.stores.notation.Words;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;
import secco.stores.text.FolderLock;
import secco.stores.text.Source;
import secco.stores.text.Span;

/** Takes a theory, a rule or a morphism out of a store. What is taken out is kept in a file that no store reads, whose path is given. */
public final class Removal {
    private Removal() {}

    /** It is refused while another theory extends this one, or has a morphism of it. */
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
            if (other != theory
                    && other.outline().sources().stream()
                            .anyMatch(source -> source.name().equals(name))) {
                throw new BadInput(
                        Diagnostic.of(path, other.name() + " has a morphism of this theory, so remove that first"));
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
        if (name.contains(".")) {
            throw new BadInput(Diagnostic.of(
                    source.path(), name + " comes with its morphism, so remove that, or the rule of its source"));
        }
        return cut(source, entry.extent(), entry.documentation());
    }

    /** With its obligations, and even if it has a mistake. Proofs that cite what it carries break. */
    public static Path ofMorphism(Path folder, String theory, String name) throws BadInput {
        TheoryFile file = Store.open(folder).require(folder, theory);
        Source source = file.source();
        Pattern heading = Pattern.compile("morphism\\s+" + Pattern.quote(name) + "\\s");
        TheoryFile.Passage head = file.passages().stream()
                .filter(passage ->
                        heading.matcher(passage.span().of(source.text())).lookingAt())
                .findFirst()
                .orElseThrow(
                        () -> new BadInput(Diagnostic.of(source.path(), theory + " has no morphism '" + name + "'")));
        int next = file.passages().stream()
                .mapToInt(passage -> passage.span().start())
                .filter(start -> start > head.span().start())
                .min()
                .orElse(source.text().length());
        int end = file.rules().stream()
                .filter(entry ->
                        entry.name().startsWith(name + ".") && entry.span().end() <= next)
                .mapToInt(entry -> entry.extent().end())
                .reduce(head.span().end(), Math::max);
        return cut(source, new Span(head.span().start(), end), head.documentation());
    }

    private static Path cut(Source source, Span item, String documentation) throws BadInput {
        String text = source.text();
        int start = item.start();
        for (long lines = documentation.lines().count(); lines > 0; lines--) {
            start = text.lastIndexOf("--", start - 1);
            start = text.indexOf("--", text.lastIndexOf('\n', start));
        }
        Span whole = new Span(start, item.end());
        Path kept = Authoring.setAside(new Source(source.path(), whole.of(text) + "\n"), "removed");
        boolean endsLine =
                text.substring(item.end(), Words.endOfLine(text, item.end())).isBlank();
        int from = endsLine ? text.substring(0, start).stripTrailing().length() : start;
        source.save(List.of(new Source.Edit(new Span(from, item.end()), "")));
        return kept;
    }
}
