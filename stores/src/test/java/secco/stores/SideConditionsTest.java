package secco.stores;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import secco.stores.format.Conditions;
import secco.stores.format.RuleEntry;
import secco.stores.text.BadInput;

class SideConditionsTest {
    private static final String NAMES = """
            theory T
            constant x [name]
            constant c
            constant f(a, b)
            """;

    private static Ledger escapes() throws BadInput {
        return Ledger.check(Store.open(Path.of("src/test/resources/conditions")), Settings.DEFAULT.uncached());
    }

    @TestFactory
    Stream<DynamicTest> noEscapeIsProvedAndEachTwinIs() throws BadInput {
        Ledger ledger = escapes();
        assertEquals(List.of(), ledger.store().diagnostics());
        return ledger.store().rules().stream()
                .filter(entry -> entry.name().matches("(good|waits|bad)-.*"))
                .map(entry -> DynamicTest.dynamicTest(entry.qualifiedName(), () -> {
                    Standing standing = ledger.standing(entry);
                    boolean bad = entry.name().startsWith("bad");
                    assertEquals(
                            bad ? Status.BROKEN : entry.name().startsWith("good") ? Status.PROVED : Status.CONDITIONAL,
                            standing.status(),
                            standing.problems().toString());
                    assertEquals(bad, standing.problems().toString().contains("its side condition"));
                }));
    }

    @Test
    void aRefusalNamesTheConditionAndWhatBreaksIt() throws BadInput {
        String all = String.join(
                "\n", escapes().diagnostics().stream().map(Object::toString).toList());
        assertTrue(all.contains(
                "its side condition is that h1 rests on box, but the premise depends on the assumption P"));
        assertTrue(all.contains("its side condition forbids x, which occurs where it may not"));
        assertTrue(
                all.contains("its side condition needs x apart from Q, which only a 'where' of this rule can promise"));
        assertTrue(all.contains("its side condition needs a name, and zero is not known to be one"));
        assertTrue(all.contains("Smuggled.good-constant: the proof of Hoare.good-constant does not carry over"));
    }

    @Test
    void conditionsAreWrittenAsTheyAreRead() throws BadInput {
        List<String> conditions =
                List.of("where v apart from P, x", "where x apart from nothing", "where h1 rests on f, c");
        RuleEntry entry = Theories.store(
                        NAMES + "axiom a for v, P from P infer f(v, P) " + String.join(" ", conditions))
                .rules()
                .get(0);
        assertEquals(
                conditions,
                Conditions.written(
                        entry.rule().orElseThrow(), entry.file().vocabulary().printer()));
    }

    @Test
    void aMistakenConditionSpoilsItsRule() throws BadInput {
        Ledger ledger = Theories.check(NAMES + """
                axiom a for P infer P where h1 rests on f
                axiom b for P infer P where c apart from P
                axiom d for P infer P[c] where P apart from x
                axiom e for P infer P where x from P
                """);
        assertEquals(
                List.of(
                        "T.theory:5:29: there is no h1: the rule has 0 premises",
                        "T.theory:6:29: c is neither a metavariable of the rule nor a constant declared with [name]",
                        "T.theory:7:32: P cannot stand for a name, since it is a type or takes arguments",
                        "T.theory:8:31: expected 'apart', found 'from'"),
                Theories.diagnostics(ledger));
    }

    @Test
    void itsWordsRemainNames() throws BadInput {
        Ledger ledger = Theories.check("""
                theory T
                constant where
                constant apart(nothing)
                rule rests for on from apart(on), where infer where proof by h2
                """);
        assertTrue(ledger.isClean());
    }
}
