package secco.logics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Variable;
import secco.logics.oracles.ThreeValued;
import secco.logics.oracles.Z3;

/** Compares the oracles with {@link Semantics} on random formulas, of which many are ill typed or undefined. */
class OracleSoundnessTest {
    private static final int ROUNDS = Integer.getInteger("secco.rounds", 8);

    /** The forms of formulas, numbers, sets, sequences, maps, anything, and types. Leaves come first. */
    private static final Map<String, String> GRAMMAR = Map.of(
            "$F",
            "true; false # ¬$F; $F ∨ $F; $F ∧ $F; $F ⇔ $F; δ$F; $N < $N; $N ≤ $N; $N = $N; $S = $S; $Q = $Q; $M = $M;"
                    + " $V = $V; $V : $T; $V : $T; $N ∈ $S; $S ⊆ $S; ∀x ∈ $S · x < $N; ∃x ∈ $S · x / x = $N",
            "$N",
            "0; 1; 2; 4; 0.5; (-1); (-7); a # $N + $N; $N - $N; $N * $N; $N / 2; $N / 0; $N div $N; $N mod $N; $N rem $N;"
                    + " $N ** 2; abs $N; floor $N; card $S; len $Q; hd $Q; $Q(2); $M($N); if $F then $N else $N; mk_($N, $V).#1",
            "$S",
            "{}; {0, 1}; {2}; s # {$N, $N}; $S ∪ $S; $S ∩ $S; $S \\ $S; {0.5, ..., 2}; {$N, ..., 2}; ⋃{$S, $S}; dom $M;"
                    + " rng $M; elems $Q; inds $Q; {x * x | x ∈ $S · x < $N}",
            "$Q",
            "[]; [1, 0]; [2] # [$N, $N]; tl $Q; $Q ^ $Q; reverse $Q; $Q($N, ..., $N); $Q ++ {1 ↦ $N}; [x + 1 | x in seq $Q · x < $N]",
            "$M",
            "{↦}; {0 ↦ 1, 1 ↦ 1}; {0 ↦ 2} # {$N ↦ $N, $N ↦ $N}; $M ++ $M; $M munion $M; $S ◁ $M; $S ⩤ $M; $M ▷ $S; inverse $M",
            "$V",
            "nil; 'a'; <Q>; a; s # $F; $N; $S; $Q; $M; mk_($V, $V); mk_token($V); f[$V]",
            "$T",
            "any; 𝔹; ℕ; ℕ₁; ℤ; ℝ; token # set of $T; set1 of $T; seq of $T; map $T to $T; $T | $T; [$T]; $T × $T;"
                    + " only($V); ⟨y : $T · y < $N⟩",
            "$P",
            "P; Q; R; P; Q; R; true; false # ¬$P; $P ∨ $P; $P ∧ $P; $P ⇒ $P; $P ⇔ $P; δ$P; if $P then $P else $P");

    private static final Pattern HOLE = Pattern.compile("\\$[A-Z]");

    /** The function f is not monotone. */
    private static final List<String> SETTING = List.of("δfalse", "a = 2", "s = {0, 1}", "f[1 / 0] = 1", "f[0] = 2");

    private final Random random = new Random(1);

    private static List<String> forms(String kind, boolean leaves) {
        return List.of(GRAMMAR.get(kind).split("#", 2)[leaves ? 0 : 1].split(";", -1));
    }

    private String draw(String kind, int depth) {
        boolean confused = "$F$N$S$Q$M".contains(kind) && random.nextInt(25) == 0;
        List<String> forms = forms(confused ? "$V" : kind, depth <= 0 || random.nextInt(6) == 0);
        return fill(forms.get(random.nextInt(forms.size())), depth - 1);
    }

    private String fill(String form, int depth) {
        return HOLE.matcher("(" + form + ")").replaceAll(hole -> Matcher.quoteReplacement(draw(hole.group(), depth)));
    }

    private static List<Rule> rules(List<String> statements) {
        String items = IntStream.range(0, statements.size())
                .mapToObj(i -> "rule r" + i + " " + statements.get(i))
                .collect(Collectors.joining("\n"));
        return Trial.store("VDM", items).rules().stream()
                .map(entry -> entry.rule().orElseThrow())
                .toList();
    }

    /**
     * The premises that say of each formula that it is true, false or undefined, as it is, are consistent. Says whether Z3
     * would have noticed a mistake about the first.
     */
    private static boolean checkConsistency(List<String> formulas) {
        List<String> cases = new ArrayList<>(SETTING);
        formulas.forEach(f -> cases.addAll(List.of(f, "¬(" + f + ")", "¬(0 : ⟨z : any · δ(" + f + ")⟩)")));
        Rule rule = rules(List.of("for a, s, f from " + String.join(", ", cases) + " infer false"))
                .get(0);
        List<Variable> variables = rule.statement().variables();
        Map<Variable, Semantics.Meaning> values = new HashMap<>();
        values.put(variables.get(0), arguments -> 2.0);
        values.put(variables.get(1), arguments -> Set.of(0.0, 1.0));
        values.put(variables.get(2), arguments -> arguments.get(0) == null ? 1.0 : 2.0);
        Map<Boolean, List<Sequent>> premises = rule.statement().hypotheses().stream()
                .collect(Collectors.partitioningBy(new Semantics(rule.theory(), values)::holds));
        assertEquals(SETTING.size() + formulas.size(), premises.get(true).size());
        assertFalse(accepts(rule, premises.get(true)), () -> "among " + formulas);

        List<Sequent> mistaken = new ArrayList<>(premises.get(true).subList(0, SETTING.size()));
        mistaken.add(premises.get(false).get(0));
        return accepts(rule, mistaken);
    }

    private static boolean accepts(Rule rule, List<Sequent> premises) {
        return new Z3()
                .accepts(
                        rule.theory(),
                        new Sequent(List.of(), premises, rule.statement().conclusion()));
    }

    @Test
    void z3FindsNoContradictionAmongRandomTruths() {
        long noticed = IntStream.range(0, ROUNDS)
                .filter(round -> checkConsistency(
                        Stream.generate(() -> draw("$F", 3)).limit(8).toList()))
                .count();
        assertTrue(noticed > ROUNDS / 2, "Z3 noticed too few falsehoods for the test to mean much: " + noticed);
    }

    /** Each operator is applied to leaves, and the result is asked some questions. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            $N ~ @ < -1; @ < 0; @ = 0; @ ≤ 1; @ = 2; @ ≤ 3
            $S ~ 0 ∈ @; 1 ∈ @; 2 ∈ @; card @ = 2
            $Q ~ len @ = 1; len @ = 2; @(1) = 1; @(1) = 2; @(2) = 0
            $M ~ 0 ∈ dom @; 1 ∈ dom @; @(0) = 1; @(1) = 1
            """)
    void z3AgreesAboutEachOperator(String kind, String questions) {
        for (String form : forms(kind, false)) {
            checkConsistency(Stream.generate(() -> fill(form, 0))
                    .limit(kind.equals("$N") ? 30 : 12)
                    .distinct()
                    .flatMap(term -> Stream.of(questions.replace("@", term).split(";", -1)))
                    .toList());
        }
    }

    @Test
    void threeValuedAgreesWithTruthTables() {
        List<String> statements = IntStream.range(0, 500)
                .mapToObj(i -> "for P, Q, R from %s, (from %s infer %s) infer %s"
                        .formatted(draw("$P", 2), draw("$P", 1), draw("$P", 2), draw("$P", 3)))
                .toList();
        List<Object> values = List.of(true, false, 0.0);
        int valid = 0;
        for (Rule rule : rules(statements)) {
            Sequent statement = rule.statement();
            boolean holds = IntStream.range(0, 27).allMatch(row -> {
                Map<Variable, Semantics.Meaning> meanings = new HashMap<>();
                for (int i = 0, rest = row; i < 3; i++, rest /= 3) {
                    Object value = values.get(rest % 3);
                    meanings.put(statement.variables().get(i), arguments -> value);
                }
                return new Semantics(rule.theory(), meanings)
                        .holds(new Sequent(List.of(), statement.hypotheses(), statement.conclusion()));
            });
            assertEquals(holds, new ThreeValued().accepts(rule.theory(), statement), statement::toString);
            valid += holds ? 1 : 0;
        }
        assertTrue(valid > 100 && valid < 400, "too few cases of one kind");
    }
}
