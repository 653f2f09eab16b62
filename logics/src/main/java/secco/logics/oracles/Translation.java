package secco.logics.oracles;

import static secco.logics.oracles.Script.call;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import secco.kernel.Instantiation;
import secco.kernel.Sequent;
import secco.kernel.Shape;
import secco.kernel.Sort;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.logics.oracles.Script.Local;
import secco.tactics.match.Terms;

/** What the translations of two logics share: sequents, and symbols without a meaning. Every term has the sort V. */
abstract class Translation {
    final Script script = new Script();

    private final Map<Term, String> functions = new HashMap<>();

    /** What must come before the script. */
    abstract String prelude();

    /** Says that a formula is true. */
    abstract String holds(Term formula);

    abstract String value(Term term);

    String forall(List<Local> bound, String body) {
        return Script.forall(bound, body);
    }

    /** Whether the translation is faithful to a premise or a conclusion. */
    boolean admits(Sequent claim) {
        return true;
    }

    /** What a term with a metavariable in its skeleton stands for, given the use of its function on these arguments. */
    String schematic(Term term, String use, List<String> arguments, List<String> member) {
        return use;
    }

    /** Asserts what is known of a function that has just been declared. */
    abstract void describe(Term skeleton, String function, List<Local> parameters);

    /** A script that is unsatisfiable only if the claim holds. Premise number i counts if {@code premise}i is assumed. */
    final String refutation(Sequent claim) {
        for (int i = 0; i < claim.hypotheses().size(); i++) {
            Sequent premise = claim.hypotheses().get(i);
            script.command("declare-const", Z3Server.PREMISE + i, "Bool");
            if (isFirstOrder(premise) && admits(premise)) {
                script.command("assert", call("=>", Z3Server.PREMISE + i, holds(premise, List.of())));
            }
        }
        script.command("assert", call("not", holds(claim.conclusion())));
        return prelude() + script;
    }

    static boolean isFirstOrder(Sequent sequent) {
        return sequent.variables().stream()
                        .allMatch(variable -> variable.shape().equals(Shape.EXPRESSION))
                && sequent.hypotheses().stream().allMatch(Translation::isFirstOrder);
    }

    /** Says that the conclusion is true whenever the hypotheses are, for any values of the variables and these locals. */
    final String holds(Sequent sequent, Collection<Local> parameters) {
        int level = script.fresh("V", formulas(sequent)).level();
        List<Local> bound = new ArrayList<>(parameters);
        Map<Variable, Term> values = new HashMap<>();
        for (Variable variable : sequent.variables()) {
            Local local = new Local(level++, "V");
            bound.add(local);
            values.put(variable, script.term(local));
        }
        Sequent opened = instance(sequent, values);
        List<String> parts = new ArrayList<>();
        opened.hypotheses().forEach(hypothesis -> parts.add(holds(hypothesis, List.of())));
        parts.add(holds(opened.conclusion()));
        return forall(bound, parts.size() == 1 ? parts.get(0) : call("=>", parts));
    }

    static List<Term> formulas(Sequent sequent) {
        List<Term> formulas = new ArrayList<>(List.of(sequent.conclusion()));
        sequent.hypotheses().forEach(hypothesis -> formulas.addAll(formulas(hypothesis)));
        return formulas;
    }

    /** The sequent keeps those of its variables that are given no value. */
    static Sequent instance(Sequent sequent, Map<Variable, Term> values) {
        return values.isEmpty()
                ? sequent
                : new Sequent(
                        sequent.variables().stream()
                                .filter(variable -> !values.containsKey(variable))
                                .toList(),
                        sequent.hypotheses().stream()
                                .map(hypothesis -> instance(hypothesis, values))
                                .toList(),
                        new Instantiation(values).apply(sequent.conclusion()));
    }

    /**
     * A term as a function of its largest closed expressions, or a type as a predicate of those and of a member. Terms
     * with one skeleton around those expressions share a function, whatever binders the skeleton holds.
     */
    final String uninterpreted(Term term, String... member) {
        List<String> arguments = new ArrayList<>();
        List<Local> parameters = new ArrayList<>();
        Term skeleton = term.map(part -> hollow(part, arguments, parameters));
        List<String> operands = List.copyOf(arguments);
        arguments.addAll(List.of(member));
        String function = functions.get(skeleton);
        if (function == null) {
            function = script.declare(arguments.size(), term.shape().sort() == Sort.TYPE ? "Bool" : "V");
            functions.put(skeleton, function);
            describe(skeleton, function, parameters);
        }
        String use = call(function, arguments);
        boolean schematic = !operands.isEmpty()
                && Terms.any(
                        skeleton,
                        part -> Terms.head(part) instanceof Variable
                                && !Terms.parts(part).isEmpty());
        return schematic ? schematic(term, use, operands, List.of(member)) : use;
    }

    private Term hollow(Term term, List<String> arguments, List<Local> parameters) {
        if (!Terms.isClosedExpression(term)) {
            return term.map(part -> hollow(part, arguments, parameters));
        }
        Local parameter = new Local(parameters.size(), "V");
        parameters.add(parameter);
        arguments.add(value(term));
        return script.term(parameter);
    }
}
