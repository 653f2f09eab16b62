package secco.logics.evaluation;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import secco.kernel.Application;
import secco.kernel.Head;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.logics.evaluation.Value.Bool;
import secco.logics.evaluation.Value.Compound;
import secco.logics.evaluation.Value.FiniteSet;
import secco.tactics.match.Terms;

/** One repair to a trial. What is asked of a variable is passed on to the source that it took its value from. */
final class Revision {
    private final Trial trial;
    private final Evaluator evaluator;
    private final Set<Head> frozen;
    private final Repair repair;
    private final Set<Head> changed = new HashSet<>();

    private Revision(Trial trial, Set<Head> frozen, Random random) {
        this.frozen = frozen;
        this.trial = trial;
        this.evaluator = trial.evaluator();
        this.repair = new Repair(evaluator, trial.builder(), random, this::assign);
    }

    /**
     * Moves a formula towards a truth value, and gives the unknowns that have changed or lost their values.
     *
     * @param frozen those that it must leave alone
     */
    static Set<Head> towards(Term formula, Bool wanted, Trial trial, Set<Head> frozen, Random random) {
        Revision revision = new Revision(trial, frozen, random);
        try {
            revision.put(formula, wanted);
        } catch (Choices.Rejection rejected) {
            // The changes made so far stand.
        }
        revision.propagate();
        return revision.changed;
    }

    private boolean put(Term term, Value wanted) {
        return repair.put(new Argument(evaluator, term, Scope.EMPTY), wanted);
    }

    private boolean assign(Head unknown, Value value) {
        Sources.Source source = trial.origins().get(unknown);
        if (frozen.contains(unknown)) {
            return false;
        }
        if (source == null) {
            return set(unknown, value);
        }
        Value before = matched(source.pattern(), unknown, null);
        Value after = matched(source.pattern(), unknown, value);
        return switch (source.kind()) {
            case EQUAL -> put(source.origin(), after);
            case SUBSET -> set(unknown, value);
            case ELEMENT -> {
                if (!Edits.isHole(value)
                        && evaluator.outcome(source.origin(), Scope.EMPTY) instanceof FiniteSet set
                        && !set.parts().contains(after)) {
                    put(source.origin(), Edits.with(Edits.without(set, List.of(before)), after));
                }
                yield set(unknown, value);
            }
            case TYPED -> {
                rebind(
                        source.pattern(),
                        trial.builder().mended(evaluator.type(source.origin(), Scope.EMPTY), after),
                        source);
                yield true;
            }
        };
    }

    private boolean set(Head unknown, Value value) {
        if (Edits.hasHole(value)) {
            trial.forget(unknown);
        } else {
            trial.tables().put(unknown, new Table(Map.of(), value));
        }
        changed.add(unknown);
        return true;
    }

    /** The value of a pattern, if need be with another for one of its unknowns. */
    private Value matched(Term pattern, Head unknown, @Nullable Value value) {
        if (pattern instanceof Application use && evaluator.signature().isConstructor(use.head())) {
            return new Compound(
                    (Symbol) use.head(),
                    use.arguments().stream()
                            .map(part -> matched(part, unknown, value))
                            .toList());
        }
        if (value != null && Terms.head(pattern) == unknown) {
            return value;
        }
        return evaluator.outcome(pattern, Scope.EMPTY) instanceof Value present ? present : Edits.HOLE;
    }

    private void rebind(Term pattern, Value value, Sources.Source source) {
        if (!(pattern instanceof Application use)) {
            return;
        }
        if (value instanceof Compound whole && whole.constructor() == use.head()) {
            for (int i = 0; i < whole.parts().size(); i++) {
                rebind(use.argument(i), whole.parts().get(i), source);
            }
        } else if (source.equals(trial.origins().get(use.head()))
                && !value.equals(evaluator.outcome(use, Scope.EMPTY))) {
            set(use.head(), value);
        }
    }

    /** What was computed from a changed unknown is forgotten, and so is a hole that waited for the change. */
    private void propagate() {
        new LinkedHashMap<>(trial.origins()).forEach((unknown, source) -> {
            if (!Collections.disjoint(source.inputs(), changed)
                    && (source.kind() == Sources.Kind.EQUAL
                            || (trial.table(unknown).otherwise() instanceof Value value && Edits.isHole(value)))) {
                trial.forget(unknown);
                changed.add(unknown);
            }
        });
    }
}
