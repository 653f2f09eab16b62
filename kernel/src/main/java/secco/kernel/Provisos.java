package secco.kernel;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Collections;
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
    private record Parameter(Definition definition, int position) {}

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
        Variable hole = new Variable("hole");
        for (Head other : condition.others()) {
            List<Term> holes = Collections.nCopies(other.parameters().size(), hole.of());
            if (!holes.isEmpty() && entersType(valueOf(other, values).at(holes), hole, new HashSet<>())) {
                return new Refusal.InAType(use.head());
            }
        }
        return null;
    }

    /**
     * Whether the hole may come to stand inside a type. A type does not vary with what a name holds, so there the name
     * cannot be traded for its value. Each parameter of a definition is followed once.
     */
    private static boolean entersType(Term term, Variable hole, Set<Parameter> followed) {
        if (!mentions(term, hole)) {
            return false;
        }
        if (!(term instanceof Application use)) {
            return entersType(((Abstraction) term).body(), hole, followed);
        }
        if (use.head().sort() == Sort.TYPE) {
            return true;
        }
        Definition definition = use.head() instanceof Symbol symbol
                ? symbol.theory().definition(symbol).orElse(null)
                : null;
        if (definition != null && use.head().parameters().stream().anyMatch(shape -> shape.arity() > 0)) {
            return definition.isRecursive() || entersType(definition.expand(use), hole, followed);
        }
        for (int i = 0; i < use.arguments().size(); i++) {
            if (entersType(use.argument(i), hole, followed)
                    || (definition != null
                            && mentions(use.argument(i), hole)
                            && followed.add(new Parameter(definition, i))
                            && entersType(
                                    definition.body(), definition.parameters().get(i), followed))) {
                return true;
            }
        }
        return false;
    }

    private static boolean mentions(Term term, Variable variable) {
        return term instanceof Application use
                ? use.head() == variable || use.arguments().stream().anyMatch(argument -> mentions(argument, variable))
                : term instanceof Abstraction abstraction && mentions(abstraction.body(), variable);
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
