package secco.stores;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import secco.stores.format.ProofWriter;
import secco.stores.format.RuleEntry;
import secco.stores.text.BadInput;
import secco.tactics.draft.Expansion;

class TacticLanguageTest {
    private static final String BASE = """
            theory Base
            type A
            constant a
            constant b
            constant f(x)
            constant both(P, Q)    notation "_ ∧ _" precedence 25 right
            constant either(P, Q)  notation "_ ∨ _" precedence 20 right
            binder every
            define twice(P) ≜ P ∧ P
            axiom anything [loose] for P, Q from Q infer P
            axiom both-I [intro, loose] for P, Q from P, Q infer P ∧ Q
            axiom first [forward] for P, Q from P ∧ Q infer P
            axiom second [forward] for P, Q from P ∧ Q infer Q
            axiom left for P, Q from P infer P ∨ Q
            axiom right for P, Q from Q infer P ∨ Q
            axiom every-I for P from (for x infer P[x]) infer every x : A · P[x]
            axiom f-I for x infer f(x)
            tactic again(step: tactic, times: number) { if 0 < times { step; again(step, times - 1) } }
            """;

    private static RuleEntry rule(String body, String statement) throws BadInput {
        Store store = Theories.store(BASE, "theory T extends Base\ntactic t { " + body + " }\nrule r " + statement);
        assertEquals(List.of(), store.diagnostics());
        return store.rule("T.r").orElseThrow();
    }

    private static String status(String body, String statement, String proof) throws BadInput {
        Ledger ledger = Ledger.check(
                Theories.store(
                        BASE, "theory T extends Base\ntactic t { " + body + " }\nrule r " + statement + " " + proof),
                Settings.DEFAULT);
        return Theories.statuses(ledger).get("r");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            trace(1); trace(2)                                                   | 1/2
            trace(some([1, 2, 3])); fail                                         | 1/2/3
            let n = 1 or 2 or 3; trace(n); 1 < n                                 | 1/2
            let n = once some([1, 2]); trace(n); fail                            | 1
            let n = try some([1, 2]); trace(n); fail                             | 1
            try fail; not fail; trace("on"); not done; not goal; trace("never")  | on
            for [n, word] in [[1, "a"], [2, "b"]] { trace(word, n) }             | a 1/b 2
            for n in [1, 2] { trace(n, some(["a", "b"])) }; fail                 | 1 a/2 a/2 b/1 b/2 a/2 b
            trace(all { let n = some([1, 2, 3]); n != 2; n + n })                | [2, 6]
            trace([1, 2] + 3 - [2], count(knowns), 2 in [1, 2])                  | [1, 3] 2 []
            if 2 < 1 { trace(1) } else if 1 < 2 { trace(2) } else { trace(3) }   | 2
            if let [x, ..rest] = knowns { trace(x, rest) }                       | a ∧ b [every x : A · f(x) ∧ x]
            match goal { $?P ∨ ?Q$ => trace(1); $?P ∧ ?Q$ => trace(Q, P); _ => trace(3) }; fail | a ∨ b b/3
            let $every x : ?T · ?P[x]$ = some(knowns); trace($P[f(a)]$, T)       | f(f(a)) ∧ f(a) A
            let x = $b$; let $?P ∧ x$ = some(knowns); trace(P)                   | a
            trace(subterms(goal), parts(goal), replace(goal, $b$, $f(a)$))       | [b ∧ (a ∨ b), b, a ∨ b, a] [b, a ∨ b] f(a) ∧ (a ∨ f(a))
            let r = instantiate(first, conclusion(first), $a$); trace(hypotheses(r)) | [a ∧ Q]
            apply(both-I); trace(goals); each trace(goals)                       | [b, a ∨ b]/[b]/[a ∨ b]
            { apply(both-I); fail } or trace(goals)                              | [b ∧ (a ∨ b)]
            repeat trace(derive(@forward, some(knowns))); trace("end")           | a/b/end
            repeat trace("once")                                                 | once
            again(trace("hello"), 2)                                             | hello/hello
            apply(@loose); trace(goals); 1 == count(goals)                       | [b, a ∨ b]/[?Q]
            trace(@forward, count(rules)); stop; trace("never")                  | @forward 8
            have($f(?x)$); trace(unknowns); fill(goal, $f(b)$); trace(goal)      | [?x]/f(b)
            let rule = some([left]); let type = rule; trace(type)                | left
            """)
    void eachConstructRunsAsTheManualSays(String body, String trace) throws BadInput {
        Sitter sitter = new Sitter(rule(body, "from a ∧ b, every x : A · f(x) ∧ x infer b ∧ (a ∨ b)"));
        sitter.run("t");
        assertEquals(trace, String.join("/", sitter.trace));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            apply(left) or apply(right); done   | from b infer a ∨ b | proof by tactic t
            apply(both-I); apply(f-I); stop; fail | infer f(a) ∧ b | proof 1 f(a) by f-I 2 b by ? qed by both-I(1, 2)
            derive(first, some(knowns))         | from a ∧ b infer b | proof 1 a by first(h1) qed by ?
            derive(f-I); apply(left)            | infer a ∨ b | proof 1 f(?x) by f-I 2 a by ? qed by left(2)
            derive(f-I)                         | infer b proof 1 a by ? 2 ?x by f-I qed by 1 | proof 1 f(?x_1) by f-I 2 a by ? 3 ?x by f-I qed by 2
            unfold(twice); apply(both-I)        | infer twice(a) | proof 1 a by ? 2 a ∧ a by both-I(1, 1) qed by fold twice(2)
            derive(first, unfold(twice, some(knowns))) | from twice(a) infer a | proof by tactic t
            apply(sequents)                     | from (from a infer b) infer b | proof 1 a by ? qed by sequent h1(1)
            apply(both-I); auto                 | from a ∧ b infer b ∧ f(b) | proof 1 b by tactic auto 2 f(b) by ? qed by both-I(1, 2)
            apply(both-I); expand(auto)         | from a ∧ b infer b ∧ f(b) | proof 1 b by second(h1) 2 f(b) by ? qed by both-I(1, 2)
            let g = apply(left); let old = goal; clear(g); delete(old) | infer a ∨ b | proof by ?
            close                               | from f(a) infer b proof 1 f(?x) by ? 2 ?x ∨ b by left(1) qed by 2 | proof 1 f(a) by h1 2 a ∨ b by left(1) qed by 2
            apply(both-I); apply(f-I); apply(left) | infer f(a) ∧ b | the tactic t cannot prove b: the conclusion does not match: expected ?P ∨ ?Q, found b
            apply(both-I); try { apply(f-I); fail }; done | infer f(a) ∧ b | the tactic t cannot prove f(a): that goal is left over
            { apply(both-I); close } or fail("no luck") | infer a ∧ b | the tactic t cannot prove a ∧ b: no luck
            apply(f-I); close | infer f(a) | the tactic t cannot prove f(a): it goes on when no goal is left
            apply(both-I); at goal { apply(every-I) }; let $f(?v)$ = goal; apply(f-I); have(v) | infer (every x : A · f(x)) ∧ b | the tactic t cannot prove b: a step mentions a variable that does not exist there
            clear(some(knowns))                 | from a infer b | the tactic t cannot prove b: only a line of the tactic's own can be cleared
            apply(some([1])) or close           | from b infer b | the tactic t cannot prove b: expected a rule, found a number (in T.t, line 2)
            """)
    void aRunEndsInACallOrInStepsOrInAFailure(String body, String statement, String outcome) throws BadInput {
        assertEquals(outcome, new Sitter(rule(body, statement)).run("t"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            { t; t } or t                           | its calls are nested 20000 deep
            repeat have($a$)                        | it has reached the limit of 5000000 steps
            repeat { let g = goal; have($g ∧ g$) }  | it has reached the limit of 5000000 steps
            """)
    void aTacticThatLoopsEndsAtALimit(String body, String limit) throws BadInput {
        String outcome = new Sitter(rule(body, "infer b")).run("t");
        assertEquals(limit + " (in T.t, line 2)", outcome.substring(outcome.lastIndexOf(": ") + 2));
    }

    @Test
    void aRunStopsWhenItsThreadIsInterrupted() throws BadInput {
        Sitter sitter = new Sitter(rule("t", "infer b"));
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> sitter.run("t"));
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void anOnlookerSeesEachCallBeforeItIsMade() throws BadInput {
        RuleEntry entry = rule("apply(left); close(knowns)", "from b infer a ∨ b");
        Sitter sitter = new Sitter(entry);
        sitter.run("t");
        String text = entry.file().source().text();
        assertEquals(List.of(text.indexOf("apply"), text.indexOf("knowns"), text.indexOf("close")), sitter.offsets);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            apply(ask("?", [left, right])); done | from b infer a ∨ b | right | choosing(right)
            { apply(ask("?", [left, right])); done } or { apply(ask("?", [left, right])); done } | from b infer a ∨ b | left/right | choosing(left, right)
            try ask("?", knowns); derive(first, ask("?", knowns)) | from b ∧ a, a ∧ b infer a | no/a ∧ b | choosing(#0, h2)
            ask("?", ["yes", "no"]) == "no"; have(ask("?")); close; close | for P from P infer P | no/P | choosing("no", on P)
            apply(every-I); let $f(?x)$ = goal; x == ask("?", subterms(goal)); apply(f-I) | infer every y : A · f(y) | y | choosing(#2)
            """)
    void answersAreSavedWithTheCallAndReplay(String body, String statement, String answers, String saved)
            throws BadInput {
        String proof = new Sitter(rule(body, statement), answers.split("/")).run("t");
        assertEquals("proof by tactic t " + saved, proof);
        assertEquals("proved", status(body, statement, proof));
        assertEquals("broken", status(body, statement, "proof by tactic t"));
        assertEquals("broken", status(body, statement, "proof by tactic t choosing(#7, #7)"));
    }

    @Test
    void aTypedTermThatTheCallCouldNotNameIsWrittenOut() throws BadInput {
        RuleEntry entry = rule("apply(every-I); have(ask(\"?\")); apply(f-I); close", "infer every y : A · f(y)");
        assertEquals("proof 1 for y infer f(y) by f-I qed by every-I(1)", new Sitter(entry, "f(y)").run("t"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            apply(f-I)                     | infer f(a)         | proof by tactic t                     | proved
            apply(left)                    | infer a ∨ b        | proof by tactic t                     | open
            stop                           | from a infer a     | proof by tactic t                     | open
            apply(anything); apply(f-I)    | infer a            | proof by tactic t                     | open
            close                          | infer a            | proof 1 a by ? qed by tactic t        | open
            close                          | infer a            | proof 1 a by f-I qed by tactic t      | broken
            apply(r)                       | infer a            | proof by tactic t                     | broken
            apply(both-I); each auto       | from a ∧ b infer b ∧ a | proof by tactic t                 | proved
            through($a$)                   | from a infer a     | proof by tactic t                     | proved
            auto(without first)            | from a ∧ b infer a | proof by tactic t                     | broken
            apply(left)                    | from a infer (a ∨ b) ∨ b | proof by tactic Base.again(t, 2) | proved
            """)
    void aSavedCallIsProvedOnlyIfItFinishes(String body, String statement, String proof, String status)
            throws BadInput {
        assertEquals(status, status(body, statement, proof));
    }

    @Test
    void aCallIsWrittenBackRenumberedAndInTheShortestNames() throws BadInput {
        RuleEntry entry = Theories.store(BASE, """
                        theory T extends Base
                        tactic again { close }
                        tactic all-kinds(t: term, u: type, l: line, r: rule, s: symbol, n: number, w: text,
                                         k: tactic, ts: terms, ls: lines, rs: rules, more: rules) { close }
                        rule r for P from P, (from a infer b) infer P
                        proof
                          7 P by h1
                        qed by tactic T.all-kinds(on P ∧ ?x, on A, 7, h2, Base.twice, 7, "w\\n",
                          Base.again(auto(7), 1), [on a, 7], [], @intro, Base.left) choosing(7, #1)
                        """).rule("T.r").orElseThrow();
        assertEquals(
                """
                proof
                  1  P  by h1
                qed by tactic all-kinds(on P ∧ ?x, on A, 1, h2, twice, 7, "w\\n", \
                Base.again(auto(1), 1), [on a, 1], [], @intro, left) choosing(1, #1)""", ProofWriter.write(entry.attempt(0).draft(), entry.file().vocabulary()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            derive(f-I); derive(second, some(knowns)); apply(both-I); each auto | proof 1 b by second(h1) 2 a by first(h1) qed by both-I(1, 2)
            apply(both-I); derive(second, some(knowns))                         | proof 1 b by second(h1) 2 a by ? qed by both-I(1, 2)
            fail | the tactic t cannot prove b ∧ a
            """)
    void aCallExpandsToTheLinesThatItNeeds(String body, String expanded) throws BadInput {
        RuleEntry entry = rule(body, "from a ∧ b infer b ∧ a proof by tactic t");
        assertEquals(
                expanded,
                Sitter.shown(
                        Expansion.of(entry.attempt(0).draft(), List.of(1), entry.rulebook()),
                        entry.file().vocabulary()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            tactic t { apply(nope) }          | 2:18: unknown name 'nope'
            tactic t { both-I(goal) }         | 2:12: unknown tactic 'both-I'; to use the rule, write apply(both-I) or derive(both-I)
            tactic t { have(a) }              | 2:17: unknown name 'a'; a term is written between dollar signs
            tactic t { apply }                | 2:12: 'apply' takes at least 1 argument, not 0
            tactic t { again(close) }         | 2:12: 'again' takes 2 arguments, not 1
            tactic t(n: number) { apply(n) }  | 2:29: expected rules, found a number
            tactic t { have($f(a, b)$) }      | 2:18: 'f' takes 1 argument, not 2
            tactic t { have($f(a)) }          | 2:17: the term has no closing '$'
            tactic t { { let x = 1 }; x }     | 2:27: unknown name 'x'
            tactic t { close close }          | 2:18: expected ';', '}' or a new line, found 'close'
            tactic t { if close { close }     | 2:30: expected '}' after this
            tactic t { let for = 1 }          | 2:16: expected a name, found 'for'
            tactic t { close; ; }             | 2:19: expected a tactic or a value, found ';'
            tactic t(x: thing) { }            | 2:13: expected one of term, type, line, rule, symbol, number, text, tactic, terms, lines, rules, found 'thing'
            tactic t(x: rule, x: type) { }    | 2:19: 'x' is listed twice
            tactic auto { }                   | 2:8: there is a built-in tactic named auto
            tactic t { } tactic t { }         | 2:21: this theory already has a tactic named t
            """)
    void aMistakeIsReportedAtItsPlaceAndSpoilsNothingElse(String item, String message) throws BadInput {
        Ledger ledger = Theories.check(BASE, "theory T extends Base\n" + item + """

                rule r infer f(a) proof by tactic sound
                tactic sound { apply(f-I) }
                """);
        assertEquals(List.of("T.theory:" + message), Theories.diagnostics(ledger));
        assertEquals(Map.of("r", "proved"), Theories.statuses(ledger));
    }

    @Test
    void aCallThatRestsOnAnOracleIsRigorousAndExpandsToAnOracleStep() throws BadInput {
        String statement = "from a infer b";
        assertEquals("rigorous", status("believe", statement, "proof by tactic t"));
        RuleEntry entry = rule("believe", statement + " proof by tactic t");
        String expanded = Sitter.shown(
                Expansion.of(entry.attempt(0).draft(), List.of(1), entry.rulebook()),
                entry.file().vocabulary());
        assertEquals("proof by oracle believer(h1)", expanded);
        assertEquals("rigorous", status("believe", statement, expanded));
    }

    @Test
    void aCallThatDoesNotFitBreaksOnlyItsLine() throws BadInput {
        Ledger ledger = Theories.check(BASE, """
                theory T extends Base
                tactic spoilt { nope }
                rule few infer a proof by tactic again(auto)
                rule wrong infer a proof by tactic again(auto, "2")
                rule reaches infer a proof by tactic again(spoilt, 1)
                rule unused infer f(a) proof 1 a by tactic gone(@intro) choosing(#1) qed by f-I
                """);
        assertEquals(
                List.of(
                        "2:17: unknown name 'nope'",
                        "3:27: few: the last line does not follow by tactic again(auto): the call does not fit"
                                + " 'tactic again(step: tactic, times: number)'",
                        "4:48: wrong: expected a whole number, found '\"2\"'",
                        "5:31: reaches: the last line does not follow by tactic again(spoilt, 1): the tactic again"
                                + " cannot prove a: 'spoilt' cannot be used, because it has a mistake of its own"
                                + " (in Base.again, line 18)"),
                Theories.diagnostics(ledger).stream()
                        .map(line -> line.substring("T.theory:".length()))
                        .toList());
        assertEquals("proved", Theories.statuses(ledger).get("unused"));
    }
}
