package secco.tactics.match;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import secco.kernel.Sequent;
import secco.kernel.Term;
import secco.kernel.Variable;

/**
 * A rule or sequent, matched against what is said to be its conclusion and its premises. Either may be missing, as in a
 * forward or backward step.
 *
 * @param premises by the position of the hypothesis that each is to meet
 */
public record Citation(Sequent statement, @Nullable Term conclusion, Map<Integer, Sequent> premises) {
    /** A citation with a conclusion and every premise. */
    public static Citation of(Sequent statement, Term conclusion, List<Sequent> premises) {
        Map<Integer, Sequent> placed = new TreeMap<>();
        for (int i = 0; i < premises.size(); i++) {
            placed.put(i, premises.get(i));
        }
        return new Citation(statement, conclusion, placed);
    }

    /** Offers the instantiations that fit, until one is accepted. */
    public boolean solve(Predicate<Bindings> accept) {
        List<Variable> local = new ArrayList<>();
        premises.values().forEach(premise -> local.addAll(premise.variables()));
        Matcher matcher = local.isEmpty() && statement.hypotheses().stream().allMatch(Sequent::isFormula)
                ? new Matcher(Bindings.of(statement))
                : new Matcher(
                        Bindings.of(statement), (variable, value, others) -> admits(variable, value, others, local));
        return pose(matcher) && matcher.solve(accept);
    }

    public @Nullable Bindings first() {
        List<Bindings> found = new ArrayList<>(1);
        return solve(found::add) ? found.get(0) : null;
    }

    /** The values that need no guessing, and so are common to every instantiation that fits. */
    public Bindings forced() {
        Matcher matcher = new Matcher(Bindings.of(statement));
        return pose(matcher) ? matcher.bindings() : Bindings.of(statement);
    }

    /** Whether it would fit if a box's variables could be anything, and could be mentioned outside their box. */
    public boolean fitsIgnoringVariables() {
        Matcher matcher = new Matcher(Bindings.of(statement));
        return pose(matcher) && matcher.first() != null;
    }

    private boolean pose(Matcher matcher) {
        if (conclusion != null && !matcher.require(statement.conclusion(), conclusion)) {
            return false;
        }
        for (Map.Entry<Integer, Sequent> entry : premises.entrySet()) {
            Sequent hypothesis = statement.hypotheses().get(entry.getKey());
            Sequent premise = entry.getValue();
            if (!matcher.require(hypothesis.conclusion(), premise.conclusion())) {
                return false;
            }
            for (int i = 0; i < premise.hypotheses().size(); i++) {
                List<Term> allowed = new ArrayList<>();
                hypothesis.hypotheses().forEach(assumed -> allowed.add(assumed.conclusion()));
                // A box usually lists its hypotheses in the rule's order.
                Collections.rotate(allowed, -i);
                matcher.requireAny(allowed, premise.hypotheses().get(i).conclusion());
            }
        }
        return true;
    }

    /** A sequent's variable is paired with a variable of its own box; no metavariable may mention one. */
    private boolean admits(Variable variable, Term value, Bindings others, List<Variable> local) {
        for (Map.Entry<Integer, Sequent> entry : premises.entrySet()) {
            List<Variable> own = statement.hypotheses().get(entry.getKey()).variables();
            if (own.contains(variable)) {
                return entry.getValue().variables().contains(Terms.head(value) instanceof Variable v ? v : variable)
                        && own.stream().noneMatch(other -> value.equals(others.get(other)));
            }
        }
        return !Terms.mentions(value, local);
    }
}
