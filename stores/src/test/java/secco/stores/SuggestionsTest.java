package secco.stores;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import secco.stores.text.BadInput;

class SuggestionsTest {
    private static final String BASE = """
            theory Base
            constant truth
            constant both(P, Q)  notation "_ ∧ _" or "_ and _" precedence 25 right
            binder every
            type Thing
            define double(P) ≜ P ∧ P
            axiom both-I   for P, Q  from P, Q   infer P ∧ Q
            axiom both-E1  for P, Q  from P ∧ Q  infer P
            axiom both-E2  for P, Q  from P ∧ Q  infer Q
            tactic split { apply(both-I) }
            """;

    private static String mistake(String text) throws BadInput {
        List<String> mistakes = Theories.diagnostics(Theories.check(BASE, text));
        assertEquals(1, mistakes.size(), mistakes::toString);
        return mistakes.get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            rule r infer turth                                  | unknown name 'turth'; did you mean 'truth'?
            rule r infer Truth                                  | did you mean 'truth'?
            rule r for P infer p                                | unknown name 'p'; did you mean 'P'?
            rule r for first infer frist                        | did you mean 'first'?
            rule r infer every item : Thing · iten              | did you mean 'item'?
            rule r infer Bsae.truth                             | 'Base'?
            rule r infer truth adn truth                        | unexpected 'adn'; did you mean 'and'?
            rule r infer truth proof by both_i                  | unknown rule 'both_i'; did you mean 'both-I'?
            rule r infer truth proof by both-E3                 | did you mean 'both-E1' or 'both-E2'?
            rule r infer truth proof by Bse.both-I              | theory named Bse; did you mean 'Base'?
            rule r infer truth proof by computaton              | did you mean 'computation'?
            rule r from truth infer truth proof by fold duoble(h1) | did you mean 'double'?
            rule r infer truth proof by tactic splt             | unknown tactic 'splt'; did you mean 'split'?
            rule r infer truth proof by tactic atuo             | did you mean 'auto'?
            rule r infer truth proof by oracle beleiver         | did you mean 'believer'?
            tactic t { aply(both-I) }                           | did you mean 'apply'?
            tactic t(lemma: rule) { apply(lema) }               | did you mean 'lemma'?
            constnat c                                          | found 'constnat'; did you mean 'constant'?
            rule r for P infer Р                                | did you mean 'P'? Here stands U+0420 (cyrillic capital letter er) for U+0050 (latin capital letter p)
            rule r infer truth ⋀ truth                          | uses '⋀' (U+22C0); did you mean '∧'?
            rule r infer truth Λ truth                          | did you mean '∧'? Here stands U+039B (greek capital letter lamda) for U+2227 (logical and)
            rule r infer both(truth， truth)                    | did you mean ','?
            constant c notation “c”                             | (U+201C); did you mean '"'?
            rule r infer truth – a remark                       | did you mean '-', or '--' for a comment?
            rule r for P infer Q                                | unknown name 'Q'
            rule r infer falsehood                              | unknown name 'falsehood'
            define doubled(P) ≜ doubled(P)                      | a recursive definition starts with 'recursive'
            """)
    void aSlipIsToldWithWhatWasProbablyMeant(String item, String ending) throws BadInput {
        String mistake = mistake("theory T extends Base\n" + item);
        assertTrue(mistake.endsWith(ending), mistake);
    }

    @Test
    void soIsAMisspeltTheory() throws BadInput {
        assertTrue(mistake("theory T extends base").endsWith("no base.theory; did you mean 'Base'?"));
        assertTrue(mistake("theory T morphism M of Bass").endsWith("did you mean 'Base'?"));
    }
}
