package secco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static secco.cli.Run.secco;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import secco.stores.report.Report;
import secco.stores.report.Row;
import secco.stores.text.BadInput;

/** Work that is split and merged comes to the same as work that is not. */
class ShardTest {
    /** Each kind of thing that {@code prove} saves or replaces, and a rule that waits on a later one. */
    private static final String THEORY = """
            theory T extends LPF
            constant p
            constant q
            axiom p-holds infer p
            rule early infer true ∧ true proof by late
            rule swap for P, Q from P ∧ Q infer Q ∧ P
            rule gap for P, Q from P ∧ Q infer Q ∨ P
            proof
              1  Q  by ?
            qed by or-I-right(1)
            rule blank for P from P infer P ∨ P
            proof by ?
            rule wrong for P infer P
            rule mended for P from P infer P ∧ P
            proof refuted by P ↦ false
            rule hopeless from p infer q
            rule late infer true ∧ true
            """;

    @TempDir
    Path folder;

    private Path store(String name, String theory) throws IOException {
        Path store = Files.createDirectories(folder.resolve(name));
        Files.writeString(store.resolve("T.theory"), theory);
        return store;
    }

    private static String text(Path store) throws IOException {
        return Files.readString(store.resolve("T.theory"));
    }

    private Path json(Object name) {
        return folder.resolve(name + ".json");
    }

    private String timeless(Object name) throws IOException {
        return Files.readString(json(name)).replaceAll("\"millis\" : \\d+", "");
    }

    private List<String> names(Object report) throws BadInput {
        return Report.read(json(report)).rules().stream().map(Row::name).toList();
    }

    private static boolean isInstalled(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(place -> Files.isExecutable(Path.of(place, program)));
    }

    @Test
    void shardsUnderGnuParallelFindWhatOneRunFinds() throws Exception {
        assumeTrue(isInstalled("parallel") || System.getenv("CI") != null, "GNU parallel is not installed");
        Path whole = store("whole", THEORY);
        secco("prove", whole, "--timeout", 300, "--no-oracles", "--json", json("whole"));

        store("copy 1", THEORY);
        store("copy 2", THEORY);
        ProcessBuilder parallel = new ProcessBuilder("sh", "-c", """
                        parallel --quote "$JAVA" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC secco.cli.Secco \\
                          prove 'copy {}' --shard {}/2 --json {}.json --timeout 300 --no-oracles ::: 1 2
                        """).directory(folder.toFile());
        parallel.environment().put("JAVA", System.getProperty("java.home") + "/bin/java");
        parallel.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        parallel.environment().put("HOME", folder.toString());
        Process process = parallel.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertTrue(output.contains("Shard 1/2 has 4 rules") && output.contains("Shard 2/2 has 4 rules"), output);
        process.waitFor();

        Path merged = store("merged", THEORY);
        Path first = folder.resolve("copy 1");
        Path second = folder.resolve("copy 2");
        assertFalse(text(first).equals(text(whole)) || text(second).equals(text(whole)));
        Run merge = secco("merge", json(1), json(2), first, second, "--into", merged, "--json", json("merged"));
        assertEquals(new Run(1, merge.out(), ""), merge);
        assertTrue(merge.out().startsWith("5 proofs and 1 counterexample merged."), merge.out());
        assertEquals(text(whole), text(merged));
        assertEquals(timeless("whole"), timeless("merged"));

        assertEquals(
                1, secco("merge", json(2), json(1), "--json", json("reports")).status());
        assertEquals(timeless("whole"), timeless("reports"));

        Path fresh = folder.resolve("new/store");
        assertEquals("", secco("merge", second, first, "--into", fresh).err());
        assertEquals(text(whole), text(fresh));
        assertTrue(secco("merge", first, second, "--into", fresh).out().startsWith("No new proof to merge."));
        assertEquals(text(whole), text(fresh));
    }

    @Test
    void aShardKeepsItsRulesHoweverManyAreProved() throws Exception {
        Path model = Files.writeString(folder.resolve("m.vdmsl"), """
                functions
                  half: nat -> nat  half(n) == n div 2;
                  quarter: nat -> nat  quarter(n) == half(half(n));
                  share: nat -> real  share(n) == 1 / n;
                  first: seq1 of nat -> nat  first(s) == hd s;
                """);
        Path store = folder.resolve("store");
        secco("prove", model, "--timeout", 300, "--no-oracles", "--json", json("whole"));
        for (int i = 1; i <= 3; i++) {
            secco(
                    "prove",
                    model,
                    "--into",
                    store,
                    "--timeout",
                    300,
                    "--no-oracles",
                    "--shard",
                    i + "/3",
                    "--json",
                    json(i));
            assertFalse(names(i).isEmpty());
        }
        assertEquals(
                1,
                secco("merge", json(1), json(2), json(3), "--json", json("merged"))
                        .status());
        assertEquals(timeless("whole"), timeless("merged"));

        secco("prove", model, "--timeout", 300, "--no-oracles", "--shard", "3/3", "--json", json("alone"));
        assertEquals(timeless(3), timeless("alone"));
    }

    @Test
    void shardsOfACheckAreEvenAndSayWhatOneCheckSays() throws Exception {
        Path store = store("store", THEORY + """
                rule circle-1 infer q proof by circle-2
                rule circle-2 infer q proof by circle-1
                rule faulty infer q proof by p-holds
                rule cites infer p proof by p-holds
                constant (
                """);
        Run whole = secco("check", store, "--json", json("whole"));
        for (int i = 1; i <= 3; i++) {
            Run shard = secco("check", store, "--shard", i + "/3", "--json", json(i));
            assertTrue(shard.out().contains("Shard " + i + "/3 has 4 rules"), shard.out());
        }
        assertEquals(whole, secco("merge", json(3), json(1), json(2), "--json", json("merged")));
        assertEquals(timeless("whole"), timeless("merged"));
    }

    @Test
    void problemsAreDealtOutInWhateverOrderTheyAreGiven() throws Exception {
        Path yes = Files.writeString(folder.resolve("a.p"), "fof(c, conjecture, p => p).");
        Path no = Files.writeString(folder.resolve("b.p"), "fof(c, conjecture, p => q).");
        secco("prove", yes, no, "--timeout", 300, "--json", json("whole"));
        assertEquals(
                List.of(
                        new Run(0, "% SZS status Theorem for a\n", ""),
                        new Run(1, "% SZS status CounterSatisfiable for b\n", ""),
                        new Run(0, "", "")),
                List.of(
                        secco("prove", no, yes, "--timeout", 300, "--shard", "1/3", "--json", json(1)),
                        secco("prove", yes, no, "--timeout", 300, "--shard", "2/3", "--json", json(2)),
                        secco("prove", yes, no, "--timeout", 300, "--shard", "3/3", "--json", json(3))));
        assertEquals(
                1,
                secco("merge", json(1), json(2), json(3), "--json", json("merged"))
                        .status());
        assertEquals(timeless("whole"), timeless("merged"));
    }

    @Test
    void theObligationsOfAMorphismAreMergedToo() throws IOException {
        for (String name : List.of("store", "1", "2")) {
            Path store = store(name, "theory T extends LPF\nmorphism M of S\n  p ↦ true\n");
            Files.writeString(
                    store.resolve("S.theory"), "theory S extends LPF constant p axiom a infer p axiom b infer p ∨ p");
        }
        for (String shard : List.of("1", "2")) {
            Run run = secco("prove", folder.resolve(shard), "--shard", shard + "/2", "--timeout", 300);
            assertTrue(run.out().startsWith("1 proof found"), run.out());
        }
        Run merge = secco("merge", folder.resolve("1"), folder.resolve("2"), "--into", folder.resolve("store"));
        assertEquals(new Run(0, "2 proofs merged.\n2 rules: 2 proved (and 2 axioms)\n", ""), merge);
    }

    @Test
    void aCopyIsNotBelievedAndCostsTheStoreNoWork() throws IOException {
        String own = """
                theory T extends LPF
                constant q
                rule claimed infer q
                rule begun for P from P infer P ∨ P
                proof 1 P ∧ P by and-I(h1, h1) qed by ?
                """.replace("\n", "\r\n");
        Path store = store("store", own);
        Path copy = store("copy", """
                theory T extends LPF
                define q ≜ true
                rule claimed infer q proof 1 true by tactic auto qed by fold q(1)
                rule begun for P from P infer P ∨ P proof
                by or-I-left(h1)
                """);
        assertEquals(0, secco("check", copy).status());
        Run merge = secco("merge", copy, "--into", store);
        assertTrue(merge.err().contains("T.theory:3:22: claimed: this does not hold in the store"), merge.err());
        assertTrue(merge.out().endsWith("2 rules: 1 proved, 1 open\n"), merge.out());
        assertEquals(own + "proof\r\nby or-I-left(h1)\r\n", text(store));

        Run stranger = secco("merge", store("other", THEORY), "--into", folder.resolve("copy"));
        assertEquals(2, stranger.status());
        assertTrue(stranger.err().contains("which has no rule T.p-holds"), stranger.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1              | this run has no report for shard 2/2
            1 2 1          | this is shard 1/2, and so is
            1 third        | this is shard 2/3, but
            1 edited       | this is shard 2/2 of another run than
            1 whole        | this is the report of a whole run, not of a shard
            1 newer        | newer.json:2:14: this report has format 2, and this Secco reads format 1; it needs a newer Secco
            1 cut          | this is no whole JSON report
            1 misworded    | there is no status 'done'
            1 absent       | absent.json:1:1: cannot read
            """)
    void reportsThatAreNotOneWholeRunAreRefusedBeforeAnythingIsMerged(String reports, String message)
            throws IOException {
        String theory = "theory T constant p rule a infer p rule b infer p\n";
        Path store = store("store", theory);
        secco("check", store, "--json", json("whole"));
        secco("check", store, "--shard", "1/2", "--json", json(1));
        secco("check", store, "--shard", "2/2", "--json", json(2));
        secco("check", store, "--shard", "2/3", "--json", json("third"));
        secco("check", store("later", theory + "proof by a"), "--shard", "2/2", "--json", json("edited"));
        String second = Files.readString(json(2));
        Files.writeString(json("newer"), second.replace("\"format\" : 1", "\"format\" : 2"));
        Files.writeString(json("cut"), second.substring(0, second.length() / 2));
        Files.writeString(json("misworded"), second.replace("open", "done"));

        List<Object> command = new ArrayList<>(List.of("merge", folder.resolve("later"), "--into", store));
        Stream.of(reports.split(" ", -1)).map(this::json).forEach(command::add);
        Run merge = secco(command.toArray());
        assertEquals(new Run(2, "", merge.err()), merge);
        assertTrue(merge.err().contains(message), merge.err());
        assertEquals(theory, text(store));
    }
}
