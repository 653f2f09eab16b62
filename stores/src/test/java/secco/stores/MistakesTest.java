package secco.stores;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import secco.stores.format.RuleEntry;
import secco.stores.text.BadInput;

class MistakesTest {
    private static final String HEAD = "theory T\nconstant f(a) constant c type A binder all\n";
    private static final String TAIL = "\nrule fine from c infer c proof by h1\n";

    /** Each mistake is on line 3, is told with its column and cause, and spares the rule after it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            rule r infer g                             | 14: unknown name 'g'
            rule r infer f(c, c)                       | 14: 'f' takes 1 argument, not 2
            rule r infer f(A)                          | 16: 'A' is a type, but an expression is needed here
            rule r infer f(c                           | 17: expected ')' after this
            rule r infer c c                           | 16: unexpected 'c'
            rule r infer c ⊕ c                         | 16: no notation in this theory uses '⊕' (U+2295)
            rule r for P from P[c] infer P             | 30: 'P' takes 1 argument in square brackets
            rule r for P, P infer P                    | 15: 'P' is listed twice
            rule r for h1 infer c                      | 12: expected a name, but 'h1' is reserved; as a name it is written `h1
            rule r infer ?x                            | 14: an unknown such as ?x can stand only in a proof
            rule r infer c proof by                    | 24: r: expected a rule, a line or '?' after this
            rule r infer c proof 1 c by ? by 1         | 31: r: expected a numbered step or 'qed', found 'by'
            rule r infer c proof 1 c by ? 1 c by ?     | 31: r: there is already a step 1
            rule r infer c proof by nothing            | 25: r: the last line does not follow by nothing: unknown rule 'nothing'
            axiom r infer c proof by ?                 | 17: an axiom has no proof; make it a rule
            constant c                                 | 10: this theory already has a symbol named c
            define d == e                              | 13: unknown name 'e'
            constant g(a, b) notation "_ +"            | 27: the notation needs a slot for each parameter
            constant g(a, b) notation "_ _"            | 27: two slots need a word between them
            constant g(a) notation "by _"              | 24: 'by' is reserved
            constant g notation "open                  | 21: the string does not end on its line
            constant g [computes "sum"]                | 10: g cannot compute sum: it must be undefined, with that operation's parameters
            """)
    void aMistakeSpoilsOnlyItsItem(String item, String expected) throws BadInput {
        Ledger ledger = Theories.check(HEAD + item + TAIL);
        assertEquals(List.of("T.theory:3:" + expected), Theories.diagnostics(ledger));
        assertEquals("proved", Theories.statuses(ledger).get("fine"));
        assertFalse(ledger.isClean());
    }

    @Test
    void aMistypedKeywordIsToldOfEvenIfEveryRuleIsProved() throws BadInput {
        Ledger ledger = Theories.check("""
            theory T
            constnt k
            axiom one infer 1
            rule a infer 1 proof by one
            Rule b infer 2 proof by one
            rule c infer 1 proof by rule d infer 1 proof by one
            """);
        assertEquals(
                List.of(
                        "T.theory:2:1: expected an item, such as a constant or a rule, found 'constnt'; did you mean 'constant'?",
                        "T.theory:5:1: a: unexpected 'Rule'; did you mean 'rule'?",
                        "T.theory:6:24: c: expected a rule, a line or '?' after this"),
                Theories.diagnostics(ledger));
        assertEquals(Map.of("a", "proved", "c", "broken", "d", "proved"), Theories.statuses(ledger));
    }

    @Test
    void aFormulaThatCannotBeReadMattersOnlyIfItIsNeededAndIsKept() throws BadInput {
        Ledger ledger = Theories.check("""
            theory T
            rule unneeded from 1 infer 1 proof 1 zzz(2 by ? qed by h1
            rule needed infer 1 proof 1 zzz by ? qed by 1
            """);
        assertEquals(Map.of("unneeded", "proved", "needed", "broken"), Theories.statuses(ledger));
        assertEquals(2, ledger.diagnostics().size());
        RuleEntry entry = ledger.store().rules().get(0);
        assertEquals(
                "proof\n  1  zzz(2  by ?\nqed by h1",
                entry.saving(0, entry.attempt(0).draft()).text());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rule r infer c proof by fact\ndefine c == !d",
                "rule r infer !c proof by fact\ndefine other(a) == !d notation \"!_\"",
                "define c == !d\nrule r [origin \"m\" 1 1] infer c proof by fact"
            })
    void hidingCannotChangeARuleAboveOrAnObligation(String items) throws BadInput {
        Ledger ledger = Theories.check(
                "theory Parent constant c constant d constant op(a) notation \"!_\" axiom fact infer !d",
                "theory T extends Parent\n" + items.replace("define", "abbreviation"));
        assertEquals("broken", Theories.statuses(ledger).get("r"));
        assertTrue(ledger.store().diagnostics().get(0).message().endsWith("and so change what r says"));
    }

    @Test
    void aWrongUnfoldingOfNestedUsesIsExplainedBriefly() throws BadInput {
        Ledger ledger = Theories.check("theory T constant f(a, b) define d(a) == f(a, a) rule r from " + "d(".repeat(40)
                + "1" + ")".repeat(40) + " infer 1 proof by unfold d(h1)");
        assertTrue(ledger.diagnostics().get(0).message().length() < 500);
    }

    @Test
    void aBrokenNameStillHidesAnInheritedOne() throws BadInput {
        Ledger ledger = Theories.check(
                "theory Parent constant c axiom lemma infer c",
                "theory Child extends Parent rule lemma infer d rule user infer c proof by lemma");
        assertEquals("broken", Theories.statuses(ledger).get("user"));
    }

    @Test
    void whatTwoParentsDeclareIsAmbiguousOnlyWhereItIsUsed() throws BadInput {
        String declarations = " constant c constant op(a) notation \"!_\"";
        Ledger ledger = Theories.check("theory L" + declarations, "theory R" + declarations, """
                theory T extends L, R
                rule name infer c
                rule sign infer !L.c
                rule fine infer L.op(R.c)
                """);
        assertEquals(
                List.of(
                        "T.theory:2:17: 'c' is ambiguous; write L.c or R.c",
                        "T.theory:3:17: the notation is ambiguous; use the name L.op or R.op"),
                Theories.diagnostics(ledger));
    }

    @Test
    void theoriesThatExtendEachOtherAreBroken() throws BadInput {
        Ledger ledger = Theories.check(
                "theory A extends B rule a infer 1",
                "theory B extends A",
                "theory C extends Gone",
                "theory D rule d infer 1");
        assertEquals(
                List.of(
                        "A.theory:1:18: the theory B cannot be read",
                        "B.theory:1:18: theories extend each other in a cycle: A extends B extends A",
                        "C.theory:1:18: unknown theory 'Gone': it is not shipped, and the store has no Gone.theory"),
                Theories.diagnostics(ledger));
        assertEquals(Map.of("a", "broken", "d", "open"), Theories.statuses(ledger));
    }

    /** Whatever is cut out of a good file, reading it ends in diagnostics and never in an exception. */
    @Property(tries = 200, seed = "3")
    void damagedTextIsReportedNotThrown(@ForAll long seed) throws IOException, BadInput {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(Files.readString(Path.of("src/test/resources/kernel/Base.theory")))
                .append(NotationTest.THEORY.replace("theory Signs", ""))
                .append(Files.readString(Path.of("src/test/resources/kernel/Variables.theory"))
                        .replaceFirst("theory.*", ""));
        int heading = text.indexOf("constant");
        for (int i = 0; i < 6; i++) {
            int start = heading + random.nextInt(text.length() - heading - 20);
            int from = random.nextInt(text.length() - 20);
            text.replace(start, start + random.nextInt(12), text.substring(from, from + random.nextInt(8)));
        }
        Ledger ledger = Theories.check(text.toString());
        ledger.diagnostics().forEach(diagnostic -> assertTrue(diagnostic.line() > 0 && diagnostic.column() > 0));
        assertTrue(ledger.store().rules().size() > 10);
    }
}
