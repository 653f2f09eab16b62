package secco.kernel;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides the side conditions of the rules that a proof cites. A variable may later stand for any term, and a hypothesis
 * be met under any assumptions, so nothing is known of either but what the conditions of the rule being proved say.
 */
final class Provisos {
    private final Rule rule;
    private final Box proof;

    Provisos(Rule rule, Box proof) {
        this.rule = rule;
        this.proof = proof;
    }

    /** Null if the condition holds of these values. */
    Refusal.@Nullable Cause breach(Condition.Apart condition, Map<Variable, Term> values) {
        Term value = valueOf(condition.name(), values);
        if (!(value instanceof Application use && isName(use.head()))) {
            return new Refusal.NotAName(value);
        }
        if (!rule.theory().isClosed()) {
            // Any of its symbols could still be given a recursive definition that mentions the name.
            return new Refusal.Unconfirmed();
        }
        Set<Head> heads = new LinkedHashSet<>();
        condition.others().forEach(other -> gather(valueOf(other, values), List.of(), heads));
        for (Head head : heads) {
            if (!areApart(use.head(), head)) {
                return new Refusal.NotApart(use.head(), head);
            }
        }
        return null;
    }

    private static Term valueOf(Head head, Map<Variable, Term> values) {
        return head instanceof Variable variable ? requireNonNull(values.get(variable)) : head.of();
    }

    private boolean isName(Head head) {
        return (head instanceof Symbol symbol && symbol.isName())
                || rule.conditions().stream().anyMatch(c -> c instanceof Condition.Apart given && given.name() == head);
    }

    /** Adds the heads in a term and in the definitions behind it, but for the parameters of those. */
    private static void gather(Term term, List<Variable> parameters, Set<Head> heads) {
        if (term instanceof Abstraction abstraction) {
            gather(abstraction.body(), parameters, heads);
        } else if (term instanceof Application use) {
            if (use.head() instanceof Symbol symbol && heads.add(symbol)) {
                symbol.theory().definition(symbol).ifPresent(its -> gather(its.body(), its.parameters(), heads));
            } else if (use.head() instanceof Variable variable && !parameters.contains(variable)) {
                heads.add(variable);
            }
            use.arguments().forEach(argument -> gather(argument, parameters, heads));
        }
    }

    private boolean areApart(Head name, Head other) {
        if (other instanceof Symbol symbol && (name instanceof Symbol || !symbol.isName())) {
            return name != other;
        }
        return rule.conditions().stream()
                .anyMatch(c -> c instanceof Condition.Apart given
                        && ((given.name() == name && given.others().contains(other))
                                || (given.name() == other && given.others().contains(name))));
    }

    /** Null if the condition holds of this premise. A hypothesis that is no longer visible has been discharged. */
    Refusal.@Nullable Cause breach(Condition.Rests condition, Step premise, Set<Step> visible) {
        Set<Step> seen = new HashSet<>();
        Deque<Step> pending = new ArrayDeque<>(List.of(premise));
        while (!pending.isEmpty()) {
            Step step = pending.remove();
            if (!seen.add(step)) {
                continue;
            }
            if (step instanceof Line line) {
                pending.addAll(line.premises());
            } else if (step instanceof Box box) {
                pending.add(box.conclusion());
            } else if (visible.contains(step) && !mayRestOn(step, condition.heads())) {
                return new Refusal.RestsOn(condition, step.claim());
            }
        }
        return null;
    }

    private boolean mayRestOn(Step hypothesis, List<Symbol> heads) {
        if (hypothesis.claim().isFormula()
                && hypothesis.formula() instanceof Application use
                && use.head() instanceof Symbol symbol
                && heads.contains(symbol)) {
            return true;
        }
        return rule.conditions().stream()
                .anyMatch(c -> c instanceof Condition.Rests given
                        && proof.hypotheses().get(given.hypothesis()) == hypothesis
                        && heads.containsAll(given.heads()));
    }
}
