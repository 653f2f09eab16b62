package secco.logics.tptp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Bound;
import secco.kernel.Head;
import secco.kernel.Sequent;
import secco.kernel.Shape;
import secco.kernel.Sort;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Terms;

/** A problem's symbols, as the metavariables of a rule, and the hypotheses that give them their first-order meaning. */
final class Signature {
    enum Kind {
        PREDICATE,
        FUNCTION,
        /** A number or a distinct object: a constant that differs from all others of this kind. */
        VALUE
    }

    private record Key(Kind kind, String name, int arity) {}

    private final Logic logic;
    private final Variable domain = new Variable("Individual", Shape.TYPE);
    private final Map<Key, Variable> symbols = new LinkedHashMap<>();

    Signature(Logic logic) {
        this.logic = logic;
    }

    Term apply(Kind kind, String name, List<Term> arguments) {
        return new Application(
                symbols.computeIfAbsent(
                        new Key(kind, name, arguments.size()),
                        key -> new Variable(name, new Shape(Sort.EXPRESSION, key.arity))),
                arguments);
    }

    Term connect(String connective, Term... operands) {
        return logic.symbol(connective).of(operands);
    }

    /** The operands joined to the right, or {@code none} if there are none. */
    Term chain(String connective, String none, List<Term> operands) {
        Term result = operands.isEmpty() ? connect(none) : operands.get(operands.size() - 1);
        for (int i = operands.size() - 2; i >= 0; i--) {
            result = connect(connective, operands.get(i), result);
        }
        return result;
    }

    Term quantify(String quantifier, List<String> names, Term body) {
        Term result = body;
        for (int i = names.size() - 1; i >= 0; i--) {
            result = connect(quantifier, domain.of(), new Abstraction(names.get(i), result));
        }
        return result;
    }

    /** The domain has an inhabitant, functions are closed over it, and predicates are true or false on it. */
    Sequent statement(List<Term> axioms, Term conjecture) {
        Set<Head> used = Terms.heads(conjecture);
        axioms.forEach(axiom -> used.addAll(Terms.heads(axiom)));
        if (used.contains(domain) && symbols.entrySet().stream().noneMatch(e -> isConstant(e, used))) {
            used.addAll(Terms.heads(apply(Kind.FUNCTION, "$inhabitant", List.of())));
        }
        List<Variable> variables = new ArrayList<>(List.of(domain));
        List<Term> hypotheses = new ArrayList<>();
        List<Term> values = new ArrayList<>();
        symbols.forEach((key, symbol) -> {
            if (used.contains(symbol)) {
                variables.add(symbol);
                if (key.kind != Kind.PREDICATE) {
                    hypotheses.add(everywhere(symbol, use -> connect("typing", use, domain.of())));
                } else if (logic.isPartial()) {
                    hypotheses.add(everywhere(symbol, use -> connect("defined", use)));
                }
                if (key.kind == Kind.VALUE && used.contains(logic.symbol("equals"))) {
                    values.forEach(other -> hypotheses.add(connect("not", connect("equals", other, symbol.of()))));
                    values.add(symbol.of());
                }
            }
        });
        hypotheses.addAll(axioms);
        return new Sequent(variables, hypotheses.stream().map(Sequent::of).toList(), conjecture);
    }

    private static boolean isConstant(Map.Entry<Key, Variable> entry, Set<Head> used) {
        return entry.getKey().kind != Kind.PREDICATE && entry.getKey().arity == 0 && used.contains(entry.getValue());
    }

    private Term everywhere(Variable symbol, UnaryOperator<Term> claim) {
        int arity = symbol.shape().arity();
        List<Term> arguments = IntStream.range(0, arity)
                .<Term>mapToObj(i -> new Bound(arity - 1 - i))
                .toList();
        List<String> names = IntStream.range(0, arity).mapToObj(i -> "x" + i).toList();
        return quantify("forall", names, claim.apply(new Application(symbol, arguments)));
    }
}
