package secco.logics.evaluation;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import secco.kernel.Application;
import secco.kernel.Head;
import secco.kernel.Literal;
import secco.kernel.Sort;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.logics.evaluation.Value.Atom;
import secco.logics.evaluation.Value.Bool;
import secco.logics.evaluation.Value.Compound;
import secco.logics.evaluation.Value.FiniteSet;
import secco.logics.evaluation.Value.Sequence;
import secco.stores.format.Counterexample;

/** Turns tables of values into tables of terms, and back. */
final class Quotation {
    private static final int STEPS = 1_000_000;

    private final Signature signature;
    private final Logic logic;

    Quotation(Signature signature) {
        this.signature = signature;
        this.logic = signature.logic();
    }

    Counterexample written(Map<Head, Table> tables, List<Head> order) {
        Map<Head, Counterexample.Table> written = new LinkedHashMap<>();
        for (Head head : order) {
            Table table = tables.get(head);
            if (table != null) {
                Map<List<Counterexample.Cell>, Counterexample.Cell> rows = new LinkedHashMap<>();
                table.rows()
                        .forEach((key, result) ->
                                rows.put(key.stream().map(this::cell).toList(), cell(result)));
                written.put(head, new Counterexample.Table(rows, cell(table.otherwise())));
            }
        }
        return new Counterexample(written);
    }

    private Counterexample.Cell cell(Denotation denotation) {
        List<Value> values = denotation instanceof Type.Listed type
                ? type.values()
                : denotation instanceof Value value ? List.of(value) : List.of();
        return new Counterexample.Cell(values.stream().map(this::term).toList());
    }

    private Term term(Value value) {
        if (value instanceof Rational number) {
            return number(number);
        }
        if (value instanceof Atom atom) {
            return atom.literal();
        }
        List<Term> parts = value.parts().stream().map(this::term).toList();
        if (value instanceof Compound compound) {
            return new Application(compound.constructor(), parts);
        }
        if (value instanceof Bool) {
            return logic.symbol(value == Bool.TRUE ? "true" : "false").of();
        }
        return value instanceof FiniteSet
                ? chain("add", parts, "empty_set")
                : value instanceof Sequence ? chain("cons", parts, "empty_seq") : chain("maplet", parts, "empty_map");
    }

    private Term number(Rational number) {
        Optional<BigDecimal> decimal = number.abs().decimal();
        Term magnitude =
                new Literal.Numeral(decimal.orElse(new BigDecimal(number.top().abs())));
        Term signed = number.sign() < 0 ? logic.symbol("negate").of(magnitude) : magnitude;
        return decimal.isPresent()
                ? signed
                : logic.symbol("divide").of(signed, new Literal.Numeral(new BigDecimal(number.bottom())));
    }

    private Term chain(String link, List<Term> parts, String end) {
        Symbol symbol = logic.symbol(link);
        int width = symbol.parameters().size() - 1;
        Term rest = logic.symbol(end).of();
        for (int i = parts.size(); i > 0; i -= width) {
            List<Term> arguments = new ArrayList<>(parts.subList(i - width, i));
            arguments.add(rest);
            rest = new Application(symbol, arguments);
        }
        return rest;
    }

    /** Nothing, unless every term in it has a value. */
    Optional<Map<Head, Table>> evaluated(Counterexample counterexample, Scalars scalars) {
        Fuel fuel = new Fuel();
        Evaluator evaluator = new Evaluator(signature, Interpretation.NONE, scalars, fuel);
        Map<Term, Outcome> outcomes = new HashMap<>();
        for (Counterexample.Cell cell : counterexample.cells().toList()) {
            cell.terms()
                    .forEach(term -> outcomes.put(term, fuel.allow(STEPS, () -> evaluator.outcome(term, Scope.EMPTY))));
        }
        if (!outcomes.values().stream().allMatch(Value.class::isInstance)) {
            return Optional.empty();
        }
        Map<Head, Table> tables = new HashMap<>();
        counterexample.tables().forEach((head, table) -> {
            Map<List<Outcome>, Denotation> rows = new LinkedHashMap<>();
            table.rows()
                    .forEach((key, result) -> rows.putIfAbsent(
                            key.stream()
                                    .map(cell -> (Outcome) meaning(cell, Sort.EXPRESSION, outcomes))
                                    .toList(),
                            meaning(result, head.sort(), outcomes)));
            tables.put(head, new Table(rows, meaning(table.otherwise(), head.sort(), outcomes)));
        });
        return Optional.of(tables);
    }

    /** Where every term denotes, nothing is made of one that does not. */
    private Denotation meaning(Counterexample.Cell cell, Sort sort, Map<Term, Outcome> outcomes) {
        List<Value> values = cell.terms().stream()
                .map(term -> (Value) requireNonNull(outcomes.get(term)))
                .distinct()
                .toList();
        if (sort == Sort.TYPE) {
            return new Type.Listed(values);
        }
        return !values.isEmpty() ? values.get(0) : logic.isPartial() ? Gap.UNDEFINED : Gap.UNKNOWN;
    }
}
