package secco.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Side conditions, on explicit proofs. Each refusal has a twin that is accepted. */
class ConditionTest {
    private final Theory logic = new Theory("Logic", List.of());
    private final Symbol x = logic.declareName("x");
    private final Symbol y = logic.declareName("y");
    private final Symbol c = logic.declare("c", Sort.EXPRESSION, List.of());
    private final Symbol box = logic.declare("box", Sort.EXPRESSION, List.of(Shape.EXPRESSION));
    private final Symbol other = logic.declare("other", Sort.EXPRESSION, List.of(Shape.EXPRESSION));
    private final Symbol all = logic.declare("all", Sort.EXPRESSION, List.of(new Shape(Sort.EXPRESSION, 1)));

    private final Variable v = new Variable("v");
    private final Variable p = new Variable("P");
    private final Variable a = new Variable("a");
    private final Variable b = new Variable("b");

    private final Rule fresh =
            logic.assume("fresh", new Sequent(List.of(v, p), List.of(), c.of()), List.of(apart(v, p)));
    private final Rule boxI = logic.assume(
            "box-I", new Sequent(List.of(p), List.of(Sequent.of(p.of())), box.of(p.of())), List.of(rests(0, box)));
    private final Rule weaken = logic.assume(
            "weaken",
            new Sequent(List.of(p), List.of(new Sequent(List.of(), List.of(Sequent.of(p.of())), c.of())), c.of()));

    private static Condition.Apart apart(Head name, Head... others) {
        return new Condition.Apart(name, List.of(others));
    }

    private static Condition.Rests rests(int hypothesis, Symbol... heads) {
        return new Condition.Rests(hypothesis, List.of(heads));
    }

    private static Line by(Term formula, Rule rule, Map<Variable, Term> values, Step... premises) {
        return new Line(formula, new Justification.ByRule(rule, new Instantiation(values)), List.of(premises));
    }

    /** Null if the proof is accepted. */
    private Refusal.Cause cause(Box proof, Condition... given) {
        Theory theory = new Theory("User", List.of(logic.close()));
        Rule rule = theory.conjecture("goal", proof.claim(), List.of(given));
        theory.close();
        return Checker.check(rule, proof) instanceof Refusal refusal ? refusal.cause() : null;
    }

    private Box freshFor(Term name, Term term) {
        return new Box(List.of(a, b), List.of(), List.of(), by(c.of(), fresh, Map.of(v, name, p, term)));
    }

    /** Necessitates the last hypothesis. */
    private Box necessitation(Term... assumed) {
        List<Hypothesis> hypotheses = Stream.of(assumed)
                .map(formula -> new Hypothesis(Sequent.of(formula)))
                .toList();
        Step last = hypotheses.get(assumed.length - 1);
        Line repeated = new Line(last.formula(), new Justification.ByRepetition(), List.of(last));
        return new Box(
                List.of(),
                hypotheses,
                List.of(repeated),
                by(box.of(last.formula()), boxI, Map.of(p, last.formula()), repeated));
    }

    @Test
    void aNameIsApartFromOtherSymbols() {
        assertNull(cause(freshFor(x.of(), box.of(y.of()))));
        assertEquals(new Refusal.NotApart(x, x), cause(freshFor(x.of(), box.of(x.of()))));
        assertEquals(new Refusal.NotApart(x, x), cause(freshFor(x.of(), all.of(new Abstraction("z", x.of())))));
        assertEquals(new Refusal.NotAName(c.of()), cause(freshFor(c.of(), y.of())));
    }

    @Test
    void definitionsAreLookedThrough() {
        Definition inner = logic.define("inner", List.of(p), all.of(new Abstraction("z", other.of(x.of()))));
        Definition outer = logic.define("outer", List.of(p), inner.symbol().of(p.of()));
        assertNull(cause(freshFor(y.of(), outer.symbol().of(c.of()))));
        assertEquals(
                new Refusal.NotApart(x, x),
                cause(freshFor(x.of(), outer.symbol().of(c.of()))));
    }

    @Test
    void anArgumentMayNotEnterAType() {
        Variable context = new Variable("Q", new Shape(Sort.EXPRESSION, 1));
        Rule trade =
                logic.assume("trade", new Sequent(List.of(context), List.of(), c.of()), List.of(apart(x, context)));
        Symbol only = logic.declare("only", Sort.TYPE, List.of(Shape.EXPRESSION));
        Symbol has = logic.declare("has", Sort.EXPRESSION, List.of(Shape.EXPRESSION, Shape.TYPE));
        Symbol test = logic.define("test", List.of(a, b), has.of(a.of(), only.of(b.of())))
                .symbol();
        Symbol let =
                logic.define("let", List.of(a, context), context.of(a.of())).symbol();
        Symbol turn = logic.declare("turn", Sort.EXPRESSION, Collections.nCopies(3, Shape.EXPRESSION));
        logic.defineRecursively(turn, List.of(p, a, b), test.of(turn.of(p.of(), b.of(), a.of()), b.of()));
        Symbol again = logic.declare("again", Sort.EXPRESSION, let.parameters());
        logic.defineRecursively(again, List.of(a, context), context.of(a.of()));

        Term hole = v.of();
        Term harmless = new Abstraction("z", test.of(new Bound(0), c.of()));
        Term harmful = new Abstraction("z", test.of(c.of(), new Bound(0)));
        Function<Term, Refusal.Cause> cause = body -> cause(new Box(
                List.of(),
                List.of(),
                List.of(),
                by(c.of(), trade, Map.of(context, Abstraction.over("v", hole, body)))));
        for (Term body : List.of(
                has.of(hole, only.of(y.of())),
                test.of(hole, c.of()),
                let.of(hole, harmless),
                turn.of(hole, c.of(), c.of()),
                test.of(hole, again.of(c.of(), harmful)))) {
            assertNull(cause.apply(body), body::toString);
        }
        for (Term body : List.of(
                all.of(new Abstraction("z", has.of(c.of(), only.of(hole)))),
                test.of(c.of(), box.of(hole)),
                let.of(hole, harmful),
                turn.of(c.of(), hole, c.of()),
                again.of(hole, harmful))) {
            assertEquals(new Refusal.InAType(x), cause.apply(body), body::toString);
        }
    }

    @Test
    void nothingIsApartWhileADefinitionCanStillBeAdded() {
        Box proof = freshFor(x.of(), c.of());
        assertInstanceOf(Refusal.class, Checker.check(logic.conjecture("early", proof.claim()), proof));
        assertNull(cause(proof));
    }

    @Test
    void ofAVariableOnlyWhatIsGivenIsKnown() {
        assertEquals(new Refusal.NotApart(x, a), cause(freshFor(x.of(), a.of()), apart(y, a), apart(x, b)));
        assertNull(cause(freshFor(x.of(), a.of()), apart(x, a)));
        assertEquals(new Refusal.NotAName(a.of()), cause(freshFor(a.of(), c.of()), apart(b, a)));
        assertNull(cause(freshFor(a.of(), c.of()), apart(a)));
        assertEquals(new Refusal.NotApart(a, x), cause(freshFor(a.of(), x.of()), apart(a), apart(x, b)));
        assertNull(cause(freshFor(a.of(), x.of()), apart(a), apart(x, a)));
    }

    @Test
    void aPremiseRestsOnlyOnWhatItUses() {
        assertNull(cause(necessitation(c.of(), box.of(c.of()))));
        assertEquals(
                new Refusal.RestsOn(rests(0, box), Sequent.of(other.of(c.of()))),
                cause(necessitation(box.of(c.of()), other.of(c.of()))));
    }

    @Test
    void aGivenConditionMustBeAsStrictAndOfTheSameHypothesis() {
        assertNull(cause(necessitation(y.of(), c.of()), rests(1)));
        assertNull(cause(necessitation(y.of(), c.of()), rests(1, box)));
        assertInstanceOf(Refusal.RestsOn.class, cause(necessitation(y.of(), c.of()), rests(1, box, other)));
        assertInstanceOf(Refusal.RestsOn.class, cause(necessitation(y.of(), c.of()), rests(0, box)));
    }

    @Test
    void aBoxDischargesItsOwnHypothesesAlone() {
        Hypothesis outer = new Hypothesis(Sequent.of(c.of()));
        Hypothesis inner = new Hypothesis(Sequent.of(c.of()));
        for (Hypothesis used : List.of(inner, outer)) {
            Line repeated = new Line(c.of(), new Justification.ByRepetition(), List.of(used));
            Box sub = new Box(List.of(), List.of(inner), List.of(), repeated);
            Line discharged = by(c.of(), weaken, Map.of(p, c.of()), sub);
            Line necessary = by(box.of(c.of()), boxI, Map.of(p, c.of()), discharged);
            assertEquals(
                    used == inner ? null : new Refusal.RestsOn(rests(0, box), outer.claim()),
                    cause(new Box(List.of(), List.of(outer), List.of(sub, discharged), necessary)));
        }
    }

    @Test
    void aSequentHypothesisIsNoFormulaWhateverItsHead() {
        Hypothesis sequent = new Hypothesis(new Sequent(List.of(a), List.of(), box.of(a.of())));
        Line used = new Line(
                box.of(c.of()), new Justification.BySequent(new Instantiation(Map.of(a, c.of()))), List.of(sequent));
        Line necessary = by(box.of(used.formula()), boxI, Map.of(p, used.formula()), used);
        Box proof = new Box(List.of(), List.of(sequent), List.of(used), necessary);
        assertInstanceOf(Refusal.RestsOn.class, cause(proof));
        assertNull(cause(proof, rests(0, box)));
    }

    @Test
    void aConditionMustFitItsRule() {
        Variable type = new Variable("A", Shape.TYPE);
        Variable applied = new Variable("Q", new Shape(Sort.EXPRESSION, 1));
        Sequent statement = new Sequent(List.of(a, type, applied), List.of(Sequent.of(c.of())), c.of());
        Symbol foreign = new Theory("Other", List.of()).declareName("z");
        List<Condition> fitting = List.of(apart(a, type, applied, x), rests(0, box));
        assertEquals(fitting, logic.assume("fits", statement, fitting).conditions());
        for (Condition unfit : List.of(
                rests(-1),
                rests(1),
                rests(0, foreign),
                apart(type),
                apart(applied),
                apart(c),
                apart(a, b),
                apart(foreign))) {
            assertThrows(IllegalArgumentException.class, () -> logic.assume("unfit", statement, List.of(unfit)));
        }
    }

    @Test
    void aNameHasNoDefinitionAndIsDeclaredInAnOpenTheory() {
        assertThrows(IllegalArgumentException.class, () -> logic.defineRecursively(x, List.of(), y.of()));
        assertThrows(IllegalStateException.class, () -> logic.close().declareName("late"));
    }
}
