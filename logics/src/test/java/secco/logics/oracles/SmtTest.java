package secco.logics.oracles;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import secco.logics.Trial;
import secco.stores.Status;

class SmtTest {
    private static final String CALL = " proof by tactic smt";

    /** It is beyond linear arithmetic. */
    private static final String MEANS = "4 * a * b ≤ (a + b) * (a + b)";

    @Test
    void theOracleIsCitedOnlyIfNoKernelProofIsFound() {
        String rule = "rule r for a, b from a : ℝ, b : ℝ infer ";
        assertEquals(Status.RIGOROUS, Trial.status("VDM", rule + MEANS + CALL));
        assertEquals(Status.PROVED, Trial.status("VDM", rule + "a < b ∨ b < a + 1" + CALL));
        assertEquals(
                Status.PROVED,
                Trial.status("Classical", "rule r for P, Q, R from Q, R infer ((P ⇒ ¬P) ⇒ P) ⇒ P" + CALL));
    }

    @Test
    void aGoalThatMayBeUndefinedIsNotProved() {
        assertEquals(Status.BROKEN, Trial.status("VDM", "rule r for a from a : ℝ infer a / a = 1" + CALL));
        assertEquals(Status.BROKEN, Trial.status("Intuitionistic", "rule r for P infer δP" + CALL));
    }

    @Test
    void theRulesOfAModelAreFoundByTheirSymbols() {
        String theory = """
                type Box  constant width(r)  constant height(r)  constant area(r)
                axiom width-form [typing]  for r, X from r : Box, r : X infer width(r) : ℝ
                axiom height-form [typing] for r from r : Box infer height(r) : ℝ
                axiom area-form [typing]   for r from r : Box infer area(r) : ℝ
                axiom area-definition      for r from r : Box infer area(r) = width(r) * height(r)
                rule r for r from r : Box infer 4 * area(r) ≤ (width(r) + height(r)) * (width(r) + height(r))""";
        assertEquals(Status.RIGOROUS, Trial.status("VDM", theory + CALL));
    }

    @Test
    void aRuleWithoutAttributesCountsIfNamedAndIsWaitedOnOnlyIfNeeded() {
        String theory = """
                constant a  constant b
                axiom numbers infer a : ℝ ∧ b : ℝ
                rule wish for x from x : ℕ infer x * x ≠ 2
                rule r infer\s""" + MEANS + CALL;
        assertEquals(Status.BROKEN, Trial.status("VDM", theory));
        assertEquals(Status.RIGOROUS, Trial.status("VDM", theory + "(numbers, wish)"));
    }
}
