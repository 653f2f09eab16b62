package secco.vdm;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Literal;
import secco.kernel.Sequent;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.stores.Library;
import secco.stores.notation.Vocabulary;
import secco.tactics.match.Terms;

/** Builds terms from the symbols of the shipped theories that a model extends. */
final class Logic {
    static final Vocabulary VDM = Library.theory("VDMFunctions").vocabulary();
    static final Term TRUE = term("true");
    static final Term ANY = term("any");
    static final Term NIL = term("nil");
    static final Term UNDEFINED = term("undefined");
    static final Term EMPTY_SET = term("empty_set");
    static final Term EMPTY_SEQ = term("empty_seq");

    private Logic() {}

    static Term term(String symbol, Term... arguments) {
        return VDM.symbol(symbol, 0).of(arguments);
    }

    static boolean is(Term term, String symbol) {
        return term instanceof Application application && application.head() == VDM.symbol(symbol, 0);
    }

    static boolean isVariable(Term term) {
        return term instanceof Application application && application.head() instanceof Variable;
    }

    static Term numeral(long value) {
        return numeral(BigDecimal.valueOf(value));
    }

    static Term numeral(BigDecimal value) {
        Term magnitude = new Literal.Numeral(value.abs());
        return value.signum() < 0 ? term("negate", magnitude) : magnitude;
    }

    static Term not(Term formula) {
        return term("not", formula);
    }

    static Term equal(Term left, Term right) {
        return term("equals", left, right);
    }

    static Term unequal(Term left, Term right) {
        return not(equal(left, right));
    }

    static Term typing(Term value, Term type) {
        return term("typing", value, type);
    }

    static Term member(Term element, Term set) {
        return term("member", element, set);
    }

    /** The conjunction, less any conjunct that is {@code true}. */
    static Term all(List<Term> formulas) {
        List<Term> telling = formulas.stream().filter(f -> !f.equals(TRUE)).toList();
        return telling.isEmpty() ? TRUE : joined("and", telling);
    }

    static Term implies(Term condition, Term formula) {
        return condition.equals(TRUE) ? formula : term("implies", condition, formula);
    }

    /** The value where the condition holds, and nothing elsewhere. */
    static Term provided(Term condition, Term value) {
        return condition.equals(TRUE) ? value : term("if", condition, value, UNDEFINED);
    }

    /** One or more operands, grouped to the right. */
    static Term joined(String operator, List<Term> operands) {
        int last = operands.size() - 1;
        return chain(operator, operands.subList(0, last), operands.get(last));
    }

    static Term set(List<Term> elements) {
        return chain("add", elements, EMPTY_SET);
    }

    static Term sequence(List<Term> elements) {
        return chain("cons", elements, EMPTY_SEQ);
    }

    static Term string(String text) {
        return sequence(text.codePoints().<Term>mapToObj(Literal.Char::new).toList());
    }

    static Term tuple(List<Term> components) {
        return chain("tuple", components, term("no_components"));
    }

    static Term product(List<Term> factors) {
        return chain("product", factors, term("no_factors"));
    }

    /** The one argument that a function value takes in place of these. */
    static Term argument(List<Term> arguments) {
        return arguments.size() == 1 ? arguments.get(0) : tuple(arguments);
    }

    /** The type of that argument. */
    static Term argumentType(List<Term> types) {
        return types.size() == 1 ? types.get(0) : product(types);
    }

    /** Components count from 0. That of a tuple which is written out is taken at once. */
    static Term component(Term tuple, int index) {
        if (is(tuple, "tuple")) {
            Application written = (Application) tuple;
            return index == 0 ? written.argument(0) : component(written.argument(1), index - 1);
        }
        return index == 0 ? term("first_component", tuple) : component(term("other_components", tuple), index - 1);
    }

    static Term over(Variable variable, Term body) {
        return Abstraction.over(variable.name(), variable.of(), body);
    }

    /** Applies a symbol that takes a domain and a body in which one variable is bound. */
    static Term binder(String symbol, String name, Term domain, UnaryOperator<Term> body) {
        Variable variable = new Variable(name);
        return term(symbol, domain, over(variable, body.apply(variable.of())));
    }

    /** Names a value for the body, unless it is a variable already or the body does not use it. */
    static Term let(String name, Term value, UnaryOperator<Term> body) {
        if (isVariable(value)) {
            return body.apply(value);
        }
        Variable variable = new Variable(name);
        Term inner = body.apply(variable.of());
        return Terms.heads(inner).contains(variable) ? term("let", value, over(variable, inner)) : inner;
    }

    static List<Term> uses(List<Variable> variables) {
        return variables.stream().<Term>map(Variable::of).toList();
    }

    /** The rule from some formulas to another. Its metavariables are those that occur, in the order that they do. */
    static Sequent rule(List<Term> hypotheses, Term conclusion) {
        Set<Variable> variables = new LinkedHashSet<>();
        hypotheses.forEach(hypothesis -> collect(hypothesis, variables));
        collect(conclusion, variables);
        return new Sequent(
                List.copyOf(variables), hypotheses.stream().map(Sequent::of).toList(), conclusion);
    }

    /** Every formula of a rule. */
    static List<Term> formulas(Sequent rule) {
        return Stream.concat(
                        rule.hypotheses().stream().flatMap(each -> formulas(each).stream()),
                        Stream.of(rule.conclusion()))
                .toList();
    }

    static Sequent map(Sequent sequent, UnaryOperator<Term> change) {
        return new Sequent(
                sequent.variables(),
                sequent.hypotheses().stream().map(each -> map(each, change)).toList(),
                change.apply(sequent.conclusion()));
    }

    private static void collect(Term term, Set<Variable> variables) {
        if (term instanceof Abstraction abstraction) {
            collect(abstraction.body(), variables);
        } else if (term instanceof Application application) {
            if (application.head() instanceof Variable variable) {
                variables.add(variable);
            }
            application.arguments().forEach(argument -> collect(argument, variables));
        }
    }

    private static Term chain(String link, List<Term> elements, Term end) {
        Term result = end;
        for (int i = elements.size() - 1; i >= 0; i--) {
            result = term(link, elements.get(i), result);
        }
        return result;
    }
}
