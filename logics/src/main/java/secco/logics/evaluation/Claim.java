package secco.logics.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Head;
import secco.kernel.Sequent;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.logics.evaluation.Value.Bool;
import secco.stores.notation.Vocabulary;
import secco.tactics.match.Terms;

/**
 * What a counterexample must break.
 *
 * @param unknowns what it may give values to
 * @param loose the choices and implicit functions that it may decide
 */
record Claim(Signature signature, List<Head> unknowns, List<Symbol> loose, List<Sequent> hypotheses, Term conclusion) {
    /**
     * A rule, with the leading ∀s of its conclusion opened so that their variables get values too. In a two-valued logic,
     * free symbols are among the unknowns, and the theory's axioms among the hypotheses.
     */
    static Claim of(Sequent rule, Signature signature, Vocabulary vocabulary) {
        Logic logic = signature.logic();
        List<Head> unknowns = new ArrayList<>(rule.variables());
        List<Sequent> hypotheses = new ArrayList<>(rule.hypotheses());
        Term conclusion = rule.conclusion();
        while (conclusion instanceof Application all && logic.is(all, "forall")) {
            String name = ((Abstraction) all.argument(1)).hint();
            while (vocabulary.hasSymbol(name)
                    || unknowns.stream().map(Head::name).toList().contains(name)) {
                name += "'";
            }
            Variable variable = new Variable(name);
            unknowns.add(variable);
            hypotheses.add(Sequent.of(logic.symbol("typing").of(variable.of(), all.argument(0))));
            conclusion = all.argument(1).at(List.of(variable.of()));
        }
        Claim claim = new Claim(signature, unknowns, signature.loose(), hypotheses, conclusion);
        return logic.isPartial() ? claim : claim.withAxioms();
    }

    /** That the axioms contradict each other. A counterexample is a model of them, under every loose choice. */
    static Claim inconsistency(Signature signature) {
        return new Claim(
                        signature,
                        List.of(),
                        List.of(),
                        List.of(),
                        signature.logic().symbol("false").of())
                .withAxioms();
    }

    private Claim withAxioms() {
        List<Sequent> all =
                Stream.concat(hypotheses.stream(), signature.axioms().stream()).toList();
        Stream<Head> free =
                signature.inSight(new Claim(signature, unknowns, loose, all, conclusion).formulas()).stream()
                        .flatMap(term -> Terms.heads(term).stream())
                        .filter(head -> head instanceof Symbol symbol && signature.isFree(symbol));
        return new Claim(
                signature, Stream.concat(unknowns.stream(), free).distinct().toList(), loose, all, conclusion);
    }

    List<Term> formulas() {
        return Formulas.in(new Sequent(List.of(), hypotheses, conclusion)).toList();
    }

    /** Whether the tables make every hypothesis true, and the conclusion false or undefined. This alone is trusted. */
    boolean isBrokenBy(Map<Head, Table> tables, Scalars scalars, long steps) {
        Interpretation interpretation = (head, arguments) -> {
            Table table = tables.get(head);
            return table == null ? Denotation.unknown(head.sort()) : table.at(arguments);
        };
        Fuel fuel = new Fuel();
        Evaluator evaluator = new Evaluator(signature, interpretation, scalars, fuel);
        return fuel.allow(steps, () -> evaluator.holds(Sequent.of(conclusion))) == Bool.FALSE
                && fuel.allow(steps, () -> Outcome.<Sequent>all(hypotheses, evaluator::holds)) == Bool.TRUE;
    }
}
