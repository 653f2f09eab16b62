package secco.stores;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import secco.kernel.Rule;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.stores.text.BadInput;
import secco.stores.text.Source;

class MorphismsTest {
    private static final String SOURCE = """
            theory S
            constant rel(a, b)
            constant unit
            define both(a) ≜ rel(a, a)
            axiom same for a infer rel(a, a)
            rule at-unit infer both(unit)
            proof
              1  rel(unit, unit)  by same
            qed by fold both(1)
            """;

    private static final String TARGET = """
            theory T
            constant le(a, b) notation "_ rel _" precedence 40
            constant zero
            define twice(a) ≜ a rel a
            axiom le-same for a infer a rel a
            morphism M of S
              unit ↦ zero
              rel(a, b) ↦ b rel a
            """;

    private static final String MEETS = "  meets same proof by le-same\n";
    private static final String USE = "rule use infer zero rel zero proof by M.at-unit\n";

    private static Standing standing(Ledger ledger, String name) {
        return ledger.standing(ledger.store().rule(name).orElseThrow());
    }

    private static List<String> waitingOn(Ledger ledger, String name) {
        return standing(ledger, name).waitingOn().stream()
                .map(Rule::qualifiedName)
                .toList();
    }

    private static Ledger recheck(Ledger ledger, String source, String target) throws BadInput {
        Path folder = Path.of("nowhere");
        List<Source> files =
                List.of(new Source(folder.resolve("S.theory"), source), new Source(folder.resolve("T.theory"), target));
        return ledger.recheck(ledger.store().reopen(folder, files), Settings.DEFAULT);
    }

    @Test
    void aCarriedRuleWaitsOnlyOnTheObligationsThatItNeeds() throws BadInput {
        Ledger ledger = Ledger.check(Store.open(Path.of("src/test/resources/morphisms")), Settings.DEFAULT.uncached());
        Map<String, String> statuses = Theories.statuses(ledger);
        assertEquals("proved", statuses.get("good-translated-rule"));
        assertEquals("broken", statuses.get("bad-not-the-translation"));
        assertEquals("broken", statuses.get("bad-source-axiom-is-not-inherited"));
        assertEquals(List.of("Numbers.Twisted.conj-E1"), waitingOn(ledger, "Numbers.waits-on-changed-inherited-axiom"));
        assertEquals(2, waitingOn(ledger, "Numbers.waits-on-unmet-axioms").size());
        assertEquals(
                List.of("Down.irreflexive", "Down.transitive"),
                statuses.keySet().stream()
                        .filter(name -> name.startsWith("Down."))
                        .toList());
    }

    @Test
    void aTheoremRestsOnTheTargetsAxiomsAlone() throws BadInput {
        Ledger ledger = Theories.check(SOURCE, TARGET + MEETS + USE);
        assertTrue(ledger.isClean());
        assertEquals(
                "[T.le-same]",
                standing(ledger, "T.use").theorem().orElseThrow().assumptions().toString());
    }

    @Test
    void aDefinedSymbolMayBeMappedOnlyToWhatUnfoldsAlike() throws BadInput {
        String use = "rule use infer twice(zero) proof by M.at-unit";
        assertTrue(Theories.check(SOURCE, TARGET + "both(a) ↦ twice(a)\n" + MEETS + use)
                .isClean());
        Ledger ledger = Theories.check(SOURCE, TARGET + "both(a) ↦ twice(zero)\n" + MEETS + use);
        assertEquals(Map.of("at-unit", "proved", "M.same", "broken", "use", "broken"), Theories.statuses(ledger));
        assertEquals(
                List.of(
                        "T.theory:9:1: both is defined in S, so its image must unfold to a rel a",
                        "T.theory:11:37: use: the last line does not follow by M.at-unit: 'M' cannot be used, because it has a mistake of its own"),
                Theories.diagnostics(ledger));
    }

    @Test
    void aRecursiveDefinitionIsNeverAssumedAnew() throws BadInput {
        String source = """
                theory S
                constant step(a)
                recursive f(a) ≜ step(f(a))
                rule once for a from f(a) infer step(f(a)) proof by unfold f(h1)
                """;
        String target = """
                theory T
                constant neg(a)
                recursive g(a) ≜ neg(g(a))
                morphism M of S  step(a) ↦ neg(a)  %s
                rule use for a from g(a) infer neg(g(a)) proof by M.once(h1)
                """;
        assertTrue(Theories.check(source, target.formatted("f(a) ↦ g(a)")).isClean());
        assertTrue(Theories.diagnostics(Theories.check(source, target.formatted("")))
                .get(0)
                .endsWith("it has none for f"));
        assertTrue(Theories.diagnostics(Theories.check(source, target.formatted("f(a) ↦ neg(a)")))
                .get(0)
                .contains("its image must unfold to"));
    }

    @Test
    void computationIsDoneAgainInTheTarget() throws BadInput {
        String source = """
                theory S
                constant eq(a, b) [computes "equality"]
                constant op(a, b) [computes "sum"]
                rule three infer eq(op(1, 2), 3) proof by computation
                """;
        String target = """
                theory T
                constant eq(a, b) [computes "equality"]
                constant op(a, b) [computes "%s"]
                morphism M of S  eq(a, b) ↦ eq(a, b)  op(a, b) ↦ op(a, b)
                rule use infer eq(op(1, 2), 3) proof by M.three
                """;
        assertTrue(Theories.check(source, target.formatted("sum")).isClean());
        assertEquals(List.of("T.M.three"), waitingOn(Theories.check(source, target.formatted("product")), "T.use"));
    }

    @Test
    void anOracleIsStillNamed() throws BadInput {
        String source = SOURCE.replace("rel(unit, unit)", "rel(1, 1)").replace("fold both", "oracle believer");
        Ledger ledger = Theories.check(source, TARGET + MEETS + USE);
        assertEquals(Status.RIGOROUS, standing(ledger, "T.use").status());
        Ledger without = Ledger.check(ledger.store(), new Settings(1, false, false, Progress.NONE));
        assertEquals(Status.CONDITIONAL, standing(without, "T.use").status());
    }

    @Test
    void bindersAndTypesAreMapped() throws BadInput {
        assertTrue(Theories.check("""
                theory S
                type Carrier
                binder all
                axiom all-E for P, A, a from all x : A · P[x] infer P[a]
                rule inner for R, a from all x : Carrier · all y : Carrier · R[x, y] infer R[a, a]
                proof
                  1  all y : Carrier · R[a, y]  by all-E(h1)
                qed by all-E(1)
                """, """
                theory T
                type Thing
                constant neg(P)
                binder some
                axiom none-E for P, A, a from neg(some x : A · neg(P[x])) infer P[a]
                morphism M of S
                  Carrier ↦ Thing
                  all(A, P) ↦ neg(some x : A · neg(P[x]))
                  meets all-E proof by none-E(h1)
                rule use for R, a from neg(some x : Thing · neg(neg(some y : Thing · neg(R[x, y])))) infer R[a, a]
                proof by M.inner(h1)
                """).isClean());
    }

    @Test
    void morphismsComposeAndMayStandBetweenTwoFinishedTheories() throws BadInput {
        String target = TARGET.substring(0, TARGET.indexOf("morphism"));
        String bridge = "theory Bridge extends T\n" + TARGET.substring(target.length()) + MEETS;
        assertTrue(Theories.check(SOURCE, target, bridge, """
                theory U
                constant eq(a, b)
                constant one
                axiom eq-I for a infer eq(a, a)
                morphism N of Bridge  le(a, b) ↦ eq(a, b)  zero ↦ one  meets le-same proof by eq-I
                rule use infer eq(one, one) proof by N.M.at-unit
                rule qualified infer eq(one, one) proof by U.N.M.at-unit
                """).isClean());
    }

    @Test
    void anObligationCannotBeMetByWhatItCarries() throws BadInput {
        Ledger ledger = Theories.check(
                SOURCE + "rule again for a infer rel(a, a) proof by same",
                TARGET + "meets same proof by M.again\n" + USE);
        assertEquals(Status.BROKEN, standing(ledger, "T.M.same").status());
        assertEquals(Status.CONDITIONAL, standing(ledger, "T.use").status());
    }

    @Test
    void aSourceThatNeedsTheTargetSpoilsOnlyTheMorphism() throws BadInput {
        Ledger ledger = Theories.check(
                "theory A constant c axiom a infer c morphism M of B", "theory B extends A rule b infer c proof by a");
        assertEquals(Map.of("b", "proved"), Theories.statuses(ledger));
        assertEquals(
                List.of("A.theory:1:51: B cannot be read before A; put this morphism in a new theory that extends A"),
                Theories.diagnostics(ledger));
    }

    @Test
    void mistakesInObligationsAreToldWhereTheyStand() throws BadInput {
        assertEquals(
                List.of(
                        "T.theory:10:9: same is met above; put further attempts there",
                        "T.theory:11:7: at-unit is no axiom; its proof is carried over as M.at-unit",
                        "T.theory:12:7: unknown rule 'other'"),
                Theories.diagnostics(Theories.check(
                        SOURCE, TARGET + MEETS + MEETS + "meets at-unit proof by ?\nmeets other proof by ?\n")));
    }

    @Test
    void aProofIsSavedUnderANewMeetsClause() throws BadInput {
        Ledger ledger = Theories.check(SOURCE, TARGET + USE);
        RuleEntry obligation = ledger.store().rule("T.M.same").orElseThrow();
        String saved = obligation
                .file()
                .source()
                .edited(List.of(obligation.saving(0, "proof by le-same")))
                .text();
        assertEquals(TARGET + "  meets same\nproof by le-same\n" + USE, saved);
        Ledger later = recheck(ledger, SOURCE, saved);
        assertTrue(later.isClean());
        TheoryFile target = later.store().theory("T").orElseThrow();
        assertSame(obligation.file().vocabulary(), target.vocabulary());
    }

    @Test
    void aChangeToTheSourceReachesTheTarget() throws BadInput {
        String target = TARGET + MEETS + USE;
        Ledger unproved = recheck(Theories.check(SOURCE, target), SOURCE.replace("by same", "by ?"), target);
        assertEquals(List.of("T.M.at-unit"), waitingOn(unproved, "T.use"));
        Ledger restored = recheck(unproved, SOURCE, target);
        assertTrue(restored.isClean());
        Ledger restated = recheck(restored, SOURCE.replace("infer both(unit)", "infer unit"), target);
        assertEquals(Status.BROKEN, standing(restated, "T.use").status());
    }
}
