package secco.stores;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import secco.stores.format.Filling;
import secco.stores.format.ProofWriter;
import secco.stores.format.RuleEntry;
import secco.stores.text.BadInput;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Unknowns;

class TermArgumentsTest {
    private static final String THEORY = """
            theory T
            constant both(a, b)  notation "_ ∧ _" precedence 25 right
            axiom on for P from P infer P
            """;

    @Test
    void aTacticIsGivenTheTermsOfItsCall() throws BadInput {
        Ledger ledger = Theories.check(THEORY + """
                rule right for P, Q from P ∧ Q infer P ∧ Q proof by tactic through(on, on (P ∧ Q), h1)
                rule wrong for P, Q from P ∧ Q infer P ∧ Q proof by tactic through(on Q ∧ P)
                rule unsettled for P from P infer P proof 1 P by tactic through(on ?a) qed by h1
                rule unreadable for P from P infer P proof 1 P by tactic through(on both(P, , R), h1) qed by h1
                """);
        assertEquals(
                Map.of("right", "proved", "wrong", "broken", "unsettled", "proved", "unreadable", "proved"),
                Theories.statuses(ledger));
    }

    @Test
    void termsAreFilledAndWrittenBackWithTheRestOfADraft() throws BadInput {
        RuleEntry entry = Theories.store(THEORY + """
                        rule r for P infer P
                        proof
                          7 P by ?
                          9 for P infer P by tactic through(7, on P ∧ ?a, without on)
                        qed by 7
                        """).rule("T.r").orElseThrow();
        Draft draft = entry.attempt(0).draft();
        Draft filled =
                new Filling(draft, Unknowns.of(draft).get(0), entry.file().vocabulary()).with("P");
        assertEquals(List.of(), Unknowns.of(filled));
        assertEquals("""
                proof
                  1  P         by ?
                  2  for P1
                     infer P1  by tactic through(on P1 ∧ P1, 1, without on)
                qed by 1""", ProofWriter.write(filled, entry.file().vocabulary()));
    }
}
