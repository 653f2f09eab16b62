package secco.logics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import secco.stores.Store;
import secco.stores.format.Explanation;
import secco.stores.format.RuleEntry;
import secco.stores.notation.Printer;
import secco.stores.text.BadInput;
import secco.stores.text.Source;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Elaboration;
import secco.tactics.draft.Expansion;
import secco.tactics.draft.Steps;

class ShippedTacticsTest {
    /** A logic that owes nothing to LPF. */
    private static final String PEANO = """
            Tactics
            constant is(a, b)  notation "_ = _" precedence 40
            constant number(a)
            constant zero
            constant next(a)
            constant plus(a, b)  notation "_ + _" precedence 60 left
            axiom same [intro] for a infer a = a
            axiom swap [substitution] for P, a, b from a = b, P[b] infer P[a]
            axiom counting [induction] for P, n from number(n), P[zero], (for k from P[k] infer P[next(k)]) infer P[n]
            axiom plus-zero [rewrite] for a infer a + zero = a
            axiom plus-next [rewrite] for a, b infer a + next(b) = next(a + b)
            tactic easy { induct; each { rewrite-all(@rewrite); try substitute(some(knowns)); try apply(same) } }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Intuitionistic | for P, Q from P infer Q ⇒ P ∧ (P ⇒ Q)      | backward([and-I, implies-I]) | proved
            Intuitionistic | for P, Q, R infer P ⇒ P ∧ Q ∧ R            | backward([and-I, implies-I]) | Q; R
            LPF | for P, Q, R from R infer P ∨ Q ∨ R                    | search(@backward, 2) | proved
            LPF | for P, Q, R from R infer P ∨ Q ∨ R                    | search([or-I-left, or-I-right], 1) | the tactic search cannot prove P
            LPF | for P, Q from P ⇒ Q infer Q                           | forward(implies-E, h1) | P
            LPF | for P, Q, R from P ⇒ Q, Q ⇒ R ∧ P, P infer R          | saturate([implies-E, and-E-right]) | proved
            LPF | for P, Q from P infer P ∧ Q                           | solve(backward(and-I)) | the tactic solve cannot prove Q: that goal is left over
            VDM | for s, A from s : seq of A infer len s ≤ len (s ^ s)  | induct | len [] ≤ len ([] ^ []); len cons(a, t) ≤ len (cons(a, t) ^ cons(a, t))
            VDM | for s, P from s : set of ℕ infer P[s ∪ s]             | induct-on(on s ∪ s) | P[{}]; P[add(a, t)]
            VDM | for s infer len s = 0                                 | induct | the tactic induct cannot prove len s = 0: no known gives a term of the goal a type that has a rule of induction
            VDM | for a, P from a : ℕ infer P[len [a], a + 0]           | rewrite([len-cons, plus-zero]) choosing(on len [a]) | P[len [] + 1, a + 0]
            VDM | for a, P infer P[a + 0]                               | rewrite(plus-zero) | a : ℝ; P[a]
            VDM | for a, P from a : ℕ, P[a + 0] infer P[a]              | rewrite-line(h2, plus-zero) | proved
            VDM | for a, b, P from a : ℕ infer P[hd [a + 0], b + 0]     | rewrite-all([hd-cons, plus-zero]) | P[a, b + 0]
            VDM | for a, b, P from a = b + a infer P[a, b + a]          | substitute(h1) | P[b + a, b + (b + a)]
                | for n from number(n) infer zero + n = n               | easy | proved
            """)
    void aTacticProvesTheRuleOrLeavesGoalsOrSaysWhereItStuck(
            String parent, String statement, String call, String outcome) throws BadInput {
        String text = "theory T extends " + Objects.requireNonNullElse(parent, PEANO) + "\nrule r " + statement
                + " proof by tactic " + call;
        RuleEntry entry = Store.open(Path.of("nowhere"), List.of(new Source(Path.of("T.theory"), text)))
                .rule("T.r")
                .orElseThrow();
        assertEquals(outcome, outcome(entry));
    }

    private static String outcome(RuleEntry entry) {
        Printer printer = entry.file().vocabulary().printer();
        Steps.Outcome expanded = Expansion.of(entry.attempt(0).draft(), List.of(1), entry.rulebook());
        if (expanded.objection() != null) {
            return Explanation.of(expanded.objection(), printer);
        }
        Draft draft = expanded.drafts().get(0);
        Elaboration checked = Elaboration.of(draft, entry.rulebook());
        assertEquals(null, checked.objection());
        return checked.derivation() != null
                ? "proved"
                : draft.goals().stream()
                        .map(goal -> printer.print(goal.formula()))
                        .collect(Collectors.joining("; "));
    }
}
