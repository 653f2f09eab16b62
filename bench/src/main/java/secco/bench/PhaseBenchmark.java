package secco.bench;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import secco.kernel.Box;
import secco.kernel.Checker;
import secco.stores.Store;
import secco.stores.format.Attempt;
import secco.stores.format.RuleEntry;
import secco.stores.text.BadInput;
import secco.stores.text.Source;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Elaboration;

/** The time for one step of a generated proof, in each phase of checking it. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Twins.STEPS_IN_A_PROOF)
@Fork(1)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
public class PhaseBenchmark {
    private final RuleEntry entry;
    private final Draft draft;
    private final Box proof;

    public PhaseBenchmark() {
        List<Source> sources = new Twins(100)
                .theories().entrySet().stream()
                        .map(theory -> new Source(
                                Path.of(theory.getKey() + ".theory"),
                                theory.getValue().toString()))
                        .toList();
        try {
            entry = Store.open(Path.of("nowhere"), sources)
                    .rule("Part1.lemma99")
                    .orElseThrow();
        } catch (BadInput impossible) {
            throw new IllegalStateException(impossible);
        }
        draft = entry.attempt(0).draft();
        Elaboration elaboration = Elaboration.of(draft, entry.rulebook());
        requireNonNull(elaboration.derivation(), "the proof does not check");
        proof = requireNonNull(elaboration.proof());
    }

    @Benchmark
    public Attempt reading() {
        return entry.attempt(0);
    }

    @Benchmark
    public Elaboration matchingAndKernel() {
        return Elaboration.of(draft, entry.rulebook());
    }

    @Benchmark
    public Object kernelAlone() {
        return Checker.check(entry.rule().orElseThrow(), proof);
    }
}
