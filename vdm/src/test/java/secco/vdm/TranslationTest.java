package secco.vdm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TranslationTest {
    @TempDir
    Path folder;

    private void translates(String expression, String expected) throws Exception {
        Imported model = Imported.of(folder, """
                types
                  Point :: x : int  y : int;
                  Line :: start : Point;
                functions
                  f: set of nat * seq of nat * (Point | Line) * [Point] -> ?
                  f(s, q, u, o) == %s
                """.formatted(expression));
        assertEquals(expected, model.definition("f"));
    }

    @Test
    void operatorsKeepTheirNotation() throws Exception {
        translates("card s + len q > 1 and 0 not in set elems q", "card s + len q > 1 ∧ 0 ∉ elems q");
        translates("dom ({1 |-> \"ab\"} ++ {2 |-> ['c']})", "dom ({1 ↦ \"ab\"} ++ {2 ↦ \"c\"})");
        translates("mk_(-1.5, q(1, ..., 2), is_Point(u))", "mk_(-1.5, q(1, ..., 2), u : Point)");
        translates("mu(o, y |-> 0)", "mk_Point(o.x, 0)");
    }

    @Test
    void aPatternIsTestedOnlyForWhatItsTypeLeavesOpen() throws Exception {
        translates(
                "cases u: mk_Point(a, 0) -> a, mk_Line(mk_Point(-, b)) -> b end",
                "if u : Point ∧ u.y = 0 then let a = u.x in a else if u : Line then let b = u.start.y in b else undefined");
        translates("let - ^ [z] = q in z", "if q ≠ [] then let z = q(len q) in z else undefined");
        translates("let mk_Point(a, -) = o in a", "if o ≠ nil then let a = o.x in a else undefined");
        translates("cases q: [-] ^ r -> r, others -> q end", "if q ≠ [] then let r = tl q in r else q");
    }

    @Test
    void comprehensionsTakeSeveralBindings() throws Exception {
        translates("{a + b | a, b in set s & a < b}", "⋃{{a + b | b ∈ s · a < b} | a ∈ s}");
        translates("[a + 1 | a in seq q & a > 0]", "[a + 1 | a in seq q · a > 0]");
        translates(
                "forall mk_Point(a, -) in set {u} & a > 0", "∀point ∈ {u} · point : Point ⇒ let a = point.x in a > 0");
    }

    @Test
    void aDomainDoesNotSeeTheBindingBesideIt() throws Exception {
        translates("exists s in set {1}, b in set s & b = s", "∃s1 ∈ {1}, b ∈ s · b = s1");
    }

    @Test
    void eachLooseChoiceHasItsOwnSite() throws Exception {
        translates(
                "(let a in set s in a) = (let a in set s in a)",
                "(let a = pick(<f_choice>, s) in a) = let a = pick(<f_choice2>, s) in a");
    }

    @Test
    void anInvariantMakesASubtype() throws Exception {
        Imported model = Imported.of(folder, "types Even = nat inv n == n mod 2 = 0");
        assertEquals("⟨x : Even! · inv_Even(x)⟩", model.definition("Even"));
        assertEquals("ℕ", model.definition("Even_bare"));
        assertEquals(List.of(), model.axioms());
    }

    @Test
    void aRecordHasAConstructorAndSelectors() throws Exception {
        Imported model = Imported.of(folder, "types Tree = [Node]; Node :: left : Tree  key : nat");
        assertEquals("[Node]", model.definition("Tree"));
        assertEquals("left : Tree, key : ℕ ⊢ mk_Node(left, key) : Node", model.statement("Node-form"));
        assertEquals("r : Node ⊢ r.left : Tree", model.statement("Node-left-form"));
        assertEquals("left : X1, key : X2 ⊢ mk_Node(left, key).key = key", model.statement("Node-key-select"));
    }

    @Test
    void aRecursiveSynonymIsPrimitive() throws Exception {
        Imported model = Imported.of(folder, "types Nest = nat | seq of Nest");
        assertEquals("primitive", model.definition("Nest"));
        assertEquals("x : ℕ | seq of Nest ⊢ x : Nest", model.statement("Nest-form"));
    }

    @Test
    void aRecursiveEquationHoldsOnlyWhereItsBodyDenotes() throws Exception {
        Imported model =
                Imported.of(folder, "functions f: nat -> nat  f(n) == if n = 1 then 0 else f(n) + 1  pre n > 0");
        assertEquals("primitive", model.definition("f"));
        assertEquals(
                "n : ℕ, pre_f(n), (if n = 1 then 0 else f(n) + 1) : ℕ ⊢ f(n) = if n = 1 then 0 else f(n) + 1",
                model.statement("f-definition"));
    }

    @Test
    void aPostconditionIsAssumedOnlyWhereItCanBeMet() throws Exception {
        Imported model = Imported.of(folder, """
                functions
                  f(n: nat) r: nat  post r < n;
                  g: nat -> nat  g(n) == is not yet specified  post false
                """);
        assertEquals("n : ℕ, ∃r : ℕ · post_f(n, r) ⊢ post_f(n, f(n))", model.statement("f-specification"));
        assertEquals(List.of("f-form", "f-specification", "g-form"), model.axioms());
        assertEquals(
                "n : ℕ, ∃r : ⟨RESULT : ℕ · post_g(n, RESULT)⟩ · true ⊢ g(n) : ⟨RESULT : ℕ · post_g(n, RESULT)⟩",
                model.statement("g-form"));
    }

    @Test
    void aTypeThatTestsItselfIsUnknownWithinThatTest() throws Exception {
        Imported model = Imported.of(folder, """
                types Liar = nat inv n == if n = 0 then true else not holds(n);
                functions
                  holds: nat -> bool  holds(n) == is_(n, Liar);
                  apart: nat -> bool  apart(n) == is_(n, Liar)
                """);
        assertEquals("n : Liar_within", model.definition("holds"));
        assertEquals("primitive", model.definition("Liar_within"));
        assertEquals("n : Liar", model.definition("apart"));
        assertEquals(List.of(), model.axioms());
    }

    @Test
    void anInvariantTellsThePartsOfItsOwnTypeByTheirKinds() throws Exception {
        Imported model = Imported.of(folder, """
                types
                  Tree = Node | Leaf;  Leaf :: ;
                  Node :: left : Tree  key : nat  inv n == below(n.left, n.key) and (is_Node(n.left) => n.key > 1);
                  Chain :: next : Chain | Leaf  inv c == is_Leaf(c.next) or is_Chain(c.next);
                functions
                  below: Tree * nat -> bool  below(t, k) == cases t: mk_Node(-, j) -> j < k, others -> true end
                """);
        assertEquals("below(n.left, n.key) ∧ (kind_of(n.left) = <mk_Node> ⇒ n.key > 1)", model.definition("inv_Node"));
        assertEquals("c.next : Leaf ∨ kind_of(c.next) = <mk_Chain>", model.definition("inv_Chain"));
        assertEquals("if kind_of(t) = <mk_Node> then let j = t.key in j < k else true", model.definition("below"));
    }

    @Test
    void anOrdClauseGivesComparisonsTheirMeaning() throws Exception {
        Imported model = Imported.of(folder, """
                types Rank = nat ord a < b == a > b;  Suit :: rank : Rank ord mk_Suit(a) < mk_Suit(b) == a < b;
                functions f: Rank * Rank -> bool  f(a, b) == a >= b
                """);
        assertEquals("a > b", model.definition("ord_Rank"));
        assertEquals("let a = suit.rank, b = suit1.rank in ord_Rank(a, b)", model.definition("ord_Suit"));
        assertEquals("ord_Rank(b, a) ∨ a = b", model.definition("f"));
    }

    @Test
    void aLocalFunctionTakesTheVariablesThatItUses() throws Exception {
        Imported model = Imported.of(folder, """
                functions
                  f: nat1 * nat -> real
                  f(d, e) == let part: nat -> real  part(n) == n / d in let d = 7 in part(d + e)
                """);
        assertEquals("n / d", model.definition("part"));
        assertEquals("let d1 = 7 in part(d, d1 + e)", model.definition("f"));
        assertEquals("d : ℕ₁, e : ℕ, n : ℕ ⊢ d ≠ 0", model.statement("f-non-zero"));
        assertEquals("d : ℕ₁, e : ℕ, n : ℕ ⊢ part(d, n) : ℝ", model.statement("part-total-function"));
    }

    @Test
    void aLocalFunctionPassesOnWhatAnotherCaptures() throws Exception {
        Imported model = Imported.of(folder, """
                functions
                  f: nat -> nat
                  f(d) == let up: nat -> nat  up(n) == n + d, twice: nat -> nat  twice(n) == up(up(n)) in twice(0);
                  g: nat -> nat
                  g(d) == let by1: nat -> nat  by1(n) == n + d, by2: nat -> nat  by2(d) == by1(d) in by2(0)
                """);
        assertEquals("up(d, up(d, n))", model.definition("twice"));
        assertEquals("by1(d, d1)", model.definition("by2"));
    }

    @Test
    void aPolymorphicFunctionTakesTypes() throws Exception {
        Imported model = Imported.of(folder, """
                functions
                  first[@T]: seq1 of @T -> @T  first(s) == hd s;
                  one: () -> nat  one() == first[nat]([1])
                """);
        assertEquals("first(ℕ, [1])", model.definition("one"));
        assertEquals("s : seq1 of T ⊢ first(T, s) : T", model.statement("first-total-function"));
    }

    @Test
    void aNameIsQualifiedOnlyIfTwoModulesDefineIt() throws Exception {
        Imported model = Imported.of(folder, """
                module A exports all definitions values size = 1; step = 2 end A
                module B imports from A values size; step renamed pace exports all
                definitions values size = A`size + pace end B
                """);
        assertEquals("A`size + step", model.definition("B`size"));
    }

    @Test
    void theWordsOfTheoryFilesAreFreeForModels() throws Exception {
        Imported model = Imported.of(folder, """
                types rule :: type : nat  proof : <axiom> inv r == r.type > 0;
                functions add: rule * nat -> set of nat  add(qed, h1) == {qed.type, h1}
                """);
        assertEquals(List.of(), model.store().diagnostics());
        assertEquals("{`qed.type, `h1}", model.definition("add"));
    }

    @Test
    void theConditionsOfErrorsSeeTheOldState() throws Exception {
        Imported model = Imported.of(folder, """
                state Till of cash : nat end
                operations take() ext wr cash pre cash > 0 post cash = cash~ - 1 errs EMPTY: cash = 0 -> cash = 9
                """);
        assertEquals(
                "let cash' = till.cash, cash = till1.cash in cash' > 0 ∧ cash = cash' - 1 ∨ cash' = 0 ∧ cash = 9",
                model.definition("post_take"));
    }

    @Test
    void theStandardLibraryNeedNotBeSupplied() throws Exception {
        Imported model = Imported.of(folder, """
                functions
                  print: real -> real  print(x) == MATH`sqrt(x);  -- not from IO, nor IO`print
                  title: () -> seq of char  title() == ['"'] ^ "IO`print"
                """);
        assertEquals("sqrt(x)", model.definition("print"));
        assertEquals("x : ℝ ⊢ pre_sqrt(x)", model.statement("print-function-apply"));
        assertEquals(
                List.of("print-function-apply", "print-total-function", "title-total-function"),
                model.obligations().stream().sorted().toList());
    }

    @Test
    void aDynamicModuleSpecifiesOnlyItsSignatures() throws Exception {
        Imported model = Imported.of(folder, """
                \\section{A document}
                \\begin{vdm_al}
                dlmodule Trig
                exports functions sine, cosine : real * [nat] -> real
                  values half : real
                  operations seed : seq of char ==> ()
                uselib "trig.so"
                end Trig
                module Use imports from Trig all exports all
                definitions functions f: real -> real  f(x) == Trig`sine(Trig`half / x, nil) end Use
                \\end{vdm_al}
                """);
        assertEquals("a1 : ℝ, a2 : [ℕ], ∃r : ℝ · true ⊢ cosine(a1, a2) : ℝ", model.statement("cosine-form"));
        assertEquals(10, model.rule("f-non-zero").origin().orElseThrow().line());
    }

    @Test
    void theConditionsOfAnOperationTakeItsStates() throws Exception {
        Imported model = Imported.of(folder, """
                state Till of cash : nat end
                operations pay(n: nat) ext wr cash post cash = cash~ + n
                """);
        assertEquals("let cash' = till.cash, cash = till1.cash in cash = cash' + n", model.definition("post_pay"));
    }
}
