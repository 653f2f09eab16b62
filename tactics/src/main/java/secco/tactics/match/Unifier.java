package secco.tactics.match;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import secco.kernel.Term;
import secco.kernel.Variable;

/**
 * First-order unification of closed parts, used to settle a draft's unknowns before a rule is matched. It passes over
 * what it cannot decide, such as a metavariable with arguments; the match that follows has the last word.
 */
public final class Unifier {
    private final List<Variable> variables;
    private final Map<Variable, Term> values = new LinkedHashMap<>();

    /** Where two of the variables meet, the earlier one is given the later as its value. */
    public Unifier(List<Variable> variables) {
        this.variables = variables;
    }

    public boolean unify(Term left, Term right) {
        Term a = resolve(left);
        Term b = resolve(right);
        int rankA = rank(a);
        int rankB = rank(b);
        if (a.equals(b)) {
            return true;
        }
        if (rankA < variables.size() || rankB < variables.size()) {
            return rankA <= rankB ? bind(variables.get(rankA), b) : bind(variables.get(rankB), a);
        }
        List<Term> parts = Terms.parts(a);
        return !parts.isEmpty()
                && Terms.head(a) == Terms.head(b)
                && a.shape().equals(b.shape())
                && parts.size() == Terms.parts(b).size()
                && IntStream.range(0, parts.size())
                        .allMatch(i -> unify(parts.get(i), Terms.parts(b).get(i)));
    }

    public Term resolve(Term term) {
        Term value = Terms.head(term) instanceof Variable variable ? values.get(variable) : null;
        return value != null ? resolve(value) : term.map(this::resolve);
    }

    private int rank(Term term) {
        int index = Terms.head(term) instanceof Variable variable ? variables.indexOf(variable) : -1;
        return index < 0 ? variables.size() : index;
    }

    private boolean bind(Variable variable, Term value) {
        if (variable.shape().arity() > 0) {
            return true;
        }
        if (value.reach() > 0 || !value.shape().equals(variable.shape()) || Terms.mentions(value, List.of(variable))) {
            return false;
        }
        values.put(variable, value);
        return true;
    }
}
