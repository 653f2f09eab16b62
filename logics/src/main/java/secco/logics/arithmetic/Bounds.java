package secco.logics.arithmetic;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import secco.kernel.Head;
import secco.kernel.Rule;
import secco.kernel.Sort;
import secco.kernel.Step;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.Goal;
import secco.tactics.auto.Clause;
import secco.tactics.auto.Situation;
import secco.tactics.match.Bindings;
import secco.tactics.match.Terms;

/** What is known of an atom or a product for its own sake: by its type, and by the rules marked {@code arithmetic}. */
final class Bounds {
    private record Bound(Clause clause, Term trigger) {}

    private final Numbers numbers;
    private final Map<Head, List<Bound>> byHead = new HashMap<>();
    private final List<Clause> byType = new ArrayList<>();

    Bounds(Goal goal, Numbers numbers, Situation situation) {
        this.numbers = numbers;
        for (Rule rule : goal.rules("arithmetic")) {
            Clause clause = situation.clause(rule);
            List<Head> variables = Terms.heads(clause.conclusion()).stream()
                    .filter(head -> head instanceof Variable && head.sort() == Sort.EXPRESSION)
                    .toList();
            Optional<Term> trigger = operands(clause.conclusion())
                    .filter(operand -> Terms.heads(operand).containsAll(variables))
                    .findFirst()
                    .or(() -> operands(clause.conclusion()).findFirst());
            if (trigger.isPresent()) {
                byHead.computeIfAbsent(requireNonNull(Terms.head(trigger.get())), head -> new ArrayList<>())
                        .add(new Bound(clause, trigger.get()));
            } else if (clause.hypotheses().size() == 1
                    && clause.hypotheses().get(0).isFormula()) {
                byType.add(clause);
            }
        }
    }

    /** The atoms and products of a formula, from left to right, and each product after its factors. */
    private Stream<Term> operands(Term term) {
        Head head = Terms.head(term);
        Stream<Term> parts = Terms.parts(term).stream().flatMap(this::operands);
        if (head == numbers.times) {
            return Stream.concat(parts, Stream.of(term));
        }
        return numbers.isConnective(term)
                        || numbers.isComparison(term)
                        || head == numbers.plus
                        || head == numbers.negate
                ? parts
                : Stream.of(term).filter(operand -> head instanceof Symbol);
    }

    List<Step> of(Term term, List<Step> typings, Situation situation) {
        List<Step> found = new ArrayList<>();
        for (Clause clause : byType) {
            for (Step typing : typings) {
                Bindings bindings = clause.match(clause.hypothesis(0), typing.formula());
                if (bindings != null) {
                    found.add(clause.apply(bindings, List.of(typing)));
                }
            }
        }
        for (Bound bound : byHead.getOrDefault(Terms.head(term), List.of())) {
            Bindings bindings = bound.clause.match(bound.trigger, term);
            for (Step proof : bindings == null ? List.<Step>of() : situation.conclude(bound.clause, bindings)) {
                found.add(proof);
                // It may speak of terms, such as card (s ∩ t), that the knowns have an equation for.
                if (numbers.compared(proof.formula())
                        .flatMap(numbers::atoms)
                        .anyMatch(atom -> !Terms.contains(term, atom))) {
                    found.add(situation.rewritten(proof));
                }
            }
        }
        return found;
    }
}
