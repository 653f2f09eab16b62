package secco.stores.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import secco.kernel.Head;
import secco.kernel.Sort;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.stores.notation.Cursor;
import secco.stores.notation.Names;
import secco.stores.notation.TermReader;
import secco.stores.notation.Vocabulary;
import secco.stores.text.Mistake;
import secco.stores.text.Span;

/** Reads a {@code proof refuted} clause. Its own punctuation is taken by the character, whatever tokens the theory has. */
public final class CounterexampleReader {
    private final String text;
    private final Cursor in;
    private final Vocabulary vocabulary;
    private final List<Head> unknowns;

    private CounterexampleReader(String text, Span span, Vocabulary vocabulary, List<Head> unknowns) {
        this.text = text;
        this.in = new Cursor(text, span, vocabulary.grammar());
        this.vocabulary = vocabulary;
        this.unknowns = unknowns;
    }

    /** Throws a mistake if it cannot be read. */
    public static Counterexample read(String text, Span span, Vocabulary vocabulary, List<Head> unknowns) {
        return new CounterexampleReader(text, span, vocabulary, unknowns).clause();
    }

    private Counterexample clause() {
        in.expect("proof");
        in.expect(Counterexample.REFUTED);
        Map<Head, Counterexample.Table> tables = new LinkedHashMap<>();
        if (in.accept("by")) {
            do {
                int offset = in.position();
                Head unknown = unknown();
                in.expect("↦");
                if (tables.put(unknown, table(unknown)) != null) {
                    throw new Mistake(offset, "'" + unknown.name() + "' is listed twice");
                }
            } while (in.accept(","));
        }
        in.expectEnd();
        return new Counterexample(tables);
    }

    /** Variables come first among the unknowns, and so hide symbols. */
    private Head unknown() {
        int offset = in.position();
        String first = in.name();
        String name = in.accept(".") ? first + "." + in.name() : first;
        Symbol symbol = vocabulary.findSymbol(name);
        return unknowns.stream()
                .filter(head -> head instanceof Variable ? head.name().equals(name) : head == symbol)
                .findFirst()
                .orElseThrow(() -> new Mistake(offset, "'" + name + "' is no variable of this rule"));
    }

    private Counterexample.Table table(Head unknown) {
        Map<List<Counterexample.Cell>, Counterexample.Cell> rows = new LinkedHashMap<>();
        int arity = Counterexample.arity(unknown);
        if (arity == 0) {
            return new Counterexample.Table(rows, cell(unknown.sort()));
        }
        expect("{");
        while (!accept("_")) {
            List<Counterexample.Cell> key = arguments(arity);
            in.expect("↦");
            rows.putIfAbsent(key, cell(unknown.sort()));
            expect(",");
        }
        in.expect("↦");
        Counterexample.Cell otherwise = cell(unknown.sort());
        expect("}");
        return new Counterexample.Table(rows, otherwise);
    }

    private List<Counterexample.Cell> arguments(int arity) {
        List<Counterexample.Cell> cells = new ArrayList<>();
        for (int i = 0; i < arity; i++) {
            expect(i > 0 ? "," : arity > 1 ? "(" : "");
            cells.add(cell(Sort.EXPRESSION));
        }
        expect(arity > 1 ? ")" : "");
        return cells;
    }

    private Counterexample.Cell cell(Sort sort) {
        if (sort == Sort.EXPRESSION) {
            return new Counterexample.Cell(in.accept(Counterexample.UNDEFINED) ? List.of() : List.of(term()));
        }
        expect("{");
        if (accept("}")) {
            return new Counterexample.Cell(List.of());
        }
        List<Term> members = in.list(this::term);
        expect("}");
        return new Counterexample.Cell(members);
    }

    private Term term() {
        return TermReader.read(in, Sort.EXPRESSION, vocabulary, Names.none());
    }

    private boolean accept(String punctuation) {
        boolean found = in.kind() != Cursor.Kind.END && text.startsWith(punctuation, in.position());
        if (found) {
            in.moveTo(in.position() + punctuation.length());
        }
        return found;
    }

    private void expect(String punctuation) {
        if (!accept(punctuation)) {
            throw in.expected("'" + punctuation + "'");
        }
    }
}
