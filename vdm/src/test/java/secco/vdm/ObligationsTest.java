package secco.vdm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import secco.stores.format.Origin;

class ObligationsTest {
    @TempDir
    Path folder;

    private Imported function(String body) throws Exception {
        return Imported.of(folder, """
                types Span :: low : int  high : int inv s == s.low <= s.high;
                functions
                  half: nat -> nat  half(n) == n div 2  pre n mod 2 = 0;
                  f: ? -> ?
                  f(x) == %s
                """.formatted(body));
    }

    /** The first obligation of a kind in a body, less the hypothesis about the parameter that the body does not use. */
    private void demands(String body, String kind, String expected) throws Exception {
        assertEquals(expected, function(body).statement("f-" + kind).replaceFirst("^x : any,? ", ""));
    }

    @Test
    void aGuardCountsOnlyToItsRight() throws Exception {
        String binds = "forall m : map nat to nat & ";
        demands(binds + "1 in set dom m and m(1) > 0", "map-apply", "m : map ℕ to ℕ, 1 ∈ dom m ⊢ 1 ∈ dom m");
        demands(binds + "m(1) > 0 and 1 in set dom m", "map-apply", "m : map ℕ to ℕ ⊢ 1 ∈ dom m");
        demands("forall s : seq of nat & s = [] or hd s > 0", "non-empty-sequence", "s : seq of ℕ, s ≠ [] ⊢ s ≠ []");
    }

    @Test
    void branchesAndLetsBecomeHypotheses() throws Exception {
        demands(
                "let n = 3 in if n = 0 then 0 elseif n > 1 then 1 / n else 0",
                "non-zero",
                "n = 3, n ≠ 0, n > 1 ⊢ n ≠ 0");
        demands("let mk_(a, b) = mk_(1, 2) in [a](b)", "sequence-apply", "mk_(a, b) = mk_(1, 2) ⊢ b ∈ inds [a]");
    }

    @Test
    void aDeclaredTypeIsDemandedAndThenAssumed() throws Exception {
        Imported model = function("let n : nat1 = 2 - 1 in 1 / n");
        assertEquals("x : any ⊢ 2 - 1 : ℕ₁", model.statement("f-subtype"));
        assertEquals("x : any, n = 2 - 1, n : ℕ₁ ⊢ n ≠ 0", model.statement("f-non-zero"));
    }

    @Test
    void aCallMeetsTheCalleesTypesAndPrecondition() throws Exception {
        demands("half(1 - 2)", "subtype", "⊢ 1 - 2 : ℕ");
        demands("half(3)", "function-apply", "⊢ pre_half(3)");
    }

    @Test
    void aNewRecordMeetsItsInvariant() throws Exception {
        demands("mk_Span(2, 1)", "subtype", "⊢ mk_Span(2, 1) : Span");
        demands("forall s : Span & mu(s, low |-> 0) = s", "subtype", "s : Span ⊢ mk_Span(0, s.high) : Span");
    }

    @Test
    void aFieldIsNotTakenFromNil() throws Exception {
        demands("forall s : [Span] & s.low = 0", "subtype", "s : [Span] ⊢ s : Span");
    }

    @Test
    void patternsMustMatch() throws Exception {
        demands("cases 3: 1, 2 -> true end", "cases-exhaustive", "⊢ 3 = 1 ∨ 3 = 2");
        demands("let [a] = [1, 2] in a", "value-binding", "⊢ len [1, 2] = 1");
    }

    @Test
    void aRepeatedParameterMustAgree() throws Exception {
        Imported model = Imported.of(folder, "functions f: nat * nat -> nat  f(x, x) == x");
        assertEquals("x : ℕ, x1 : ℕ ⊢ x = x1", model.statement("f-function-parameter-patterns"));
    }

    @Test
    void choicesMustExist() throws Exception {
        demands("let a in set {1} be st a > 1 in a", "let-be-st-existence", "⊢ ∃a ∈ {1} · a > 1");
        demands("let a in set {1} be st a > 1 in 1 / a", "non-zero", "a ∈ {1}, a > 1 ⊢ a ≠ 0");
        demands("iota a in set {1} & a > 1", "unique-existence-binding", "⊢ ∃!a ∈ {1} · a > 1");
        demands("{a | a : nat & a < 3}", "finite-set", "⊢ ∃s : set of any · ∀a : ℕ · a < 3 ⇒ a ∈ s");
    }

    @Test
    void mapsMustAgree() throws Exception {
        demands("{1 |-> 2, 1 |-> 3}", "map-sequence-compatible", "⊢ 1 = 1 ⇒ 2 = 3");
        demands(
                "forall m, n : map nat to nat & m munion n = m",
                "map-compatible",
                "m : map ℕ to ℕ, n : map ℕ to ℕ ⊢ ∀k ∈ dom m · k ∈ dom n ⇒ m(k) = n(k)");
    }

    @Test
    void anUntranslatableGuardIsNotDropped() throws Exception {
        demands("1e999 > 0 => 1 / (1 - 1) = 0", "non-zero", "numerals beyond VDMJ's range are not translated");
    }

    @Test
    void anOperatorDoesNotKeepAnInvariant() throws Exception {
        Imported model = Imported.of(folder, """
                types Stock = map nat to nat inv m == 0 not in set dom m;
                functions f: Stock -> Stock  f(m) == m ++ {0 |-> 0}
                """);
        assertEquals("m : Stock ⊢ m ++ {0 ↦ 0} : Stock", model.statement("f-subtype"));
    }

    @Test
    void aRecursiveCallDescends() throws Exception {
        Imported model = Imported.of(folder, """
                functions
                  even: nat -> bool  even(n) == n = 0 or odd(n - 1)  measure n;
                  odd: nat -> bool   odd(n) == n <> 0 and even(n - 1)  measure n;
                  pair: nat * nat -> nat  pair(a, b) == if true then pair(b, a) else 0  measure mk_(a, b);
                  loop: nat -> nat  loop(n) == if n = 0 then 0 else loop(n)
                """);
        assertEquals("n : ℕ, n ≠ 0 ⊢ measure_odd(n - 1) < measure_even(n)", model.statement("even-recursive-function"));
        assertEquals("a : ℕ, b : ℕ ⊢ measure_pair(a, b) : ℕ × ℕ", model.statement("measure_pair-total-function"));
        assertEquals(
                "a : ℕ, b : ℕ ⊢ measure_pair(b, a).#1 < measure_pair(a, b).#1"
                        + " ∨ measure_pair(b, a).#1 = measure_pair(a, b).#1"
                        + " ∧ measure_pair(b, a).#2 < measure_pair(a, b).#2",
                model.statement("pair-recursive-function"));
        assertEquals("n : ℕ, n ≠ 0 ⊢ false", model.statement("loop-recursive-function"));
    }

    @Test
    void obligationsFollowThoseOfWhatTheyUse() throws Exception {
        Imported model = Imported.of(folder, """
                functions
                  outer: Small -> nat  outer(n) == inner(n)  post RESULT > 0;
                  inner(n: nat) r: nat  pre n < 9  post r > n;
                types Small = nat inv n == n < 9
                """);
        assertEquals(
                List.of(
                        "Small-total-function",
                        "Small-invariant-satisfiability",
                        "pre_inner-total-function",
                        "post_inner-total-function",
                        "inner-function-satisfiability",
                        "inner-total-function",
                        "outer-function-apply",
                        "outer-total-function",
                        "post_outer-total-function",
                        "outer-postcondition"),
                model.obligations());
        assertEquals("n : Small ⊢ post_outer(n, outer(n))", model.statement("outer-postcondition"));
        assertEquals(
                "n : ℕ, pre_inner(n) ⊢ ∃r : ℕ · post_inner(n, r)", model.statement("inner-function-satisfiability"));
        assertEquals(
                new Origin("shop.vdmsl", 2, 36, "outer", "function apply", null),
                model.rule("outer-function-apply").origin().orElseThrow());
    }
}
