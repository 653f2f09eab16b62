package secco.tactics.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Box;
import secco.kernel.Head;
import secco.kernel.Hypothesis;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Sequent;
import secco.kernel.Shape;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Bindings;
import secco.tactics.match.Matcher;
import secco.tactics.match.Terms;

/**
 * Meets the hypotheses of a clause, in their order. One whose metavariables all have values is a goal. One that asks for
 * the type of a term is answered by inference. Any other is matched against the knowns.
 */
final class Premises {
    private final Search search;
    private final Clauses clauses;

    /** Takes the bindings and the premises so far, and says whether to stop looking for others. */
    interface Next {
        boolean accept(Bindings bindings, List<Step> premises);
    }

    /** Concludes by a clause, some of whose hypotheses have been met; or gives null. */
    interface Finish {
        @Nullable
        Step from(Clause clause, Bindings bindings, List<Step> met);
    }

    /** The clause being applied, and the efforts for its side conditions and for its other hypotheses. */
    private record Use(Context context, Clause clause, Effort side, Effort main, int end) {}

    Premises(Search search) {
        this.search = search;
        this.clauses = search.clauses;
    }

    /** What the clause concludes, if its hypotheses after those already met can be met. */
    @Nullable
    Step first(Context context, Clause clause, Bindings bindings, List<Step> met, Effort effort) {
        return first(context, clause, bindings, met, effort.forSideCondition(), effort);
    }

    @Nullable
    Step first(Context context, Clause clause, Bindings bindings, List<Step> met, Effort side, Effort main) {
        List<Step> found = new ArrayList<>();
        Use use = new Use(
                context,
                clause,
                side.forSideCondition(),
                main,
                clause.hypotheses().size());
        return meet(use, bindings, met, concluding(clause, found::add)) ? found.get(0) : null;
    }

    /** Offers everything that the clause concludes, until it is enough. */
    boolean each(
            Context context, Clause clause, Bindings bindings, List<Step> met, Effort effort, Predicate<Step> enough) {
        Use use = new Use(
                context,
                clause,
                effort.forSideCondition(),
                effort,
                clause.hypotheses().size());
        return meet(use, bindings, met, concluding(clause, enough));
    }

    /** Meets only the side conditions that come first. */
    private boolean guards(Context context, Clause clause, Bindings bindings, Effort effort, Next next) {
        long count = clause.hypotheses().stream()
                .takeWhile(h -> h.isFormula() && clauses.isSideCondition(h.conclusion()))
                .count();
        return meet(
                new Use(context, clause, effort.forSideCondition(), effort, (int) count), bindings, List.of(), next);
    }

    /** Proves a goal in some context, or gives null. */
    interface Prover {
        @Nullable
        Step prove(Context context, Term goal);
    }

    /** What the clause concludes, if the prover meets its remaining hypotheses, which must need no guessing. */
    @Nullable
    Step rest(Context context, Clause clause, Bindings given, List<Step> met, Prover prover) {
        Bindings bindings = given;
        List<Step> premises = new ArrayList<>(met);
        for (Sequent hypothesis :
                clause.hypotheses().subList(met.size(), clause.hypotheses().size())) {
            Opened box = open(context, hypothesis, bindings);
            if (box == null || !box.bindings.determines(hypothesis.conclusion())) {
                return null;
            }
            bindings = box.bindings;
            Step proof = prover.prove(box.context, bindings.apply(hypothesis.conclusion()));
            if (proof == null) {
                return null;
            }
            premises.add(hypothesis.isFormula() ? proof : box.close(proof));
        }
        return clause.apply(bindings, premises);
    }

    /** Stakes a goal on the first way whose leading side conditions hold, and has the rest of that way finished. */
    @Nullable
    Step commit(
            Context context,
            List<Map.Entry<Clause, Bindings>> ways,
            Effort effort,
            Finish finish,
            Supplier<@Nullable Step> otherwise) {
        for (Map.Entry<Clause, Bindings> way : ways) {
            List<Step> proofs = new ArrayList<>();
            boolean committed = guards(context, way.getKey(), way.getValue(), effort, (bindings, met) -> {
                Optional.ofNullable(finish.from(way.getKey(), bindings, met)).ifPresent(proofs::add);
                return true;
            });
            if (committed) {
                return proofs.isEmpty() ? null : proofs.get(0);
            }
        }
        return otherwise.get();
    }

    /** The same, with a prover for the remaining hypotheses. */
    @Nullable
    Step commit(
            Context context,
            List<Map.Entry<Clause, Bindings>> ways,
            Prover prover,
            Supplier<@Nullable Step> otherwise) {
        return commit(
                context,
                ways,
                Effort.thorough(1, 1),
                (clause, bindings, met) -> rest(context, clause, bindings, met, prover),
                otherwise);
    }

    private Next concluding(Clause clause, Predicate<Step> accept) {
        return (bindings, premises) -> {
            Bindings complete = widest(clause, bindings, clause.conclusion());
            return complete.determines(clause.conclusion()) && accept.test(clause.apply(complete, premises));
        };
    }

    private boolean meet(Use use, Bindings bindings, List<Step> met, Next next) {
        if (met.size() == use.end) {
            return next.accept(bindings, met);
        }
        Sequent hypothesis = use.clause.hypotheses().get(met.size());
        BiPredicate<Bindings, Step> then = (more, premise) ->
                meet(use, more, Stream.concat(met.stream(), Stream.of(premise)).toList(), next);
        if (hypothesis.isFormula()) {
            return formula(use, use.context, met.size(), bindings, then);
        }
        Opened box = open(use.context, hypothesis, bindings);
        return box != null
                && formula(
                        use,
                        box.context,
                        met.size(),
                        box.bindings,
                        (more, proof) -> !box.isMentionedBy(more, use.clause) && then.test(more, box.close(proof)));
    }

    private boolean formula(
            Use use, Context context, int position, Bindings bindings, BiPredicate<Bindings, Step> then) {
        Term pattern = use.clause.hypothesis(position);
        Effort effort = clauses.isSideCondition(pattern) ? use.side : use.main;
        if (bindings.determines(pattern)) {
            Step proof = search.prove(context, bindings.apply(pattern), effort);
            return proof != null && then.test(bindings, proof);
        }
        boolean typing = clauses.isTyping(pattern);
        if (typing && bindings.determines(Clauses.subject(pattern))) {
            return inferring(use, context, position, bindings, then);
        }
        boolean wantsValue = typing
                && bindings.isFree(Terms.head(Clauses.subject(pattern)))
                && bindings.determines(Clauses.type(pattern));
        for (Step known : wantsValue
                ? search.typing.witnesses(context, bindings.apply(Clauses.type(pattern)), use.main)
                : context.knowns()) {
            Bindings more = Matcher.first(pattern, known.formula(), bindings);
            if (more != null) {
                search.spend(1);
                if (then.test(more, known)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A wider type is tried only if a later side condition could be helped by it. */
    private boolean inferring(
            Use use, Context context, int position, Bindings bindings, BiPredicate<Bindings, Step> then) {
        Term pattern = use.clause.hypothesis(position);
        List<Head> open = Terms.heads(pattern).stream().filter(bindings::isFree).toList();
        boolean matters = IntStream.range(position + 1, use.end)
                .mapToObj(use.clause::hypothesis)
                .anyMatch(later -> clauses.isSideCondition(later) && Terms.mentions(later, open));
        Term subject = bindings.apply(Clauses.subject(pattern));
        List<Step> typings = search.typing.infer(
                context, search.definitions.normalise(subject).result(), use.side);
        for (Step typing : typings) {
            Bindings more = Matcher.first(pattern, typing.formula(), bindings);
            boolean done = more != null && then.test(more, typing);
            if (done || (more != null && !matters)) {
                return done;
            }
        }
        boolean joins = search.full && matters && !typings.isEmpty();
        if (joins && borrowing(use, context, position, bindings, then)) {
            return true;
        }
        // Inference settles for the widest type where a term's parts differ, and then checking may do better.
        // But a rule that leads from one type of a term to another must start from a type that was found.
        Term conclusion = use.clause.conclusion();
        boolean retypes =
                clauses.isTyping(conclusion) && Clauses.subject(conclusion).equals(Clauses.subject(pattern));
        Term top = clauses.top();
        boolean vague = top != null
                && (typings.isEmpty()
                        || joins
                        || Terms.contains(Clauses.type(typings.get(0).formula()), top));
        Bindings widest = widest(use.clause, bindings, pattern);
        return vague && !retypes && widest.determines(pattern) && formula(use, context, position, widest, then);
    }

    /** Checks a term against the type that a later hypothesis finds for another, as the left of {@code {1} ∪ s} needs. */
    private boolean borrowing(
            Use use, Context context, int position, Bindings bindings, BiPredicate<Bindings, Step> then) {
        for (Sequent later : use.clause.hypotheses().subList(position + 1, use.end)) {
            Term pattern = later.conclusion();
            if (later.isFormula() && clauses.isTyping(pattern) && bindings.determines(Clauses.subject(pattern))) {
                for (Step typing : search.typing.infer(context, bindings.apply(Clauses.subject(pattern)), use.side)) {
                    Bindings more = Matcher.first(pattern, typing.formula(), bindings);
                    if (more != null
                            && more.determines(use.clause.hypothesis(position))
                            && formula(use, context, position, more, then)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Gives the pattern's undetermined types the widest type. */
    private Bindings widest(Clause clause, Bindings bindings, Term pattern) {
        Term top = clauses.top();
        Bindings result = bindings;
        for (Variable variable : clause.variables()) {
            if (top != null
                    && variable.shape().equals(Shape.TYPE)
                    && bindings.isFree(variable)
                    && Terms.mentions(pattern, List.of(variable))) {
                result = result.with(variable, top);
            }
        }
        return result;
    }

    /** A box that has been opened for a sequent hypothesis. */
    record Opened(Context context, Bindings bindings, List<Variable> variables, List<Hypothesis> hypotheses) {
        Box close(Step proof) {
            return new Box(
                    variables,
                    hypotheses,
                    List.of(),
                    new Line(proof.formula(), new Justification.ByRepetition(), List.of(proof)));
        }

        boolean isMentionedBy(Bindings values, Clause clause) {
            return clause.variables().stream()
                    .filter(bindings::isFree)
                    .map(values::get)
                    .anyMatch(value -> value != null && Terms.mentions(value, variables));
        }
    }

    /** Null if what the box would assume is not determined. */
    @Nullable
    Opened open(Context context, Sequent hypothesis, Bindings bindings) {
        Bindings local = bindings;
        List<Variable> variables = new ArrayList<>();
        for (Variable variable : hypothesis.variables()) {
            Variable fresh = context.fresh(bindings.name(variable, hypothesis), variables);
            variables.add(fresh);
            local = local.with(variable, fresh.of());
        }
        List<Hypothesis> assumed = new ArrayList<>();
        for (Sequent premise : hypothesis.hypotheses()) {
            if (!local.determines(premise.conclusion())) {
                return null;
            }
            assumed.add(new Hypothesis(local.apply(premise)));
        }
        Context inner = new Context(context, variables);
        search.saturation.assume(inner, assumed);
        return new Opened(inner, local, variables, assumed);
    }
}
