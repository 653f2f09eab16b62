package secco.logics.resolution;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import secco.kernel.Definition;
import secco.kernel.Instantiation;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Sort;
import secco.kernel.Step;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Bindings;
import secco.tactics.match.Citation;
import secco.tactics.match.Terms;

/** Rewrites the top of a formula, one step at a time, toward ∧, ∨, ∀, ∃ and literals. */
final class Views {
    /**
     * A formula, and another that is true exactly when it is.
     *
     * @param backward null in Classical, which can assume a formula's negation where LPF must go back
     */
    record View(
            Term from,
            Term to,
            Justification forward,
            @Nullable Justification backward) {
        View instance(Instantiation values) {
            return new View(
                    values.apply(from),
                    values.apply(to),
                    instance(forward, values),
                    backward == null ? null : instance(backward, values));
        }

        private static Justification instance(Justification why, Instantiation values) {
            if (!(why instanceof Justification.ByRule by)) {
                return why;
            }
            Map<Variable, Term> given = new HashMap<>(by.instantiation().values());
            given.replaceAll((variable, value) -> values.apply(value));
            return new Justification.ByRule(by.rule(), new Instantiation(given));
        }

        Line forth(Step proof) {
            return new Line(to, forward, List.of(proof));
        }

        Step back(Step proof) {
            return new Line(from, requireNonNull(backward), List.of(proof));
        }
    }

    /** The symbols that have a rule {@code normal-NAME} or {@code normal-not-NAME}. */
    private static final List<String> CONNECTIVES =
            List.of("true", "false", "not", "and", "or", "implies", "iff", "forall", "exists");

    /** Logic that is marked {@code opaque} because {@code auto} has rules for it. */
    private static final List<String> TRANSPARENT = List.of("LPF.defined", "VDMSets.exists_in", "VDMSets.forall_in");

    private final Calculus logic;
    private final Set<Symbol> opaque;

    Views(Calculus logic) {
        this.logic = logic;
        opaque = new HashSet<>(logic.goal().symbols("opaque"));
        TRANSPARENT.forEach(name -> logic.goal().symbol(name).ifPresent(opaque::remove));
    }

    @Nullable
    View of(Term formula) {
        boolean negated = logic.is("not", formula);
        Term core = negated ? Calculus.part(formula, 0) : formula;
        if (Terms.head(core) instanceof Symbol symbol && CONNECTIVES.contains(symbol.name())) {
            View view = byRule("normal-" + (negated ? "not-" : "") + symbol.name(), formula);
            if (view != null || logic.is(symbol.name(), core)) {
                return view;
            }
        }
        Definition definition = firstDefinition(core);
        return definition == null
                ? null
                : new View(
                        formula,
                        Terms.unfoldOutermost(formula, definition),
                        new Justification.ByUnfolding(definition),
                        new Justification.ByFolding(definition));
    }

    private @Nullable View byRule(String name, Term formula) {
        Rule rule = logic.find(name).orElse(null);
        Bindings bindings =
                rule == null ? null : new Citation(rule.statement(), null, Map.of(0, Sequent.of(formula))).first();
        if (rule == null || bindings == null) {
            return null;
        }
        List<Term> values = rule.statement().variables().stream()
                .map(v -> requireNonNull(bindings.get(v)))
                .toList();
        return new View(
                formula,
                bindings.apply(rule.statement().conclusion()),
                use(rule, values),
                logic.find(name + "-back").map(back -> use(back, values)).orElse(null));
    }

    private static Justification use(Rule rule, List<Term> values) {
        return new Justification.ByRule(
                rule, new Instantiation(Calculus.pair(rule.statement().variables(), values)));
    }

    /** Types keep their names, by which their members are known. */
    private @Nullable Definition firstDefinition(Term term) {
        if (term.shape().sort() == Sort.TYPE) {
            return null;
        }
        Definition found = Terms.head(term) instanceof Symbol symbol && !opaque.contains(symbol)
                ? logic.goal()
                        .theory()
                        .definition(symbol)
                        .filter(d -> !d.isRecursive())
                        .orElse(null)
                : null;
        for (Term part : Terms.parts(term)) {
            found = found != null ? found : firstDefinition(part);
        }
        return found;
    }
}
