package secco.logics.resolution;

import static secco.logics.resolution.Calculus.part;

import java.util.List;
import org.jspecify.annotations.Nullable;
import secco.kernel.Hypothesis;
import secco.kernel.Step;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Terms;

/** Shows that a formula of LPF is true or false, from its parts. */
record Definedness(Calculus logic, Sides sides) {
    @Nullable
    Step prove(Term formula) {
        Step known = sides.known(formula);
        if (known != null) {
            return logic.by("defined-I-true", List.of(formula), known);
        }
        known = sides.known(logic.not(formula));
        if (known != null) {
            return logic.by("defined-I-false", List.of(formula), known);
        }
        known = sides.known(logic.make("typing", formula, logic.make("bool")));
        if (known != null) {
            return logic.by("bool-E", List.of(formula), known);
        }
        String name = Terms.head(formula) instanceof Symbol head && logic.is(head.name(), formula) ? head.name() : "";
        String rule = name + "-defined";
        List<Term> parts = Terms.parts(formula);
        Term any = logic.make("any");
        return switch (name) {
            case "not", "iff" ->
                from(
                        rule,
                        parts,
                        parts.stream().map(part -> logic.make("defined", part)).toList());
            case "and", "implies" -> leftToRight(rule, parts, parts.get(0));
            case "or" -> leftToRight(rule, parts, logic.not(parts.get(0)));
            case "forall", "exists" -> everywhere(rule, formula);
            case "equals" -> from(rule, List.of(parts.get(0), parts.get(1), any, any), denote(parts));
            case "typing" -> from(rule, List.of(parts.get(0), parts.get(1), any), denote(parts.subList(0, 1)));
            default -> sides.routinely(logic.make("defined", formula));
        };
    }

    private List<Term> denote(List<Term> terms) {
        return terms.stream()
                .map(term -> logic.make("typing", term, logic.make("any")))
                .toList();
    }

    private @Nullable Step from(String rule, List<Term> values, List<Term> conditions) {
        Step[] premises = new Step[conditions.size()];
        for (int i = 0; i < premises.length; i++) {
            Step premise = sides.prove(conditions.get(i));
            if (premise == null) {
                return null;
            }
            premises[i] = premise;
        }
        return logic.by(rule, values, premises);
    }

    /** The right operand need be defined only where the left one has not settled the result. */
    private @Nullable Step leftToRight(String rule, List<Term> operands, Term unsettled) {
        Step left = sides.defined(operands.get(0));
        Hypothesis assumed = Calculus.assume(unsettled);
        Step right =
                left == null ? null : sides.within(List.of(), List.of(assumed)).defined(operands.get(1));
        return left == null || right == null
                ? null
                : logic.by(rule, operands, left, Calculus.box(List.of(), List.of(assumed), right));
    }

    private @Nullable Step everywhere(String rule, Term formula) {
        Variable x = Calculus.variableOf(formula);
        Hypothesis typing = Calculus.assume(logic.guard(formula, x.of()));
        Step body = sides.within(List.of(x), List.of(typing)).defined(Calculus.body(formula, x.of()));
        return body == null
                ? null
                : logic.by(
                        rule,
                        List.of(part(formula, 1), part(formula, 0)),
                        Calculus.box(List.of(x), List.of(typing), body));
    }
}
