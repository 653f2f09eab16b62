package secco.logics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import secco.kernel.Box;
import secco.kernel.Hypothesis;
import secco.kernel.Instantiation;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Literal;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.stores.Ledger;
import secco.stores.Settings;
import secco.stores.Store;
import secco.stores.format.ProofWriter;
import secco.stores.format.RuleEntry;
import secco.stores.format.TheoryFile;
import secco.stores.text.BadInput;
import secco.stores.text.Source;
import secco.tactics.Goal;
import secco.tactics.Tactic;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Elaboration;
import secco.tactics.draft.Excerpt;
import secco.tactics.draft.Expansion;
import secco.tactics.draft.Part;
import secco.tactics.draft.Reason;

class ExpansionTest {
    private record Fixed(Function<Goal, Step> proof) implements Tactic {
        @Override
        public String name() {
            return "fixed";
        }

        @Override
        public Optional<Step> prove(Goal goal) {
            return Optional.of(proof.apply(goal));
        }
    }

    private static RuleEntry entry(String text) throws BadInput {
        return Store.open(Path.of("nowhere"), List.of(new Source(Path.of("T.theory"), text)))
                .rule("T.r")
                .orElseThrow();
    }

    private static Draft expanded(Draft draft, RuleEntry entry) {
        List<Integer> calls =
                draft.parts().stream().filter(Expansion::isCall).map(Part::id).toList();
        Draft written = calls.isEmpty()
                ? draft
                : Expansion.of(draft, calls, entry.rulebook()).drafts().get(0);
        assertTrue(written.parts().stream().noneMatch(Expansion::isCall));
        return written;
    }

    private static Line by(Goal goal, String name, Term formula, List<Term> values, Step... premises) {
        Rule rule = goal.rule(name).orElseThrow();
        Map<Variable, Term> map = new HashMap<>();
        for (int i = 0; i < values.size(); i++) {
            map.put(rule.statement().variables().get(i), values.get(i));
        }
        return new Line(formula, new Justification.ByRule(rule, new Instantiation(map)), List.of(premises));
    }

    @Test
    void everyCallInTheLibraryExpandsToTextThatChecks() throws BadInput {
        List<Source> rewritten = new ArrayList<>();
        for (TheoryFile file : Store.library().theories()) {
            List<Source.Edit> edits = file.rules().stream()
                    .filter(entry -> !entry.proofs().isEmpty())
                    .map(entry -> entry.saving(0, expanded(entry.attempt(0).draft(), entry)))
                    .toList();
            rewritten.add(file.source().edited(edits));
        }
        Ledger ledger = Ledger.check(Store.open(Path.of("nowhere"), rewritten), Settings.DEFAULT);
        assertEquals(List.of(), ledger.diagnostics());
        assertTrue(ledger.isClean());
    }

    @Test
    void aChainOfAHundredThousandStepsExpandsOnAnOrdinaryStack() throws BadInput {
        int length = 100_000;
        String text = """
                theory T
                constant at(n)
                axiom move for m, n from at(m) infer at(n)
                rule r from at(0) infer at(%d)
                """.formatted(length);
        RuleEntry entry = entry(text);
        Tactic chain = new Fixed(goal -> {
            Step last = goal.knowns().get(0);
            for (int i = 1; i <= length; i++) {
                Term number = new Literal.Numeral(i);
                Term formula = goal.symbol("at").orElseThrow().of(number);
                last = by(goal, "move", formula, List.of(new Literal.Numeral(i - 1), number), last);
            }
            return last;
        });
        Draft draft = expanded(Draft.start(entry.rule().orElseThrow()).justify(1, new Reason.ByTactic(chain)), entry);
        assertEquals(length - 1, draft.root().steps().size());
        RuleEntry again = entry(text + ProofWriter.write(draft, entry.file().vocabulary()));
        assertNotNull(Elaboration.of(again.attempt(0).draft(), again.rulebook()).derivation());
    }

    @Test
    void aDetourThroughAKnownFormulaIsLeftOut() throws BadInput {
        RuleEntry entry = entry("""
                theory T
                constant zero
                constant next(x)
                axiom step for x from x infer next(x)
                axiom back for x from next(x) infer x
                rule r from zero infer next(next(zero))
                """);
        Tactic roundabout = new Fixed(goal -> {
            Step last = goal.knowns().get(0);
            Term zero = last.formula();
            Term one = goal.symbol("next").orElseThrow().of(zero);
            last = by(goal, "back", zero, List.of(zero), by(goal, "step", one, List.of(zero), last));
            return by(goal, "step", goal.formula(), List.of(one), by(goal, "step", one, List.of(zero), last));
        });
        Draft draft = Draft.start(entry.rule().orElseThrow()).justify(1, new Reason.ByTactic(roundabout));
        assertEquals("""
                proof
                  1  next(zero)  by step(h1)
                qed by step(1)""", ProofWriter.write(expanded(draft, entry), entry.file().vocabulary()));
    }

    /** It proves nothing, and only advances. */
    private record Partial(Function<Goal, Step> steps) implements Tactic {
        @Override
        public String name() {
            return "partial";
        }

        @Override
        public Optional<Step> prove(Goal goal) {
            return Optional.empty();
        }

        @Override
        public Optional<Step> advance(Goal goal) {
            return Optional.of(steps.apply(goal));
        }
    }

    @Test
    void aGoalThatIsLeftStaysInEachBoxThatNeedsIt() throws BadInput {
        RuleEntry entry = entry("""
                theory T
                constant heads
                constant tails
                axiom toss for P from (for x from heads infer P), (for x from tails infer P) infer P
                rule r for x infer x
                """);
        Tactic split = new Partial(goal -> {
            Line open = new Line(goal.formula(), new Justification.Open(), List.of());
            Function<String, Box> side = name -> new Box(
                    List.of(new Variable(name.equals("heads") ? "x" : "no name")),
                    List.of(new Hypothesis(
                            Sequent.of(goal.symbol(name).orElseThrow().of()))),
                    List.of(),
                    open);
            return by(goal, "toss", goal.formula(), List.of(goal.formula()), side.apply("heads"), side.apply("tails"));
        });
        Draft start = Draft.start(entry.rule().orElseThrow());
        Draft left = new Excerpt(start, 1, List.of(), entry.rulebook())
                .advance(start, 1, new Reason.ByTactic(split))
                .orElseThrow();
        assertEquals("""
                proof
                  1  for x1 from heads
                     infer x  by ?
                  2  for x1 from tails
                     infer x  by ?
                qed by toss(1, 2)""", ProofWriter.write(left, entry.file().vocabulary()));
    }
}
