package secco.stores;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import secco.kernel.Application;
import secco.kernel.Sequent;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.stores.format.RuleEntry;
import secco.tactics.match.Terms;

/** Finds witnesses for a rule that says that something exists, as a counterexample to there being none. */
final class Examples {
    private Examples() {}

    /** They are only a hint, so the refuter is not trusted here. None are sought where they would depend on a variable. */
    static Optional<List<Term>> search(RuleEntry entry, long steps) {
        Optional<Symbol> exists = entry.rulebook().symbol("LPF.exists");
        Optional<Symbol> typing = entry.rulebook().symbol("LPF.typing");
        Optional<Symbol> absurd = entry.rulebook().symbol("LPF.false");
        Sequent statement = entry.rule().orElseThrow().statement();
        Term body = statement.conclusion();
        if (exists.isEmpty() || typing.isEmpty() || absurd.isEmpty() || Terms.mentions(body, statement.variables())) {
            return Optional.empty();
        }
        List<Variable> variables = new ArrayList<>();
        List<Sequent> hypotheses = new ArrayList<>();
        while (body instanceof Application some && some.head() == exists.get()) {
            Variable variable = new Variable("x" + variables.size());
            variables.add(variable);
            hypotheses.add(Sequent.of(typing.get().of(variable.of(), some.argument(0))));
            body = some.argument(1).at(List.of(variable.of()));
        }
        hypotheses.add(Sequent.of(body));
        Sequent none = new Sequent(variables, hypotheses, absurd.get().of());
        return Optional.of(none)
                .filter(claim -> !variables.isEmpty())
                .flatMap(claim -> Refutation.inquire(entry, claim))
                .flatMap(inquiry -> inquiry.search(steps))
                .map(found -> variables.stream()
                        .flatMap(variable -> Stream.ofNullable(found.tables().get(variable)))
                        .flatMap(table -> table.otherwise().terms().stream())
                        .toList())
                .filter(values -> values.size() == variables.size());
    }
}
