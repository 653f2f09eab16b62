package secco.stores;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import secco.kernel.Assumption;
import secco.kernel.Theorem;
import secco.stores.text.BadInput;

class LedgerTest {
    private static final String BASE = "theory Base constant p constant q constant r axiom p-holds infer p\n";

    @Test
    void theBestAttemptCountsEvenThroughACircle() throws BadInput {
        Ledger ledger = Theories.check(BASE + """
                rule one infer p proof by two proof by ? proof by p-holds
                rule two infer p proof by one
                """);
        assertEquals(Map.of("one", "proved", "two", "proved"), Theories.statuses(ledger));
        assertEquals(
                2,
                ledger.standing(ledger.store().rule("Base.one").orElseThrow()).attempt());
    }

    @Test
    void aRuleThatLeansOnACircleWaitsOnIt() throws BadInput {
        Ledger ledger = Theories.check(BASE + """
                rule user infer q proof by one
                rule one infer q proof by two
                rule two infer q proof by one
                """);
        assertEquals(Map.of("user", "conditional", "one", "broken", "two", "broken"), Theories.statuses(ledger));
        assertEquals(
                "[Base.one]",
                ledger.standing(ledger.store().rule("Base.user").orElseThrow())
                        .waitingOn()
                        .toString());
    }

    @Test
    void anOracleTaintsWhatRestsOnItUnlessThereIsAnotherWay() throws BadInput {
        Store store = Theories.store(BASE + """
                rule believed infer q proof 1 p by p-holds qed by oracle believer(1)
                rule onward infer q proof by believed
                rule doubted infer q proof by oracle believer
                rule either infer p proof 1 q by believed qed by oracle believer(1) proof by later
                rule later infer p proof by p-holds
                """);
        Ledger ledger = Ledger.check(store, Settings.DEFAULT);
        assertEquals(
                Map.of(
                        "believed",
                        "rigorous",
                        "onward",
                        "rigorous",
                        "doubted",
                        "broken",
                        "either",
                        "proved",
                        "later",
                        "proved"),
                Theories.statuses(ledger));
        assertEquals(
                List.of("believer"),
                ledger.standing(store.rule("Base.onward").orElseThrow()).oracles());

        Map<String, String> strict = Theories.statuses(Ledger.check(store, new Settings(1, false, Progress.NONE)));
        assertEquals(List.of("open", "conditional"), List.of(strict.get("believed"), strict.get("onward")));
    }

    @Test
    void anOracleThatCrashesCostsOnlyItsLine() throws BadInput {
        Ledger ledger = Theories.check(BASE + """
            rule crash from p infer q proof by oracle believer(h1, h1, h1)
            rule fine infer p proof by p-holds
            """);
        assertEquals(Map.of("crash", "broken", "fine", "proved"), Theories.statuses(ledger));
        assertTrue(Theories.diagnostics(ledger).get(0).endsWith("too much to take in"));
    }

    @Test
    void aRecursiveDefinitionIsReportedAsAnAssumption() throws BadInput {
        Ledger ledger = Theories.check("""
                theory Loops
                recursive even(n) == odd(n)
                recursive odd(n) == even(n)
                rule turn for n from even(n) infer odd(n) proof by unfold even(h1)
                """);
        Theorem theorem =
                ledger.standing(ledger.store().rules().get(0)).theorem().orElseThrow();
        assertEquals(
                List.of("Loops.even"),
                theorem.assumptions().stream().map(Assumption::qualifiedName).toList());
    }

    @Test
    void unknownsAndUnneededFaultsLeaveTheStatusToTheRest() throws BadInput {
        Ledger ledger = Theories.check(BASE + """
                axiom drop for P from P infer q
                rule unknown infer q proof 1 ?a by ? qed by drop(1)
                rule unneeded infer p proof 1 q by nothing(7) qed by p-holds
                rule both infer r proof 1 q by ? 2 q by nothing qed by oracle believer(1, 2)
                """);
        assertEquals(Map.of("unknown", "open", "unneeded", "proved", "both", "broken"), Theories.statuses(ledger));
    }

    @Test
    void subtypesAndDependentTypesAreBindersLikeAnyOther() throws BadInput {
        Ledger ledger = Theories.check("""
                theory Types
                constant has(a, type A)  notation "_ : _" precedence 40
                constant app(f, a)
                type Vector(n)
                type Nat
                type binder Pi
                type such(type A, P[x])
                axiom Pi-E for f, a, A, B from f : Pi x : A & B[x], a : A infer app(f, a) : B[a]
                axiom such-E for a, A, P from a : such x : A & P[x] infer P[a]
                rule good-pi for f from f : Pi n : Nat & Vector(n), 3 : Nat infer app(f, 3) : Vector(3) proof by Pi-E(h1, h2)
                rule bad-pi for f from f : Pi n : Nat & Vector(n), 3 : Nat infer app(f, 3) : Vector(4) proof by Pi-E(h1, h2)
                rule good-such for a from a : such n : Nat & app(n, n) infer app(a, a) proof by such-E(h1)
                """);
        assertEquals(Map.of("good-pi", "proved", "bad-pi", "broken", "good-such", "proved"), Theories.statuses(ledger));
    }

    @Test
    void aLongChainOfLemmasIsSettled() throws BadInput {
        StringBuilder text = new StringBuilder(BASE).append("rule r0 infer p proof by p-holds\n");
        IntStream.range(1, 20_000).forEach(i -> text.append("rule r" + i + " infer p proof by r" + (i - 1) + "\n"));
        assertTrue(Theories.check(text.toString()).isClean());
    }
}
