package secco.tactics.auto;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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

/** Proves existentials by witnesses that are named, or that their body spells out, whole or part by part. */
final class Witnesses {
    /** A rule that concludes a goal about a binder, and leaves one value open. */
    private record Way(Clause clause, Bindings bindings, Variable open) {
        List<Term> conditions(Term witness) {
            return clause.hypotheses().stream()
                    .map(hypothesis -> bindings.with(open, witness).apply(hypothesis.conclusion()))
                    .toList();
        }
    }

    private final Search search;
    private final Clauses clauses;

    Witnesses(Search search) {
        this.search = search;
        this.clauses = search.clauses;
    }

    /** One for each existential that the goal starts with. */
    @Nullable
    Step named(List<Term> witnesses, Context context, Term goal, Effort effort) {
        if (witnesses.isEmpty()) {
            return search.prove(context, goal, effort);
        }
        Way way = way(goal);
        return way == null
                ? null
                : search.premises.rest(
                        context,
                        way.clause,
                        way.bindings.with(way.open, witnesses.get(0)),
                        List.of(),
                        (inner, part) -> clauses.isTyping(part)
                                ? search.prove(inner, part, effort)
                                : named(witnesses.subList(1, witnesses.size()), inner, part, effort));
    }

    @Nullable
    Step spelt(Context context, Term goal, Effort effort) {
        List<Variable> unknowns = new ArrayList<>();
        List<Step> typings = new ArrayList<>();
        Term body = goal;
        for (Way way = way(body); way != null; way = way(body)) {
            Variable unknown = context.fresh(way.open.name(), unknowns);
            List<Term> conditions = way.conditions(unknown.of());
            if (conditions.size() != 2 || !clauses.isTyping(conditions.get(0))) {
                break;
            }
            unknowns.add(unknown);
            typings.add(new Hypothesis(Sequent.of(conditions.get(0))));
            body = conditions.get(1);
        }
        Specification wanted = unknowns.isEmpty() ? null : Specification.of(body, unknowns, search, context);
        if (wanted == null || (wanted.values().isEmpty() && wanted.question() == null)) {
            return null;
        }
        if (wanted.question() != null) {
            return search.cases.of(
                    List.of(wanted.question()),
                    context,
                    goal,
                    (inner, same) -> search.prove(inner, same, effort.afterSplit()));
        }
        Context typed = new Context(context, unknowns);
        search.saturation.assume(typed, typings);
        List<Term> witnesses = new ArrayList<>();
        for (Step typing : typings) {
            Term unknown = Clauses.subject(typing.formula());
            Term witness = build(
                    typed,
                    unknown,
                    wanted.values(),
                    part -> search.typing.witnesses(context, Clauses.type(typing.formula()), Effort.SHALLOW).stream()
                            .findFirst()
                            .map(model -> Definitions.replace(part, unknown, Clauses.subject(model.formula())))
                            .orElse(null));
            if (witness == null) {
                return null;
            }
            witnesses.add(witness);
        }
        return named(witnesses, context, goal, effort);
    }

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

    /** A part that no equation settles is taken from a model of its type, such as the state before an operation. */
    private @Nullable Term build(
            Context context, Term part, Map<Term, Term> values, Function<Term, @Nullable Term> model) {
        if (values.containsKey(part) || Rewriter.isGround(part)) {
            return values.getOrDefault(part, part);
        }
        boolean hasSettledPart = values.keySet().stream().anyMatch(settled -> Terms.contains(settled, part));
        Equation rebuilt = hasSettledPart ? search.rewriter.expansion(context, part) : null;
        Term whole = rebuilt != null ? rebuilt.to() : part;
        if (clauses.expansions(Terms.head(whole)).isEmpty()) {
            return model.apply(part);
        }
        List<Term> parts = new ArrayList<>();
        for (Term inner : Terms.parts(whole)) {
            Term built = build(context, inner, values, model);
            if (built == null) {
                return null;
            }
            parts.add(built);
        }
        return new Application(requireNonNull(Terms.head(whole)), parts);
    }
}
