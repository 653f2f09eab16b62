package secco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import secco.logics.tptp.Logic;
import secco.logics.tptp.Problems;
import secco.stores.Certification;
import secco.stores.Ledger;
import secco.stores.Progress;
import secco.stores.Settings;
import secco.stores.Store;
import secco.stores.Workers;
import secco.stores.certificate.Account;
import secco.stores.certificate.Findings;
import secco.stores.certificate.Rejection;
import secco.stores.certificate.Verifier;
import secco.stores.export.Namesakes;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;
import secco.stores.text.Source;
import secco.vdm.Import;
import secco.vdm.Model;

/**
 * Damaged input ends in a message with a place, and never in an exception. To run it for longer, set {@code secco.fuzz.rounds} and
 * {@code secco.fuzz.seed}. The text that fails is left in {@code target/fuzz}.
 */
class FuzzTest {
    private static final long SEED = Long.getLong("secco.fuzz.seed", 1);
    private static final int ROUNDS = Integer.getInteger("secco.fuzz.rounds", 100);
    private static final Path SAMPLES = Path.of("src/test/resources/fuzz");
    private static final Pattern LEAK = Pattern.compile("java\\.|[a-z]Exception|secco\\.[a-z]+\\.");

    private interface Reader {
        List<Diagnostic> read(String text) throws Exception;
    }

    @TempDir
    Path folder;

    private static void fuzz(Path sample, int rounds, Reader reader) throws Exception {
        String original = Files.readString(sample);
        assertEquals(List.of(), reader.read(original));
        Mutator mutator = new Mutator(SEED);
        Map<String, Path> finds = new TreeMap<>();
        int faulted = 0;
        for (int round = 0; round < rounds; round++) {
            String text = mutator.mutate(original);
            try {
                List<Diagnostic> diagnostics = read(reader, text);
                diagnostics.forEach(diagnostic -> assertClear(diagnostic, text));
                faulted += diagnostics.isEmpty() ? 0 : 1;
            } catch (Exception | AssertionError | StackOverflowError failure) {
                Path kept = Files.createDirectories(Path.of("target/fuzz", Integer.toString(round)))
                        .resolve(sample.getFileName());
                if (finds.putIfAbsent(describe(failure), kept) == null) {
                    Files.writeString(kept, text);
                }
            }
        }
        assertEquals(Map.of(), finds);
        assertTrue(faulted > rounds / 4, faulted + " of " + rounds + " were faulted");
    }

    private static List<Diagnostic> read(Reader reader, String text) throws Exception {
        try {
            return reader.read(text);
        } catch (BadInput bad) {
            return bad.diagnostics();
        }
    }

    private static String describe(Throwable failure) {
        return failure instanceof AssertionError
                ? failure.getMessage()
                : failure.getClass().getSimpleName() + " at "
                        + Stream.of(failure.getStackTrace())
                                .filter(frame -> frame.getClassName().startsWith("secco."))
                                .limit(2)
                                .toList();
    }

    private static void assertClear(Diagnostic diagnostic, String text) {
        assertTrue(
                diagnostic.line() >= 1
                        && diagnostic.line() <= text.lines().count() + 1
                        && diagnostic.column() >= 1
                        && !LEAK.matcher(diagnostic.message()).find(),
                diagnostic.message());
    }

    /** A damaged tactic may loop, as it has every right to. */
    @ParameterizedTest
    @ValueSource(strings = {"Declarations.theory", "Scripts.theory"})
    void theoriesAndTactics(String name) throws Exception {
        Settings settings = new Settings(1, true, false, Progress.NONE);
        fuzz(SAMPLES.resolve(name), ROUNDS, text -> {
            Store store = Store.open(folder, List.of(new Source(folder.resolve(name), text)));
            if (store.theories().get(0).scripts().isEmpty()) {
                Ledger ledger = Ledger.check(store, settings);
                assertCertified(ledger, settings);
                return ledger.diagnostics();
            }
            return Workers.within(
                            Duration.ofSeconds(2),
                            () -> Optional.of(Ledger.check(store, settings).diagnostics()))
                    .orElse(List.of());
        });
    }

    /** Whatever is left of a store, its certificate establishes the same rules. */
    private static void assertCertified(Ledger ledger, Settings settings) throws Rejection {
        Findings findings = Verifier.verify(
                Certification.of(ledger, settings).text().getBytes(StandardCharsets.UTF_8), Namesakes.REFEREE);
        assertEquals(
                ledger.store().rules().stream()
                        .flatMap(entry -> ledger.standing(entry).theorem().stream())
                        .map(theorem -> theorem.rule().name() + " " + theorem.grade())
                        .toList(),
                findings.claims().stream()
                        .filter(rule -> findings.outcome(rule) != Findings.Outcome.OPEN)
                        .map(rule -> rule.name() + " " + findings.outcome(rule))
                        .toList());
    }

    @Test
    void problems() throws Exception {
        Problems unsearched = new Problems(Logic.named("Classical"), SAMPLES, Duration.ZERO);
        fuzz(
                SAMPLES.resolve("problem.p"),
                ROUNDS,
                text -> unsearched
                        .answer(Files.writeString(folder.resolve("problem.p"), text))
                        .diagnostics());
    }

    @Test
    void listings() throws Exception {
        fuzz(SAMPLES.resolve("listing.txt"), ROUNDS / 3, text -> {
            Path listing = Files.writeString(folder.resolve("listing.txt"), text);
            Import.prepare(
                    new Model(List.of(SAMPLES.resolve("shop.vdmsl")), Model.Release.VDM10, listing),
                    folder.resolve("store"));
            return List.of();
        });
    }

    @Test
    void certificates() throws Exception {
        fuzz(Path.of("../stores/src/test/resources/certificates/version-1.json"), ROUNDS * 4, text -> {
            try {
                Account.print(
                        Verifier.verify(text.getBytes(StandardCharsets.UTF_8), Namesakes.REFEREE),
                        new PrintWriter(Writer.nullWriter()));
                return List.of();
            } catch (Rejection rejection) {
                return List.of(new Diagnostic("", rejection.line(), rejection.column(), rejection.getMessage()));
            }
        });
    }
}
