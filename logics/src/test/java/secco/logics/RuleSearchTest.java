package secco.logics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import secco.kernel.Rule;
import secco.logics.Selections.Selection;
import secco.stores.Store;
import secco.stores.format.RuleEntry;
import secco.stores.text.BadInput;
import secco.stores.text.Source;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Offer;
import secco.tactics.draft.Offers;
import secco.tactics.draft.Rulebook;

/** The index must never hide a rule that applies. */
class RuleSearchTest {
    private static RuleEntry entry(String formula) throws BadInput {
        String text = "theory T extends VDM rule r for a, s infer true proof 1 F by ? 2 F by ? qed by ?";
        return Store.open(Path.of("nowhere"), List.of(new Source(Path.of("T.theory"), text.replace("F", formula))))
                .rule("T.r")
                .orElseThrow();
    }

    private static List<Offer> agreeingOffers(Selection selection, Rulebook rulebook) {
        List<Rule> rules = rulebook.rules();
        List<Offer> offers = Offers.of(selection.draft(), rules, rulebook, selection.goal(), selection.knowns());
        assertEquals(
                Set.copyOf(selection.scan(rules)),
                offers.stream()
                        .filter(offer -> offer.applies() && offer.move() instanceof Offer.Apply)
                        .map(offer -> ((Offer.Apply) offer.move()).rule())
                        .collect(Collectors.toSet()));
        return offers;
    }

    @Test
    void agreesWithTryingEveryRuleOnTheStepsOfTheLibrary() throws BadInput {
        Rulebook rulebook = entry("true").rulebook();
        List<Selection> selections = Selections.ofLibrary();
        int stride = selections.size() / 150 * 3 + 1;
        for (int i = 0; i < selections.size(); i += stride) {
            agreeingOffers(selections.get(i), rulebook);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"?a", "?a ∈ ?s ∪ s", "?a : set of ?A", "∀x : ?A · ?P[x]", "len (?s ^ [a]) = ?n + 1", "¬¬¬¬¬¬¬¬a"
            })
    void agreesOnUnknownsAndOnDeepTerms(String formula) throws BadInput {
        RuleEntry entry = entry(formula);
        Draft draft = entry.attempt(0).draft();
        int known = draft.goals().get(0).id();
        int goal = draft.goals().get(1).id();
        agreeingOffers(new Selection(draft, goal, List.of()), entry.rulebook());
        agreeingOffers(new Selection(draft, null, List.of(known)), entry.rulebook());
    }

    @Test
    void fewRulesAreTriedAndTheOthersCanStillSayWhyNot() throws BadInput {
        RuleEntry entry = entry("len s = 0");
        Rulebook rulebook = entry.rulebook();
        Draft draft = entry.attempt(0).draft();
        assertTrue(
                rulebook.candidates(draft.goals().get(0).formula(), List.of()).size() * 4
                        < rulebook.rules().size());
        agreeingOffers(new Selection(draft, draft.goals().get(0).id(), List.of()), rulebook).stream()
                .filter(offer -> !offer.applies())
                .forEach(offer -> assertNotNull(offer.outcome().objection()));
    }
}
