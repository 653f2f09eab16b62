package secco.logics.oracles;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import secco.logics.Trial;
import secco.stores.Status;

/** Names and literals that would be commands, or the script's own names, if they reached the solver. */
class UsersTextTest {
    private static final String NAMES = """
            constant assert  constant f0  constant V  constant t0  constant x'`y
            rule r for declare, ite  from declare : ℤ, ite : ℤ, assert : ℤ, f0 : ℤ, V = t0, x'`y = <exit>,
              t0 = "\\") (assert false) (echo \\"|;", ')' = ')'
            """;

    private static Status status(String conclusion) {
        return Trial.status("VDM", NAMES + "infer " + conclusion + " proof by tactic smt");
    }

    @Test
    void theyNeitherProveAFalsehoodNorSpoilATruth() {
        assertEquals(Status.BROKEN, status("assert * f0 < declare * ite"));
        assertEquals(Status.RIGOROUS, status("4 * assert * f0 ≤ (assert + f0) * (assert + f0)"));
    }
}
