package secco.ui.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import secco.kernel.Term;
import secco.stores.Store;
import secco.stores.format.LineReader;
import secco.stores.format.RuleEntry;
import secco.stores.notation.Keystrokes;
import secco.stores.notation.Printer;
import secco.stores.notation.Subterms;
import secco.stores.text.Mistake;
import secco.stores.text.Source;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Elaboration;
import secco.tactics.draft.HandEdits;
import secco.tactics.draft.Offer;
import secco.tactics.draft.Rewriting;
import secco.tactics.match.Position;

/** What is typed and pointed at, in the shipped notation and with no window. */
class HandwritingTest {
    private static final String THEORY = """
            theory T extends VDM
            define twice(P) ≜ P ∧ P notation "⊞_" or "double _" precedence 80
            rule all for P from P infer ∀x : ℕ · P
            proof
              1  for x from x : ℕ
              1.1  x = x  by equals-reflexive(1.h1)
              1.2  P ∧ P  by and-I(h1, h1)
                 infer P  by h1
            qed by forall-I(1)
            """;

    private static RuleEntry entry;
    private static Draft draft;

    @BeforeAll
    static void read() throws Exception {
        Path folder = Path.of("unwritten");
        entry = Store.open(folder, List.of(new Source(folder.resolve("T.theory"), THEORY)))
                .rule("T.all")
                .orElseThrow();
        draft = entry.attempt(0).draft();
    }

    private static int id(String label) {
        return draft.labels().entrySet().stream()
                .filter(part -> part.getValue().equals(label))
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    forall x : \\nat & x not in set s => x <= 1; ∀ x : ℕ · x ∉ s ⇒ x ≤ 1
                    P <=> double Q;                              P ⇔ ⊞ Q
                    a * b = s \\ t;                              a * b = s \\ t
                    band or "this and that" by or-I-left (1);    band ∨ "this and that" by or-I-left (1)
                    """)
    void spellingsBecomeSymbols(String typed, String shown) {
        Keystrokes keystrokes = new Keystrokes(entry.file().vocabulary().grammar());
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < typed.length(); i++) {
            char next = typed.charAt(i);
            keystrokes
                    .before(text.toString(), next)
                    .ifPresent(found -> text.replace(text.length() - found.length(), text.length(), found.symbol()));
            text.append(next);
        }
        assertEquals(shown, text.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    1.2; P by and-I(h1,;            14; expected a line number after this
                    1.1; P by 1.2;                  5;  there is no 1.2 to cite: a step can cite only what comes before it
                    1.1; P by all(h1);              0;  a rule cannot be used in its own proof
                    1;   from P infer P;            0;  a line in the box still mentions a variable that you have taken away
                    qed; P;                         0;  the last line is the rule's conclusion, and only its justification can change
                    """)
    void aMistakeHasItsPlaceAndCause(String label, String text, int offset, String problem) {
        Mistake mistake = assertThrows(Mistake.class, () -> new LineReader(entry, draft, text).replace(id(label)));
        assertEquals(offset + " " + problem, mistake.offset() + " " + mistake.problem());
    }

    @Test
    void aLineLeavesItsBoxOnlyIfItCan() {
        Draft moved = HandEdits.move(draft, id("1.2"), true)
                .then(once -> HandEdits.move(once, id("1.2"), true))
                .drafts()
                .get(0);
        assertEquals("1", moved.labels().get(id("1.2")));
        assertEquals(List.of(), HandEdits.move(draft, id("1.1"), true).drafts());
    }

    @Test
    void foldsOneOfTwoEqualSubtermsUnderABinder() {
        Draft typed =
                new LineReader(entry, draft, "∀y : ℕ · (y = y ∧ y = y) ∨ (y = y ∧ y = y)").insertBefore(id("qed"));
        int line = draft.nextId();
        Printer printer = entry.file().vocabulary().printer();
        Term formula = typed.part(line).claim().conclusion();
        String text = printer.print(formula);
        int offset = Subterms.offset(text, text.lastIndexOf('∧'));
        Position position =
                new Subterms(printer, formula).covering(offset, offset).orElseThrow();
        List<Offer> offers = Rewriting.offers(
                typed, line, position, List.of(), entry.file().vocabulary().definitions(), entry.rulebook());
        Draft folded = offers.stream()
                .filter(offer -> offer.move() instanceof Offer.Fold fold
                        && fold.definition().name().equals("twice"))
                .findFirst()
                .orElseThrow()
                .outcome()
                .drafts()
                .get(0);
        assertEquals(
                "∀y : ℕ · y = y ∧ y = y ∨ ⊞(y = y)",
                printer.print(folded.part(line + 1).claim()));
        assertEquals(
                line + 1, Elaboration.of(folded, entry.rulebook()).mark(line).culprit());
    }
}
