package secco.logics.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import secco.kernel.Application;
import secco.kernel.Term;
import secco.kernel.Variable;

/** The arguments of one use of a symbol. Each is evaluated only when it is asked for. */
record Operands(Evaluator evaluator, Application use, Scope scope) {
    Outcome outcome(int position) {
        return evaluator.outcome(use.argument(position), scope);
    }

    List<Outcome> outcomes() {
        List<Outcome> outcomes = new ArrayList<>(use.arguments().size());
        for (Term argument : use.arguments()) {
            outcomes.add(evaluator.outcome(argument, scope));
        }
        return outcomes;
    }

    Argument argument(int position) {
        return new Argument(evaluator, use.argument(position), scope);
    }

    /** The values of the type at a position, of which the formula after it is true. */
    Type.Subtype subtype(int position) {
        return new Type.Subtype(type(position), argument(position + 1));
    }

    Type type(int position) {
        return evaluator.type(use.argument(position), scope);
    }

    /** An argument in which one variable is bound. */
    UnaryOperator<Outcome> function(int position) {
        return argument(position)::of;
    }

    /** Applies an operator that is strict in all its operands. */
    Outcome strictly(Function<List<Value>, Outcome> operator) {
        return strictly(outcomes(), values -> paid(operator.apply(values)));
    }

    static Outcome strictly(List<Outcome> outcomes, Function<List<Value>, Outcome> operator) {
        List<Value> values = new ArrayList<>(outcomes.size());
        for (Outcome outcome : outcomes) {
            if (!(outcome instanceof Value value)) {
                return Gap.of(outcomes);
            }
            values.add(value);
        }
        return operator.apply(values);
    }

    /** Building a value costs steps by its size, so that none grows without bound. */
    Outcome paid(Outcome result) {
        return result instanceof Value value && !evaluator.fuel().spend(value.size() / 2) ? Gap.UNKNOWN : result;
    }

    /** The scope of a definition's body. Passing by need is substitution, without the repeated work. */
    Scope passedAs(List<Variable> parameters) {
        Scope inner = Scope.EMPTY;
        for (int i = 0; i < parameters.size(); i++) {
            inner = new Scope(parameters.get(i), argument(i), inner);
        }
        return inner;
    }
}
