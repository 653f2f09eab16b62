package secco.vdm;

import static secco.vdm.Logic.binder;
import static secco.vdm.Logic.typing;
import static secco.vdm.Logic.uses;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;

/**
 * A function applied to variables, with what must be known of them for the call to be meant.
 *
 * @param parameters the type parameters, and then the others
 * @param guards the types of the arguments, and then the precondition if there is one
 */
record Signature(Scope scope, List<Variable> parameters, List<Term> guards, Term call, Term result) {
    static Signature of(ModelFunction function, Expressions expressions) {
        Scope scope = new Scope(expressions.symbols().constant(function.name()).name());
        List<Variable> parameters = new ArrayList<>();
        List<Term> guards = new ArrayList<>();
        function.typeParameters().forEach(name -> parameters.add(scope.typeParameter(name)));
        for (int i = 0; i < function.patterns().size(); i++) {
            Variable variable =
                    new Variable(Patterns.nameFor(function.patterns().get(i)));
            parameters.add(variable);
            guards.add(typing(
                    variable.of(),
                    expressions.types().of(function.parameterTypes().get(i), scope)));
        }
        ModelFunction pre = function.pre();
        if (pre != null) {
            guards.add(expressions.call(pre, uses(parameters)));
        }
        Term result = expressions.types().of(function.result(), scope);
        int first = function.typeParameters().size();
        List<Term> captured = uses(parameters.subList(first, first + function.captured()));
        Scope inner = expressions.symbols().copies().scope(function, scope, captured);
        return new Signature(inner, parameters, guards, expressions.call(function, uses(parameters)), result);
    }

    /** The arguments against the function's patterns. */
    Patterns.Match match(ModelFunction function, Expressions expressions) {
        int from = function.captured();
        int to = function.patterns().size();
        List<Term> values = uses(parameters.subList(function.typeParameters().size() + from, parameters.size()));
        return expressions
                .patterns()
                .match(
                        function.patterns().subList(from, to),
                        values,
                        function.parameterTypes().subList(from, to),
                        scope);
    }

    Signature on(Set<Symbol> cycle) {
        return new Signature(scope.on(cycle), parameters, guards, call, result);
    }

    List<Term> guardsAnd(Term more) {
        return Stream.concat(guards.stream(), Stream.of(more)).toList();
    }

    /** The arguments of the postcondition. */
    List<Term> argumentsAnd(Term value) {
        return Stream.concat(uses(parameters).stream(), Stream.of(value)).toList();
    }

    /** That some result meets the postcondition. */
    Term satisfiable(ModelFunction post, Expressions expressions) {
        return results("exists", post, expressions);
    }

    /** Applies a binder to the result type and the postcondition. */
    Term results(String binder, ModelFunction post, Expressions expressions) {
        String name = Patterns.nameFor(post.patterns().get(post.patterns().size() - 1));
        return binder(binder, name, result, value -> expressions.call(post, argumentsAnd(value)));
    }
}
