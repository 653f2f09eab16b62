package secco.tactics.draft;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import secco.kernel.Refusal;
import secco.kernel.Sequent;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Bindings;
import secco.tactics.match.Citation;
import secco.tactics.match.Matcher;
import secco.tactics.match.Terms;

/** Why a step does not hold, or why a rule does not apply. */
public sealed interface Objection {
    /**
     * A part of the step does not fit the rule, as instantiated by the parts before it.
     *
     * @param hypothesis its position from 1, or 0 for the conclusion
     */
    record Mismatch(int hypothesis, Sequent expected, Sequent found) implements Objection {}

    /** The step fits only if a variable leaves its box, or if a particular value is taken for an arbitrary one. */
    record NotArbitrary(int hypothesis) implements Objection {}

    /** A tactic has failed at a goal. The cause is what failed there, if it can say. */
    record Stuck(String tactic, Term goal, @Nullable Objection cause) implements Objection {}

    record Refused(Refusal.Cause cause) implements Objection {}

    /** A fault that needs no term to explain it. */
    record Other(String problem) implements Objection {}

    /** A tactic or oracle may be anyone's code. Its failure costs the line that called it, and nothing else. */
    static Other to(RuntimeException failure) {
        return new Other(
                failure instanceof Matcher.TooHard
                        ? requireNonNull(failure.getMessage())
                        : "it failed with " + failure);
    }

    /** Finds the first part of a citation that cannot fit together with those before it. */
    static Objection to(Citation citation) {
        Sequent statement = citation.statement();
        Term conclusion = citation.conclusion();
        Map<Integer, Sequent> fitted = new TreeMap<>();
        if (new Citation(statement, conclusion, fitted).first() == null) {
            Term pattern = withGaps(Bindings.of(statement), statement).apply(statement.conclusion());
            return new Mismatch(0, Sequent.of(pattern), Sequent.of(requireNonNull(conclusion)));
        }
        for (Map.Entry<Integer, Sequent> premise : new TreeMap<>(citation.premises()).entrySet()) {
            int position = premise.getKey();
            Bindings bindings = new Citation(statement, conclusion, fitted).forced();
            fitted.put(position, premise.getValue());
            Citation longer = new Citation(statement, conclusion, fitted);
            if (longer.first() == null) {
                return longer.fitsIgnoringVariables()
                        ? escape(longer, position)
                        : new Mismatch(
                                position + 1,
                                withGaps(bindings, statement)
                                        .apply(statement.hypotheses().get(position)),
                                premise.getValue());
            }
        }
        throw new IllegalArgumentException("the citation fits");
    }

    /** A metavariable that could still be anything is shown as an unknown, since the proof may have one of its name. */
    private static Bindings withGaps(Bindings found, Sequent statement) {
        Bindings bindings = found;
        for (Variable variable : statement.variables()) {
            if (bindings.isFree(variable)) {
                bindings = bindings.with(variable, Terms.value(Unknowns.like(variable, new HashSet<>())));
            }
        }
        return bindings;
    }

    /** Names the variable of a premise's box that some metavariable would have to mention, if there is one. */
    private static Objection escape(Citation citation, int position) {
        Bindings forced = citation.forced();
        for (Variable own : requireNonNull(citation.premises().get(position)).variables()) {
            for (Variable metavariable : citation.statement().variables()) {
                Term value = forced.get(metavariable);
                if (value != null && Terms.mentions(value, List.of(own))) {
                    return new Other(
                            "%s would escape from the box for hypothesis %d, since the rule's %s would mention it"
                                    .formatted(own.name(), position + 1, metavariable.name()));
                }
            }
        }
        return new NotArbitrary(position + 1);
    }
}
