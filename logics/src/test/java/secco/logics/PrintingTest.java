package secco.logics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Bound;
import secco.kernel.Head;
import secco.kernel.Literal;
import secco.kernel.Shape;
import secco.kernel.Sort;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.stores.Library;
import secco.stores.format.TheoryFile;
import secco.stores.notation.Names;
import secco.stores.notation.Printer;
import secco.stores.notation.TermReader;
import secco.stores.notation.Vocabulary;
import secco.stores.text.Mistake;

/** Any term over the shipped symbols is printed so that it reads back, and in VDM with no bracket to spare. */
class PrintingTest {
    private static final Vocabulary VDM = Library.theory("VDM").vocabulary();
    private static final List<String> NAMES = List.of("x", "y", "card", "set", "rule", "VDM", "h1", "add", "δ");
    private static final List<Variable> VARIABLES = List.of(
            new Variable("x"),
            new Variable("dom"),
            new Variable("P", new Shape(Sort.EXPRESSION, 1)),
            new Variable("A", Shape.TYPE));
    private static final List<Literal> LITERALS = List.of(
            new Literal.Numeral(3),
            new Literal.Numeral(new BigDecimal("0.25")),
            new Literal.Char('\''),
            new Literal.Char('"'),
            new Literal.Quote("Red"));
    private static final List<Head> HEADS = heads("VDM");

    private static List<Head> heads(String theory) {
        List<Head> heads = new ArrayList<>(VARIABLES);
        for (TheoryFile file : Library.theory(theory).lineage()) {
            Pattern.compile("(?m)^(?:constant|(?:type )?binder|type|(?:define|recursive)(?: type)?) ([\\w']+)")
                    .matcher(file.source().text())
                    .results()
                    .forEach(declaration ->
                            heads.add(file.vocabulary().symbol(file.name() + "." + declaration.group(1), 0)));
        }
        return heads;
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static Term term(Random random, List<Head> heads, Shape shape, int depth, int bound) {
        if (shape.arity() > 0) {
            return new Abstraction(
                    pick(random, NAMES),
                    term(random, heads, new Shape(shape.sort(), shape.arity() - 1), depth, bound + 1));
        }
        if (shape.sort() == Sort.EXPRESSION && random.nextInt(depth * 3 + 2) == 0) {
            return bound > 0 && random.nextBoolean() ? new Bound(random.nextInt(bound)) : pick(random, LITERALS);
        }
        Head head = pick(
                random,
                heads.stream()
                        .filter(h -> h.sort() == shape.sort()
                                && (depth > 0 || h.parameters().isEmpty()))
                        .toList());
        return new Application(
                head,
                head.parameters().stream()
                        .map(parameter -> term(random, heads, parameter, depth - 1, bound))
                        .toList());
    }

    private static Term read(String text, Vocabulary vocabulary) {
        return TermReader.read(text, Sort.EXPRESSION, vocabulary, Names.none().with(VARIABLES));
    }

    static List<String> shipped() {
        return Library.names();
    }

    /** Half of the heads to choose from are the theory's own, which would otherwise be lost among the inherited ones. */
    @ParameterizedTest
    @MethodSource("shipped")
    void whatIsPrintedReadsBack(String theory) {
        Vocabulary vocabulary = Library.theory(theory).vocabulary();
        List<Head> heads = heads(theory);
        List<Head> own = heads.stream()
                .filter(head -> head instanceof Symbol symbol && symbol.theory() == vocabulary.theory())
                .toList();
        for (int copies = own.isEmpty() ? 0 : heads.size() / own.size(); copies > 1; copies--) {
            heads.addAll(own);
        }
        Printer printer = vocabulary.printer().with(VARIABLES);
        Random random = new Random(4);
        for (int i = 0; i < 300; i++) {
            Term drawn = term(random, heads, Shape.EXPRESSION, 4, 0);
            Term term = tryReading("<Red>", vocabulary).isPresent() ? drawn : unquoted(drawn);
            for (String text : List.of(printer.print(term), printer.ascii().print(term), printer.print(term, 20))) {
                assertEquals(Optional.of(term), tryReading(text, vocabulary), text);
            }
        }
    }

    /** Only a theory with a type of quotes can write one. */
    private static Term unquoted(Term term) {
        return term instanceof Literal.Quote ? new Literal.Numeral(1) : term.map(PrintingTest::unquoted);
    }

    @Property(tries = 1500, seed = "5")
    void noPairOfBracketsCanBeDropped(@ForAll long seed) {
        Term term = term(new Random(seed), HEADS, Shape.EXPRESSION, 3, 0);
        String text = VDM.printer().with(VARIABLES).print(term);
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '(') {
                open.push(i);
            } else if (text.charAt(i) == ')') {
                int start = open.pop();
                String bare =
                        text.substring(0, start) + " " + text.substring(start + 1, i) + " " + text.substring(i + 1);
                assertNotEquals(Optional.of(term), tryReading(bare, VDM), text);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
            x in set dom x union {x} => card x <> 0          # x ∈ dom x ∪ {x} ⇒ card x ≠ 0
            defined(x) and not x <=> x or x                  # δx ∧ ¬x ⇔ x ∨ x
            forall a : nat, b in set x & a <= b              # ∀a : ℕ, b ∈ x · a ≤ b
            {k | k in set x & P[k]} subset {1, ..., 3}       # {k | k ∈ x · P[k]} ⊆ {1, ..., 3}
            (x ++ {1 |-> ['a', 'b']})(1) = []                # (x ++ {1 ↦ "ab"})(1) = []
            x : map A to set of [nat] | <Red> | A * A * A    # x : map A to set of [ℕ] | <Red> | A × A × A
            let a = 1, b = a in if a > b then -a else a      # let a = 1, b = a in if a > b then -a else a
            """)
    void vdmSpellingsAreRead(String ascii, String unicode) {
        assertEquals(unicode, VDM.printer().print(read(ascii, VDM)));
    }

    private static Optional<Term> tryReading(String text, Vocabulary vocabulary) {
        try {
            return Optional.of(read(text, vocabulary));
        } catch (Mistake unreadable) {
            return Optional.empty();
        }
    }
}
