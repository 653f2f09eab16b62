package secco.logics.oracles;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import secco.kernel.Rule;
import secco.logics.Trial;
import secco.stores.Status;

class ThreeValuedTest {
    private static boolean accepts(String parent, String items) {
        Rule rule = Trial.store(parent, items).rules().get(0).rule().orElseThrow();
        return new ThreeValued().accepts(rule.theory(), rule.statement());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            true;  for P, Q from ¬(P ∧ Q) infer ¬P ∨ ¬Q
            true;  for P, Q from δP, (from P infer Q) infer P ⇒ Q
            true;  for P, Q from P ⇔ Q infer δP ∧ δQ
            true;  for P, Q from if P then Q else ¬Q infer δQ
            true;  for P from δδP infer δP
            true;  for P, A from ¬∀x : A · P[x] infer ∃x : A · ¬P[x]
            false; for P infer P ⇒ P
            false; for P infer δδP
            false; for P, Q from (from P infer Q) infer P ⇒ Q
            false; for P, Q from Q infer if P then Q else Q
            false; for P, a from (for x from P[x] infer false) infer ¬P[a]
            false; infer δ0
            """)
    void aClaimIsJudged(boolean valid, String statement) {
        assertEquals(valid, accepts("LPF", "rule r " + statement));
    }

    @Test
    void aClaimMayHaveHundredsOfAtoms() {
        String atoms = IntStream.rangeClosed(0, 300).mapToObj(i -> "P" + i).collect(Collectors.joining(", "));
        String links = IntStream.range(0, 100)
                .mapToObj(i -> "P%d ⇒ P%d ∨ P%d, P%2$d ∨ P%3$d ⇒ P%d".formatted(3 * i, 3 * i + 1, 3 * i + 2, 3 * i + 3))
                .collect(Collectors.joining(", "));
        String rule = "rule r for " + atoms + " from " + links + " infer ";
        assertTrue(accepts("LPF", rule + "P0 ⇒ P300"));
        assertFalse(accepts("LPF", rule + "P300 ⇒ P0"));
    }

    @Test
    void onlyTheConnectivesOfLpfCount() {
        assertFalse(accepts("LPF", "constant or(P, Q) rule r for P, Q from P infer T.or(P, Q)"));
        assertFalse(accepts("Classical", "rule r for P from P infer P"));
    }

    @Test
    void aRuleThatCitesItIsRigorous() {
        assertEquals(
                Status.RIGOROUS,
                Trial.status("LPF", "rule r for P, Q from P ⇒ Q infer ¬Q ⇒ ¬P proof by oracle three-valued(h1)"));
    }
}
