package secco.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.stores.Library;
import secco.stores.format.TheoryFile;
import secco.tactics.match.Terms;

/** The item of a theory that introduces a symbol. */
public record Declaration(Symbol symbol, TheoryFile theory, TheoryFile.Passage passage) {
    /** That of the symbol at the head of a term, if a symbol is there. */
    public static Optional<Declaration> of(Term term, TheoryFile within) {
        return Terms.head(term) instanceof Symbol symbol ? of(symbol, within) : Optional.empty();
    }

    public static Optional<Declaration> of(Symbol symbol, TheoryFile within) {
        Pattern heading = Pattern.compile("((define|recursive|abbreviation|constant|type|binder)\\s+)+`?"
                + Pattern.quote(symbol.name()) + "(?![\\p{L}\\p{N}_'])");
        return within.lineage().stream()
                .filter(file -> file.vocabulary().theory() == symbol.theory())
                .flatMap(file -> file.passages().stream()
                        .filter(passage -> heading.matcher(file.source().text())
                                .region(passage.span().start(), passage.span().end())
                                .lookingAt())
                        .map(passage -> new Declaration(symbol, file, passage)))
                .findFirst();
    }

    public String name() {
        return theory.name() + "." + symbol.name();
    }

    /** As it is written, up to its notation. A long one is cut short. */
    public String text() {
        List<String> lines = passage.span()
                .of(theory.source().text())
                .replaceFirst("(?s)\\s+notation\\s.*", "")
                .lines()
                .toList();
        return String.join("\n", lines.subList(0, Math.min(lines.size(), 6))) + (lines.size() > 6 ? " …" : "");
    }

    /** In the text as it was last checked, which may have grown above it. */
    public Place place(Workspace workspace) {
        Declaration now = Optional.ofNullable(Library.holds(theory) ? null : workspace.ledger())
                .flatMap(ledger -> ledger.store().theory(theory.name()))
                .flatMap(file -> Optional.ofNullable(file.vocabulary().findSymbol(symbol.name()))
                        .flatMap(same -> of(same, file)))
                .orElse(this);
        return Place.of(now.theory, now.passage.span());
    }
}
