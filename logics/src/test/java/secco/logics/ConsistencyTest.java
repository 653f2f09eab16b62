package secco.logics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import secco.kernel.Oracle;
import secco.kernel.Rule;
import secco.stores.Ledger;
import secco.stores.Library;
import secco.stores.Settings;
import secco.stores.Status;
import secco.stores.Store;
import secco.stores.format.TheoryFile;
import secco.tactics.Tactic;

/** No built-in tactic and no oracle proves a falsehood in a shipped theory, even when given its axioms by name. */
class ConsistencyTest {
    /** Given the axioms of a field, one search takes many seconds. */
    private static final int MOST_FOR_AUTO = 30;

    static List<String> names() {
        return Library.names();
    }

    @ParameterizedTest
    @MethodSource("names")
    void nothingProvesAFalsehood(String name) {
        assertEquals(List.of(), provers(name, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            IntuitionisticPropositional ; infer true ⇔ ¬true
            Classical                   ; for a infer a ≠ a
            VDM                         ; infer card {} = 1
            """)
    void aFalseAxiomWouldBeNoticed(String name, String statement) {
        List<String> provers = provers(name, "axiom bad " + statement);
        assertTrue(provers.contains("tactic auto(bad)"), provers::toString);
    }

    /** The justifications that establish {@code false}, or anything at all in a theory that has no such symbol. */
    private static List<String> provers(String name, String items) {
        TheoryFile theory = Trial.store(name, items).theories().get(0);
        String falsehood = theory.vocabulary().hasSymbol("false") ? "infer false" : "for P infer P";
        List<String> calls = new ArrayList<>();
        ServiceLoader.load(Tactic.class).forEach(tactic -> calls.add("tactic " + tactic.name()));
        ServiceLoader.load(Oracle.class).forEach(oracle -> calls.add("oracle " + oracle.name()));
        List<String> axioms = ownAxioms(items.isEmpty() ? Library.theory(name) : theory);
        if (!axioms.isEmpty()) {
            String named = "(" + String.join(", ", axioms) + ")";
            calls.add("tactic smt" + named);
            if (axioms.size() <= MOST_FOR_AUTO) {
                calls.add("tactic auto" + named);
            }
        }
        StringBuilder text = new StringBuilder(items);
        for (int i = 0; i < calls.size(); i++) {
            text.append("\nrule absurd%d %s proof by %s".formatted(i, falsehood, calls.get(i)));
        }
        Store store = Trial.store(name, text.toString());
        Ledger ledger = Ledger.check(store, Settings.DEFAULT);
        ledger.diagnostics()
                .forEach(failure -> assertTrue(failure.message().contains("does not follow"), failure::toString));
        List<Status> statuses = store.rules().stream()
                .filter(entry -> !entry.proofs().isEmpty())
                .map(entry -> ledger.standing(entry).status())
                .toList();
        return calls.stream()
                .filter(call -> statuses.get(calls.indexOf(call)) != Status.BROKEN)
                .toList();
    }

    private static List<String> ownAxioms(TheoryFile theory) {
        return theory.rules().stream()
                .flatMap(entry -> entry.rule().stream())
                .filter(Rule::isAxiom)
                .map(Rule::name)
                .toList();
    }
}
