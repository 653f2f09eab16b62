package secco.stores;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import secco.kernel.Sort;
import secco.kernel.Term;
import secco.stores.notation.Names;
import secco.stores.notation.TermReader;
import secco.stores.notation.Vocabulary;
import secco.stores.text.BadInput;
import secco.stores.text.Mistake;
import secco.tactics.match.Terms;

class NotationTest {
    static final String THEORY = """
            theory Signs
            constant a  constant b  constant c  type A  type B
            constant plus(x, y)   notation "_ ⊕ _" or "_ (+) _" precedence 60 left
            constant times(x, y)  notation "_ * _" precedence 70 left
            constant arrow(x, y)  notation "_ → _" or "_ -> _" precedence 20 right
            constant same(x, y)   notation "_ = _" precedence 40
            constant neg(x)       notation "¬_" or "not _" precedence 30
            constant minus(x)     notation "-_" precedence 80
            constant bang(x)      notation "_!" precedence 90 left
            constant cond(p, x, y) notation "if _ then _ else _"
            constant swap(x, y)   notation "⟦_y ; _x⟧"
            constant pair(x, y)   notation "(_, _)"
            constant none         notation "{}"
            constant more(x, s)   notation "{_}" ending none
            constant those(s, P[x], f[x])  notation "{_f | _x ∈ _s · _P}"
            constant both(R[x, y])
            type function(type X, type Y)  notation "_ → _" or "_ -> _" precedence 20 right
            binder all                     notation "∀_x : _ · _" or "all _x : _ & _"
            constant all_in(s, P[x])       notation "∀_x ∈ _ · _" or "all _x in _ & _"
            binder some
            abbreviation differ(x, y) ≜ ¬x = y  notation "_ ≠ _" or "_ /= _" precedence 40
            """;

    private final Vocabulary vocabulary;

    NotationTest() throws BadInput {
        Store store = Theories.store(THEORY);
        assertEquals(List.of(), store.diagnostics());
        vocabulary = store.theories().get(0).vocabulary();
    }

    private Term read(String text) {
        return TermReader.read(text, Sort.EXPRESSION, vocabulary, Names.none());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            plus(plus(a, b), c)                     # a ⊕ b ⊕ c
            plus(a, plus(b, c))                     # a ⊕ (b ⊕ c)
            (a (+) b) * (c * a)                     # (a ⊕ b) * (c * a)
            (a -> (b -> c))                         # a → b → c
            (a -> b) -> c                           # (a → b) → c
            (a = b) = c                             # (a = b) = c
            not (a = b)                             # a ≠ b
            (not a) = (not b)                       # (¬a) = ¬b
            minus(minus(a))                         # - -a
            bang(minus(bang(a)))                    # (-a!)!
            a -> (all x : A & x)                    # a → ∀x : A · x
            (all x : A & x) -> a                    # (∀x : A · x) → a
            (a * (all x : A & x)) (+) a             # a * (∀x : A · x) ⊕ a
            all x : A & ∀y : A · all z ∈ x & z      # ∀x, y : A, z ∈ x · z
            all x, y in a & x = y                   # ∀x, y ∈ a · x = y
            all a, y in a & a                       # ∀a, y ∈ Signs.a · a
            some x, y : (A -> B) -> A & x           # some x, y : (A → B) → A · x
            cond(a, b, c) * a                       # (if a then b else c) * a
            swap(a, b)                              # ⟦b ; a⟧
            pair((a), b)                            # (a, b)
            more(a, more(b, none))                  # {a, b}
            more(a, b)                              # more(a, b)
            {{x * x | x ∈ {} & x = a}}              # {{x * x | x ∈ {} · x = a}}
            both(x y & x = y)                       # both(x y · x = y)
            all `rule : A & `rule                   # ∀`rule : A · `rule
            all x : A & all x : A & x               # ∀x, x1 : A · x1
            1.50 = 100                              # 1.5 = 100
            """)
    void printsWithTheFewestBracketsAndReadsBack(String text, String printed) {
        Term term = read(text);
        assertEquals(printed, vocabulary.printer().print(term));
        assertEquals(term, read(printed));
        assertEquals(term, read(vocabulary.printer().ascii().print(term)));
    }

    @Test
    void asciiUsesTheOtherSpellingOrTheName() {
        assertEquals(
                "all x : A & x (+) swap(a, b) /= c",
                vocabulary.printer().ascii().print(read("∀x : A · x ⊕ ⟦b ; a⟧ ≠ c")));
    }

    @Test
    void anOperatorThatDoesNotGroupNeedsBrackets() {
        assertEquals(6, assertThrows(Mistake.class, () -> read("a = b = c")).offset());
    }

    @Test
    void aLongFormulaBreaksAtItsLoosestOperators() {
        Term term = read("∀first, second : A · first ⊕ second = a * b → second ⊕ first = b * c → first = second");
        assertEquals("""
                ∀first, second : A ·
                  first ⊕ second = a * b
                    → second ⊕ first = b * c
                    → first = second""", vocabulary.printer().print(term, 32));
    }

    /** Trying each notation that starts with a brace afresh would take 2^60 steps. */
    @Test
    void nestedAlternativesAreReadOnce() {
        assertEquals(121, Terms.size(read("{".repeat(60) + "a" + "}".repeat(60))));
    }
}
