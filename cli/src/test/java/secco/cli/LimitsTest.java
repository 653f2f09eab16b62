package secco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import secco.kernel.Sequent;
import secco.stores.Ledger;
import secco.stores.Settings;
import secco.stores.Store;
import secco.stores.Workers;
import secco.stores.format.RuleEntry;
import secco.stores.text.Limits;

/** Large input is either handled, at a cost in proportion to it, or refused with the limit's name. */
class LimitsTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final String HEADING = "theory T extends VDM\n";

    @TempDir
    Path folder;

    /** Each lemma cites the one below it, and the last is open. */
    private static String chain(int length) {
        return lines(length - 1, i -> "rule r" + i + " for P from P infer P proof by r" + (i + 1) + "(h1)") + "rule r"
                + length + " for P from P infer P\n";
    }

    /** Each lemma waits on one more open rule than the one before. */
    private static String snowball(int length) {
        return "rule r0 for P from P infer P\n"
                + lines(
                        length,
                        i -> "rule o" + i + " for P from P infer P\nrule r" + i + " for P from P infer P proof 1 P by r"
                                + (i - 1) + "(h1) qed by o" + i + "(1)");
    }

    private static String proof(int length, IntFunction<String> reason) {
        return "rule r for P from P infer P proof\n1 P by ?\n"
                + lines(length - 1, i -> (i + 1) + " P by " + reason.apply(i)) + "qed by " + length + "\n";
    }

    private static String stating(String name, String formula) {
        return "rule " + name + " for P from " + formula + " infer " + formula + " proof by h1\n";
    }

    private static String nests(int depth) {
        return stating("negations", "¬".repeat(depth) + "P")
                + stating("left", "P" + " ∧ P".repeat(depth))
                + stating("right", "P ⇒ ".repeat(depth) + "P")
                + stating("binders", "∀x : ℕ · ".repeat(depth) + "P")
                + stating("sets", "{".repeat(depth) + "P" + "}".repeat(depth))
                + stating("applications", "P(".repeat(depth) + "P" + ")".repeat(depth))
                + stating("elements", "[" + "1, ".repeat(depth) + "1]");
    }

    private static String boxes(int depth) {
        return "rule r for P from P infer P proof\n" + lines(depth, i -> i + " from P")
                + "infer P by h1\n".repeat(depth) + "qed by h1\n";
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.rangeClosed(1, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private Path write(String rules) throws IOException {
        return Files.writeString(folder.resolve("T.theory"), HEADING + rules);
    }

    /** As the command does it. */
    private static <T> T onWorker(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        Workers.thread(task).start();
        return task.get();
    }

    private static void assertSays(String expected, int status, Object... arguments) throws Exception {
        Run run = onWorker(() -> Run.secco(arguments));
        String said = run.err() + run.out();
        String start = said.substring(0, Math.min(1000, said.length()));
        assertEquals(status, run.status(), start);
        assertTrue(said.contains(expected), start);
    }

    @Test
    void provesAChainOfTwentyThousandLemmas() throws Exception {
        assertSays("20000 rules: 20000 proved", 0, "prove", write(chain(20_000)), "--no-oracles");
    }

    @Test
    void finishesAProofOfAHundredThousandLines() throws Exception {
        assertSays("1 rule: 1 proved", 0, "prove", write(proof(100_000, Integer::toString)), "--no-oracles");
    }

    @Test
    void exportsAndVerifiesWhatIsNestedAThousandDeep() throws Exception {
        Path file = write(nests(1000) + boxes(1000));
        Path out = folder.resolve("out");
        for (String format : List.of("html", "latex", "certificate")) {
            assertSays("Exported 8 rules", 0, "export", file, "--format", format, "--out", out);
        }
        assertSays("8 proved", 0, "verify", out);
    }

    @Test
    void checksAndPrintsWhatIsJustWithinTheLimits() throws Exception {
        Path file = write(stating("brackets", "(".repeat(Limits.NESTING) + "P" + ")".repeat(Limits.NESTING))
                + stating("numeral", "7".repeat(Limits.NUMERAL_DIGITS))
                + "rule negations for P infer " + "¬".repeat(Limits.NESTING) + "P\n"
                + "rule chain for P infer P" + " + P".repeat(Limits.DEPTH) + "\n");
        assertSays("4 rules: 2 proved, 2 open", 1, "check", file);
    }

    static Stream<Arguments> excesses() {
        int deep = Limits.NESTING + 1;
        String nesting = "is nested too deeply: the limit is 10,000 ";
        return Stream.of(
                Arguments.of("the term " + nesting + "levels", "axiom a for P infer " + "(".repeat(deep) + "P"),
                Arguments.of("the term " + nesting + "levels", "axiom a infer " + "{".repeat(deep) + "1"),
                Arguments.of("the term " + nesting + "levels", "axiom a infer ∀" + "x : ℕ, ".repeat(deep)),
                Arguments.of("the proof " + nesting + "boxes", boxes(deep)),
                Arguments.of("the tactic " + nesting + "levels", "tactic t " + "{".repeat(deep)),
                Arguments.of(
                        "the numeral is too long: the limit is 10,000 digits",
                        "axiom a infer " + "7".repeat(Limits.NUMERAL_DIGITS + 1)),
                Arguments.of(
                        "chain of operators is too long: the limit is 100,000 elements",
                        "axiom a for P infer P" + " + P".repeat(Limits.DEPTH + 1)),
                Arguments.of(
                        "abbreviations are expanded: the limit is 50,000,000 symbols",
                        "abbreviation twice(P) ≜ P ∧ P axiom a for P infer " + "twice(".repeat(60) + "P"
                                + ")".repeat(60)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("excesses")
    void namesTheLimitThatIsPassed(String message, String rules) throws Exception {
        assertSays(message, 1, "check", write(rules));
    }

    @Test
    void givesUpAMatchThatHasTooManyGuesses() throws Exception {
        String tree = "a";
        for (int i = 0; i < 5; i++) {
            tree = "f(" + tree + ", " + tree + ")";
        }
        assertSays("matching needs more than 2000000 guesses", 1, "check", hardMatch(tree));
    }

    @Test
    void givesUpAMatchWhoseGuessesAreLarge() throws Exception {
        String tower = "g(".repeat(6000) + "a" + ")".repeat(6000);
        assertSays("matching needs more than 50000000 comparisons", 1, "check", hardMatch(tower));
    }

    private Path hardMatch(String part) throws IOException {
        return write("constant a constant b constant f(x, y) constant g(x)\n"
                + "axiom hard for P, Q, x from P[Q[x]], Q[P[x]] infer P[Q[P[x]]]\n"
                + "rule r from f(T, T), f(b, T) infer f(T, f(b, T)) proof by hard(h1, h2)".replace("T", part));
    }

    static Stream<Arguments> families() {
        return Stream.of(
                family("a chain of lemmas", LimitsTest::chain),
                family("a chain that gathers open rules", LimitsTest::snowball),
                family("a long proof", length -> proof(length, Integer::toString)),
                family("lines by an oracle", length -> proof(length, i -> "oracle z3(" + i + ")")),
                family("lines by a tactic", length -> proof(length, i -> "tactic typing(" + i + ")")),
                family("broken rules", count -> lines(count, i -> "rule r" + i + " for P infer P proof by h1")),
                family("nested terms", LimitsTest::nests),
                family("nested boxes", LimitsTest::boxes));
    }

    private static Arguments family(String name, IntFunction<String> rules) {
        return Arguments.of(name, rules);
    }

    /** Allocation stands in for time, since it is the same on a busy machine. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("families")
    void tenTimesTheInputCostsAboutTenTimesAsMuch(String name, IntFunction<String> rules) throws Exception {
        allocation(rules.apply(10));
        long small = allocation(rules.apply(200));
        long large = allocation(rules.apply(2000));
        assertTrue(large < 15 * small, name + " took " + small + " bytes, and then " + large);
    }

    /** The bytes that reading, checking and printing the statements take. */
    private long allocation(String rules) throws Exception {
        Path file = write(rules);
        AtomicLong checking = new AtomicLong();
        Settings settings = new Settings(
                1, false, false, (activity, done, total) -> checking.set(THREADS.getCurrentThreadAllocatedBytes()));
        return onWorker(() -> {
            for (RuleEntry entry :
                    Ledger.check(Store.open(file), settings).store().rules()) {
                Sequent statement = entry.rule().orElseThrow().statement();
                entry.file().vocabulary().printer().print(statement, 100);
            }
            return THREADS.getCurrentThreadAllocatedBytes() + checking.get();
        });
    }
}
