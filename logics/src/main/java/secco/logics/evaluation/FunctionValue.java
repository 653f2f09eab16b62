package secco.logics.evaluation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import secco.kernel.Application;
import secco.kernel.Sequent;
import secco.kernel.Shape;
import secco.kernel.Sort;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Terms;

/**
 * What an axiom {@code f(c) : implementing(A, B, P, g)} says of a function value. The value only holds what it captures, as
 * a record does. It has the result g where that is in B and the argument is in A, and no other.
 */
record FunctionValue(Symbol symbol, List<Variable> captured, Application type) implements Operator {
    /** @param open whether a symbol still has no meaning */
    static Optional<FunctionValue> find(Sequent axiom, Logic logic, Predicate<Symbol> open) {
        List<Term> sides = Terms.parts(axiom.conclusion());
        if (logic.is(axiom.conclusion(), "typing")
                && logic.is(sides.get(1), "implementing")
                && Terms.head(sides.get(0)) instanceof Symbol symbol
                && open.test(symbol)
                && Formulas.areJust(Terms.parts(sides.get(0)), axiom.variables())
                && axiom.variables().stream()
                        .filter(x -> x.sort() == Sort.EXPRESSION)
                        .allMatch(x -> axiom.hypotheses()
                                .contains(Sequent.of(logic.symbol("typing")
                                        .of(x.of(), logic.symbol("any").of()))))) {
            List<Variable> captured = Terms.parts(sides.get(0)).stream()
                    .map(x -> (Variable) Terms.head(x))
                    .toList();
            return Optional.of(new FunctionValue(symbol, captured, (Application) sides.get(1)));
        }
        return Optional.empty();
    }

    @Override
    public Outcome apply(Operands o) {
        if (symbol.parameters().stream().allMatch(Shape.EXPRESSION::equals)) {
            return DataOperators.construct(o);
        }
        List<Denotation> arguments = IntStream.range(0, captured.size())
                .mapToObj(i -> o.argument(i).apply(List.of()))
                .toList();
        if (arguments.stream().anyMatch(x -> x instanceof Gap || x instanceof Probe)) {
            return arguments.contains(Gap.UNDEFINED) ? Gap.UNDEFINED : Gap.UNKNOWN;
        }
        return new Instance(parts(o.evaluator(), i -> none -> arguments.get(i)));
    }

    /** A and B. */
    List<Term> types() {
        return type.arguments().subList(0, 2);
    }

    /** P and g. */
    List<Term> bodies() {
        return type.arguments().subList(2, 4);
    }

    /** A, B, P and g, with a meaning for each captured variable. */
    Operands parts(Evaluator evaluator, IntFunction<Function<List<Outcome>, Denotation>> meanings) {
        Scope scope = Scope.EMPTY;
        for (int i = 0; i < captured.size(); i++) {
            scope = new Scope(captured.get(i), meanings.apply(i), scope);
        }
        return new Operands(evaluator, type, scope);
    }
}
