package secco.ui.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.stores.Store;
import secco.stores.format.Explanation;
import secco.stores.format.LineReader;
import secco.stores.format.Plugins;
import secco.stores.format.ProofWriter;
import secco.stores.format.RuleEntry;
import secco.stores.notation.Subterms;
import secco.stores.notation.Vocabulary;
import secco.stores.text.Source;
import secco.tactics.Goal;
import secco.tactics.Tactic;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Elaboration;
import secco.tactics.draft.Inlining;
import secco.tactics.draft.Mark;
import secco.tactics.draft.Part;
import secco.tactics.draft.Precedents;
import secco.tactics.draft.Reason;
import secco.tactics.draft.Rewriting;
import secco.tactics.draft.SideConditions;
import secco.tactics.draft.Steps;
import secco.tactics.match.Position;

/** Rewriting under binders, inlining, and checking a draft again, in the shipped logic and with no window. */
class ReworkingTest {
    private static final String THEORY = """
            theory T extends VDM
            constant f(a)
            axiom f-form [typing] for a from a : ℕ infer f(a) : ℕ
            axiom f-same for a from a : ℕ infer f(a) = a

            rule plain from ∀x : ℕ · x ≥ 0 infer ∀x : ℕ · f(x) ≥ 0
            rule nested from ∀x : ℕ · ∃y : ℕ · x = y infer ∀x : ℕ · ∃y : ℕ · f(x) = y
            rule bounded for s from s : set of ℕ, ∃x ∈ s · x = 1 infer ∃x ∈ s · f(x) = 1
            rule forward from ∀x : ℕ · f(x) ≥ 0 infer ∀x : ℕ · x ≥ 0

            rule twice for P, a, b from a : ℕ, b : ℕ, (for x from x : ℕ infer P[x]) infer P[a] ∧ P[b]
            proof
              1  P[a]  by sequent h3(h1)
              2  P[b]  by sequent h3(h2)
            qed by and-I(1, 2)
            rule boxed for m, n from m : ℕ, n : ℕ infer f(m) = m ∧ f(n) = n
            proof
              1  for k from k : ℕ
              1.1  f(k) = k  by f-same(1.h1)
                 infer f(k) = k  by 1.1
            qed by twice(h1, h2, 1)
            rule lined for Q, n from Q, n : ℕ infer Q ∧ Q proof by twice(h2, h2, h1)

            rule typed for n from n : ℕ infer f(f(n)) : ℕ
            proof
              1  f(n) : ℕ  by tactic typing
            qed by f-form(1)

            rule escaping for P from ∃x : ℕ · P[x] infer true
            proof
              1  for y from y : ℕ, P[y]
                 infer P[y]  by 1.h2
            qed by ?
            """;

    private static Store store;

    @BeforeAll
    static void read() throws Exception {
        Path folder = Path.of("unwritten");
        store = Store.open(folder, List.of(new Source(folder.resolve("T.theory"), THEORY)));
    }

    private static RuleEntry entry(String name) {
        return store.rule("T." + name).orElseThrow();
    }

    private static Draft draft(String name) {
        return Opening.of(entry(name), 0).draft();
    }

    private static void assertReadsBackProved(RuleEntry entry, Draft draft) {
        String text = ProofWriter.write(draft, entry.file().vocabulary());
        assertNotNull(
                Elaboration.of(entry.attempt(text).draft(), entry.rulebook()).derivation(), text);
    }

    @ParameterizedTest
    @CsvSource({"plain, false", "nested, false", "bounded, false", "forward, true"})
    void rewritesUnderBinders(String name, boolean forward) {
        RuleEntry entry = entry(name);
        Vocabulary vocabulary = entry.file().vocabulary();
        Draft draft = draft(name);
        Part line = forward ? draft.root().hypotheses().get(0) : draft.root().conclusion();
        Term formula = line.claim().conclusion();
        String text = vocabulary.printer().print(formula);
        int offset = Subterms.offset(text, text.indexOf('f'));
        Position position = new Subterms(vocabulary.printer(), formula)
                .covering(offset, offset)
                .orElseThrow();
        Draft rewritten = Rewriting.offers(
                        draft, line.id(), position, List.of(vocabulary.rule("f-same", 0)), List.of(), entry.rulebook())
                .get(0)
                .outcome()
                .drafts()
                .get(0);
        assertReadsBackProved(
                entry,
                SideConditions.discharge(
                        rewritten, Set.of(), Plugins.tactic("typing").orElseThrow(), entry.rulebook()));
    }

    @ParameterizedTest
    @CsvSource({"boxed, 'f-same(h1) 1 f-same(h2) 3 and-I(2, 4)'", "lined, 'h1 h1 and-I(1, 2)'"})
    void inlinesARuleWhoseSequentIsMetByABoxOrALine(String name, String justifications) {
        Draft draft = draft(name);
        Draft inlined = Inlining.of(
                        draft,
                        draft.root().conclusion().id(),
                        draft("twice"),
                        entry("twice").rulebook())
                .drafts()
                .get(0);
        assertEquals(
                justifications,
                Row.of(inlined, entry(name).file().vocabulary(), Set.of(), part -> !(part instanceof Part.Given))
                        .stream()
                        .map(Row::justification)
                        .collect(Collectors.joining(" ")));
        assertReadsBackProved(entry(name), inlined);
    }

    @Test
    void runsATacticAgainOnlyIfWhatItSeesHasChanged() {
        AtomicInteger runs = new AtomicInteger();
        Tactic counted = new Tactic() {
            @Override
            public String name() {
                return "counted";
            }

            @Override
            public Optional<Step> prove(Goal goal) {
                runs.incrementAndGet();
                return Plugins.tactic("typing").orElseThrow().prove(goal);
            }
        };
        RuleEntry entry = entry("typed");
        int line = draft("typed").root().steps().get(0).id();
        Draft draft = entry.attempt(0).draft().justify(line, new Reason.ByTactic(counted));
        Term other = draft.root().conclusion().formula();
        Precedents precedents = new Precedents();
        Elaboration.of(draft, entry.rulebook(), precedents);
        Draft below = Steps.addGoal(draft, draft.root().conclusion().id(), other);
        assertNotNull(Elaboration.of(below, entry.rulebook(), precedents).derivation());
        assertEquals(1, runs.get());
        assertNotNull(Elaboration.of(Steps.addGoal(below, line, other), entry.rulebook(), precedents)
                .derivation());
        assertEquals(2, runs.get());
    }

    @Test
    void aTypingLineBreaksWhenWhatItCitedIsChanged() {
        RuleEntry entry = entry("plain");
        Draft draft = entry.attempt("proof 1 for k from k : ℕ infer f(k) : ℕ by tactic typing qed by ?")
                .draft();
        Part.Subproof box = (Part.Subproof) draft.root().steps().get(0);
        Precedents precedents = new Precedents();
        assertEquals(
                Mark.State.KNOWN,
                Elaboration.of(draft, entry.rulebook(), precedents)
                        .mark(box.conclusion().id())
                        .state());
        Draft changed = new LineReader(entry, draft, "for k from k : char infer f(k) : ℕ").replace(box.id());
        assertEquals(
                Mark.State.BROKEN,
                Elaboration.of(changed, entry.rulebook(), precedents)
                        .mark(box.conclusion().id())
                        .state());
    }

    @Test
    void namesTheVariableThatWouldEscape() {
        Vocabulary vocabulary = entry("escaping").file().vocabulary();
        Draft draft = new LineReader(entry("escaping"), draft("escaping"), "exists-E(h1, 1)").justify(1);
        List<Integer> knowns = ((Part.Assertion) draft.part(1)).reason().cited();
        assertEquals(
                "y would escape from the box for hypothesis 2, since the rule's R would mention it",
                Explanation.of(
                        Steps.apply(draft, vocabulary.rule("exists-E", 0), null, knowns)
                                .objection(),
                        vocabulary.printer()));
    }
}
