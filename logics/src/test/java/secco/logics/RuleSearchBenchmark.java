package secco.logics;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import secco.kernel.Rule;
import secco.logics.Selections.Selection;
import secco.stores.Store;
import secco.stores.text.BadInput;
import secco.stores.text.Source;
import secco.tactics.draft.Offers;
import secco.tactics.draft.Rulebook;

/** Times the list of steps among 10,000 rules, against trying each of them. docs/tactics.md says how to run it. */
final class RuleSearchBenchmark {
    private static final int RULES = 10_000;
    private static final int FUNCTIONS = 500;
    private static final int SAMPLE = 300;

    /** Lemmas such as a large model gathers. F, G and H are its functions, and T and U its types or the library's. */
    private static final List<String> SHAPES = List.of(
            "from a : T infer F(a) : U",
            "from a : T, b : U infer F(G(a)) = H(b)",
            "from a : T, F(a) infer G(a) ∧ ¬H(a)",
            "from F(a) ∈ G(b) infer H(a) ⊆ G(b)",
            "from F(a) ≤ G(b), b : U infer H(a) + 1 ≤ G(b)",
            "from ∀x : T · F(x) infer ∃y : U · G(y) ⇒ H(a)",
            "from F(a) ∨ G(b) infer len H(a) = card G(b)");

    private RuleSearchBenchmark() {}

    public static void main(String[] arguments) throws BadInput {
        Random random = new Random(1);
        Rulebook rulebook = Store.open(Path.of("nowhere"), List.of(new Source(Path.of("T.theory"), theory(random))))
                .rule("T.last")
                .orElseThrow()
                .rulebook();
        List<Rule> rules = rulebook.rules();
        List<Selection> selections = new ArrayList<>(Selections.ofLibrary());
        Collections.shuffle(selections, random);
        System.out.printf(
                "%d rules; index built in %.0f ms%n", rules.size(), time(() -> rulebook.candidates(null, List.of())));
        List<Double> indexed = new ArrayList<>();
        List<Double> scanned = new ArrayList<>();
        List<Integer> applying = new ArrayList<>();
        for (int i = 0; i < 2 * SAMPLE; i++) {
            Selection chosen = selections.get(i);
            double search = time(() -> Offers.of(chosen.draft(), rules, rulebook, chosen.goal(), chosen.knowns()));
            // The first half only warms the compiler up.
            if (i >= SAMPLE) {
                indexed.add(search);
                scanned.add(time(() -> applying.add(chosen.scan(rules).size())));
            }
        }
        System.out.printf("at most %d rules apply%n", Collections.max(applying));
        report("index, ranked", indexed);
        report("every rule, unranked", scanned);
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

    /** In milliseconds of this thread's CPU time. */
    private static double time(Runnable work) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        work.run();
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6;
    }

    private static void report(String method, List<Double> times) {
        Collections.sort(times);
        System.out.printf(
                "%-22s median %.1f ms, 95th percentile %.1f ms, slowest %.1f ms%n",
                method, times.get(times.size() / 2), times.get(times.size() * 95 / 100), times.get(times.size() - 1));
    }
}
