package secco.vdm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each formula is true in VDM-SL. Evaluation must find its translation true. */
class MeaningTest {
    @TempDir
    Path folder;

    private void hold(String model, String... formulas) throws Exception {
        assertEquals(List.of(), Claims.notEvaluatedTrue(folder, model, formulas));
    }

    @Test
    void patternsSearchForAMatch() throws Exception {
        hold(
                "types Pair :: both : set of nat",
                "(let {1 |-> a, 2 |-> b} = {2 |-> 7, 1 |-> 5} in a - b) = -2",
                "(let {k |-> 7} munion rest = {2 |-> 7, 1 |-> 5} in mk_(k, rest)) = mk_(2, {1 |-> 5})",
                "(cases {1 |-> 2}: {- |-> 3} -> 0, {a |-> b} -> a + b end) = 3",
                "(let {mk_(1, x)} union - = {mk_(0, 4), mk_(1, 6)} in x) = 6",
                "(cases {1, 2}: {3, x} -> x, others -> 0 end) = 0",
                "(let a ^ [0] ^ b = [1, 2, 0, 3] in mk_(a, b)) = mk_([1, 2], [3])",
                "(cases [1, 2, 1, 2]: a ^ a -> a, others -> [] end) = [1, 2]");
    }

    @Test
    void aBindingRangesOverEveryWayOfMatching() throws Exception {
        hold(
                "types Pair :: both : set of nat",
                "{a - b | mk_Pair({a, b}) in set {mk_Pair({1, 3}), mk_Pair({4})}} = {-2, 2}",
                "exists {a, b} in set {{1, 3}} & a > b",
                "(forall {a, b} in set {{1, 3}} & a > b) = false",
                "(let {a, b} in set {{1, 3}} be st a > b in a) = 3",
                "{a |-> b | {a, b} in set {{1, 3}}} = {1 |-> 3, 3 |-> 1}");
    }

    @Test
    void equalityFollowsEqClausesAndAbstractFields() throws Exception {
        hold(
                """
                types
                  Id :: name : nat  place :- nat;
                  Term = Id | Sum | <None>;  Sum :: parts : seq of Term;
                  Parity = nat eq a = b == a mod 2 = b mod 2;
                values x = mk_Id(1, 7); y = mk_Id(1, 9); z = mk_Id(2, 7); three : Parity = 3;
                functions
                  has[@T]: @T * seq of @T -> bool  has(a, s) == exists i in set inds s & s(i) = a;
                """,
                "x = y and x <> z and x.place <> y.place",
                "three = 5 and three <> 4 and eq_Parity(0, 2)",
                "mk_Sum([mk_Sum([x]), <None>]) = mk_Sum([mk_Sum([y]), <None>]) and mk_Sum([x]) <> mk_Sum([z])",
                "y in set {x} and z not in set {x} and {x} = {y} and {x} subset {y, z}",
                "card ({x, z} \\ {y}) = 1 and card ({x} inter {y}) = 1",
                "{x |-> 1}(y) = 1 and rng ({x |-> 1} ++ {y |-> 2}) = {2} and {y} <-: {x |-> 1} = {|->}",
                "{i |-> i.name | i in seq [x, z]}(y) = 1 and ({x |-> 5} comp {0 |-> y})(0) = 5",
                "dinter {{x, z}} = {y, z} and (inverse {1 |-> x})(y) = 1",
                "has[Id](y, [z, x])");
    }

    @Test
    void aSetOrMapKeepsOneOfEqualValues() throws Exception {
        hold("""
                types Id :: name : nat  place :- nat;
                values x = mk_Id(1, 7); y = mk_Id(1, 9); z = mk_Id(2, 7);
                  size = card ({x, z} union {y});  keys = card dom {x |-> 1, y |-> 1, z |-> 1};
                """, "size = 2", "keys = 2");
    }

    @Test
    void orderFollowsOrdClauses() throws Exception {
        hold(
                """
                types
                  Rank = nat ord a < b == a > b;
                  Up :: n : nat ord a < b == a.n < b.n;  Down :: n : nat ord a < b == a.n > b.n;
                values ranks : set of Rank = {1, 2, 3};
                functions
                  before: (Up | Down) * (Up | Down) -> bool  before(a, b) == a < b;
                  higher: [Rank] * Rank -> bool  higher(a, b) == a <> nil and a >= b;
                """,
                "[r | r in set ranks] = [3, 2, 1]",
                "before(mk_Up(1), mk_Up(2)) and before(mk_Down(2), mk_Down(1))",
                "higher(1, 2) and not higher(3, 2)",
                "max_Rank(1, 2) = 1");
    }

    @Test
    void aTypeThatStandsInSpoilsNothingElse() throws Exception {
        hold("types Liar = nat inv n == n > 0 => not is_(n, Liar)", "is_(0, Liar)");
    }

    @Test
    void theRarerExpressions() throws Exception {
        hold(
                """
                types A :: n : nat;  B :: m : nat  n : nat;
                functions reset: A | B -> A | B  reset(r) == mu(r, n |-> 0);
                """,
                "reset(mk_A(1)) = mk_A(0) and reset(mk_B(1, 2)) = mk_B(1, 0)",
                "{1 |-> 2, 2 |-> 3, 3 |-> 1} ** 2 = {1 |-> 3, 2 |-> 1, 3 |-> 2} and {1 |-> 2} ** 1 = {1 |-> 2}",
                "[n * n | n : nat & n < 3] = [0, 1, 4]",
                "(def a in set {1, 2} = 2 in a) = 2");
    }
}
