package secco.tactics.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import secco.kernel.Instantiation;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Bindings;
import secco.tactics.match.Matcher;

/** A rule or sequent hypothesis, seen in normal form so that it matches goals and knowns, which are kept so. */
public final class Clause {
    private final Sequent stated;
    private final Sequent normal;
    private final Bindings unbound;
    private final Normaliser normaliser;
    private final Function<Instantiation, Justification> justification;
    private final List<Step> source;

    private Clause(
            Sequent stated,
            Normaliser normaliser,
            Function<Instantiation, Justification> justification,
            List<Step> source) {
        this.stated = stated;
        this.normaliser = normaliser;
        this.justification = justification;
        this.source = source;
        this.unbound = Bindings.of(stated);
        this.normal = new Sequent(
                stated.variables(),
                stated.hypotheses().stream()
                        .map(h -> h.isFormula()
                                ? Sequent.of(
                                        normaliser.normalise(h.conclusion()).result())
                                : h)
                        .toList(),
                normaliser.normalise(stated.conclusion()).result());
    }

    static Clause of(Rule rule, Normaliser normaliser) {
        return new Clause(rule.statement(), normaliser, values -> new Justification.ByRule(rule, values), List.of());
    }

    static Clause of(Step sequent, Normaliser normaliser) {
        return new Clause(sequent.claim(), normaliser, Justification.BySequent::new, List.of(sequent));
    }

    public List<Variable> variables() {
        return normal.variables();
    }

    public List<Sequent> hypotheses() {
        return normal.hypotheses();
    }

    public Term hypothesis(int position) {
        return normal.hypotheses().get(position).conclusion();
    }

    public Term conclusion() {
        return normal.conclusion();
    }

    public Bindings unbound() {
        return unbound;
    }

    public @Nullable Bindings match(Term pattern, Term target) {
        return Matcher.first(pattern, target, unbound);
    }

    /** The line that the clause concludes from premises; they and it are in normal form. */
    public Step apply(Bindings bindings, List<Step> premises) {
        List<Step> cited = new ArrayList<>(source);
        for (int i = 0; i < premises.size(); i++) {
            Term pattern = stated.hypotheses().get(i).conclusion();
            cited.add(
                    pattern.equals(hypothesis(i))
                            ? premises.get(i)
                            : normaliser
                                    .normalise(bindings.apply(pattern))
                                    .backward()
                                    .apply(premises.get(i)));
        }
        Step line = new Line(bindings.apply(stated.conclusion()), justification.apply(bindings.instantiation()), cited);
        return stated.conclusion().equals(conclusion()) ? line : normaliser.normalise(line);
    }
}
