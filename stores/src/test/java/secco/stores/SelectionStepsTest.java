package secco.stores;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import secco.kernel.Rule;
import secco.stores.format.Filling;
import secco.stores.format.RuleEntry;
import secco.stores.notation.Vocabulary;
import secco.stores.text.BadInput;
import secco.stores.text.Mistake;
import secco.stores.text.Source;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Elaboration;
import secco.tactics.draft.Offer;
import secco.tactics.draft.Offers;
import secco.tactics.draft.Part;
import secco.tactics.draft.Steps;
import secco.tactics.draft.Unknowns;

/** The steps that are asked for by pointing: offers, deletion, sequent hypotheses and typed values for unknowns. */
class SelectionStepsTest {
    private static final String THEORY = """
            theory T
            type A
            constant c
            constant both(P, Q)
            binder all
            define twice(P) ≜ both(P, P)
            axiom anything for P, Q from Q infer P
            axiom both-E for P, Q from both(P, Q) infer P
            axiom both-I for P, Q from P, Q infer both(P, Q)
            rule pair for P, Q from both(P, Q) infer both(twice(P), Q)
            rule chain for P, Q from P, (from P infer Q) infer Q
            rule holes infer c
            proof
              1  ?P[c]  by ?
              2  for v
                 infer both(?a, v)  by ?
              3  ?a  by ?
            qed by 1
            """;

    private static RuleEntry entry(String name) throws BadInput {
        Path folder = Path.of("unwritten");
        return Store.open(folder, List.of(new Source(folder.resolve("T.theory"), THEORY)))
                .rule("T." + name)
                .orElseThrow();
    }

    private static List<String> offered(RuleEntry entry, Draft draft, Integer goal, List<Integer> knowns) {
        List<Rule> rules = entry.file().rules().subList(0, 3).stream()
                .map(other -> other.rule().orElseThrow())
                .toList();
        return Offers.of(draft, rules, entry.rulebook(), goal, knowns).stream()
                .filter(Offer::applies)
                .map(offer -> offer.move() instanceof Offer.Apply use
                        ? use.rule().name()
                        : offer.move().getClass().getSimpleName())
                .toList();
    }

    @Test
    void offersRulesThatFitTheFormBeforeThoseThatFitAnything() throws BadInput {
        RuleEntry entry = entry("pair");
        Draft draft = Draft.start(entry.rule().orElseThrow());
        int known = draft.root().hypotheses().get(0).id();
        assertEquals(
                List.of("Unfold", "both-I", "anything", "both-E"),
                offered(entry, draft, draft.goals().get(0).id(), List.of()));
        assertEquals("both-E", offered(entry, draft, null, List.of(known)).get(0));
        assertEquals(List.of(), offered(entry, draft, null, List.of()));
    }

    @Test
    void appliesASequentHypothesisInEitherDirection() throws BadInput {
        RuleEntry entry = entry("chain");
        Draft draft = Draft.start(entry.rule().orElseThrow());
        List<Integer> given = draft.root().hypotheses().stream().map(Part::id).toList();
        Draft backward = Steps.applySequent(
                        draft, given.get(1), draft.goals().get(0).id(), List.of())
                .drafts()
                .get(0);
        assertNotNull(Elaboration.of(backward, entry.rulebook()).derivation());
        assertEquals(
                List.of(backward),
                Steps.applySequent(draft, given.get(1), null, List.of(given.get(0)))
                        .drafts());
    }

    @Test
    void removesOnlyAStepThatNothingCites() throws BadInput {
        Draft draft = entry("holes").attempt(0).draft();
        List<Part> steps = draft.root().steps();
        assertEquals(
                List.of(steps.get(0), steps.get(2)),
                Steps.remove(draft, steps.get(1).id()).orElseThrow().root().steps());
        assertEquals(Optional.empty(), Steps.remove(draft, steps.get(0).id()));
        assertEquals(
                Optional.empty(), Steps.remove(draft, draft.root().conclusion().id()));
    }

    @Test
    void fillsUnknownsFromText() throws BadInput {
        RuleEntry entry = entry("holes");
        Vocabulary vocabulary = entry.file().vocabulary();
        Draft draft = entry.attempt(0).draft();
        Filling predicate = new Filling(draft, Unknowns.of(draft).get(0), vocabulary);
        assertEquals("?P[x]", predicate.heading());
        assertEquals(
                "all y : A · both(c, y)",
                vocabulary
                        .printer()
                        .print(predicate
                                .with("all y : A & both(x, y)")
                                .root()
                                .steps()
                                .get(0)
                                .claim()));
        Filling term = new Filling(draft, Unknowns.of(draft).get(1), vocabulary);
        assertTrue(assertThrows(Mistake.class, () -> term.with("v")).problem().contains("out of its box"));
        assertTrue(assertThrows(Mistake.class, () -> term.with("twice(?a)"))
                .problem()
                .contains("its own value"));
    }
}
