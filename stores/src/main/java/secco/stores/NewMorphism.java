package secco.stores;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import secco.kernel.Symbol;
import secco.stores.format.TheoryFile;
import secco.stores.notation.Words;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;
import secco.stores.text.Source;
import secco.stores.text.Span;

/** A morphism that is to be added to its target, once each symbol that needs an image has been given one. */
public record NewMorphism(String name, TheoryFile source, TheoryFile target) {
    /**
     * A symbol that needs an image.
     *
     * @param use the symbol with its parameters, as it stands before the arrow
     * @param guess the same, if the target has a symbol of that name and shape; otherwise empty
     */
    public record Blank(String use, String guess) {}

    /** Only the text has the names of a primitive symbol's parameters. */
    private static final Pattern DECLARATION =
            Pattern.compile("(?:(?:constant|type|binder|recursive)\\s+)+`?([\\p{L}\\p{N}_'`]+)\\s*(?:\\(([^()]*)\\))?");

    private static final Pattern PARAMETER = Pattern.compile("([\\p{L}\\p{N}_'`]+)\\s*(?:\\[[^]]*]\\s*)?(?:,|$)");

    /** Refuses what no choice of images could mend, before any is asked for. */
    public void requireFit() throws BadInput {
        Path path = target.source().path();
        if (!Words.isName(name) || Words.KEYWORDS.contains(name)) {
            throw new BadInput(
                    Diagnostic.of(path, "a morphism's name is a letter and then letters or digits, and no keyword"));
        }
        if (target.vocabulary().declaresMorphism(name) || target.vocabulary().isQualifier(name)) {
            throw new BadInput(Diagnostic.of(path, name + " already names a morphism or a theory in " + target.name()));
        }
        if (source.lineage().contains(target)) {
            throw new BadInput(Diagnostic.of(
                    path,
                    source.name() + " cannot be read before " + target.name() + "; as the target, take a new theory"
                            + " that extends " + target.name()));
        }
    }

    /** The primitive and recursive symbols that the target does not inherit, as they are declared. */
    public List<Blank> blanks() {
        List<Blank> blanks = new ArrayList<>();
        for (TheoryFile file : source.lineage()) {
            if (target.vocabulary().theory().inherits(file.vocabulary().theory())) {
                continue;
            }
            for (TheoryFile.Passage passage : file.passages()) {
                String text = passage.span().of(file.source().text()).replaceAll("--.*", "");
                Matcher declared = DECLARATION.matcher(text);
                Symbol symbol = declared.lookingAt() ? file.vocabulary().findSymbol(declared.group(1)) : null;
                if (symbol != null) {
                    blanks.add(blank(symbol, declared));
                }
            }
        }
        return blanks;
    }

    private Blank blank(Symbol symbol, MatchResult declared) {
        String parameters = declared.group(2) != null
                ? PARAMETER
                        .matcher(declared.group(2))
                        .results()
                        .map(parameter -> parameter.group(1))
                        .collect(Collectors.joining(", ", "(", ")"))
                : symbol.parameters().isEmpty() ? "" : "(A, P)";
        Symbol namesake = target.vocabulary().findSymbol(symbol.name());
        boolean alike = namesake != null
                && namesake.sort() == symbol.sort()
                && namesake.parameters().equals(symbol.parameters())
                && symbol.parameters().stream().allMatch(shape -> shape.arity() == 0);
        return new Blank(
                source.vocabulary().printer().name(symbol) + parameters,
                alike ? target.vocabulary().grammar().written(symbol.name()) + parameters : "");
    }

    /** Writes it at the end of the target's file, with an image for each blank. What would not read back is refused. */
    public void write(List<String> images) throws BadInput {
        Path path = target.source().path();
        requireFit();
        List<Blank> blanks = blanks();
        StringBuilder item = new StringBuilder("morphism " + name + " of " + source.name() + "\n");
        for (int i = 0; i < blanks.size(); i++) {
            if (images.get(i).isBlank()) {
                throw new BadInput(Diagnostic.of(path, blanks.get(i).use + " has no image"));
            }
            item.append("  " + blanks.get(i).use + " ↦ " + images.get(i).strip() + "\n");
        }
        Source old = Source.read(path);
        int end = old.text().length();
        String gap = old.text().endsWith("\n") ? "\n" : "\n\n";
        Source next = old.edited(List.of(new Source.Edit(new Span(end, end), gap + item)));
        int heading = old.diagnostic(end, "").line() + gap.length();
        TheoryFile written = Store.open(path, List.of(next)).require(path, target.name());
        for (Diagnostic mistake : written.diagnostics()) {
            int row = mistake.line() - heading;
            if (row >= 0 || !written.isReadable()) {
                String place =
                        0 < row && row <= blanks.size() ? "in the image of " + blanks.get(row - 1).use + ", " : "";
                throw new BadInput(Diagnostic.of(path, place + mistake.message()));
            }
        }
        old.replaceBy(next);
    }
}
