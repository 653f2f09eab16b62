package secco.logics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Sort;
import secco.kernel.Variable;
import secco.stores.Library;
import secco.tactics.match.Terms;

/** Tries every axiom of LPF and VDM on random values, undefined values and empty types among them. */
class AxiomsTest {
    private static final int TRIALS = 4000;
    private static final int PINNED_TRIALS = 20;

    /** How many instances had true hypotheses, and how many of those had a conclusion that was not true. */
    private record Tally(int tried, int failed) {}

    @TestFactory
    Stream<DynamicTest> everyAxiomHolds() {
        return Library.theory("VDMFunctions").lineage().stream()
                .flatMap(file -> file.rules().stream())
                .map(entry -> entry.rule().orElseThrow())
                .filter(Rule::isAxiom)
                .map(axiom -> DynamicTest.dynamicTest(axiom.qualifiedName(), () -> {
                    Tally tally = tally(axiom, Map.of(), TRIALS);
                    assertEquals(0, tally.failed, axiom + " is false");
                    assertTrue(
                            tally.tried >= 5 || axiom.name().equals("contradiction"),
                            "the hypotheses of " + axiom + " were hardly ever true");
                    assertEquals(List.of(), failingAtNothing(axiom), axiom + " is false where these are nothing");
                }));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "for P infer P ∨ ¬P",
                "for a infer a = a",
                "for P, Q from (from P infer Q) infer P ⇒ Q",
                "for P, A from ∀x : A · P[x] infer ∃x : A · P[x]",
                "for b infer b : 𝔹 ⇔ δb",
                "for a, s, A from a : A, s : set of A infer card add(a, s) = card s + 1",
                "for m, n, A from m : map A to A, n : map A to A infer m munion n = m ++ n",
                "for P, s, A from s : seq of A, P[[]] infer P[s]"
            })
    void aPlausibleFalsehoodIsCaught(String statement) {
        assertTrue(tally(rule(statement), Map.of(), TRIALS).failed > 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            for a, b, B from b : B infer δ(a = b)                                   ; a
            for P, A from ∀x : A · P[x] infer ∃x : A · P[x]                         ; A
            for f, s, A from s : set of A infer {f[x] | x ∈ s} : set of any         ; f
            for a infer kind_of(a) : quote                                          ; a
            """)
    void aMissingGuardIsCaught(String statement, String variable) {
        assertTrue(failingAtNothing(rule(statement)).contains(variable));
    }

    private static Rule rule(String statement) {
        return Trial.store("VDMFunctions", "rule r " + statement)
                .rules()
                .get(0)
                .rule()
                .orElseThrow();
    }

    /** Chance is not relied on: each metavariable in turn is held undefined, or empty if it is a type. */
    private static List<String> failingAtNothing(Rule rule) {
        return rule.statement().variables().stream()
                .filter(variable -> {
                    Semantics.Type nothing = variable.sort() == Sort.TYPE ? value -> false : null;
                    return tally(rule, Map.of(variable, arguments -> nothing), PINNED_TRIALS).failed > 0;
                })
                .map(Variable::name)
                .toList();
    }

    /** Values are drawn a hypothesis at a time, and drawn again until it is true, so that few trials are idle. */
    private static Tally tally(Rule rule, Map<Variable, Semantics.Meaning> pinned, int trials) {
        Random random = new Random(rule.name().hashCode());
        Sequent statement = rule.statement();
        int tried = 0;
        int failed = 0;
        for (int trial = 0; trial < trials && tried < 300; trial++) {
            Map<Variable, Semantics.Meaning> values = new HashMap<>(pinned);
            Semantics semantics = new Semantics(rule.theory(), values);
            boolean met = true;
            for (Sequent hypothesis : statement.hypotheses()) {
                List<Variable> open = statement.variables().stream()
                        .filter(v -> !values.containsKey(v) && mentions(hypothesis, v))
                        .toList();
                met = met
                        && IntStream.range(0, open.isEmpty() ? 1 : 20).anyMatch(attempt -> {
                            open.forEach(variable -> values.put(variable, draw(variable, random)));
                            return semantics.holds(hypothesis);
                        });
            }
            if (met) {
                statement.variables().forEach(variable -> values.putIfAbsent(variable, draw(variable, random)));
                tried++;
                failed += semantics.holds(Sequent.of(statement.conclusion())) ? 0 : 1;
            }
        }
        return new Tally(tried, failed);
    }

    private static boolean mentions(Sequent sequent, Variable variable) {
        return Terms.mentions(sequent.conclusion(), List.of(variable))
                || sequent.hypotheses().stream().anyMatch(h -> mentions(h, variable));
    }

    /** A function gives one of two results, and mostly the first, by a hash of its argument. */
    private static Semantics.Meaning draw(Variable variable, Random random) {
        if (variable.sort() == Sort.TYPE) {
            Semantics.Type type = Semantics.TYPES.get(random.nextInt(Semantics.TYPES.size()));
            return arguments -> type;
        }
        boolean function = variable.shape().arity() > 0;
        Object usual = function && random.nextInt(4) > 0 ? (Object) random.nextBoolean() : value(random);
        Object unusual = random.nextBoolean() ? (Object) random.nextBoolean() : value(random);
        int salt = random.nextInt();
        int rarity = 2 << random.nextInt(6);
        return arguments -> function && new Random(salt + 31L * fingerprint(arguments.get(0))).nextInt(rarity * 3) < 3
                ? unusual
                : usual;
    }

    /** Values outside the universe are not told apart. */
    private static int fingerprint(Object value) {
        return Semantics.UNIVERSE.indexOf(value);
    }

    private static Object value(Random random) {
        return random.nextInt(8) == 0 ? null : Semantics.UNIVERSE.get(random.nextInt(Semantics.UNIVERSE.size()));
    }
}
