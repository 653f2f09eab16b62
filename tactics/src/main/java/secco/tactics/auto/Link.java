package secco.tactics.auto;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import secco.kernel.Sequent;
import secco.kernel.Shape;
import secco.kernel.Step;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Bindings;
import secco.tactics.match.Terms;

/**
 * One link of a chain: a lemma, or a way of reading a known, whose hypotheses are all formulas in normal form.
 *
 * @param conclude the conclusion, from values for all the variables and proofs of the hypotheses
 */
record Link(
        List<Variable> variables,
        List<Term> hypotheses,
        Term conclusion,
        BiFunction<Bindings, List<Step>, Step> conclude) {
    /** The most readings of one known. */
    private static final int READINGS = 80;

    static Link of(Clause clause) {
        return new Link(
                clause.variables(),
                clause.hypotheses().stream().map(Sequent::conclusion).toList(),
                clause.conclusion(),
                clause::apply);
    }

    Bindings unbound() {
        return Bindings.of(variables);
    }

    /** What lies under the quantifiers, implications and conjunctions of a known, each part with what leads to it. */
    static List<Link> readings(Step known, Clauses clauses, Definitions definitions) {
        List<Link> found = new ArrayList<>();
        Deque<Link> unread =
                new ArrayDeque<>(List.of(new Link(List.of(), List.of(), known.formula(), (b, p) -> known)));
        while (!unread.isEmpty() && found.size() < READINGS) {
            Link link = unread.remove();
            boolean conditional = !link.hypotheses.isEmpty();
            if (conditional) {
                found.add(link);
                link.unfolded(definitions).ifPresent(unread::add);
            }
            for (Clause clause : clauses.specificOrHeaded(Role.FORWARD, link.conclusion)) {
                // Saturation has drawn the conclusions that need nothing more.
                if (conditional || clause.hypotheses().size() > 1) {
                    link.through(clause).ifPresent(unread::add);
                }
            }
        }
        return found;
    }

    private Optional<Link> unfolded(Definitions definitions) {
        return Optional.ofNullable(definitions.unfoldHead(conclusion))
                .map(change -> new Link(
                        variables,
                        hypotheses,
                        change.result(),
                        conclude.andThen(step -> requireNonNull(definitions.unfoldHead(step.formula()))
                                .forward()
                                .apply(step))));
    }

    /** Continues by a rule that leads from a formula to one of its parts, or to the negation of one. */
    private Optional<Link> through(Clause clause) {
        Bindings matched = yieldsPart(clause) ? clause.match(clause.hypothesis(0), conclusion) : null;
        if (matched == null) {
            return Optional.empty();
        }
        List<Variable> open =
                clause.variables().stream().filter(matched::isFree).toList();
        if (!open.stream().allMatch(variable -> variable.shape().equals(Shape.EXPRESSION))) {
            return Optional.empty();
        }
        List<Variable> fresh =
                open.stream().map(variable -> new Variable(variable.name())).toList();
        Bindings general =
                with(matched, open, fresh.stream().<Term>map(Variable::of).toList());
        List<Term> more = clause.hypotheses().stream()
                .skip(1)
                .map(hypothesis -> general.apply(hypothesis.conclusion()))
                .toList();
        return Optional.of(new Link(
                Stream.concat(variables.stream(), fresh.stream()).toList(),
                Stream.concat(hypotheses.stream(), more.stream()).toList(),
                general.apply(clause.conclusion()),
                (values, premises) -> {
                    Step whole = conclude.apply(values, premises.subList(0, hypotheses.size()));
                    Bindings instance = with(
                            requireNonNull(clause.match(clause.hypothesis(0), whole.formula())),
                            open,
                            fresh.stream()
                                    .map(variable -> values.apply(variable.of()))
                                    .toList());
                    return clause.apply(
                            instance,
                            Stream.concat(Stream.of(whole), premises.stream().skip(hypotheses.size()))
                                    .toList());
                }));
    }

    static boolean yieldsPart(Clause clause) {
        Term conclusion = clause.conclusion();
        boolean wrapped = Terms.head(conclusion) instanceof Symbol
                && Terms.parts(conclusion).size() == 1;
        return Terms.head(wrapped ? Terms.parts(conclusion).get(0) : conclusion) instanceof Variable part
                && Terms.mentions(clause.hypothesis(0), List.of(part))
                && clause.hypotheses().stream().allMatch(Sequent::isFormula);
    }

    private static Bindings with(Bindings bindings, List<Variable> variables, List<Term> values) {
        Bindings result = bindings;
        for (int i = 0; i < variables.size(); i++) {
            result = result.with(variables.get(i), values.get(i));
        }
        return result;
    }
}
