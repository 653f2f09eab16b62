package secco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static secco.cli.Run.secco;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Export and verification from the command line, over the shipped logics and oracles. */
class VerifyTest {
    @TempDir
    Path folder;

    private static void assertRun(int status, String part, Run run) {
        String text = run.out() + run.err();
        assertTrue(text.contains(part), text);
        assertEquals(status, run.status(), text);
    }

    private Path export(String rules, String expected) throws IOException {
        Path theory = Files.writeString(folder.resolve("T.theory"), "theory T extends LPF\n" + rules);
        assertRun(0, expected, secco("export", theory, "--format", "certificate", "--out", folder));
        return folder.resolve("T.json");
    }

    private Path altered(Path certificate, String was, String now) throws IOException {
        String text = Files.readString(certificate);
        assertTrue(text.contains(was));
        return Files.writeString(folder.resolve("altered.json"), text.replace(was, now));
    }

    @Test
    void aCertificateHoldsTheShippedLemmasAndWhatTacticsFound() throws IOException {
        Path certificate = export("rule swap for P, Q from P ∧ Q infer Q ∧ P proof by tactic auto", "Exported 1 rule");
        Run run = secco("verify", certificate);
        assertRun(0, "proved T.swap", run);
        assertRun(0, "axiom LPF.not-or-I", run);
        assertRun(0, "define LPF.and(P, Q) ≜ LPF.not(LPF.or(LPF.not(P), LPF.not(Q)))", run);
        assertRun(1, "fails here", secco("verify", altered(certificate, "\"folding\"", "\"unfolding\"")));
        assertRun(2, "of version 7", secco("verify", altered(certificate, "\"version\":1", "\"version\":7")));
        assertRun(2, "no such file", secco("verify", folder.resolve("none.json")));
    }

    @Test
    void anUnprovedRuleIsClaimedAndFails() throws IOException {
        assertRun(1, "open T.wish", secco("verify", export("rule wish infer false", "Not established: 1.")));
    }

    @Test
    void aShippedOracleIsAskedOnlyAboutTheSymbolsThatItKnows() throws IOException {
        Path certificate = export("""
                define either(P, Q) ≜ P ∨ Q
                rule turn for P, Q from P ⇒ Q infer either(Q, ¬P) proof by oracle three-valued(h1)
                """, "Exported 1 rule");
        assertRun(0, "believes oracle three-valued (asked again)", secco("verify", certificate));
        assertRun(1, "unchecked T.turn", secco("verify", certificate, "--no-oracles"));
        // The certificate's definition is that of implies, whatever it is called.
        assertRun(1, "unchecked T.turn", secco("verify", altered(certificate, "\"implies\"", "\"and\"")));
        assertRun(1, "does not follow", secco("verify", altered(certificate, "\"LPF\"", "\"Mine\"")));
    }
}
