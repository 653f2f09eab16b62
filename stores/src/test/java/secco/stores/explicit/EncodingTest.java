package secco.stores.explicit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import secco.kernel.Box;
import secco.kernel.Checker;
import secco.kernel.Derivation;
import secco.stores.Store;
import secco.stores.format.RuleEntry;
import secco.stores.text.BadInput;
import secco.tactics.draft.Elaboration;

class EncodingTest {
    private static byte[] bytes(RuleEntry entry, Box proof) {
        Output out = new Output();
        Encoder.write(entry, proof, out);
        return out.bytes();
    }

    /** Among them are proofs that cite carried rules, and rules with side conditions and names. */
    @ParameterizedTest
    @CsvSource({"kernel, 16", "morphisms, 5", "certificates, 5"})
    void everyWholeProofIsReadBackAsItWas(String store, int least) throws BadInput {
        int whole = 0;
        for (RuleEntry entry : Store.open(Path.of("src/test/resources", store)).rules()) {
            if (!entry.name().startsWith("bad") && !entry.proofs().isEmpty()) {
                Elaboration found = Elaboration.of(entry.attempt(0).draft(), entry.rulebook());
                if (found.proof() != null) {
                    byte[] bytes = bytes(entry, found.proof());
                    Box read = Decoder.read(entry.file(), new Input(bytes));
                    Derivation again = assertInstanceOf(
                            Derivation.class, Checker.check(entry.rule().orElseThrow(), read));
                    assertEquals(found.derivation().lemmas(), again.lemmas());
                    assertEquals(found.derivation().assumptions(), again.assumptions());
                    assertArrayEquals(bytes, bytes(entry, read));
                    whole++;
                }
            }
        }
        assertTrue(whole >= least, whole + " proofs");
    }
}
