package secco.logics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import secco.stores.Automation;
import secco.stores.Ledger;
import secco.stores.Settings;
import secco.stores.Status;
import secco.stores.Store;
import secco.stores.format.RuleEntry;
import secco.stores.text.BadInput;

class AutomationTest {
    private static final Duration AMPLE = Duration.ofMinutes(5);

    @TempDir
    Path folder;

    private Ledger prove() throws BadInput {
        Automation.prove(Ledger.check(Store.open(folder), Settings.DEFAULT), Settings.DEFAULT, AMPLE);
        return Ledger.check(Store.open(folder), Settings.DEFAULT.uncached());
    }

    private String proved(String text) throws IOException, BadInput {
        Path file = Files.writeString(folder.resolve("T.theory"), text);
        assertEquals(List.of(), prove().diagnostics());
        return Files.readString(file);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Partial.theory", "Data.theory", "Constructive.theory", "TwoValued.theory"})
    void goodConjecturesAreProvedAndBadOnesAreNot(String name) throws IOException, BadInput {
        Files.copy(Path.of("src/test/resources/logic", name), folder.resolve(name));
        Ledger ledger = prove();
        assertTrue(ledger.store().rules().size() > 5);
        for (RuleEntry entry : ledger.store().rules()) {
            Status status = ledger.standing(entry).status();
            assertTrue(
                    entry.name().startsWith("good")
                            ? status == Status.PROVED
                            : status == Status.OPEN || status == Status.REFUTED,
                    entry.name() + " is " + status);
        }
    }

    @Test
    void aLogicOfOnesOwnGetsAutomationFromItsAttributes() throws IOException, BadInput {
        String logic = """
                theory T
                constant both(P, Q)  constant either(P, Q)
                axiom both-I [intro]      for P, Q  from P, Q  infer both(P, Q)
                axiom both-E1 [forward]   for P, Q  from both(P, Q)  infer P
                axiom both-E2 [forward]   for P, Q  from both(P, Q)  infer Q
                axiom left [backward]     for P, Q  from P  infer either(P, Q)
                axiom right [backward]    for P, Q  from Q  infer either(P, Q)
                axiom cases [elim]        for P, Q, R  from either(P, Q), (from P infer R), (from Q infer R)  infer R
                rule share for P, Q, R from both(P, either(Q, R)) infer either(both(P, Q), both(P, R))
                """;
        assertEquals(logic + "proof by tactic auto\n", proved(logic));
    }

    @Test
    void anUnprovedLemmaIsNotCitedWhateverItsAttributes() throws IOException, BadInput {
        String text = """
                theory T extends LPF
                rule wish [intro] for P, Q infer P ∧ Q
                rule fair for P from P infer P ∧ P
                """;
        assertTrue(proved(text).endsWith("infer P ∧ P\nproof by tactic auto(without wish)\n"));
    }

    @Test
    void aSpecialistIsGivenItsFullLengthWhenAutoFails() throws IOException, BadInput {
        String text = """
                theory T extends Classical
                type G  constant e  constant m(a, b)  constant i(a)
                rule conjugates-commute
                  from e : G, ∀x, y : G · m(x, y) : G, ∀x : G · i(x) : G, ∀x : G · m(e, x) = x, ∀x : G · m(i(x), x) = e,
                       ∀x, y, z : G · m(m(x, y), z) = m(x, m(y, z)), ∀x : G · m(x, m(x, x)) = e
                  infer ∀x, y : G · m(m(x, m(y, i(x))), y) = m(y, m(x, m(y, i(x))))
                """;
        assertEquals(text + "proof by tactic resolution\n", proved(text));
    }

    @Test
    void anObligationMayWaitOnAnotherAndNamesIt() throws IOException, BadInput {
        String text = """
                theory T extends VDM
                constant f(n)
                rule f-total [origin "m" 1 1] for n from n : ℕ infer f(n) : ℕ
                rule user [origin "m" 2 1] for n from n : ℕ infer f(f(n)) + 1 : ℕ
                """;
        assertEquals(text + "proof by tactic auto(f-total)\n", proved(text));
        Ledger ledger = prove();
        assertEquals(
                Status.CONDITIONAL,
                ledger.standing(ledger.store().rules().get(1)).status());
    }

    @Test
    void theGapsOfAnAuthorsProofAreFilledInPlace() throws IOException, BadInput {
        String text = """
                theory T extends VDM
                constant f(n)
                axiom secret for n from n : ℕ infer f(n) = n
                rule told for n from n : ℕ infer f(n + 1) > 0
                proof
                  1  n + 1 : ℕ         by ?  -- the argument
                  2  f(n + 1) = n + 1  by secret(1)
                qed by ?
                """;
        assertEquals(text.replace("by ?", "by tactic auto"), proved(text));
    }
}
