package secco.logics.arithmetic;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import secco.kernel.Abstraction;
import secco.kernel.Head;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Literal;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.logics.evaluation.Rational;
import secco.tactics.Goal;
import secco.tactics.auto.Clause;
import secco.tactics.auto.Situation;
import secco.tactics.match.Bindings;
import secco.tactics.match.Matcher;
import secco.tactics.match.Terms;

/** Applies the rules of {@code VDMNumbers} at one place in a search, and supplies the typings that they ask for. */
final class Lemmas {
    private final Goal goal;
    private final Numbers numbers;
    private final Situation situation;
    private final Map<String, Clause> clauses = new HashMap<>();
    private final Map<Term, Step> typings = new HashMap<>();
    private final Map<Term, List<Step>> types = new HashMap<>();

    Lemmas(Goal goal, Numbers numbers, Situation situation) {
        this.goal = goal;
        this.numbers = numbers;
        this.situation = situation;
    }

    static Step computed(Term formula) {
        return new Line(formula, new Justification.ByComputation(), List.of());
    }

    /** Whether every atom of the term is known to be a number. Only such terms may be given to the other methods. */
    boolean isNumber(Term term) {
        return numbers.atoms(term).allMatch(atom -> typing(atom, numbers.real) != null);
    }

    boolean isWhole(Monomial monomial) {
        return monomial.atoms().stream().allMatch(atom -> typing(numbers.atom(atom), numbers.integer) != null);
    }

    List<Step> types(Term atom) {
        List<Step> found = types.get(atom);
        if (found == null) {
            found = atom instanceof Literal ? List.of() : situation.types(atom);
            types.put(atom, found);
        }
        return found;
    }

    private @Nullable Step typing(Term atom, Term type) {
        return types(atom).stream()
                .filter(typing -> Numbers.right(typing.formula()).equals(type))
                .findFirst()
                .orElse(null);
    }

    Clause clause(String name) {
        return clauses.computeIfAbsent(
                name, absent -> situation.clause(goal.rule("VDMNumbers." + name).orElseThrow()));
    }

    /** Forward, from the premises that are not typings. */
    Step from(String name, Step... premises) {
        return apply(name, clause(name).unbound(), premises);
    }

    /** The instance with this conclusion. */
    Step toward(String name, Term conclusion, Step... premises) {
        Clause clause = clause(name);
        return apply(name, requireNonNull(clause.match(clause.conclusion(), conclusion)), premises);
    }

    /** The instance of an equation with this left side. */
    Step rewriting(String name, Term left, Step... premises) {
        Clause clause = clause(name);
        return apply(name, requireNonNull(clause.match(Numbers.left(clause.conclusion()), left)), premises);
    }

    /** The instance whose first metavariables have these values. */
    Step at(String name, List<Term> values, Step... premises) {
        Bindings bindings = clause(name).unbound();
        for (int i = 0; i < values.size(); i++) {
            bindings = bindings.with(clause(name).variables().get(i), values.get(i));
        }
        return apply(name, bindings, premises);
    }

    /** From {@code a = b}, and a proof with {@code a} at the place that an abstraction marks. */
    Step replacing(Step equation, Term place, Step proof) {
        Term formula = equation.formula();
        return at(
                "equals-E",
                List.of(new Abstraction("x", place), Numbers.left(formula), Numbers.right(formula)),
                equation,
                proof);
    }

    private Step apply(String name, Bindings given, Step... premises) {
        situation.spend(1);
        Clause clause = clause(name);
        Bindings bindings = given;
        Iterator<Step> next = List.of(premises).iterator();
        @Nullable Step[] cited = new Step[clause.hypotheses().size()];
        for (int i = 0; i < cited.length; i++) {
            Term pattern = clause.hypothesis(i);
            if (!isNumeric(pattern)) {
                Step premise = next.next();
                cited[i] = premise;
                if (!bindings.determines(pattern)) {
                    bindings = requireNonNull(Matcher.first(pattern, premise.formula(), bindings));
                }
            }
        }
        List<Step> all = new ArrayList<>();
        for (int i = 0; i < cited.length; i++) {
            Step premise = cited[i];
            all.add(premise != null ? premise : typed(bindings.apply(clause.hypothesis(i))));
        }
        return clause.apply(bindings, all);
    }

    private boolean isNumeric(Term hypothesis) {
        return Terms.head(hypothesis) == numbers.typing
                && List.of(numbers.real, numbers.integer).contains(Numbers.right(hypothesis));
    }

    Step typed(Term formula) {
        Step proof = typings.get(formula);
        if (proof == null) {
            proof = derive(formula, Numbers.left(formula), Numbers.right(formula));
            typings.put(formula, proof);
        }
        return proof;
    }

    private Step derive(Term formula, Term term, Term type) {
        if (numbers.isConstant(term)) {
            return computed(formula);
        }
        if (numbers.isAtom(term)) {
            return requireNonNull(typing(term, type));
        }
        Head operator = requireNonNull(Terms.head(term));
        return operator == numbers.divide
                ? toward("divide-form", formula, nonZero(Numbers.right(term)))
                : toward(operator.name() + (type.equals(numbers.real) ? "-form" : "-int"), formula);
    }

    Step nonZero(Term constant) {
        return computed(numbers.not.of(numbers.equals.of(constant, numbers.write(Rational.ZERO))));
    }
}
