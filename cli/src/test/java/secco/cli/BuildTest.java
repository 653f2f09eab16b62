package secco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static secco.cli.Run.secco;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

/** What a build reads: JUnit XML, and the comparison with a baseline. */
class BuildTest {
    private static final String BEFORE = """
            theory T extends LPF
            constant p
            axiom given infer p
            rule done infer p proof by given
            rule to-do infer ¬p
            rule faulty infer ¬p proof by given
            """;

    @TempDir
    Path folder;

    private Path write(String store, String theory) throws IOException {
        return Files.writeString(Files.createDirectories(folder.resolve(store)).resolve("T.theory"), theory);
    }

    private Run since(String theory) throws IOException {
        Path baseline = folder.resolve("baseline.json");
        assertEquals(
                1, secco("check", write("before", BEFORE), "--json", baseline).status());
        return secco("check", write("after", theory), "--baseline", baseline, "--junit", folder.resolve("j.xml"));
    }

    private String junit(String path) throws Exception {
        Document document = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("j.xml").toFile());
        return XPathFactory.newInstance().newXPath().evaluate(path, document);
    }

    private String totals() throws Exception {
        return junit("concat(/*/@tests, ' ', /*/@failures, ' ', /*/@errors, ' ', /*/@skipped)");
    }

    @Test
    void eachRuleIsATestAndTheUsersTextStaysText() throws Exception {
        String odd = "</failure> & ]]> <b> é 𝔹 ";
        Path theory = write("store", BEFORE + """
                rule odd [origin "<a>&.vdmsl" 3 1, unsupported "%s\u0001"]
                constant (
                """.formatted(odd));
        assertEquals(
                1, secco("check", theory, "--junit", folder.resolve("j.xml")).status());
        assertEquals("5 3 1 0", totals());
        assertEquals("0", junit("count(//testcase[@name='done']/*)"));
        assertEquals("to show: ¬p", junit("//testcase[@classname='T' and @name='to-do']/failure[@message='open']"));
        assertTrue(junit("//testcase[@name='faulty']/failure").contains("T.theory:6:"));
        assertEquals(odd + "[U+0001]", junit("//testcase[@file='<a>&.vdmsl' and @line='3']/failure"));
    }

    @Test
    void whatWasAmissInTheBaselinePassesEvenIfItHasMoved() throws Exception {
        Run run = since("\n\n" + BEFORE.replace("rule done", "rule renamed") + "axiom more infer p");
        assertEquals(0, run.status());
        assertTrue(run.out().endsWith("1 gone since the baseline: T.done\nNo regression.\n"), run.out());
        assertEquals("3 0 0 2", totals());
    }

    @Test
    void anImprovementIsNoted() throws Exception {
        Run run = since(BEFORE.replace("faulty infer ¬p", "faulty infer p"));
        assertEquals(0, run.status());
        assertTrue(run.out().contains("1 better than in the baseline: T.faulty"), run.out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            done infer p proof by given      | done infer p                            | open         T.done  was proved
            rule done infer p proof by given | axiom done infer p                      | axiom        T.done  was proved
            rule to-do                       | axiom to-do                             | axiom        T.to-do  was open
            axiom given                      | rule given                              | conditional  T.done  was proved
            rule to-do                       | rule more infer ¬p rule to-do           | open         T.more  is new
            constant p                       | constant p constant (                   | T.theory:2:
            """)
    void aRegressionFails(String old, String now, String message) throws Exception {
        Run run = since(BEFORE.replace(old, now));
        assertEquals(1, run.status());
        assertTrue(run.out().substring(run.out().indexOf("Worse than")).contains(message), run.out());
        assertEquals("true", junit("/*/@failures + /*/@errors > 0"));
    }

    @Test
    void aBaselineThatIsNoReportIsRefusedBeforeTheWork() throws IOException {
        Path baseline = Files.writeString(folder.resolve("baseline.json"), "{\"format\": 1, \"rules\": 3}");
        Path theory = write("store", "theory T extends LPF rule r infer true");
        assertEquals(
                new Run(2, "", baseline + ":1:24: a report has an array here\n"),
                secco("prove", theory, "--baseline", baseline));
    }

    @Test
    void tabCompletesCommandsAndOptions() throws Exception {
        Path script = Files.writeString(
                folder.resolve("secco.bash"), secco("completion").out());
        Process bash = new ProcessBuilder("bash", "-c", """
                        source "$0"
                        tab() { COMP_LINE="$*"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _complete_secco; echo $COMPREPLY; }
                        tab secco mer; tab secco check --ju
                        """, script.toString()).start();
        try (Stream<String> lines = bash.inputReader().lines()) {
            assertEquals(List.of("merge", "--junit"), lines.toList());
        }
    }
}
