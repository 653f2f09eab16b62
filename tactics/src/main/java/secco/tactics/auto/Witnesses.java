package secco.tactics.auto;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Hypothesis;
import secco.kernel.Sequent;
import secco.kernel.Shape;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Bindings;
import secco.tactics.match.Terms;

/** Proves an existential by a witness that is named, or that its body spells out by equations, whole or part by part. */
final class Witnesses {
    private final Search search;
    private final Clauses clauses;

    Witnesses(Search search) {
        this.search = search;
        this.clauses = search.clauses;
    }

    /** One for each existential that the goal starts with. */
    @Nullable
    Step named(List<Term> witnesses, Context context, Term goal) {
        if (witnesses.isEmpty()) {
            return search.thoroughly(context, goal);
        }
        Way way = way(goal);
        return way == null
                ? null
                : by(
                        way,
                        witnesses.get(0),
                        context,
                        (inner, part) -> clauses.isTyping(part)
                                ? search.thoroughly(inner, part)
                                : named(witnesses.subList(1, witnesses.size()), inner, part));
    }

    @Nullable
    Step spelt(Context context, Term goal, Effort effort) {
        Way way = way(goal);
        if (way == null) {
            return null;
        }
        Term unknown = way.unknown.of();
        Map<Term, Term> values = new LinkedHashMap<>();
        List<Term> conditions = way.clause.hypotheses().stream()
                .map(hypothesis -> way.bindings.apply(hypothesis.conclusion()))
                .toList();
        conditions.forEach(condition -> read(condition, unknown, values));
        if (values.isEmpty()) {
            return null;
        }
        Context inner = new Context(context, List.of(way.unknown));
        search.saturation.assume(inner, List.of(new Hypothesis(Sequent.of(conditions.get(0)))));
        List<@Nullable Term> models = new ArrayList<>();
        if (clauses.isTyping(conditions.get(0))) {
            search.typing.witnesses(context, Clauses.type(conditions.get(0)), Effort.SHALLOW).stream()
                    .limit(1)
                    .forEach(typing -> models.add(Clauses.subject(typing.formula())));
        }
        Term witness = build(inner, unknown, values, models.isEmpty() ? null : models.get(0), unknown);
        return witness == null ? null : by(way, witness, context, (box, part) -> search.prove(box, part, effort));
    }

    /** A rule that concludes the goal, and leaves one value open. */
    private record Way(Clause clause, Bindings bindings, Variable unknown) {}

    private @Nullable Way way(Term goal) {
        for (Map.Entry<Clause, Bindings> way : search.matching(Role.BACKWARD, goal)) {
            List<Variable> open = way.getKey().variables().stream()
                    .filter(way.getValue()::isFree)
                    .toList();
            if (open.size() == 1
                    && open.get(0).shape().equals(Shape.EXPRESSION)
                    && Terms.parts(goal).stream().anyMatch(Abstraction.class::isInstance)) {
                return new Way(way.getKey(), way.getValue(), open.get(0));
            }
        }
        return null;
    }

    private @Nullable Step by(Way way, Term witness, Context context, Premises.Prover prover) {
        return search.premises.rest(context, way.clause, way.bindings.with(way.unknown, witness), List.of(), prover);
    }

    /** Gathers the conjuncts that give the unknown, or a part of it, a value. */
    private void read(Term formula, Term unknown, Map<Term, Term> values) {
        search.spend(1);
        List<Term> sides = Terms.parts(formula);
        if (Terms.head(formula) == clauses.equality()) {
            for (int side = 0; side < 2; side++) {
                if (Terms.contains(sides.get(side), unknown) && !Terms.contains(sides.get(1 - side), unknown)) {
                    values.putIfAbsent(sides.get(side), sides.get(1 - side));
                }
            }
            return;
        }
        Change unfolded = search.definitions.unfold(formula, formula);
        if (unfolded != null) {
            read(unfolded.result(), unknown, values);
        } else if (search.matching(Role.INTRO, formula).stream().anyMatch(way -> isConjunction(way.getKey()))) {
            sides.forEach(side -> read(side, unknown, values));
        }
    }

    private static boolean isConjunction(Clause clause) {
        return clause.hypotheses()
                .equals(Terms.parts(clause.conclusion()).stream()
                        .map(Sequent::of)
                        .toList());
    }

    /** What no equation settles is taken from a model, such as the state before an operation. */
    private @Nullable Term build(
            Context context, Term part, Map<Term, Term> values, @Nullable Term model, Term unknown) {
        if (values.containsKey(part)) {
            return values.get(part);
        }
        if (!Terms.contains(part, unknown)) {
            return part;
        }
        Equation rebuilt = values.keySet().stream().anyMatch(settled -> Terms.contains(settled, part))
                ? search.rewriter.expansion(context, part)
                : null;
        if (rebuilt == null) {
            return model == null ? null : Definitions.replace(part, unknown, model);
        }
        return parts(context, rebuilt.to(), values, model, unknown);
    }

    private @Nullable Term parts(
            Context context, Term whole, Map<Term, Term> values, @Nullable Term model, Term unknown) {
        List<Term> parts = new ArrayList<>();
        for (Term part : Terms.parts(whole)) {
            Term built = Terms.head(part) == Terms.head(whole)
                    ? parts(context, part, values, model, unknown)
                    : build(context, part, values, model, unknown);
            if (built == null) {
                return null;
            }
            parts.add(built);
        }
        return new Application(requireNonNull(Terms.head(whole)), parts);
    }
}
