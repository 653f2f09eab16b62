package secco.stores.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Sort;
import secco.kernel.Term;
import secco.stores.notation.Cursor;
import secco.stores.notation.Names;
import secco.stores.notation.TermReader;
import secco.stores.notation.Vocabulary;
import secco.stores.notation.Words;
import secco.stores.text.Mistake;
import secco.stores.text.Span;
import secco.tactics.script.Kind;

/** The variables in scope at some point of a tactic's body, and the reading of the terms that may mention them. */
final class ScriptNames {
    private final String text;
    private final Vocabulary vocabulary;
    private Map<String, Kind> kinds = new LinkedHashMap<>();

    ScriptNames(TheoryFile file) {
        this.text = file.source().text();
        this.vocabulary = file.vocabulary();
    }

    void declare(String name, Kind kind) {
        kinds.put(name, kind);
    }

    @Nullable
    Kind kindOf(String name) {
        return kinds.get(name);
    }

    Stream<String> all() {
        return kinds.keySet().stream();
    }

    /** Reads something, and then forgets the variables that it declared. */
    <T> T locally(Supplier<T> reading) {
        Map<String, Kind> outer = kinds;
        kinds = new LinkedHashMap<>(outer);
        T read = reading.get();
        kinds = outer;
        return read;
    }

    /** Reads {@code $…$}: an expression or else a type, unless a type is what is wanted. */
    Term quotation(Cursor in, Kind wanted) {
        Span inside = new Span(in.position() + 1, closing(in));
        List<Mistake> mistakes = new ArrayList<>();
        for (Sort sort : wanted == Kind.TYPE ? List.of(Sort.TYPE) : List.of(Sort.EXPRESSION, Sort.TYPE)) {
            try {
                Cursor within = new Cursor(text, inside, vocabulary.grammar());
                Names names = Names.withUnknowns(List.of()).withMetavariables(List.copyOf(kinds.keySet()));
                Term term = TermReader.read(within, sort, vocabulary, names);
                within.expectEnd();
                in.moveTo(inside.end() + 1);
                return term;
            } catch (Mistake mistake) {
                mistakes.add(mistake);
            }
        }
        throw mistakes.get(0);
    }

    private int closing(Cursor in) {
        for (int at = in.position() + 1; at < in.limit(); at++) {
            if (text.charAt(at) == '$') {
                return at;
            }
            if (text.startsWith("'$'", at) || text.charAt(at) == '"') {
                at = Math.max(at, Words.endOfQuoted(text, at) - 1);
            }
        }
        throw new Mistake(in.position(), "the term has no closing '$'");
    }
}
