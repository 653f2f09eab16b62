package secco.logics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import secco.stores.Ledger;
import secco.stores.Settings;
import secco.stores.Status;
import secco.stores.Store;
import secco.stores.Workers;
import secco.stores.format.Plugins;
import secco.stores.format.ProofWriter;
import secco.stores.format.RuleEntry;
import secco.stores.notation.Printer;
import secco.stores.text.BadInput;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Elaboration;
import secco.tactics.draft.Excerpt;
import secco.tactics.draft.Objection;
import secco.tactics.draft.Reason;

/** The built-in tactics: what each proves, what none may prove, and what they leave to the user. */
class MethodsTest {
    @TestFactory
    Stream<DynamicTest> goodRulesAreProvedByTheirCallsAndBadOnesByNone() throws BadInput {
        Ledger ledger = Ledger.check(Store.open(Path.of("src/test/resources/methods")), Settings.DEFAULT.uncached());
        return ledger.store().rules().stream()
                .filter(entry -> entry.name().matches("(good|bad)-.*"))
                .map(entry -> DynamicTest.dynamicTest(entry.qualifiedName(), () -> {
                    if (entry.name().startsWith("good")) {
                        assertEquals(List.of(), ledger.standing(entry).problems());
                        assertEquals(Status.PROVED, ledger.standing(entry).status());
                    } else {
                        Workers.map(
                                List.of("arithmetic", "congruence", "auto"),
                                name -> assertStuck(entry, name),
                                Settings.DEFAULT,
                                "");
                    }
                }));
    }

    /** It must give up of its own accord: a proof that the kernel had to refuse would be a fault too. */
    private static Objection assertStuck(RuleEntry entry, String tactic) {
        Draft start = Draft.start(entry.rule().orElseThrow());
        Draft call = start.justify(
                start.root().conclusion().id(),
                new Reason.ByTactic(Plugins.tactic(tactic).orElseThrow()));
        return assertInstanceOf(
                Objection.Stuck.class, Elaboration.of(call, entry.rulebook()).objection(), tactic);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            auto      | for s, n from s : seq of ℕ, n : ℕ infer len (s ^ [n]) > 0 ∧ len ([n] ^ s) ≤ 5 | len s + 1 ≤ 5
            auto      | for s, P from s : set of ℕ infer ∀x ∈ s ∪ {} · x > 3 ⇒ x + 0 > 2 ∧ P[x]       | P[x]
            auto      | for n from n : ℕ infer n < 5                                                  |
            simplify  | for s, P from s : seq of ℕ infer ∃x : ℕ · len ([x] ^ s) - 1 ≥ x + 1            | ∃x : ℕ · x + 1 ≤ len s
            evaluate  | for P infer P[card {1, 2, 1} + 7 div 2]                                       | P[5]
            cases     | for n, P from n : ℕ infer P[if n = 0 then 1 else 2]                           | P[1]; P[2]
            induction | for s, P from s : seq of ℕ infer P[len s]                                     | P[0]; P[len s1 + 1]
            """)
    void whatCannotBeProvedIsLeftSimplified(String tactic, String statement, String left) {
        RuleEntry entry = Trial.store("VDM", "rule r " + statement).rules().get(0);
        Draft start = Draft.start(entry.rule().orElseThrow());
        int goal = start.root().conclusion().id();
        Optional<Draft> written = new Excerpt(start, goal, List.of(), entry.rulebook())
                .advance(start, goal, new Reason.ByTactic(Plugins.tactic(tactic).orElseThrow()))
                .map(draft -> entry.attempt(
                                ProofWriter.write(draft, entry.file().vocabulary()))
                        .draft());
        Printer printer = entry.file().vocabulary().printer();
        assertEquals(
                Optional.ofNullable(left),
                written.map(draft -> draft.goals().stream()
                        .map(line -> printer.print(line.formula()))
                        .collect(Collectors.joining("; "))));
        written.ifPresent(
                draft -> assertNull(Elaboration.of(draft, entry.rulebook()).objection()));
    }

    /** Small integers are tried one by one, so the test knows the answer. */
    @Test
    void arithmeticDecidesBoundedSystemsOfIntegers() {
        Random random = new Random(1);
        int absurd = 0;
        for (int trial = 0; trial < 150; trial++) {
            List<Constraint> system =
                    Stream.generate(() -> Constraint.draw(random)).limit(4).toList();
            boolean solvable = IntStream.range(0, 9 * 9 * 9)
                    .anyMatch(n -> system.stream().allMatch(c -> c.holds(n % 9 - 4, n / 9 % 9 - 4, n / 81 - 4)));
            String rule = "rule r for x, y, z from x : ℤ, y : ℤ, z : ℤ, abs x ≤ 4, abs y ≤ 4, abs z ≤ 4, "
                    + system.stream().map(Constraint::text).collect(Collectors.joining(", "))
                    + " infer false proof by tactic arithmetic";
            assertEquals(solvable ? Status.BROKEN : Status.PROVED, Trial.status("VDM", rule), rule);
            absurd += solvable ? 0 : 1;
        }
        assertTrue(absurd > 30 && absurd < 120, "only one answer was tested");
    }

    private record Constraint(int a, int b, int c, String operator, int divisor, String relation, int bound) {
        static Constraint draw(Random random) {
            return new Constraint(
                    random.nextInt(-5, 6),
                    random.nextInt(-5, 6),
                    random.nextInt(-3, 4),
                    List.of("*", "*", "*", "div", "mod", "rem").get(random.nextInt(6)),
                    List.of(-3, 2, 3).get(random.nextInt(3)),
                    List.of("<", "≤", "=", "=", "≠").get(random.nextInt(5)),
                    random.nextInt(-4, 5));
        }

        String text() {
            return "%d * x + %d * y + %d * (z %s %d) %s %d".formatted(a, b, c, operator, divisor, relation, bound);
        }

        boolean holds(int x, int y, int z) {
            int last = switch (operator) {
                case "div" -> z / divisor;
                case "rem" -> z % divisor;
                case "mod" -> Math.floorMod(z, divisor);
                default -> z * divisor;
            };
            int sum = a * x + b * y + c * last;
            return switch (relation) {
                case "<" -> sum < bound;
                case "≤" -> sum <= bound;
                case "=" -> sum == bound;
                default -> sum != bound;
            };
        }
    }
}
