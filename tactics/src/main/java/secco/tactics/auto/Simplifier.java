package secco.tactics.auto;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Definition;
import secco.kernel.Head;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Sequent;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Bindings;
import secco.tactics.match.Terms;

/**
 * Rewrites under binders and conditions as well, by the rules for congruence. The last hypothesis of such a rule is a box
 * that relates a body to a metavariable, whose value becomes whatever the body can be rewritten to inside that box.
 */
final class Simplifier {
    private final Search search;

    Simplifier(Search search) {
        this.search = search;
    }

    /** The formula in normal form, and rewritten until nothing applies or it is known. */
    Change simplify(Context context, Term formula) {
        Change change = search.definitions.normalise(formula);
        for (Set<Term> seen = new HashSet<>(); seen.add(change.result()) && context.find(change.result()) == null; ) {
            Change plain = search.rewriter.simplify(context, change.result(), simpler -> context.find(simpler) != null);
            Equation inner = plain == null ? within(context, change.result()) : null;
            change = plain != null
                    ? change.then(plain)
                    : inner != null ? change.then(inner.change(change.result())) : change;
        }
        return change;
    }

    /** An equation for the outermost part that has a body to rewrite. */
    private @Nullable Equation within(Context context, Term term) {
        if (!Terms.isClosedExpression(term)) {
            return null;
        }
        List<Map.Entry<Clause, Bindings>> ways = new ArrayList<>();
        for (Clause clause : search.clauses.find(Role.CONGRUENCE, term)) {
            Bindings bindings = clause.match(Terms.parts(clause.conclusion()).get(0), term);
            if (bindings != null) {
                ways.add(Map.entry(clause, bindings));
            }
        }
        Premises.Finish finish = (clause, bindings, met) -> congruence(context, clause, bindings, met);
        Equation equation =
                search.rewriter.read(search.premises.commit(context, ways, Effort.SHALLOW, finish, () -> null), term);
        // The body comes last, and has been seen to.
        List<Term> parts = Terms.parts(term);
        for (int i = 0; equation == null && i < parts.size() - (ways.isEmpty() ? 0 : 1); i++) {
            equation = within(context, parts.get(i));
        }
        return equation;
    }

    private @Nullable Step congruence(Context context, Clause clause, Bindings bindings, List<Step> met) {
        Sequent hypothesis = met.size() + 1 == clause.hypotheses().size()
                ? clause.hypotheses().get(met.size())
                : null;
        if (hypothesis == null
                || !(hypothesis.conclusion() instanceof Application relation
                        && relation.arguments().size() == 2)
                || !(Terms.head(relation.argument(1)) instanceof Variable result && bindings.isFree(result))) {
            return null;
        }
        Premises.Opened box = search.premises.open(context, hypothesis, bindings);
        Step proof = box == null || !box.bindings().determines(relation.argument(0))
                ? null
                : relate(box.context(), relation.head(), box.bindings().apply(relation.argument(0)));
        if (box == null || proof == null) {
            return null;
        }
        Term value = Terms.parts(proof.formula()).get(1);
        List<Term> arguments = Terms.parts(relation.argument(1));
        for (int i = arguments.size() - 1; i >= 0; i--) {
            Term variable = box.bindings().apply(arguments.get(i));
            value = Abstraction.over(variable.toString(), variable, value);
        }
        return Terms.mentions(value, box.variables())
                ? null
                : clause.apply(
                        box.bindings().with(result, value),
                        Stream.concat(met.stream(), Stream.of(box.close(proof))).toList());
    }

    /** Relates a body to what it rewrites to, by relating it to itself and rewriting the right side. Null if nothing applies. */
    private @Nullable Step relate(Context context, Head relation, Term body) {
        Step proof = null;
        Term right = body;
        for (Set<Term> seen = new HashSet<>();
                seen.add(right);
                right = Terms.parts(proof.formula()).get(1)) {
            Rewriter.Redex redex = search.rewriter.redex(context, right, true);
            Equation equation = redex != null ? redex.equation() : within(context, right);
            if (redex == null && equation == null) {
                break;
            }
            proof = proof != null ? proof : search.reflexive(context, relation.of(body, body));
            if (proof == null) {
                break;
            }
            search.spend(1 + Terms.size(right) / 20);
            if (equation != null) {
                Abstraction places = Abstraction.over("x", equation.from(), right);
                proof = equation.change(new Abstraction("x", relation.of(body, places.body())))
                        .forward()
                        .apply(proof);
            } else {
                Application use = (Application) requireNonNull(redex).part();
                Definition definition = requireNonNull(search.definitions.of(use));
                Term unfolded = relation.of(body, Definitions.replace(right, use, definition.expand(use)));
                proof = search.definitions.normalise(
                        new Line(unfolded, new Justification.ByUnfolding(definition), List.of(proof)));
            }
        }
        return right.equals(body) ? null : proof;
    }
}
