package secco.logics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import secco.kernel.Sequent;
import secco.stores.Ledger;
import secco.stores.Library;
import secco.stores.Settings;
import secco.stores.Status;
import secco.stores.Store;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.stores.text.BadInput;
import secco.stores.text.Source;

class LibraryTest {
    @Test
    void everyShippedRuleIsProved() {
        Ledger ledger = Ledger.check(Store.library(), Settings.DEFAULT);
        assertEquals(List.of(), ledger.diagnostics());
        assertEquals(
                Set.of(Status.AXIOM, Status.PROVED),
                ledger.store().rules().stream()
                        .map(entry -> ledger.standing(entry).status())
                        .collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            EqualityCalculus            ; for f, a, b from a = b infer f[b] = f[a] proof by tactic auto          ; PROVED
            IntuitionisticPropositional ; for P, Q infer ¬¬(((P ⇒ Q) ⇒ P) ⇒ P) proof by tactic constructive      ; PROVED
            IntuitionisticPropositional ; for P, Q infer ((P ⇒ Q) ⇒ P) ⇒ P proof by tactic auto                  ; BROKEN
            IntuitionisticPropositional ; for P, Q from P ⇒ Q infer Q ⇒ P proof refuted by P ↦ false, Q ↦ true   ; REFUTED
            ClassicalPropositional      ; for P, Q infer ((P ⇒ Q) ⇒ P) ⇒ P proof by tactic auto                  ; PROVED
            """)
    void aSmallLogicServesOnItsOwn(String logic, String rule, Status status) {
        assertEquals(status, Trial.status(logic, "rule r " + rule));
    }

    @Test
    void everyRuleThatAShippedMorphismCarriesIsProved() {
        TheoryFile algebra = Library.theory("VDMAlgebra");
        StringBuilder citations = new StringBuilder();
        List<RuleEntry> carried = algebra.carried().stream()
                .filter(entry -> !Library.theory("VDM")
                        .lineage()
                        .contains(entry.preimage().orElseThrow().rule().file()))
                .toList();
        for (RuleEntry entry : carried) {
            Sequent statement = entry.rule().orElseThrow().statement();
            String hypotheses = IntStream.rangeClosed(1, statement.hypotheses().size())
                    .mapToObj(i -> "h" + i)
                    .collect(Collectors.joining(", ", "(", ")"));
            citations.append("rule %s %s proof by %s%s\n"
                    .formatted(
                            entry.name().replace('.', '-'),
                            algebra.vocabulary().printer().statement(statement, 120),
                            entry.name(),
                            statement.hypotheses().isEmpty() ? "" : hypotheses));
        }
        Ledger ledger = Ledger.check(Trial.store("VDMAlgebra", citations.toString()), Settings.DEFAULT);
        assertTrue(carried.size() > 100);
        assertEquals(List.of(), ledger.diagnostics());
        assertTrue(ledger.isClean());
    }

    @Test
    void everyShippedProofSurvivesBeingWrittenAndReadAgain() throws BadInput {
        List<Source> rewritten = new ArrayList<>();
        for (TheoryFile file : Store.library().theories()) {
            List<Source.Edit> edits = file.rules().stream()
                    .filter(entry -> !entry.proofs().isEmpty())
                    .map(entry -> entry.saving(0, entry.attempt(0).draft()))
                    .toList();
            rewritten.add(file.source().edited(edits));
        }
        Ledger ledger = Ledger.check(Store.open(Path.of("nowhere"), rewritten), Settings.DEFAULT);
        assertEquals(List.of(), ledger.diagnostics());
        assertTrue(ledger.isClean());
    }
}
