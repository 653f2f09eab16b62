package secco.logics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import secco.kernel.Definition;
import secco.kernel.Instantiation;
import secco.kernel.Variable;
import secco.stores.Store;
import secco.stores.format.Explanation;
import secco.stores.format.ProofWriter;
import secco.stores.format.RuleEntry;
import secco.stores.notation.Printer;
import secco.stores.notation.Vocabulary;
import secco.stores.text.BadInput;
import secco.stores.text.Source;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Elaboration;
import secco.tactics.draft.Mark;
import secco.tactics.draft.Objection;
import secco.tactics.draft.Part;
import secco.tactics.draft.Steps;
import secco.tactics.draft.Unknowns;

class StepsTest {
    private RuleEntry entry;
    private Draft draft;

    private void state(String statement) throws BadInput {
        Source source = new Source(Path.of("T.theory"), "theory T extends VDM rule goal " + statement);
        entry = Store.open(Path.of("nowhere"), List.of(source)).rules().get(0);
        draft = Draft.start(entry.rule().orElseThrow());
    }

    private int id(String label) {
        return draft.labels().entrySet().stream()
                .filter(e -> e.getValue().equals(label))
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    /** With no goal, the step is forward. */
    private Steps.Outcome ways(String rule, String goal, String... knowns) {
        return Steps.apply(
                draft,
                entry.file().vocabulary().rule(rule, 0),
                goal == null ? null : id(goal),
                Stream.of(knowns).map(this::id).toList());
    }

    private void apply(String rule, String goal, String... knowns) {
        draft = ways(rule, goal, knowns).drafts().get(0);
    }

    private String text() {
        return ProofWriter.write(draft, entry.file().vocabulary());
    }

    private void assertProved() {
        assertNotNull(Elaboration.of(draft, entry.rulebook()).derivation(), this::text);
    }

    @Test
    void distributionIsProvedForwardBackwardAndMixed() throws BadInput {
        state("for P, Q, R from P ∧ (Q ∨ R) infer (P ∧ Q) ∨ (P ∧ R)");
        apply("and-E-right", null, "h1");
        apply("and-E-left", null, "h1");
        apply("or-E", "qed", "2");
        apply("or-I-right", "3.c");
        apply("and-I", "3.1");
        Draft unfinished = draft;
        apply("or-I-left", "4.c");
        apply("and-I", null, "4.h1", "1");
        assertEquals("""
                proof
                  1  P                    by and-E-right(h1)
                  2  Q ∨ R                by and-E-left(h1)
                  3  from Q
                  3.1  P ∧ Q              by and-I(1, 3.h1)
                     infer P ∧ Q ∨ P ∧ R  by or-I-right(3.1)
                  4  from R
                  4.1  P ∧ R              by and-I(1, 4.h1)
                     infer P ∧ Q ∨ P ∧ R  by or-I-left(4.1)
                qed by or-E(2, 3, 4)""", text());
        assertProved();

        Elaboration earlier = Elaboration.of(unfinished, entry.rulebook());
        assertEquals(
                List.of(Mark.State.KNOWN, Mark.State.GOAL, Mark.State.WAITING),
                Stream.of("3", "4.c", "qed")
                        .map(label -> earlier.mark(id(label)).state())
                        .toList());
    }

    @Test
    void aBoxTakesTheNameOfTheBoundVariable() throws BadInput {
        state("for n from n : ℕ infer ∀item : ℕ · ∀n : ℕ · n = item");
        apply("forall-I", "qed");
        apply("forall-I", "1.c");
        assertTrue(text().contains("for item from item : ℕ") && text().contains("for n_1 from n_1 : ℕ"), text());
    }

    @Test
    void anUnknownIsSettledByALaterStep() throws BadInput {
        state("infer ∃s : set of ℕ · s = s");
        apply("exists-I", "qed");
        assertEquals("proof\n  1  ?a : set of ℕ  by ?\n  2  ?a = ?a        by ?\nqed by exists-I(1, 2)", text());
        apply("empty-set-form", "1");
        apply("equals-I", "2");
        assertEquals(List.of(), Unknowns.of(draft));
        assertProved();
    }

    @Test
    void anUnknownCannotTakeAVariableOutOfItsBox() throws BadInput {
        state("for A infer ∃x : A · ∀y : A · y : A ∧ x = y");
        apply("exists-I", "qed");
        apply("forall-I", "2");
        Variable unknown = Unknowns.of(draft).get(0);
        Variable inner = ((Part.Subproof) draft.part(id("2"))).variables().get(0);
        assertEquals(Optional.empty(), Unknowns.fill(draft, new Instantiation(Map.of(unknown, inner.of()))));
    }

    @Test
    void everyWayOfMatchingIsOffered() throws BadInput {
        state("for a, b from a = b, a < a infer false");
        Printer printer = entry.file().vocabulary().printer();
        assertEquals(
                List.of("b < b", "b < a", "a < b", "a < a"),
                ways("equals-E", null, "h1", "h2").drafts().stream()
                        .map(way -> printer.print(way.root().steps().get(0).claim()))
                        .toList());
    }

    @Test
    void aRuleThatDoesNotApplySaysWhy() throws BadInput {
        state("for A, B from A ∨ B infer B");
        Printer printer = entry.file().vocabulary().printer();
        assertEquals(
                "hypothesis 1 does not match: expected ?P ∧ ?Q, found A ∨ B",
                Explanation.of(ways("and-E-left", null, "h1").objection(), printer));
        assertEquals(
                "the conclusion does not match: expected ?P ∧ ?Q, found B",
                Explanation.of(ways("and-I", "qed").objection(), printer));
    }

    @Test
    void aStepThatAsksForItsOwnGoalIsNotOffered() throws BadInput {
        state("for c infer c < c rule idle for P from P infer P");
        Steps.Outcome outcome = ways("idle", "qed");
        assertEquals(List.of(), outcome.drafts());
        assertEquals(new Objection.Other("it would only ask for the same goal again"), outcome.objection());
    }

    @Test
    void aDefinitionUnfoldsForwardInAKnownAndBackwardInAGoal() throws BadInput {
        state("for a, b from a > b infer b < a ∧ a > b");
        Vocabulary vocabulary = entry.file().vocabulary();
        Definition greater =
                vocabulary.theory().definition(vocabulary.symbol("greater", 0)).orElseThrow();
        draft = Steps.unfold(draft, greater, id("h1")).drafts().get(0);
        draft = Steps.unfold(draft, greater, id("qed")).drafts().get(0);
        apply("and-I", "2");
        assertProved();
    }
}
