package secco.tactics.auto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Head;
import secco.kernel.Shape;
import secco.kernel.Sort;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Bindings;
import secco.tactics.match.Terms;

/**
 * Induction on measures, in lexicographic order. Each measure is given a name, everything that is assumed moves into the
 * goal, and the goal is proved for all values of those names from its holding for smaller ones.
 */
final class Descent {
    private static final int STEPS_PER_TRY = 12_000;

    private final Search search;
    private final Clauses clauses;

    Descent(Search search) {
        this.search = search;
        this.clauses = search.clauses;
    }

    /** Whether the call names measures, or the goal is about any call of a function that a lemma defines by recursion. */
    static boolean isCalledFor(Repertoire repertoire) {
        Lemmas lemmas = repertoire.clauses().lemmas();
        return !repertoire.goal().terms().isEmpty()
                || Terms.parts(repertoire.goal().formula()).stream()
                        .anyMatch(call -> lemmas.definition(Terms.head(call)) != null
                                && Terms.parts(call).stream()
                                        .filter(part -> part.shape().equals(Shape.EXPRESSION))
                                        .allMatch(part -> Terms.head(part) instanceof Variable));
    }

    /** On the measures named or, with none, on the size of each variable in turn. */
    @Nullable
    Step prove(List<Term> named, Context context, Term goal) {
        Change normal = search.definitions.normalise(goal);
        if (!named.isEmpty()) {
            return normal.back(name(search.definitions.normalise(named), List.of(), context, normal.result()));
        }
        for (Term size : sizes(context, goal)) {
            Step proof = search.within(STEPS_PER_TRY, () -> name(List.of(size), List.of(), context, normal.result()));
            if (proof != null) {
                return normal.back(proof);
            }
        }
        return null;
    }

    private List<Term> sizes(Context context, Term goal) {
        List<Term> found = new ArrayList<>();
        for (Head head : Terms.heads(goal)) {
            for (Step typing : head instanceof Variable ? typings(context, head) : List.<Step>of()) {
                for (Clause clause : clauses.find(Role.MEASURE, typing.formula())) {
                    Bindings bindings = clause.match(clause.hypothesis(0), typing.formula());
                    Optional.ofNullable(bindings)
                            .ifPresent(b -> found.add(b.apply(Clauses.subject(clause.conclusion()))));
                }
            }
        }
        return found.stream().distinct().toList();
    }

    private List<Step> typings(Context context, Head variable) {
        return variable.parameters().isEmpty() && variable.sort() == Sort.EXPRESSION
                ? context.typings(variable.of())
                : List.of();
    }

    private @Nullable Step name(List<Term> measures, List<Variable> names, Context context, Term goal) {
        if (measures.isEmpty()) {
            return generalise(names, context, goal);
        }
        for (Map.Entry<Clause, Bindings> way : search.matching(Role.NAMING, goal)) {
            Clause clause = way.getKey();
            Bindings bindings = way.getValue().with(clause.variables().get(0), measures.get(0));
            Step proof = search.premises.commit(
                    context,
                    List.of(Map.entry(clause, bindings)),
                    (inner, same) -> name(
                            measures.subList(1, measures.size()),
                            Stream.concat(names.stream(), inner.variables().stream())
                                    .toList(),
                            inner,
                            same),
                    () -> null);
            if (proof != null) {
                return proof;
            }
        }
        return null;
    }

    /** The claim is closed, and is proved in a box of its own, so that its variables take their old names again. */
    private @Nullable Step generalise(List<Variable> names, Context context, Term goal) {
        List<Step> assumed = new ArrayList<>();
        Set<Head> variables = new LinkedHashSet<>(names);
        for (Step hypothesis : context.hypotheses()) {
            variables.addAll(Terms.heads(hypothesis.formula()));
        }
        List<Step> bound = new ArrayList<>();
        for (Head variable : variables) {
            List<Step> typings = variable instanceof Variable ? typings(context, variable) : List.of();
            typings.stream()
                    .filter(context.hypotheses()::contains)
                    .findFirst()
                    .or(() -> typings.stream().findFirst())
                    .ifPresent(typing -> bound.add(0, typing));
        }
        for (Context box = context; box != null; box = box.outer()) {
            List<Step> own = new ArrayList<>(box.ownHypotheses());
            Collections.reverse(own);
            own.stream().filter(hypothesis -> !bound.contains(hypothesis)).forEach(assumed::add);
        }
        return new Induction(search)
                .revert(goal, assumed, bound, claim -> descend(names.size(), new Context(null), claim));
    }

    private @Nullable Step descend(int times, Context context, Term claim) {
        return times == 0
                ? search.thoroughly(context, claim)
                : search.premises.commit(
                        context,
                        search.matching(Role.DESCENT, claim),
                        (inner, step) -> descend(times - 1, inner, step),
                        () -> null);
    }
}
