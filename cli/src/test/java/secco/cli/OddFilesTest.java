package secco.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static secco.cli.Run.secco;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import secco.stores.Authoring;
import secco.stores.Store;
import secco.stores.TheoryRenaming;
import secco.stores.text.BadInput;

/** Models and listings as people save and name them. */
class OddFilesTest {
    private static final String MODEL = """
            -- Größe, “quoted”.
            types Item :: I : int  tag : char;
            functions
              Intérêt : Item -> real
              Intérêt(item) ==  1 / item.I
              pre item.I <> 0 and item.tag = 'é';
            """;
    private static final String LISTING = """
            Proof Obligation 1: (Unproved)
            Intérêt: non-zero obligation in 'DEFAULT' (item.vdmsl) at line 5:23
            (forall item:Item & pre_Intérêt(item) =>
              (item.I) <> 0)
            """;
    private static final Map<String, Function<String, byte[]>> WAYS = Map.of(
            "mark", text -> ("\uFEFF" + text).getBytes(UTF_8),
            "UTF-16 and CRLF", text -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_16LE),
            "unmarked UTF-16", text -> text.getBytes(UTF_16BE),
            "Windows-1252", text -> text.getBytes(Charset.forName("windows-1252")),
            "CR", text -> text.replace('\n', '\r').getBytes(UTF_8),
            "colours",
                    text -> text.replace("Proof Obligation 1:", "\u001B[1;32mProof Obligation 1:\u001B[0m")
                            .getBytes(UTF_8),
            "tabs", text -> text.replace("  ", "\t\t").getBytes(UTF_8),
            "no-break spaces", text -> text.replace(' ', '\u00A0').getBytes(UTF_8),
            "zero-width spaces", text -> text.replace("tem", "t\u200Bem").getBytes(UTF_8),
            "decomposed",
                    text -> Normalizer.normalize(text, Normalizer.Form.NFD).getBytes(UTF_8));

    @TempDir
    Path folder;

    /** The arguments that import the model and its listing, saved in some way, into their own folder. */
    private List<String> saved(String name, Function<String, byte[]> way) throws IOException {
        Path home = Files.createDirectory(folder.resolve(name));
        Path model = Files.write(home.resolve("item.vdmsl"), way.apply(MODEL));
        Path listing = Files.write(home.resolve("the listing.txt"), way.apply(LISTING));
        return List.of(model.toString(), "--obligations", listing.toString(), "--into", home.toString());
    }

    private String theories(String name) throws IOException {
        Path home = folder.resolve(name);
        return Files.readString(home.resolve("Item.theory")) + Files.readString(home.resolve("ItemObligations.theory"));
    }

    private static Run run(String command, List<String> arguments) {
        return secco(Stream.concat(Stream.of(command), arguments.stream()).toArray());
    }

    private String imported(String name, Function<String, byte[]> way) throws IOException {
        Run run = run("import", saved(name, way));
        assertEquals(new Run(0, run.out(), ""), run, name);
        return theories(name);
    }

    @Test
    void theyGiveTheTheoriesThatCleanOnesGive() throws IOException {
        String clean = imported("clean", text -> text.getBytes(UTF_8));
        assertTrue(
                clean.contains("rule Intérêt-non-zero") && clean.contains("number 1") && clean.contains("'é'"), clean);
        assertFalse(clean.contains("unsupported"), clean);
        for (Map.Entry<String, Function<String, byte[]>> way : WAYS.entrySet()) {
            assertEquals(clean, imported(way.getKey(), way.getValue()), way.getKey());
        }
    }

    /** In Turkish, the lower case of I has no dot. In the C locale, Java 17 takes text for ASCII. */
    @Test
    void theLocaleChangesNothing() throws Exception {
        Run expected = run("prove", saved("here", text -> text.getBytes(UTF_8)));
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(
                List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Duser.language=tr", "-Duser.country=TR"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Secco.class.getName(), "prove"));
        command.addAll(saved("there", text -> text.getBytes(UTF_8)));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), said);
        assertEquals(
                expected.out(),
                said.replace(
                        folder.resolve("there").toString(),
                        folder.resolve("here").toString()));
        assertEquals(theories("here"), theories("there"));
    }

    private Run importing(String name, byte[] model) throws IOException {
        return secco("import", Files.write(folder.resolve(name), model), "--into", folder.resolve("store"));
    }

    private Run importing(String name, String model) throws IOException {
        return importing(name, model.getBytes(UTF_8));
    }

    @Test
    void whatIsInDoubtIsReadAsVdmjReadsItAndToldWithItsPlace() throws IOException {
        Run run = importing("a.vdmsl", "values\n  s = \"cafe\u0301\";");
        assertEquals(0, run.status());
        assertTrue(run.err().contains("a.vdmsl:2:12: warning: this literal holds U+0301"), run.err());
        assertTrue(Files.readString(folder.resolve("store/A.theory")).contains("\"cafe\\u0301\""));

        run = importing("b.vdmsl", "values v = 1; -- 、仕様".getBytes(Charset.forName("Shift_JIS")));
        assertEquals(0, run.status());
        assertTrue(run.err().contains("b.vdmsl:1:18: warning: this character is not in UTF-8"), run.err());
    }

    @Test
    void anEmptyFileIsToldOfAsSuchAndCostsNoProof() throws IOException {
        assertEquals(0, importing("a.vdmsl", "values v = 1").status());
        String imported = Files.readString(folder.resolve("store/A.theory"));
        assertTrue(importing("a.vdmsl", "").err().endsWith("the file is empty, so nothing was imported\n"));
        assertEquals(imported, Files.readString(folder.resolve("store/A.theory")));

        Path theory = Files.writeString(folder.resolve("T.theory"), "");
        assertTrue(secco("check", theory).err().endsWith("but this one is empty\n"));
        Files.writeString(theory, "\u001B[0m\ntheory T");
        assertTrue(secco("check", theory).err().endsWith("but this one with U+001B (escape)\n"));
    }

    @Test
    void aSlipInAModelGetsASuggestion() throws IOException {
        String said = importing("a.vdmsl", "functions f: nat -> nat f(amount) == amuont -- amuonts")
                .err();
        assertTrue(said.endsWith("Name 'amuont' is not in scope; did you mean 'amount'?\n"), said);
        said = importing("a.vdmsl", "values s = \"“\"; t = 3 − 1").err();
        assertTrue(said.endsWith("; this line has U+2212 (minus sign): did you mean '-'?\n"), said);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void noNameLeadsOutOfTheStoreOrIntoItsText() throws Exception {
        Path store = folder.resolve("store");
        List<String> names = List.of("..\\..\\up.vdmsl", "...vdmsl", "x\naxiom bad infer false\n--.vdmsl");
        for (String name : names) {
            // To VDMJ, these are letters.
            String module = "module ／․․／m definitions functions f: nat -> real f(n) == 1 / n end ／․․／m";
            assertEquals(0, importing(name, module).status(), name);
        }
        for (String name : List.of("../Up", "/Up", "a/b", "..", "", "a\\b", "a\0")) {
            assertThrows(BadInput.class, () -> Authoring.addTheory(store, name, ""), name);
            assertThrows(BadInput.class, () -> TheoryRenaming.rename(store, "UpUp", name), name);
        }
        assertEquals(names.size() + 1, folder.toFile().list().length);
        Store opened = Store.open(store);
        assertEquals(6, opened.theories().size());
        assertEquals(List.of(), opened.diagnostics());
        assertTrue(opened.rules().stream().noneMatch(rule -> rule.name().equals("bad")));
    }

    @Test
    void aNameThatDiffersOnlyInCaseIsRefused() throws Exception {
        Path store = folder.resolve("store");
        assertEquals(0, importing("shop.vdmsl", "values v = 1").status());
        Authoring.addTheory(store, "Other", "");
        Run run = importing("sHOP.vdm", "values v = 2");
        assertEquals(2, run.status());
        assertTrue(
                run.err().contains("the store has a theory Shop, and many systems would keep both in one file"),
                run.err());
        assertThrows(BadInput.class, () -> Authoring.addTheory(store, "shop", ""));
        assertThrows(BadInput.class, () -> TheoryRenaming.rename(store, "Other", "SHOP"));
        assertEquals(
                Set.of(".secco", "Other.theory", "Shop.theory", "ShopObligations.theory"),
                Set.of(store.toFile().list()));
    }

    @Test
    void anImportLeavesNewerFilesAlone() throws IOException {
        assertEquals(0, importing("shop.vdmsl", "values v = 1").status());
        for (String name : List.of("ShopObligations", "Shop")) {
            Path file = folder.resolve("store/" + name + ".theory");
            String newer = Files.readString(file).replace("\ntheory ", "\nformat 2\ntheory ");
            Files.writeString(file, newer);
            String said = importing("shop.vdmsl", "values v = 2").err();
            assertTrue(said.startsWith(file.toString()) && said.contains("this file is in format 2"), said);
            assertEquals(newer, Files.readString(file));
        }
    }

    @Test
    void theUsersTextStaysTextInXml() throws Exception {
        String text = "]]></testcase><x a='1'/> &amp; <!--";
        Path theory = Files.writeString(folder.resolve("T.theory"), """
                theory T
                rule r [origin "@\\"\\u0000" 1 1, definition "@", kind "@\\uffff\\ud800"] for P infer P
                rule s infer \u0007 @
                """.replace("@", text));
        assertEquals(
                1, secco("check", theory, "--junit", folder.resolve("j.xml")).status());
        Document xml = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("j.xml").toFile());
        assertEquals(0, xml.getElementsByTagName("x").getLength());
        assertEquals(2, xml.getElementsByTagName("testcase").getLength());
        assertEquals(
                text + "\"[U+0000]",
                xml.getElementsByTagName("testcase")
                        .item(0)
                        .getAttributes()
                        .getNamedItem("file")
                        .getNodeValue());
    }
}
