package secco.logics.evaluation;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import secco.kernel.Application;
import secco.kernel.Definition;
import secco.kernel.Sequent;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Terms;

/**
 * A meaning for one of the user's symbols. Apart from a recursive definition, it comes from axioms in the shapes that
 * {@code secco import} writes, whoever wrote them.
 *
 * @param terms what the meaning depends on
 * @param axioms those that hold because of it
 */
record Description(Symbol symbol, Operator operator, List<Term> terms, List<Sequent> axioms) {
    static Description of(Definition recursive) {
        return equation(recursive.symbol(), recursive.parameters(), List.of(), recursive.body(), List.of());
    }

    /** @param open whether a symbol still has no meaning */
    static Optional<Description> find(Sequent axiom, List<Sequent> all, Logic logic, Predicate<Symbol> open) {
        List<Term> guards = Formulas.premises(axiom);
        if (guards.isEmpty() || !(axiom.conclusion() instanceof Application conclusion)) {
            return Optional.empty();
        }
        Term last = guards.get(guards.size() - 1);
        boolean typing = logic.is(conclusion, "typing");
        if (typing && guards.size() == 1 && logic.is(last, "typing")) {
            return type(axiom, (Application) last, conclusion, all).filter(found -> open.test(found.symbol));
        }
        if (!(typing || logic.is(conclusion, "equals"))
                || !(conclusion.argument(0) instanceof Application call)
                || !(call.head() instanceof Symbol function && open.test(function))
                || !Formulas.areJust(call.arguments(), axiom.variables())) {
            return Optional.empty();
        }
        List<Variable> parameters =
                call.arguments().stream().map(x -> (Variable) Terms.head(x)).toList();
        List<Term> others = guards.subList(0, guards.size() - 1);
        Term right = conclusion.argument(1);
        if (!logic.is(last, typing ? "exists" : "typing")
                || !((Application) last).argument(0).equals(right)) {
            return Optional.empty();
        }
        if (!typing) {
            return Optional.of(equation(function, parameters, others, right, List.of(axiom)));
        }
        Term met = ((Application) last).argument(1).at(List.of(call));
        if (logic.is(met, "true")) {
            return Optional.of(specification(function, parameters, others, (Application) last, List.of(axiom)));
        }
        return Formulas.variant(new Sequent(axiom.variables(), axiom.hypotheses(), met), all)
                .map(twin -> specification(function, parameters, others, (Application) last, List.of(axiom, twin)));
    }

    /** From {@code x : Body} infer {@code x : T}, and the converse. */
    private static Optional<Description> type(Sequent axiom, Application from, Application to, List<Sequent> all) {
        if (!(Terms.head(to.argument(1)) instanceof Symbol type
                        && type.parameters().isEmpty())
                || !from.argument(0).equals(to.argument(0))
                || !Formulas.areJust(List.of(to.argument(0)), axiom.variables())
                || Terms.mentions(from.argument(1), axiom.variables())) {
            return Optional.empty();
        }
        return Formulas.variant(new Sequent(axiom.variables(), List.of(Sequent.of(to)), from), all)
                .map(converse -> equation(type, List.of(), List.of(), from.argument(1), List.of(axiom, converse)));
    }

    private static Description equation(
            Symbol symbol, List<Variable> parameters, List<Term> guards, Term body, List<Sequent> axioms) {
        return new Description(symbol, new Guarded(symbol, parameters, guards, body, false), List.of(body), axioms);
    }

    private static Description specification(
            Symbol symbol, List<Variable> parameters, List<Term> guards, Application exists, List<Sequent> axioms) {
        return new Description(symbol, new Guarded(symbol, parameters, guards, exists, true), List.of(exists), axioms);
    }
}
