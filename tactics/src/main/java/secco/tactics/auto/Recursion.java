package secco.tactics.auto;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import secco.kernel.Definition;
import secco.kernel.Sequent;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.tactics.match.Bindings;
import secco.tactics.match.Terms;

/**
 * Runs recursive definitions as far as their conditions are decided. A conditional in a goal is resolved by cases, of
 * which all but one are absurd, since rewriting it away would need its value to be typed before it is known.
 */
final class Recursion {
    private final Search search;

    Recursion(Search search) {
        this.search = search;
    }

    /** Whether the term is a conditional with a call in it. Its branches must be left alone, as one may never return. */
    boolean guardsCall(Term term) {
        return search.full && !search.clauses.find(Role.SPLIT, term).isEmpty() && calls(term);
    }

    private boolean calls(Term term) {
        return Terms.any(term, part -> search.definitions.recursive(part) != null);
    }

    /** If a goal with calls has an outermost conditional that is decided, the attempt to prove it by that case. */
    @Nullable
    Supplier<@Nullable Step> branch(Context context, Term goal, Effort effort) {
        List<Map.Entry<Clause, Bindings>> splits = search.full && calls(goal) ? search.cases.splits(goal) : List.of();
        Step assumed = splits.isEmpty() ? null : decided(context, splits.get(0));
        return assumed == null
                ? null
                : () -> {
                    Context inner = new Context(context);
                    search.saturation.assume(inner, List.of(assumed));
                    return search.premises.first(
                            inner, splits.get(0).getKey(), splits.get(0).getValue(), List.of(), effort);
                };
    }

    /** The knowns, each with one call run a step. */
    List<Step> unfoldings(Context context) {
        List<Step> found = new ArrayList<>();
        for (Step known : context.knowns()) {
            Change change = search.clauses.isTyping(known.formula()) ? null : unfolding(context, known.formula());
            if (change != null) {
                found.add(change.forward().apply(known));
            }
        }
        return found;
    }

    /** Expands the innermost call that has no variables, or whose first condition is decided. */
    @Nullable
    Change unfolding(Context context, Term formula) {
        if (!search.full || Terms.any(formula, this::guardsCall)) {
            return null;
        }
        List<Term> calls = new ArrayList<>();
        Terms.each(formula, part -> {
            if (Terms.isClosedExpression(part) && search.definitions.recursive(part) != null) {
                calls.add(part);
            }
        });
        for (Term call : calls) {
            Definition definition = requireNonNull(search.definitions.recursive(call));
            List<Map.Entry<Clause, Bindings>> splits = search.cases.splits(search.definitions.expand(definition, call));
            if (splits.isEmpty() ? Rewriter.isGround(call) : decided(context, splits.get(0)) != null) {
                return search.definitions.unfold(formula, call, definition);
            }
        }
        return null;
    }

    /** A proof of what one of the boxes would assume. */
    private @Nullable Step decided(Context context, Map.Entry<Clause, Bindings> split) {
        for (Sequent box : split.getKey().hypotheses()) {
            Term assumed =
                    box.hypotheses().size() == 1 ? box.hypotheses().get(0).conclusion() : null;
            Step proof = assumed != null
                            && box.variables().isEmpty()
                            && split.getValue().determines(assumed)
                    ? search.prove(context, split.getValue().apply(assumed), Effort.SHALLOW)
                    : null;
            if (proof != null) {
                return proof;
            }
        }
        return null;
    }
}
