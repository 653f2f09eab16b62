package secco.logics.resolution;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Box;
import secco.kernel.Hypothesis;
import secco.kernel.Instantiation;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Step;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.Goal;
import secco.tactics.match.Terms;

/** The connectives and rules of Classical or LPF, and the steps that they make. */
final class Calculus {
    private static final List<String> SYMBOLS = List.of(
            "true", "false", "not", "and", "or", "implies", "iff", "defined", "typing", "equals", "forall", "exists");

    private static final String COMMON = """
            true-I false-E contradiction not-not-I not-not-E and-I and-E-right and-E-left or-I-right or-I-left or-I-cases
            or-E or-E-left implies-I implies-E forall-I forall-E equals-I equals-E equals-E-back equals-symmetric
            equals-transitive unequal-symmetric cut-formula witness-by-cases witness-if-any
            """;
    private static final String TOTAL = "excluded-middle";
    private static final String PARTIAL = """
            exists-I defined-E defined-I-true defined-I-false not-defined or-defined and-defined implies-defined
            iff-defined forall-defined exists-defined equals-defined typing-defined any-I bool-E true-form
            """;

    private record Deduction(Term formula, List<Step> premises) {}

    private final Goal goal;
    private final String theory;
    private final Map<String, Symbol> symbols = new HashMap<>();
    private final Map<String, Rule> rules = new HashMap<>();
    private final Map<Deduction, Step> lines = new HashMap<>();

    private Calculus(Goal goal, String theory) {
        this.goal = goal;
        this.theory = theory;
    }

    /** Null for a goal of another logic, or one that comes before a rule that is needed. */
    static @Nullable Calculus of(Goal goal) {
        Calculus logic = new Calculus(goal, goal.rule("LPF.or-E").isPresent() ? "LPF" : "Classical");
        for (String name :
                (COMMON + (logic.isPartial() ? PARTIAL : TOTAL)).strip().split("\\s+", -1)) {
            Optional<Rule> rule = logic.find(name);
            if (rule.isEmpty()) {
                return null;
            }
            logic.rules.put(name, rule.get());
        }
        for (String name : Stream.concat(SYMBOLS.stream(), logic.isPartial() ? Stream.of("any", "bool") : Stream.of())
                .toList()) {
            Optional<Symbol> symbol = goal.symbol(logic.theory + "." + name);
            if (symbol.isEmpty()) {
                return null;
            }
            logic.symbols.put(name, symbol.get());
        }
        return logic;
    }

    Goal goal() {
        return goal;
    }

    Optional<Rule> find(String rule) {
        return goal.rule(theory + "." + rule);
    }

    /** Whether a formula may be neither true nor false, and a term may fail to denote. */
    boolean isPartial() {
        return theory.equals("LPF");
    }

    boolean is(String symbol, Term term) {
        return term instanceof Application use && use.head() == symbols.get(symbol);
    }

    Term make(String symbol, Term... arguments) {
        return requireNonNull(symbols.get(symbol)).of(arguments);
    }

    Term not(Term formula) {
        return make("not", formula);
    }

    static Term part(Term term, int index) {
        return ((Application) term).argument(index);
    }

    /** The body of a quantified formula, of a value. */
    static Term body(Term quantified, Term value) {
        return part(quantified, 1).at(List.of(value));
    }

    /** A new variable with the name of a quantifier's. */
    static Variable variableOf(Term quantified) {
        return new Variable(((Abstraction) part(quantified, 1)).hint());
    }

    /** The typing that a quantifier asks of a value. */
    Term guard(Term quantified, Term value) {
        return make("typing", value, part(quantified, 0));
    }

    /** A line by a rule, with the values of its variables in their order. */
    Step by(String name, List<Term> values, Step... premises) {
        Rule rule = requireNonNull(rules.get(name));
        Sequent statement = rule.statement();
        Map<Variable, Term> given = pair(statement.variables(), values);
        for (int i = 0; i < premises.length; i++) {
            given.putAll(pair(
                    statement.hypotheses().get(i).variables(),
                    premises[i].claim().variables().stream().map(Terms::value).toList()));
        }
        Instantiation instantiation = new Instantiation(given);
        return shared(new Line(
                instantiation.apply(statement.conclusion()),
                new Justification.ByRule(rule, instantiation),
                List.of(premises)));
    }

    /** The first line that drew the same conclusion from the same premises. */
    Step shared(Line line) {
        return lines.computeIfAbsent(new Deduction(line.formula(), line.premises()), deduction -> line);
    }

    static Map<Variable, Term> pair(List<Variable> variables, List<Term> values) {
        Map<Variable, Term> pairs = new HashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            pairs.put(variables.get(i), values.get(i));
        }
        return pairs;
    }

    /** The same, for a rule whose first hypothesis, that a formula is defined, LPF has and Classical lacks. */
    Step by(String name, List<Term> values, Step defined, List<Step> premises) {
        return by(
                name,
                values,
                Stream.concat(isPartial() ? Stream.of(defined) : Stream.of(), premises.stream())
                        .toArray(Step[]::new));
    }

    static Hypothesis assume(Term formula) {
        return new Hypothesis(Sequent.of(formula));
    }

    static Box box(List<Variable> variables, List<Hypothesis> hypotheses, Step result) {
        return new Box(
                variables,
                hypotheses,
                List.of(),
                new Line(result.formula(), new Justification.ByRepetition(), List.of(result)));
    }

    static Box box(Term assumed, UnaryOperator<Step> proof) {
        Hypothesis hypothesis = assume(assumed);
        return box(List.of(), List.of(hypothesis), proof.apply(hypothesis));
    }

    Step both(Step left, Step right) {
        return by("and-I", List.of(left.formula(), right.formula()), left, right);
    }

    Step conjunct(Step conjunction, int index) {
        return by(index == 0 ? "and-E-right" : "and-E-left", Terms.parts(conjunction.formula()), conjunction);
    }

    /** A disjunction, from the disjunct with that index. */
    Step weaken(Term disjunction, int index, Step disjunct) {
        return by(index == 0 ? "or-I-right" : "or-I-left", Terms.parts(disjunction), disjunct);
    }

    /** The right disjunct, given the opposite of the left. */
    Step otherDisjunct(Step disjunction, Step opposite) {
        Term left = part(disjunction.formula(), 0);
        Step negation = opposite.formula().equals(not(left))
                ? opposite
                : by("not-not-I", List.of(opposite.formula()), opposite);
        return by("or-E-left", Terms.parts(disjunction.formula()), disjunction, negation);
    }

    Step either(Step disjunction, UnaryOperator<Step> ifLeft, UnaryOperator<Step> ifRight) {
        Box left = box(part(disjunction.formula(), 0), ifLeft);
        Box right = box(part(disjunction.formula(), 1), ifRight);
        List<Term> values = List.of(part(disjunction.formula(), 0), part(disjunction.formula(), 1), left.formula());
        return by("or-E", values, disjunction, left, right);
    }

    /** Proof by cases on a formula that {@link Sides#defined} has shown to be true or false. */
    Step cases(Step defined, UnaryOperator<Step> ifTrue, UnaryOperator<Step> ifFalse) {
        if (!isPartial()) {
            return either(defined, ifTrue, ifFalse);
        }
        Term formula = part(defined.formula(), 0);
        Box yes = box(formula, ifTrue);
        return by("defined-E", List.of(formula, yes.formula()), defined, yes, box(not(formula), ifFalse));
    }

    /** Anything, from a formula and its negation in either order. */
    Step absurd(Step one, Step other, Term anything) {
        return other.formula().equals(not(one.formula()))
                ? by("contradiction", List.of(one.formula(), anything), one, other)
                : by("contradiction", List.of(other.formula(), anything), other, one);
    }

    /** An equation, or the negation of one, with its sides exchanged. */
    Step flip(Step equation) {
        return is("not", equation.formula())
                ? by("unequal-symmetric", Terms.parts(part(equation.formula(), 0)), equation)
                : by("equals-symmetric", Terms.parts(equation.formula()), equation);
    }

    /** From a formula about one side of an equation, the same about the other. The context makes it of any term. */
    Step substitute(Step equation, UnaryOperator<Term> context, Step proof) {
        Term hole = new Variable("x").of();
        Term left = part(equation.formula(), 0);
        List<Term> values =
                List.of(Abstraction.over("x", hole, context.apply(hole)), left, part(equation.formula(), 1));
        return by(context.apply(left).equals(proof.formula()) ? "equals-E" : "equals-E-back", values, equation, proof);
    }

    Step instance(Step universal, Step typing) {
        Term formula = universal.formula();
        return by(
                "forall-E", List.of(part(formula, 1), part(formula, 0), part(typing.formula(), 0)), universal, typing);
    }
}
