package secco.stores;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import secco.kernel.Box;
import secco.kernel.Hypothesis;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Sequent;
import secco.stores.cache.Cache;
import secco.stores.cache.Discovery;
import secco.stores.cache.Trial;
import secco.stores.format.Lookups;
import secco.stores.format.RuleEntry;
import secco.stores.text.BadInput;

class CacheTest {
    private static final Settings USUAL = new Settings(1, true, Progress.NONE);
    private static final Settings STRICT = new Settings(1, false, Progress.NONE);
    private static final String BASE = """
            theory Base
            constant p constant q constant r
            axiom p-q [intro] from p infer q
            """;
    private static final String TEXT = """
            theory T extends Base
            axiom q-r from q infer r
            rule other from r infer r
            proof by ?
            rule goal [origin "m.vdmsl" 3 4] from p infer r
            proof by tactic ponder(q-r)
            -- end
            """;

    @TempDir
    Path folder;

    private Path proofs;

    @BeforeEach
    void aStoreWithAnEmptyCache() throws IOException {
        proofs = Files.createDirectories(folder.resolve(".secco/proofs"));
        Files.writeString(folder.resolve("Base.theory"), BASE);
        write(TEXT);
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("T.theory"), text);
    }

    private int searches() throws BadInput {
        return searches(folder, USUAL);
    }

    /** How many attempts a check searches. It must say what it says without the cache. */
    private static int searches(Path path, Settings settings) throws BadInput {
        Ledger cached = Ledger.check(Store.open(path), settings);
        Ledger plain = Ledger.check(Store.open(path), settings.uncached());
        assertEquals(Theories.statuses(plain), Theories.statuses(cached));
        assertEquals(plain.diagnostics(), cached.diagnostics());
        return cached.cache().searches();
    }

    private List<Path> entries() throws IOException {
        try (Stream<Path> files = Files.list(proofs)) {
            return files.toList();
        }
    }

    @Test
    void aSecondCheckDoesNotSearch() throws IOException, BadInput {
        assertEquals(List.of(1, 0, 0), List.of(searches(), searches(), searches(folder, STRICT)));
        assertEquals(0, searches(folder.resolve("T.theory"), USUAL));
        assertEquals(1, searches(folder, USUAL.uncached()));
        assertEquals(
                "proved",
                Theories.statuses(Ledger.check(Store.open(folder), USUAL)).get("goal"));
        assertEquals(TEXT, Files.readString(folder.resolve("T.theory")));
        assertEquals("*\n", Files.readString(folder.resolve(".secco/.gitignore")));
    }

    @Test
    void onlyLongSearchesMakeACache() throws IOException, BadInput {
        Files.delete(proofs);
        write("theory T extends Base\nrule written from p infer q\nproof by p-q(h1)\n");
        assertEquals(0, searches());
        assertFalse(Files.exists(proofs));
        write("theory T extends Base\n"
                + IntStream.range(0, 50)
                        .mapToObj(i -> "rule r" + i + " from p infer q\nproof by tactic ponder\n")
                        .collect(Collectors.joining()));
        assertEquals(List.of(50, 0), List.of(searches(), searches()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | 3 4            | 30 40
            0 | by ?           | by h1
            0 | by ?           | refuted
            0 | r infer r      | q infer r
            0 | rule other     | rule new from p infer p rule other
            1 | from p infer r | from r infer r
            1 | (q-r)    | (q-r, other)
            1 | q infer r      | q infer q
            1 | axiom q-r      | rule q-r
            1 | rule other     | rule other [intro]
            1 | rule other     | rule faith
            1 | -- end         | constant s
            1 | [intro]        | [elim]
            1 | p infer q      | r infer q
            """)
    void anEntryIsStaleOnceWhatItsSearchSawHasChanged(int expected, String was, String now)
            throws IOException, BadInput {
        assertEquals(1, searches());
        assertTrue((BASE + TEXT).contains(was));
        Files.writeString(folder.resolve("Base.theory"), BASE.replace(was, now));
        write(TEXT.replace(was, now).replace("\n", "\r\n"));
        assertEquals(expected, searches());
        assertEquals(1, entries().size());
    }

    @Test
    void aRuleWithAnAttributeIsOutOfSightOnceItComesLater() throws IOException, BadInput {
        String axiom = "axiom q-r [intro] from q infer r\n";
        String goal = "rule goal from p infer r\nproof by tactic ponder\n";
        write("theory T extends Base\n" + axiom + goal);
        assertEquals(List.of(1, 0), List.of(searches(), searches()));
        write("theory T extends Base\n" + goal + axiom);
        assertEquals(1, searches());
    }

    @Test
    void aRecalledProofStillKnowsWhatItLookedUp() throws IOException, BadInput {
        searches();
        Ledger before = Ledger.check(Store.open(folder), USUAL);
        write(TEXT.replace("rule other", "rule faith"));
        assertEquals(
                "rigorous",
                Theories.statuses(before.recheck(before.store().reopen(folder), USUAL))
                        .get("goal"));
    }

    @Test
    void aDamagedEntryIsSearchedForAndReplaced() throws IOException, BadInput {
        searches();
        Path entry = entries().get(0);
        byte[] sound = Files.readAllBytes(entry);
        byte[] flipped = sound.clone();
        flipped[sound.length / 2] ^= 1;
        for (byte[] damaged : List.of(new byte[0], Arrays.copyOf(sound, sound.length - 3), flipped)) {
            Files.write(entry, damaged);
            assertEquals(1, searches());
            assertArrayEquals(sound, Files.readAllBytes(entry));
        }
    }

    @Test
    void nonsenseUnderAGoodChecksumChangesNoStatus() throws IOException, BadInput {
        searches();
        Path entry = entries().get(0);
        byte[] plain;
        try (InputStream in = new GZIPInputStream(Files.newInputStream(entry))) {
            plain = in.readAllBytes();
        }
        for (int i = Math.max(0, plain.length - 60); i < plain.length; i++) {
            byte[] altered = plain.clone();
            altered[i]++;
            try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(entry))) {
                out.write(altered);
            }
            assertEquals(
                    "proved",
                    Theories.statuses(Ledger.check(Store.open(folder), USUAL)).get("goal"));
        }
    }

    /** Puts a proof of one line into the cache, under the right key. */
    private void plant(Justification why) throws IOException, BadInput {
        write(TEXT.replace("q infer r", "q infer q"));
        RuleEntry entry = Store.open(folder).rule("T.goal").orElseThrow();
        Sequent claim = entry.rule().orElseThrow().statement();
        List<Hypothesis> given = List.of(new Hypothesis(claim.hypotheses().get(0)));
        Box proof = new Box(List.of(), given, List.of(), new Line(claim.conclusion(), why, given));
        Trial trial = new Trial(
                entry, 0, Revision.attempts(entry).get(0), entry.attempt(0).draft(), false);
        new Cache(folder).keep(new Discovery(trial, proof, new Lookups()));
        assertEquals(1, entries().size());
    }

    @Test
    void theKernelRefusesAForgedProof() throws IOException, BadInput {
        plant(new Justification.ByRepetition());
        assertEquals(1, searches());
    }

    @Test
    void anOracleIsAskedAgain() throws IOException, BadInput {
        plant(new Justification.ByOracle(new Believer()));
        Believer.ASKED.set(0);
        assertEquals(
                "open",
                Theories.statuses(Ledger.check(Store.open(folder), STRICT)).get("goal"));
        assertEquals(1, Believer.ASKED.get());
    }

    @Test
    void aProofThatRestsOnAnOracleCountsOnlyWithOracles() throws IOException, BadInput {
        write(TEXT.replace("rule other", "rule faith"));
        assertEquals(List.of(1, 0, 0), List.of(searches(), searches(), searches(folder, STRICT)));
    }

    @Test
    void aShippedLemmaIsSparedToo() throws IOException, BadInput {
        write("theory T extends Base, Pondered\nrule again from p infer p\nproof by same(h1)\n");
        assertEquals(List.of(1, 0), List.of(searches(folder, STRICT), searches(folder, STRICT)));
    }

    @ParameterizedTest
    @CsvSource({"false, false", "true, false", "false, true"})
    void provingFillsTheCache(boolean crlf, boolean onACopy) throws IOException, BadInput {
        Files.delete(proofs);
        write("""
                theory T extends Base
                axiom q-r from q infer r
                rule whole from p infer q
                rule begun from p infer r
                proof
                  1 q by ?
                  qed by q-r(1)
                """.replace("\n", crlf ? "\r\n" : "\n"));
        Ledger ledger = Ledger.check(Store.open(folder), USUAL);
        if (onACopy) {
            Sweep sweep = new Sweep(ledger, folder);
            sweep.run(USUAL, Duration.ofMinutes(5));
            sweep.deliver();
        } else {
            Automation.prove(ledger, USUAL, Duration.ofMinutes(5));
        }
        assertTrue(Ledger.check(Store.open(folder), USUAL.uncached()).isClean());
        assertEquals(2, entries().size());
        assertEquals(0, searches());
    }

    @Test
    void aStoreWhoseCacheCannotBeWrittenStillChecks() throws IOException, BadInput {
        searches();
        Path entry = entries().get(0);
        Files.delete(entry);
        Files.createDirectories(entry.resolve("obstacle"));
        assertEquals(List.of(1, 1), List.of(searches(), searches()));
        assertEquals(List.of(entry), entries());
    }

    @Test
    void checksMayShareAStore() throws IOException, BadInput {
        Store store = Store.open(folder);
        assertTrue(IntStream.range(0, 8)
                .parallel()
                .allMatch(i -> "proved"
                        .equals(Theories.statuses(Ledger.check(store, USUAL)).get("goal"))));
        assertEquals(1, entries().size());
        assertEquals(0, searches());
    }

    @Test
    void anEntryLastsAsLongAsItIsUsed() throws IOException, BadInput {
        searches();
        Path used = entries().get(0);
        Path unused = Files.copy(used, proofs.resolve("0123456789abcdef.proof"));
        Files.setLastModifiedTime(used, FileTime.fromMillis(1000));
        Files.setLastModifiedTime(unused, FileTime.fromMillis(1000));
        write(TEXT + "rule more from p infer q\nproof by tactic ponder\n");
        assertEquals(List.of(1, 0), List.of(searches(), searches()));
        assertFalse(Files.exists(unused));
    }
}
