package secco.vdm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import secco.stores.Ledger;
import secco.stores.Settings;
import secco.stores.Status;
import secco.stores.text.BadInput;

class ImportTest {
    private static final String SHARE = "share: nat -> real  share(n) == if n <> 0 then 1 / n else 0;\n";
    private static final String MODEL = "functions\n" + SHARE;
    private static final String GOAL = "  infer n ≠ 0\n";
    private static final String LEMMA = "-- My own.\nrule truth infer true proof by true-I\n";
    private static final String PAY =
            "pay: nat ==> real  pay(n) == (cash := cash + n; return 100 / cash)  pre n > 0;\n";
    private static final String HALVE = "halve: () ==> ()  halve() == cash := cash div 2;\n";
    private static final String TILL = "state Till of cash : nat end\noperations\n";

    @TempDir
    Path folder;

    /** Imports the model, proves its obligation under a comment, and adds a lemma. */
    private Path worked() throws Exception {
        Path file = Imported.of(folder, MODEL).obligationsFile();
        return Files.writeString(
                file,
                Files.readString(file)
                                .replace("rule share-non-zero", "-- The guard says so.\nrule share-non-zero")
                                .replace(GOAL, GOAL + "proof by h2  -- at once\n")
                        + "\n" + LEMMA);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aModelWithAByteOrderMarkReadsAsOneWithout(Charset charset) throws Exception {
        Path theory = worked().resolveSibling("Shop.theory");
        String expected = Files.readString(theory);
        Files.delete(theory);
        Path model = Files.writeString(folder.resolve("shop.vdmsl"), "\uFEFF" + MODEL, charset);
        Import.prepare(new Model(List.of(model), Model.Release.VDM10, null), theory.getParent())
                .write();
        assertEquals(expected, Files.readString(theory));
    }

    @Test
    void anUnchangedModelChangesNoFile() throws Exception {
        Path file = worked();
        String text = Files.readString(file).replace("\n", "\r\n");
        Files.writeString(file, text);
        FileTime longAgo = FileTime.fromMillis(0);
        Path theory = Files.setLastModifiedTime(file.resolveSibling("Shop.theory"), longAgo);
        assertEquals(1, Imported.of(folder, MODEL).result().proofsKept());
        assertEquals(text, Files.readString(file));
        assertEquals(longAgo, Files.getLastModifiedTime(theory));
    }

    @Test
    void aProofFollowsItsObligationWhenAnotherAppearsBeforeIt() throws Exception {
        Path file = worked();
        Imported again = Imported.of(folder, "\n\n" + MODEL.replace("== if", "== 1 / (n + 1) + if"));
        assertEquals(List.of("share-non-zero-2", "share-non-zero", "share-total-function"), again.obligations());
        assertEquals("n : ℕ, n ≠ 0 ⊢ n ≠ 0", again.statement("share-non-zero"));
        assertEquals("The guard says so.", again.rule("share-non-zero").documentation());
        assertEquals(4, again.rule("share-non-zero").origin().orElseThrow().line());
        assertTrue(Files.readString(file).contains(GOAL + "proof by h2  -- at once\n"));
        assertTrue(Files.readString(file).endsWith(LEMMA));
    }

    @Test
    void aProofStaysWhenItsStatementChanges() throws Exception {
        worked();
        Imported again = Imported.of(folder, MODEL.replace("n <> 0", "n > 0"));
        assertEquals("n : ℕ, n > 0 ⊢ n ≠ 0", again.statement("share-non-zero"));
        assertEquals(1, again.rule("share-non-zero").proofs().size());
    }

    @Test
    void theProofOfAnObligationThatHasGoneIsSetAsideUntilItReturns() throws Exception {
        Path file = worked();
        String before = Files.readString(file);
        Imported without = Imported.of(folder, MODEL.replace("1 / n", "1"));
        assertEquals(List.of("share-total-function"), without.obligations());
        assertEquals(1, without.result().proofsSetAside());
        assertEquals(1, without.rule("share-non-zero").proofs().size());
        assertEquals(
                0, Imported.of(folder, MODEL.replace("1 / n", "1")).result().proofsSetAside());
        Imported.of(folder, MODEL);
        assertEquals(before, Files.readString(file));
    }

    @Test
    void aProofAboutADeletedFunctionSurvivesAsAComment() throws Exception {
        Path file = Imported.of(folder, MODEL).obligationsFile();
        Files.writeString(file, Files.readString(file) + "proof by my-idea\n");
        Imported again = Imported.of(folder, "values one = 1");
        assertEquals(List.of(), again.store().diagnostics());
        assertTrue(Files.readString(file).endsWith("--   infer share(n) : ℝ\n-- proof by my-idea\n"));
    }

    /** Imports a model, and gives each obligation a proof. */
    private void proved(String model) throws Exception {
        Path file = Imported.of(folder, model).obligationsFile();
        Files.writeString(file, Files.readString(file).replaceAll("(?m)^  infer .*$", "$0\nproof by tactic auto"));
    }

    private static Status status(Imported imported, String rule) {
        return Ledger.check(imported.store(), Settings.DEFAULT)
                .standing(imported.rule(rule))
                .status();
    }

    @Test
    void proofsFollowOperationsThatAreReorderedOrGainAnIdleStatement() throws Exception {
        proved(TILL + PAY + HALVE);
        Imported again = Imported.of(folder, TILL + HALVE + PAY.replace("(cash :=", "(dcl k : nat := n + 1; cash :="));
        assertEquals(List.of("halve-subtype", "pay-non-zero"), again.obligations());
        assertEquals(
                "n : ℕ, mk_Till(cash) : Till, n > 0, cash1 = cash + n, cash1 : ℕ ⊢ cash1 ≠ 0",
                again.statement("pay-non-zero"));
        assertEquals(
                new Import.News(List.of(), List.of(), List.of()),
                again.result().news().orElseThrow());
        assertEquals(Status.PROVED, status(again, "pay-non-zero"));
    }

    @Test
    void aProofThatNoLongerChecksIsKeptAsBrokenAndTheChangesAreNamed() throws Exception {
        proved(TILL + PAY + HALVE);
        Imported again =
                Imported.of(folder, TILL + PAY.replace("n > 0", "n >= 0").replace("return", "return 1 / (n + 1) +"));
        assertEquals(
                new Import.News(List.of("pay-non-zero-2"), List.of("pay-non-zero"), List.of("halve-subtype")),
                again.result().news().orElseThrow());
        assertTrue(again.statement("pay-non-zero").endsWith("⊢ cash1 ≠ 0"));
        assertEquals(Status.BROKEN, status(again, "pay-non-zero"));
        assertEquals(Status.PROVED, status(again, "halve-subtype"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @LoopInvariant(i <)                | 3:5: @LoopInvariant cannot be read
            @LoopInvariant(j < 1)              | 3:19: Name 'j' is not in scope
            @LoopInvariant(i)                  | 3:5: @LoopInvariant takes a boolean expression
            @LoopMeasure(i, i)                 | 3:5: @LoopMeasure takes one expression
            @LoopGhost(done)                   | 3:5: @LoopGhost belongs directly before a loop over a set or sequence
            """)
    void aMistakenAnnotationIsRefusedWithItsPlace(String annotation, String expected) {
        refused(
                "operations f: () ==> ()\nf() == (dcl i : nat := 0;\n-- " + annotation + "\nwhile i < 1 do i := 1)",
                expected);
    }

    @Test
    void aTheoryThatAPersonWroteIsNotOverwritten() throws Exception {
        Path mine = Files.createDirectory(folder.resolve("store")).resolve("Shop.theory");
        Files.writeString(mine, "theory Shop\n");
        String message =
                assertThrows(BadInput.class, () -> Imported.of(folder, MODEL)).getMessage();
        assertTrue(message.contains("will not overwrite"), message);
        assertEquals("theory Shop\n", Files.readString(mine));
        assertFalse(Files.exists(mine.resolveSibling("ShopObligations.theory")));
    }

    @Test
    void anEditMadeDuringAnImportIsNotOverwritten() throws Exception {
        Path file = worked();
        Path model = Files.writeString(folder.resolve("shop.vdmsl"), "\n" + MODEL);
        Import prepared = Import.prepare(new Model(List.of(model), Model.Release.VDM10, null), file.getParent());
        String edited = Files.readString(file) + "-- meanwhile\n";
        Files.writeString(file, edited);
        prepared.write();
        assertEquals(edited.replace("\"shop.vdmsl\" 2 ", "\"shop.vdmsl\" 3 "), Files.readString(file));
        assertEquals(1, prepared.proofsKept());
    }

    @Test
    void theTheoryIsNamedAfterTheFirstFile() throws Exception {
        for (List<String> names : List.of(
                List.of("tic-tac.vdmsl", "TicTac"),
                List.of("2fa.vdmsl", "Model2fa"),
                List.of("vdm.vdmsl", "VdmModel"))) {
            Path file = Files.writeString(folder.resolve(names.get(0)), MODEL);
            Import prepared =
                    Import.prepare(new Model(List.of(file), Model.Release.CLASSIC, null), folder.resolve("store"));
            assertEquals(names.get(1), prepared.theory());
        }
        assertFalse(Files.exists(folder.resolve("store")));
    }

    @Test
    void aBadModelIsRefusedWithItsPlace() throws Exception {
        refused("values\n  a = 1 +;", "2:10: Unexpected token in expression");
        refused("values\n\ta = b", "2:6: Name 'b' is not in scope");
        refused("-- A plant.\nsystem Shop\nend Shop", "2:1: Secco reads VDM-SL, not VDM++ or VDM-RT");
        refused("class Shop\nend Shop", "1:1: Secco reads VDM-SL, not VDM++ or VDM-RT");
        assertEquals(2, Imported.of(folder, MODEL).result().obligations());
    }

    @Test
    void aMissingFileIsRefused() {
        Path missing = folder.resolve("missing.vdmsl");
        Model model = new Model(List.of(missing), Model.Release.VDM10, null);
        assertEquals(
                missing + ":1:1: cannot read: no such file or folder",
                assertThrows(BadInput.class, () -> Import.prepare(model, folder))
                        .getMessage());
    }

    private void refused(String model, String expected) {
        String message =
                assertThrows(BadInput.class, () -> Imported.of(folder, model)).getMessage();
        assertTrue(message.startsWith(folder.resolve("shop.vdmsl") + ":" + expected), message);
        assertFalse(Files.exists(folder.resolve("store")));
    }
}
