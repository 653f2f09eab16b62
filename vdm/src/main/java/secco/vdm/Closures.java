package secco.vdm;

import static secco.vdm.Logic.ANY;
import static secco.vdm.Logic.TRUE;
import static secco.vdm.Logic.argumentType;
import static secco.vdm.Logic.component;
import static secco.vdm.Logic.equal;
import static secco.vdm.Logic.is;
import static secco.vdm.Logic.numeral;
import static secco.vdm.Logic.over;
import static secco.vdm.Logic.term;
import static secco.vdm.Logic.typing;
import static secco.vdm.Logic.uses;

import com.fujitsu.vdmj.tc.types.TCFunctionType;
import com.fujitsu.vdmj.tc.types.TCParameterType;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import secco.kernel.Application;
import secco.kernel.Sort;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Terms;

/**
 * Function values. Each is a constant that only holds its arguments, with one axiom that says what invoking it does. So a
 * function value is the same whatever its body comes to mean, and {@code invoke} is one more recursive function.
 */
final class Closures {
    private record Stage(Name function, int lists) {}

    private final Expressions expressions;
    private final Symbols symbols;

    Closures(Expressions expressions) {
        this.expressions = expressions;
        this.symbols = expressions.symbols();
    }

    /** A function that is given its types, what it captures, and some of its lists of arguments. */
    Term of(ModelFunction function, int lists, List<Term> given) {
        String name = symbols.constant(function.name()).name() + "_value" + (lists == 0 ? "" : lists + 1);
        return symbols.auxiliary(
                new Stage(function.name(), lists), name, given, symbol -> explain(symbol, function, lists));
    }

    private Declaration explain(Symbol symbol, ModelFunction function, int lists) {
        Signature signature = Signature.of(function, expressions);
        int types = function.typeParameters().size();
        int from = function.captured()
                + function.arities().stream()
                        .limit(lists)
                        .mapToInt(Integer::intValue)
                        .sum();
        int arity = function.arities().get(lists);
        if (symbol.parameters().size() != types + from) {
            throw new Unsupported("the arguments of " + symbol + " do not fit its parameters");
        }
        List<Variable> given = signature.parameters().subList(0, types + from);
        Term domain = argumentType(
                expressions.types().of(function.parameterTypes().subList(from, from + arity), signature.scope()));
        Function<Term, List<Term>> arguments = x -> Stream.concat(
                        uses(given).stream(), IntStream.range(0, arity).mapToObj(i -> arity == 1 ? x : component(x, i)))
                .toList();
        if (lists + 1 < function.arities().size()) {
            return declaration(symbol, given, domain, ANY, x -> TRUE, x -> of(function, lists + 1, arguments.apply(x)));
        }
        // To test a result against any other type would make invoke depend on what invoke does not do.
        boolean testable = !Types.involves(
                function.result(), type -> type instanceof TCFunctionType || type instanceof TCParameterType);
        ModelFunction pre = function.pre();
        return declaration(
                symbol,
                given,
                domain,
                testable ? signature.result() : ANY,
                x -> pre == null ? TRUE : expressions.call(pre, arguments.apply(x)),
                x -> expressions.call(function, arguments.apply(x)));
    }

    /** {@code f comp g}. */
    Term composed(Term outer, Term inner) {
        return symbols.auxiliary("comp", "composed", List.of(outer, inner), symbol -> {
            Variable f = new Variable("f");
            Variable g = new Variable("g");
            return declaration(
                    symbol,
                    List.of(f, g),
                    ANY,
                    ANY,
                    x -> term("and", term("admits", g.of(), x), term("admits", f.of(), term("invoke", g.of(), x))),
                    x -> term("invoke", f.of(), term("invoke", g.of(), x)));
        });
    }

    /** {@code f ** n}. */
    Term iterated(Term function, Term count) {
        return symbols.auxiliary("**", "iterated", List.of(function, count), symbol -> {
            Variable f = new Variable("f");
            Variable n = new Variable("n");
            Term none = equal(n.of(), numeral(0));
            Term rest = symbol.of(f.of(), term("minus", n.of(), numeral(1)));
            return declaration(
                    symbol,
                    List.of(f, n),
                    ANY,
                    ANY,
                    x -> term(
                            "or",
                            none,
                            term("and", term("admits", f.of(), x), term("admits", rest, term("invoke", f.of(), x)))),
                    x -> term("if", none, x, term("invoke", rest, term("invoke", f.of(), x))));
        });
    }

    private static Declaration declaration(
            Symbol symbol,
            List<Variable> given,
            Term domain,
            Term range,
            UnaryOperator<Term> pre,
            UnaryOperator<Term> result) {
        Variable x = new Variable("x");
        Term admitted = pre.apply(x.of());
        Term body = result.apply(x.of());
        Declaration.Axiom axiom = new Declaration.Axiom(
                symbol.name() + "-form",
                given.stream()
                        .filter(variable -> variable.sort() == Sort.EXPRESSION)
                        .map(variable -> typing(variable.of(), ANY))
                        .toList(),
                typing(
                        new Application(symbol, uses(given)),
                        term("implementing", domain, range, over(x, admitted), over(x, body))),
                "typing");
        return new Declaration(symbol, given, null, List.of(axiom), List.of(range, admitted, body), List.of(), null);
    }

    /** Whether the declaration is one of a function value. */
    static boolean declares(Declaration declaration) {
        return declaration.axioms().stream()
                .map(axiom -> axiom.statement().conclusion())
                .anyMatch(claim -> is(claim, "typing") && is(Terms.parts(claim).get(1), "implementing"));
    }
}
