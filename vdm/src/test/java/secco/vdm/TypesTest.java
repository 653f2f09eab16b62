package secco.vdm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import secco.stores.Ledger;
import secco.stores.Settings;
import secco.stores.Store;

/** What proofs can use of a model's types. */
class TypesTest {
    private static final String MODEL = """
            types
              Tree = Node | Leaf;  Leaf :: ;  Node :: left : Tree  key : nat  inv n == n.key > 0;
              Rose :: kids : seq of Rose  best : [Rose * nat];
              Nest = [nat | set of Nest];
            functions
              size: Tree -> nat  size(t) == if is_Leaf(t) then 0 else 1 + size(t.left);
              key: Tree -> nat1  key(t) == cases t: mk_Node(-, k) -> k, others -> 1 end
            """;

    @TempDir
    Path folder;

    @Test
    void valuesOfDifferentKindsDiffer() throws Exception {
        Claims claims = Claims.about(
                folder,
                MODEL,
                "forall t : Tree & is_Leaf(t) => not is_Node(t)",
                "forall t : Tree & is_(key(t), nat1)",
                "forall t : Tree, k : nat1 & let u : Tree = mk_Node(t, k) in u <> mk_Leaf()",
                "forall t : [Tree] & t = nil => not is_Node(t)",
                "forall n : [nat] & n = nil => not is_nat(n)",
                "forall x : Node | nat | <None> & x <> <None> and not is_nat(x) or not is_Node(x)",
                "forall x : nat | seq of nat & not is_(x, seq of nat) and x <> [] or not is_nat(x)");
        assertEquals(List.of(), claims.unprovedBy("auto"));
    }

    @Test
    void inductionHasACaseForEachMember() throws Exception {
        Imported model = Imported.of(folder, MODEL);
        assertEquals(
                "t : Rose, for kids, best from mk_Rose(kids, best) : Rose, ∀e ∈ elems kids · P[e],"
                        + " best : Rose × ℕ ⇒ P[best.#1] infer P[mk_Rose(kids, best)] ⊢ P[t]",
                model.statement("Rose-induction"));
        assertEquals(
                "t : Nest, P[nil], for x from x : ℕ infer P[x],"
                        + " for x from x : set of Nest, ∀e ∈ x · P[e] infer P[x] ⊢ P[t]",
                model.statement("Nest-induction"));
    }

    @Test
    void inductionShowsThatARecursiveFunctionEnds() throws Exception {
        Imported model = Imported.of(folder, MODEL);
        Files.writeString(model.obligationsFile(), """
                theory ShopObligations extends Shop
                rule ends  for t  from t : Tree  infer size(t) : ℕ
                proof
                  1  from mk_Leaf : Leaf
                  1.1  mk_Leaf : Tree  by tactic auto
                  1.2  (if mk_Leaf : Leaf then 0 else 1 + size(mk_Leaf.left)) : ℕ  by tactic auto
                  1.3  size(mk_Leaf) = if mk_Leaf : Leaf then 0 else 1 + size(mk_Leaf.left)  by size-definition(1.1, 1.2)
                     infer size(mk_Leaf) : ℕ  by equals-E-back(1.3, 1.2)
                  2  for l, k from mk_Node(l, k) : Node, size(l) : ℕ
                  2.1  mk_Node(l, k) : Tree  by tactic auto
                  2.2  (if mk_Node(l, k) : Leaf then 0 else 1 + size(mk_Node(l, k).left)) : ℕ  by tactic auto
                  2.3  size(mk_Node(l, k)) = if mk_Node(l, k) : Leaf then 0 else 1 + size(mk_Node(l, k).left)
                         by size-definition(2.1, 2.2)
                     infer size(mk_Node(l, k)) : ℕ  by equals-E-back(2.3, 2.2)
                qed by Tree-induction(h1, 1, 2)

                rule split  for t  from t : [Tree]  infer t = nil ∨ t : Tree  proof by tactic cases(on t)
                """);
        Ledger ledger = Ledger.check(Store.open(folder.resolve("store")), Settings.DEFAULT);
        assertEquals(List.of(), ledger.diagnostics());
        assertTrue(ledger.isClean());
    }
}
