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
 */
public final class Citation {
    private final Sequent statement;
    private final @Nullable Term conclusion;
    private final @Nullable Sequent[] premises;

    /** @param premises by the position of the hypothesis that each is to meet */
    public Citation(Sequent statement, @Nullable Term conclusion, Map<Integer, Sequent> premises) {
        this(statement, conclusion, new Sequent[premises.isEmpty() ? 0 : Collections.max(premises.keySet()) + 1]);
        premises.forEach((position, premise) -> this.premises[position] = premise);
    }

    private Citation(Sequent statement, @Nullable Term conclusion, @Nullable Sequent[] premises) {
        this.statement = statement;
        this.conclusion = conclusion;
        this.premises = premises;
    }

    /** A citation with a conclusion and every premise. */
    public static Citation of(Sequent statement, Term conclusion, List<Sequent> premises) {
        Sequent[] placed = new Sequent[premises.size()];
        for (int i = 0; i < placed.length; i++) {
            placed[i] = premises.get(i);
        }
        return new Citation(statement, conclusion, placed);
    }

    public Sequent statement() {
        return statement;
    }

    public @Nullable Term conclusion() {
        return conclusion;
    }

    /** By the position of the hypothesis that each is to meet, in order. */
    public Map<Integer, Sequent> premises() {
        Map<Integer, Sequent> placed = new TreeMap<>();
        for (int i = 0; i < premises.length; i++) {
            if (premises[i] != null) {
                placed.put(i, premises[i]);
            }
        }
        return placed;
    }

    /** Offers the instantiations that fit, until one is accepted. */
    public boolean solve(Predicate<Bindings> accept) {
        Matcher matcher = matcher();
        return pose(matcher) && matcher.solve(accept);
    }

    public @Nullable Bindings first() {
        Matcher matcher = matcher();
        return pose(matcher) ? matcher.first() : null;
    }

    private Matcher matcher() {
        List<Sequent> hypotheses = statement.hypotheses();
        for (int i = 0; i < premises.length; i++) {
            Sequent premise = premises[i];
            if (premise != null && !(premise.isFormula() && hypotheses.get(i).isFormula())) {
                return new Matcher(Bindings.of(statement), this::admits);
            }
        }
        return new Matcher(Bindings.of(statement));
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
        for (int position = 0; position < premises.length; position++) {
            Sequent premise = premises[position];
            if (premise == null) {
                continue;
            }
            Sequent hypothesis = statement.hypotheses().get(position);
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
    private boolean admits(Variable variable, Term value, Bindings others) {
        List<Variable> local = new ArrayList<>();
        for (int i = 0; i < premises.length; i++) {
            Sequent premise = premises[i];
            if (premise != null) {
                List<Variable> own = statement.hypotheses().get(i).variables();
                if (own.contains(variable)) {
                    return premise.variables().contains(Terms.head(value) instanceof Variable v ? v : variable)
                            && own.stream().noneMatch(other -> value.equals(others.get(other)));
                }
                local.addAll(premise.variables());
            }
        }
        return !Terms.mentions(value, local);
    }
}
