package secco.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import secco.kernel.Rule;
import secco.stores.Store;
import secco.stores.format.RuleEntry;
import secco.stores.text.BadInput;
import secco.stores.text.Source;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Offers;
import secco.tactics.draft.Part;
import secco.tactics.draft.Reason;
import secco.tactics.draft.Rulebook;
import secco.tactics.draft.Steps;

/** Times the list of steps among 10,000 rules, against trying each of them. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 3)
@Measurement(iterations = 3, time = 3)
public class RuleSearchBenchmark {
    private static final int RULES = 10_000;
    private static final int FUNCTIONS = 500;

    /** Lemmas such as a large model gathers. F, G and H are its functions, and T and U its types or the library's. */
    private static final List<String> SHAPES = List.of(
            "from a : T infer F(a) : U",
            "from a : T, b : U infer F(G(a)) = H(b)",
            "from a : T, F(a) infer G(a) ∧ ¬H(a)",
            "from F(a) ∈ G(b) infer H(a) ⊆ G(b)",
            "from F(a) ≤ G(b), b : U infer H(a) + 1 ≤ G(b)",
            "from ∀x : T · F(x) infer ∃y : U · G(y) ⇒ H(a)",
            "from F(a) ∨ G(b) infer len H(a) = card G(b)");

    private record Selection(Draft draft, @Nullable Integer goal, List<Integer> knowns) {}

    private final Rulebook rulebook;
    private final List<Rule> rules;
    private final List<Selection> selections = new ArrayList<>();
    private int taken;

    public RuleSearchBenchmark() {
        Random random = new Random(1);
        try {
            Store store = Store.open(Path.of("nowhere"), List.of(new Source(Path.of("T.theory"), theory(random))));
            RuleEntry last = store.rule("T.last").orElseThrow();
            rulebook = last.rulebook();
            last.file().lineage().stream()
                    .flatMap(file -> file.rules().stream())
                    .filter(entry -> !entry.proofs().isEmpty())
                    .forEach(entry ->
                            selections.addAll(selections(entry.attempt(0).draft())));
        } catch (BadInput impossible) {
            throw new IllegalStateException(impossible);
        }
        rules = rulebook.rules();
        Collections.shuffle(selections, random);
    }

    /** Every step that applies, with its preview, ranked. */
    @Benchmark
    public Object indexed() {
        Selection next = next();
        return Offers.of(next.draft, rules, rulebook, next.goal, next.knowns);
    }

    @Benchmark
    public int tryingEachRule() {
        Selection next = next();
        return rules.stream()
                .mapToInt(rule -> Steps.apply(next.draft, rule, next.goal, next.knowns)
                        .drafts()
                        .size())
                .sum();
    }

    private Selection next() {
        return selections.get(taken++ % selections.size());
    }

    /** What the proof's author might have selected for each step: its goal, its first known, or both. */
    private static List<Selection> selections(Draft proof) {
        List<Selection> found = new ArrayList<>();
        for (Part part : proof.parts()) {
            if (part instanceof Part.Assertion line
                    && line.reason() instanceof Reason.ByRule by
                    && !by.cited().isEmpty()) {
                Draft undone = proof.justify(line.id(), new Reason.Open());
                List<Integer> known = by.cited().subList(0, 1);
                found.addAll(List.of(
                        new Selection(undone, line.id(), List.of()),
                        new Selection(undone, null, known),
                        new Selection(undone, line.id(), known)));
            }
        }
        return found;
    }

    private static String theory(Random random) {
        StringBuilder text = new StringBuilder("theory T extends VDM\n");
        List<String> types = new ArrayList<>(List.of("ℕ", "ℤ", "ℝ", "𝔹"));
        for (int i = 0; i < FUNCTIONS; i++) {
            text.append("constant f").append(i).append("(x)\n");
            if (i % 10 == 0) {
                text.append("type t").append(i).append('\n');
                types.addAll(List.of("t" + i, "set of t" + i));
            }
        }
        for (int i = 0; i < RULES; i++) {
            String statement = SHAPES.get(i % SHAPES.size());
            for (String function : List.of("F", "G", "H")) {
                statement = statement.replace(function, "f" + random.nextInt(FUNCTIONS));
            }
            for (String type : List.of("T", "U")) {
                statement = statement.replace(type, types.get(random.nextInt(types.size())));
            }
            text.append("axiom r")
                    .append(i)
                    .append(" for a, b ")
                    .append(statement)
                    .append('\n');
        }
        return text.append("rule last infer true\n").toString();
    }
}
