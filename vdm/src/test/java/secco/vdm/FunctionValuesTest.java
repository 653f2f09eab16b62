package secco.vdm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FunctionValuesTest {
    private static final String MODEL = """
            types Step = nat -> nat;  Rank = nat ord a < b == a > b;
            values succ : Step = lambda n : nat & n + 1;
            functions
              plus: nat -> nat -> nat  plus(a)(b) == a + b  pre b > 0  post RESULT > a;
              times: nat * nat +> nat  times(a, b) == a * b;
              down: nat -> nat  down(n) == n - 1  pre n > 0;
              twice[@T]: (@T +> @T) * @T -> @T  twice(f, x) == f(f(x));
              least[@T]: @T * @T -> @T  least(a, b) == if a < b then a else b;
              adder: nat -> Step  adder(k) == lambda n : nat & n + k;
              local[@T]: @T * nat -> @T * nat
              local(x, k) ==
                let same[@U]: @U -> @U  same(y) == y  pre k > 0 and is_(x, @T),
                    next(n : nat) r : nat  post r = n + k
                in mk_(x, next(same[nat](k)));
            """;

    @TempDir
    Path folder;

    @Test
    void aLambdaIsAConstantThatHoldsWhatItCaptures() throws Exception {
        Imported model = Imported.of(folder, MODEL);
        assertEquals("adder_lambda_value(k)", model.definition("adder"));
        assertEquals("n + k", model.definition("adder_lambda"));
        assertEquals(
                "k : any ⊢ adder_lambda_value(k) : implementing(ℕ, ℕ, x · true, x · adder_lambda(k, x))",
                model.statement("adder_lambda_value-form"));
        assertEquals("invoke(f, invoke(f, x))", model.definition("twice"));
        assertEquals("mk_(x, next(k, same(ℕ, T, k, x, k)))", model.definition("local"));
    }

    @Test
    void autoTypesAndAppliesThem() throws Exception {
        Claims claims = Claims.about(
                folder,
                MODEL,
                "succ(1) = 2",
                "forall k : nat & is_(adder(k), Step)",
                "forall k : nat & adder(k)(0) = k",
                "plus(1)(2) = 3 and pre_plus(1)(2) and post_plus(1)(2, 3)",
                "let f = plus(1) in pre_(f, 2) and not pre_(f, 0)",
                "is_(times, nat * nat +> nat)",
                "is_(plus, nat -> nat -> nat)",
                "forall f : @T +> @T, x : @T & is_(twice[@T](f, x), @T)",
                "forall f : Step, n : nat & let m = f(n) in m >= 0",
                "twice[nat](succ, 1) = 3",
                "(lambda a : nat, b : nat & a - b)(3, 1) = 2",
                "(succ comp down)(5) = 5",
                "pre_(down ** 0, 0)",
                "let h: nat -> nat  h(y) == y - 1  pre y > 0 in pre_h(1) and not pre_h(0)",
                "least[Rank](1, 2) = 2 and least[nat](1, 2) = 1");
        assertEquals(List.of(), claims.unprovedBy("auto"));
    }

    @Test
    void aPartialFunctionIsNotTotal() throws Exception {
        Claims claims = Claims.about(folder, MODEL, "forall f : Step & is_(f(0), nat)", "is_(down, nat +> nat)");
        assertEquals(claims.formulas(), claims.unprovedBy("typing"));
    }

    @Test
    void aLambdaThatTestsAFunctionTypeSpoilsOnlyThatTest() throws Exception {
        Imported model = Imported.of(folder, "types Step = nat -> nat; values isStep = lambda f : ? & is_(f, Step)");
        assertEquals("f : Step_within", model.definition("isStep_lambda"));
        assertEquals("ℕ -> ℕ", model.definition("Step"));
    }

    @Test
    void aListedLambdaCannotCloseACycleThroughATest() throws Exception {
        Claims claims = Claims.about(
                folder,
                "functions isStep: ? -> bool  isStep(f) == is_(f, nat -> nat)",
                "isStep(lambda n : nat & if isStep(n) then -1 else 0)");
        assertTrue(claims.model().statement("claim-subtype").startsWith("function values that test a type whose"));
    }

    @Test
    void aFunctionValueCannotTestItsTypeParameter() throws Exception {
        Claims claims = Claims.about(
                folder, "functions fits[@T]: ? -> bool  fits(x) == is_(x, @T)", "let f = fits[nat] in f(0)");
        assertTrue(claims.model().statement("claim-subtype").startsWith("function values that test or quantify over"));
    }
}
