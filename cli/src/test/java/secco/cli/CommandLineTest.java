package secco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static secco.cli.Run.secco;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import secco.stores.Store;
import secco.vdm.Provenance;

/** The command, as a user or a build runs it. */
class CommandLineTest {
    private static final Path EXAMPLE = Path.of("../examples/lockers/lockers.vdmsl");

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Map<Path, String> files() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path :
                    paths.filter(any -> !any.toString().endsWith(".proof")).toList()) {
                contents.put(path, Files.isDirectory(path) ? "" : Files.readString(path));
            }
        }
        return contents;
    }

    /** The report's values by JSON pointer, without the timings. */
    private static Map<String, String> report(Path file) throws IOException {
        Map<String, String> values = new TreeMap<>();
        try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token.isScalarValue()) {
                    values.put(json.getParsingContext().pathAsPointer().toString(), json.getText());
                }
            }
        }
        assertTrue(values.keySet().removeIf(pointer -> pointer.endsWith("/millis")));
        return values;
    }

    @Test
    void theExampleIsProvedAndCheckSaysTheSame() throws IOException {
        Path store = folder.resolve("a store");
        Run prove = secco("prove", EXAMPLE, "--into", store, "--timeout", 300, "--json", folder.resolve("prove.json"));
        assertEquals(new Run(0, prove.out(), ""), prove);

        Map<String, String> report = report(folder.resolve("prove.json"));
        String rule = report.entrySet().stream()
                .filter(e -> e.getValue().equals("SizeInUse-map-apply"))
                .findFirst()
                .orElseThrow()
                .getKey()
                .replace("name", "");
        assertEquals(
                List.of("LockersObligations", "proved", "lockers.vdmsl", "29", "SizeInUse", "map apply"),
                Stream.of("theory", "status", "origin/file", "origin/line", "origin/definition", "origin/kind")
                        .map(field -> report.get(rule + field))
                        .toList());

        assertEquals(
                0,
                secco("check", store, "--jobs", 1, "--json", folder.resolve("check.json"))
                        .status());
        assertEquals(report, report(folder.resolve("check.json")));
        assertEquals(
                0,
                secco("check", store, "--no-cache", "--json", folder.resolve("check.json"))
                        .status());
        assertEquals(report, report(folder.resolve("check.json")));

        Map<Path, String> before = files();
        assertEquals(0, secco("prove", EXAMPLE, "--into", store).status());
        assertEquals(before, files());
    }

    @Test
    void theReificationExampleIsProved() {
        Run prove = secco("prove", "../examples/reification/seats.vdmsl", "--timeout", 300, "--no-oracles");
        assertEquals(new Run(0, prove.out(), ""), prove);
    }

    @Test
    void importingAgainSaysWhatChangedAndKeepsTheUsersConjectures() throws Exception {
        String text = "functions share: nat -> real  share(n) == 1 / n  pre n > 0;\n";
        Path model = write("shop.vdmsl", text);
        Path store = folder.resolve("store");
        assertEquals(0, secco("prove", model, "--into", store, "--timeout", 300).status());
        Path file = store.resolve("ShopObligations.theory");
        Files.writeString(file, Files.readString(file) + "\nrule half infer forall n : nat1 & share(n) = 1\n");
        assertTrue(secco("prove", store, "--timeout", 300).out().contains("refuted      ShopObligations.half"));

        write("shop.vdmsl", text.replace("n > 0", "n >= 0") + "half: nat -> nat  half(n) == 1;");
        assertTrue(Provenance.of(Store.open(store)).get(0).hasChanged());
        assertEquals(
                List.of("1 new: half-total-function", "Kept 3 proofs.", "1 broken: share-non-zero"),
                secco("import", model, "--into", store).out().lines().skip(1).toList());
        assertTrue(secco("check", store).out().contains("refuted      ShopObligations.half"));
    }

    @Test
    void exportsDocumentsInWhichTheUsersTextStaysText() throws IOException {
        Path theory = write("Odd.theory", """
                theory Odd extends LPF
                -- <script>&amp; \\input{x} 5% $_ é 語
                rule same for P from P infer P ∧ P proof by and-I(h1, h1)
                rule wrong for P infer P proof by <b>
                """);
        assertEquals(
                0, secco("export", theory, "--format", "html", "--out", folder).status());
        String html = Files.readString(folder.resolve("Odd.html"));
        assertTrue(html.contains("&lt;script&gt;&amp;amp;") && html.contains("by &lt;b&gt;"), html);
        assertTrue(html.contains("same <small>proved") && html.contains("wrong <small>broken"), html);

        assertEquals(
                0,
                secco("export", theory, "--format", "latex", "--out", folder.resolve("new/odd.tex"))
                        .status());
        String latex = Files.readString(folder.resolve("new/odd.tex"), StandardCharsets.US_ASCII);
        assertTrue(
                latex.contains("\\(\\backslash\\)input\\(\\{\\)x\\(\\}\\) 5\\% \\(\\$\\)\\_ \\'{e} \\texttt{[U+8A9E]}"),
                latex);

        assertEquals(
                2, secco("export", theory, "--format", "html", "--out", theory).status());
        assertEquals(
                2, secco("export", theory, "--format", "pdf", "--out", folder).status());
    }

    @Test
    void aFalseObligationIsRefutedWithItsValues() throws IOException {
        Path model =
                write("lockers.vdmsl", Files.readString(EXAMPLE).replace("pre locker in set dom bank.parcels", ""));
        Run run = secco("prove", model, "--timeout", 300);
        assertEquals(1, run.status());
        assertTrue(run.out().contains("""
                        refuted      LockersObligations.SizeInUse-map-apply  (lockers.vdmsl:29:30)
                                       to show: locker ∈ dom bank.sizes
                                       fails at bank = mk_Bank({|->}, {|->}), locker = 1
                                       in the call SizeInUse(mk_Bank({|->}, {|->}), 1)
                        """), run.out());
        assertEquals(Set.of(folder, model), files().keySet());
    }

    /** A store that an earlier release saved. It is never regenerated. */
    @Test
    void aStoreOfTheFirstReleaseStillChecks() {
        Run run = secco("check", "src/test/resources/stores/0.1", "--no-cache");
        assertEquals(new Run(0, run.out(), ""), run);
    }

    @Test
    void aStoreOfTheSecondReleaseStillChecks() {
        Run run = secco("check", "src/test/resources/stores/0.2", "--no-cache");
        assertEquals(new Run(1, run.out(), ""), run);
        assertTrue(run.out().strip().endsWith("293 rules: 290 proved, 2 rigorous, 1 refuted"), run.out());
    }

    @Test
    void aStoreOfTheThirdReleaseStillChecks() {
        Run run = secco("check", "src/test/resources/stores/0.3", "--no-cache");
        assertEquals(new Run(1, run.out(), ""), run);
        assertTrue(
                run.out().strip().endsWith("905 rules: 900 proved, 1 conditional, 4 open (and 6 axioms)"), run.out());
    }

    @Test
    void aSingleFileIsAStoreWhoseParentsAreBesideIt() throws IOException {
        write("Parent.theory", "theory Parent extends LPF constant p rule guess infer p");
        Path child = write(
                "Child.theory",
                "theory Child extends Parent rule wide infer p ∨ false proof 1 p by guess qed by or-I-right(1)");
        assertEquals(
                1,
                secco("check", child, "--json", folder.resolve("report.json")).status());
        assertEquals(
                Map.of(
                        "/format",
                        "1",
                        "/rules/0/theory",
                        "Child",
                        "/rules/0/name",
                        "wide",
                        "/rules/0/status",
                        "conditional",
                        "/rules/0/waitingOn/0",
                        "Parent.guess"),
                report(folder.resolve("report.json")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            check  | Gone.theory |                                       | 2 | Gone.theory:1:1: no such file or folder
            prove  | gone.vdmsl  |                                       | 2 | gone.vdmsl:1:1:
            check  | notes.txt   | hello                                 | 2 | notes.txt:1:1: a store is a folder or a .theory file
            prove  | A.theory    | theory A extends A                    | 2 | A.theory:1:18: theories extend each other in a cycle
            check  | A.theory    | theory B                              | 2 | A.theory:1:8: the theory B must be in a file named B.theory
            prove  | A.theory    | theory A extends LPF rule r infer tru | 1 | A.theory:1:35: unknown name 'tru'
            prove  | m.vdmsl     | values x = ;                          | 2 | m.vdmsl:1:12:
            import | m.vdmsl     | values x : nat = true;                | 2 | m.vdmsl:1:
            """)
    void badInputIsToldWithItsPlaceAndChangesNothing(
            String command, String name, String text, int status, String message) throws IOException {
        Path file = text == null ? folder.resolve(name) : write(name, text);
        Map<Path, String> before = files();
        Run run = name.endsWith(".vdmsl")
                ? secco(command, file, "--into", folder.resolve("store"))
                : secco(command, file);
        assertEquals(status, run.status());
        assertTrue(run.err().startsWith(folder + "/" + message) && !run.err().contains("Exception"), run.err());
        assertEquals(before, files());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check",
                "check . --library",
                "check . --jobs 0",
                "prove . --timeout 0",
                "prove . --into x",
                "import m.vdmsl",
                "frobnicate"
            })
    void badUsageExitsWithTwo(String arguments) {
        Run run = secco((Object[]) arguments.split(" ", -1));
        assertEquals(new Run(2, "", run.err()), run);
        assertTrue(run.err().contains("secco"), run.err());
    }
}
