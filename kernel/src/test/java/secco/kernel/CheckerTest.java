package secco.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Explicit proofs built by hand, as a faulty tactic might build them. Each refusal has a twin that is accepted. */
class CheckerTest {
    private final Theory logic = new Theory("Logic", List.of());
    private final Symbol holds = logic.declare("holds", Sort.EXPRESSION, List.of(Shape.EXPRESSION));
    private final Symbol imp = logic.declare("imp", Sort.EXPRESSION, List.of(Shape.EXPRESSION, Shape.EXPRESSION));
    private final Symbol all = logic.declare("all", Sort.EXPRESSION, List.of(new Shape(Sort.EXPRESSION, 1)));
    private final Term a = logic.declare("a", Sort.EXPRESSION, List.of()).of();
    private final Term b = logic.declare("b", Sort.EXPRESSION, List.of()).of();

    private final Variable p = new Variable("P");
    private final Variable q = new Variable("Q");
    private final Rule impI = logic.assume(
            "imp-I", new Sequent(List.of(p, q), List.of(sequent(List.of(), q.of(), p.of())), imp.of(p.of(), q.of())));

    private final Variable body = new Variable("R", new Shape(Sort.EXPRESSION, 1));
    private final Variable x = new Variable("x");
    private final Rule allI = logic.assume(
            "all-I",
            new Sequent(
                    List.of(body),
                    List.of(sequent(List.of(x), body.of(x.of()))),
                    all.of(new Abstraction("x", body.of(new Bound(0))))));
    private final Rule anything = logic.assume("everything-holds", sequent(List.of(p), holds.of(p.of())));

    private static Sequent sequent(List<Variable> variables, Term conclusion, Term... hypotheses) {
        return new Sequent(variables, Stream.of(hypotheses).map(Sequent::of).toList(), conclusion);
    }

    private static Hypothesis assume(Term formula) {
        return new Hypothesis(Sequent.of(formula));
    }

    private static Line repeat(Step step) {
        return new Line(step.formula(), new Justification.ByRepetition(), List.of(step));
    }

    private static Line by(Term formula, Rule rule, Map<Variable, Term> values, Step... premises) {
        return new Line(formula, new Justification.ByRule(rule, new Instantiation(values)), List.of(premises));
    }

    private Verdict check(List<Hypothesis> hypotheses, Line conclusion, Step... steps) {
        Box proof = new Box(List.of(), hypotheses, List.of(steps), conclusion);
        return Checker.check(logic.conjecture("goal", proof.claim()), proof);
    }

    private static void assertRefused(Class<? extends Refusal.Cause> cause, Verdict verdict) {
        assertInstanceOf(cause, assertInstanceOf(Refusal.class, verdict).cause());
    }

    @Test
    void aProofMustProveTheStatement() {
        Hypothesis given = assume(a);
        Box proof = new Box(List.of(), List.of(given), List.of(), repeat(given));
        assertInstanceOf(Derivation.class, Checker.check(logic.conjecture("same", sequent(List.of(), a, a)), proof));
        assertRefused(Refusal.Mismatch.class, Checker.check(logic.conjecture("stronger", Sequent.of(a)), proof));
    }

    @Test
    void theInstantiationIsCheckedNotTrusted() {
        assertInstanceOf(Derivation.class, check(List.of(), by(holds.of(a), anything, Map.of(p, a))));
        assertRefused(Refusal.Mismatch.class, check(List.of(), by(holds.of(a), anything, Map.of(p, b))));
        assertRefused(Refusal.Mismatch.class, check(List.of(), by(holds.of(a), anything, Map.of())));
    }

    @Test
    void aBoxMayAssumeOnlyWhatTheRuleAllows() {
        Hypothesis given = assume(a);
        Box box = new Box(List.of(), List.of(given), List.of(), repeat(given));
        assertInstanceOf(Derivation.class, check(List.of(), by(imp.of(a, a), impI, Map.of(p, a, q, a), box), box));
        assertRefused(Refusal.Mismatch.class, check(List.of(), by(imp.of(b, a), impI, Map.of(p, b, q, a), box), box));
        assertRefused(Refusal.WrongCount.class, check(List.of(), by(imp.of(a, a), impI, Map.of(p, a, q, a))));
    }

    @Test
    void aStepIsCitedOnlyWhereItIsVisible() {
        Hypothesis given = assume(a);
        Box box = new Box(List.of(), List.of(given), List.of(), repeat(given));
        Line discharged = by(imp.of(a, a), impI, Map.of(p, a, q, a), box);
        Line leaked = by(imp.of(imp.of(a, a), a), impI, Map.of(p, imp.of(a, a), q, a), given);
        assertRefused(Refusal.Invisible.class, check(List.of(), leaked, box, discharged));
        assertRefused(Refusal.Invisible.class, check(List.of(), repeat(discharged), discharged, box));
        assertInstanceOf(Derivation.class, check(List.of(), repeat(discharged), box, discharged));
    }

    @Test
    void aHypothesisCannotBeSlippedInAsAStep() {
        Hypothesis smuggled = assume(a);
        assertRefused(Refusal.Unjustified.class, check(List.of(), repeat(smuggled), smuggled));
    }

    @Test
    void anOpenLineMattersOnlyIfItIsNeeded() {
        Line open = new Line(b, new Justification.Open(), List.of());
        Hypothesis given = assume(a);
        assertInstanceOf(Derivation.class, check(List.of(given), repeat(given), open));
        assertRefused(Refusal.Unjustified.class, check(List.of(given), repeat(open), open));
    }

    @Test
    void aBoxVariableIsArbitrary() {
        Variable v = new Variable("v");
        Box box = new Box(List.of(v), List.of(), List.of(), by(holds.of(v.of()), anything, Map.of(p, v.of())));
        Term predicate = new Abstraction("x", holds.of(new Bound(0)));
        assertInstanceOf(
                Derivation.class,
                check(List.of(), by(all.of(predicate), allI, Map.of(body, predicate, x, v.of()), box), box));

        Hypothesis one = assume(holds.of(a));
        assertRefused(
                Refusal.NotArbitrary.class,
                check(List.of(one), by(all.of(predicate), allI, Map.of(body, predicate, x, a), one)));
    }

    @Test
    void aBoxVariableCannotLeaveItsBox() {
        Variable v = new Variable("v");
        Box box = new Box(List.of(v), List.of(), List.of(), by(holds.of(v.of()), anything, Map.of(p, v.of())));
        Term constant = new Abstraction("x", holds.of(v.of()));
        Line escaped = by(all.of(constant), allI, Map.of(body, constant, x, v.of()), box);
        Line used = by(imp.of(a, all.of(constant)), impI, Map.of(p, a, q, all.of(constant)), escaped);
        Oracle credulous = oracle(true);
        assertRefused(
                Refusal.OutOfScope.class,
                check(
                        List.of(),
                        new Line(a, new Justification.ByOracle(credulous), List.of(used)),
                        box,
                        escaped,
                        used));
    }

    @Test
    void aVariableThatIsAlreadyConstrainedIsNotNew() {
        Variable v = new Variable("v");
        Hypothesis given = assume(holds.of(v.of()));
        Box box = new Box(List.of(v), List.of(), List.of(), repeat(given));
        Term predicate = new Abstraction("x", holds.of(new Bound(0)));
        Box proof = new Box(
                List.of(v),
                List.of(given),
                List.of(box),
                by(all.of(predicate), allI, Map.of(body, predicate, x, v.of()), box));
        assertRefused(Refusal.OutOfScope.class, Checker.check(logic.conjecture("generalise", proof.claim()), proof));
    }

    @Test
    void aSequentsVariableThatIsLeftOutMatchesNothing() {
        Hypothesis given = assume(holds.of(x.of()));
        Term predicate = new Abstraction("x", holds.of(new Bound(0)));
        Box proof = new Box(
                List.of(x), List.of(given), List.of(), by(all.of(predicate), allI, Map.of(body, predicate), given));
        assertRefused(Refusal.Mismatch.class, Checker.check(logic.conjecture("generalise", proof.claim()), proof));
    }

    @Test
    void aSequentHypothesisIsInstantiatedOnlyInItsOwnVariables() {
        Variable m = new Variable("M");
        Variable y = new Variable("y");
        Hypothesis sequent = new Hypothesis(sequent(List.of(y), imp.of(m.of(), y.of())));
        Function<Term, Verdict> concluding = formula -> {
            Line line = new Line(
                    formula, new Justification.BySequent(new Instantiation(Map.of(m, a, y, b))), List.of(sequent));
            Box proof = new Box(List.of(m), List.of(sequent), List.of(), line);
            return Checker.check(logic.conjecture("use", proof.claim()), proof);
        };
        assertInstanceOf(Derivation.class, concluding.apply(imp.of(m.of(), b)));
        assertRefused(Refusal.Mismatch.class, concluding.apply(imp.of(a, b)));
    }

    @Test
    void aRuleOfAnotherTheoryCannotBeCited() {
        Theory other = new Theory("Other", List.of());
        Rule absurd = other.assume("anything", sequent(List.of(p), p.of()));
        assertRefused(Refusal.Foreign.class, check(List.of(), by(a, absurd, Map.of(p, a))));
    }

    @Test
    void definitionsUnfoldAndFoldAndChangeNothingElse() {
        Definition twice = logic.define("twice", List.of(p), imp.of(p.of(), p.of()));
        Hypothesis folded = assume(twice.symbol().of(twice.symbol().of(a)));
        Function<Term, Verdict> unfolding = formula ->
                check(List.of(folded), new Line(formula, new Justification.ByUnfolding(twice), List.of(folded)));
        assertInstanceOf(Derivation.class, unfolding.apply(twice.symbol().of(imp.of(a, a))));
        assertEquals(
                List.of(),
                assertInstanceOf(Derivation.class, unfolding.apply(imp.of(imp.of(a, a), imp.of(a, a))))
                        .assumptions());
        assertRefused(Refusal.Unconfirmed.class, unfolding.apply(imp.of(imp.of(a, a), imp.of(a, b))));
        assertRefused(
                Refusal.Unconfirmed.class,
                check(
                        List.of(folded),
                        new Line(
                                twice.symbol().of(imp.of(a, a)), new Justification.ByFolding(twice), List.of(folded))));
    }

    @Test
    void aRecursiveDefinitionIsAnAssumption() {
        Symbol loop = logic.declare("loop", Sort.EXPRESSION, List.of());
        Definition definition = logic.defineRecursively(loop, List.of(), holds.of(loop.of()));
        Hypothesis given = assume(loop.of());
        Verdict verdict = check(
                List.of(given),
                new Line(holds.of(loop.of()), new Justification.ByUnfolding(definition), List.of(given)));
        assertEquals(
                List.of(definition), assertInstanceOf(Derivation.class, verdict).assumptions());
    }

    @Test
    void anOracleIsAskedAndRemembered() {
        Verdict accepted = check(List.of(), new Line(a, new Justification.ByOracle(oracle(true)), List.of()));
        assertEquals(
                Theorem.Grade.RIGOROUS, new Theorem(assertInstanceOf(Derivation.class, accepted), Map.of()).grade());
        assertRefused(
                Refusal.Unconfirmed.class,
                check(List.of(), new Line(a, new Justification.ByOracle(oracle(false)), List.of())));
    }

    @Test
    void aTheoremCarriesWhatItRestsOnAtAnyRemove() {
        Derivation first = (Derivation) check(List.of(), by(holds.of(a), anything, Map.of(p, a)));
        Derivation second = (Derivation) check(List.of(), by(holds.of(a), first.rule(), Map.of()));
        Derivation third = (Derivation) check(List.of(), by(holds.of(a), second.rule(), Map.of()));

        Theorem waiting = new Theorem(third, Map.of(second.rule(), new Theorem(second, Map.of())));
        assertEquals(Theorem.Grade.CONDITIONAL, waiting.grade());
        assertEquals(List.of(first.rule()), waiting.waitingOn());

        Theorem lemma = new Theorem(second, Map.of(first.rule(), new Theorem(first, Map.of())));
        Theorem proved = new Theorem(third, Map.of(second.rule(), lemma));
        assertEquals(Theorem.Grade.PROVED, proved.grade());
        assertEquals(Set.of(anything), proved.assumptions());
    }

    @Test
    void theTheoremOfAnotherRuleDischargesNothing() {
        Rule guess = logic.conjecture("guess", Sequent.of(b));
        Derivation leaning = (Derivation) check(List.of(), by(b, guess, Map.of()));
        Theorem unrelated =
                new Theorem((Derivation) check(List.of(), by(holds.of(a), anything, Map.of(p, a))), Map.of());
        assertEquals(List.of(guess), new Theorem(leaning, Map.of(guess, unrelated)).waitingOn());
    }

    @Test
    void aRuleThatCitesItselfNeverGetsBeyondConditional() {
        Rule guess = logic.conjecture("guess", Sequent.of(b));
        Derivation circle =
                (Derivation) Checker.check(guess, new Box(List.of(), List.of(), List.of(), by(b, guess, Map.of())));
        assertEquals(List.of(guess), new Theorem(circle, Map.of(guess, new Theorem(circle, Map.of()))).waitingOn());
    }

    @Test
    void aRepetitionIsOfOnePlainFormula() {
        Hypothesis given = assume(a);
        Box conditional = new Box(List.of(), List.of(given), List.of(), repeat(given));
        Justification again = new Justification.ByRepetition();
        assertRefused(Refusal.Mismatch.class, check(List.of(given), new Line(b, again, List.of(given))));
        assertRefused(Refusal.WrongCount.class, check(List.of(given), new Line(a, again, List.of(given, given))));
        assertRefused(Refusal.Mismatch.class, check(List.of(), repeat(conditional), conditional));
    }

    @Test
    void theFirstStepMayNeedAnotherInItsBox() {
        Hypothesis given = assume(a);
        Line inner = repeat(given);
        Box box = new Box(List.of(), List.of(given), List.of(inner), repeat(inner));
        assertInstanceOf(Derivation.class, check(List.of(), by(imp.of(a, a), impI, Map.of(p, a, q, a), box), box));
    }

    /** Each way for a term to enter a proof: as a hypothesis, within a sequent, as a line, and as a value. */
    @Test
    void noTermBringsInAStrayVariable() {
        Rule idle = logic.assume("idle", sequent(List.of(p), a));
        Justification believed = new Justification.ByOracle(oracle(true));
        List<Function<Term, Step>> ways = List.of(
                term -> new Box(List.of(), List.of(assume(term)), List.of(), by(a, idle, Map.of())),
                term -> new Box(
                        List.of(),
                        List.of(new Hypothesis(sequent(List.of(), a, term))),
                        List.of(),
                        by(a, idle, Map.of())),
                term -> new Line(term, believed, List.of()),
                term -> by(a, idle, Map.of(p, term)));
        for (Function<Term, Step> way : ways) {
            Step sound = way.apply(b);
            Step stray = way.apply(x.of());
            assertInstanceOf(Derivation.class, check(List.of(), new Line(a, believed, List.of(sound)), sound));
            assertRefused(Refusal.OutOfScope.class, check(List.of(), new Line(a, believed, List.of(stray)), stray));
        }
    }

    @Test
    void onlyAHypothesisIsUsedAsASequent() {
        Justification use = new Justification.BySequent(new Instantiation(Map.of()));
        Hypothesis given = assume(a);
        Line line = repeat(given);
        assertInstanceOf(Derivation.class, check(List.of(given), new Line(a, use, List.of(given))));
        assertRefused(Refusal.Unconfirmed.class, check(List.of(given), new Line(a, use, List.of(line)), line));
        assertRefused(Refusal.Unconfirmed.class, check(List.of(given), new Line(a, use, List.of())));
    }

    /** No rule is nested so deeply, but a box may assume anything. */
    @Test
    void aPremiseMayNotAssumeAFormulaInPlaceOfASequent() {
        Function<Sequent, Verdict> allowing = allowed -> {
            Hypothesis deep =
                    new Hypothesis(new Sequent(List.of(), List.of(new Sequent(List.of(), List.of(allowed), a)), b));
            Hypothesis given = assume(a);
            Box premise = new Box(List.of(), List.of(given), List.of(), repeat(given));
            Line use = new Line(b, new Justification.BySequent(new Instantiation(Map.of())), List.of(deep, premise));
            Box box = new Box(List.of(), List.of(deep), List.of(premise), use);
            return check(List.of(), new Line(a, new Justification.ByOracle(oracle(true)), List.of(box)), box);
        };
        assertInstanceOf(Derivation.class, allowing.apply(Sequent.of(a)));
        assertRefused(Refusal.Unconfirmed.class, allowing.apply(sequent(List.of(), a, b)));
    }

    @Test
    void aDefinitionOfAnotherTheoryCannotBeCited() {
        Hypothesis given = assume(a);
        Function<Theory, Verdict> definedIn = home -> check(
                List.of(given),
                new Line(a, new Justification.ByUnfolding(home.define("same", List.of(p), p.of())), List.of(given)));
        assertInstanceOf(Derivation.class, definedIn.apply(logic));
        assertRefused(Refusal.Foreign.class, definedIn.apply(new Theory("Other", List.of())));
    }

    @Test
    void aComputationMustComeOutTrueAndAssumesItsMeanings() {
        logic.compute(imp, Computation.Operation.EQUALITY);
        Term one = new Literal.Numeral(1);
        Justification computed = new Justification.ByComputation();
        Hypothesis given = assume(a);
        Verdict verdict = check(List.of(), new Line(imp.of(one, one), computed, List.of()));
        assertEquals(
                List.of("Logic.imp"),
                assertInstanceOf(Derivation.class, verdict).assumptions().stream()
                        .map(Assumption::qualifiedName)
                        .toList());
        assertRefused(
                Refusal.Unconfirmed.class,
                check(List.of(), new Line(imp.of(one, new Literal.Numeral(2)), computed, List.of())));
        assertRefused(
                Refusal.WrongCount.class, check(List.of(given), new Line(imp.of(one, one), computed, List.of(given))));
    }

    @Test
    void anOracleTaintsWhateverCitesItsRule() {
        Derivation believed =
                (Derivation) check(List.of(), new Line(a, new Justification.ByOracle(oracle(true)), List.of()));
        Derivation citing = (Derivation) check(List.of(), by(a, believed.rule(), Map.of()));
        Theorem theorem = new Theorem(citing, Map.of(believed.rule(), new Theorem(believed, Map.of())));
        assertEquals(List.of("fixed"), theorem.oracles());
        assertEquals(Theorem.Grade.RIGOROUS, theorem.grade());
        assertEquals(citing, theorem.derivation());
    }

    @Test
    void aTermThatWasInScopeOnceNeedNotBeSoLater() {
        Term local = holds.of(x.of());
        Justification believed = new Justification.ByOracle(oracle(true));
        Box box = new Box(List.of(x), List.of(), List.of(), new Line(local, believed, List.of()));
        Line after = new Line(local, believed, List.of(box));
        assertInstanceOf(Derivation.class, check(List.of(), new Line(a, believed, List.of(box)), box));
        assertRefused(Refusal.OutOfScope.class, check(List.of(), new Line(a, believed, List.of(after)), box, after));
    }

    @Test
    void aLongChainWaitsOnEveryGuessAlongIt() {
        Justification believed = new Justification.ByOracle(oracle(true));
        Set<Rule> guesses = new HashSet<>();
        Theorem last = new Theorem((Derivation) check(List.of(), new Line(a, believed, List.of())), Map.of());
        for (int i = 0; i < 50; i++) {
            Rule guess = logic.conjecture("guess", Sequent.of(b));
            guesses.add(guess);
            Line earlier = by(a, last.rule(), Map.of());
            Line guessed = by(b, guess, Map.of());
            Verdict next = check(List.of(), new Line(a, believed, List.of(earlier, guessed)), earlier, guessed);
            last = new Theorem((Derivation) next, Map.of(last.rule(), last));
            assertEquals(Theorem.Grade.CONDITIONAL, last.grade());
            assertEquals(guesses, Set.copyOf(last.waitingOn()));
            assertEquals(guesses.size(), last.waitingOn().size());
        }
    }

    private static Oracle oracle(boolean answer) {
        return new Oracle() {
            @Override
            public String name() {
                return "fixed";
            }

            @Override
            public boolean accepts(Theory theory, Sequent claim) {
                return answer;
            }
        };
    }
}
