package secco.logics.resolution.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import secco.logics.resolution.search.Origin.Cut;
import secco.logics.resolution.search.Origin.Inference;
import secco.logics.resolution.search.Origin.Instance;

/** A SAT solver that learns from conflicts, and derives each clause that it learns by resolution. */
final class Solver {
    /** A ground literal. */
    static final class Proposition {
        final Literal literal;
        private final Atom atom;
        private final List<Watched> watchers = new ArrayList<>();

        /** The assumption that it is true, if the search is making one. */
        @Nullable
        Assumption assumption;

        private Proposition(Literal literal, Atom atom) {
            this.literal = literal;
            this.atom = atom;
        }

        Proposition complement() {
            return atom.signs.get(literal.positive() ? 0 : 1);
        }

        /** Whether it is true in the last model. */
        boolean holds() {
            return atom.value == literal.positive();
        }

        /** Changes the model, for an atom that no clause has yet. */
        void grant() {
            atom.value = literal.positive();
        }

        private boolean isTrue() {
            return atom.level >= 0 && holds();
        }

        private boolean isFalse() {
            return atom.level >= 0 && !holds();
        }
    }

    /** Atoms form a list, with those of the latest conflicts last. An unassigned one keeps its last value. */
    private static final class Atom {
        final List<Proposition> signs = new ArrayList<>(2);
        boolean value;
        int level = -1;
        boolean seen;
        long stamp;

        @Nullable
        Watched reason;

        @Nullable
        Atom earlier;

        @Nullable
        Atom later;
    }

    /** The first two propositions are the watched ones. */
    private static final class Watched {
        final Proposition[] propositions;
        final Clause clause;

        Watched(List<Proposition> propositions, Origin origin) {
            this.propositions = propositions.toArray(new Proposition[0]);
            Literal[] literals = propositions.stream().map(p -> p.literal).toArray(Literal[]::new);
            this.clause = new Clause(literals, Clause.UNCONDITIONAL, origin, 0, false);
        }
    }

    private static final int RESTART = 100;

    private final Budget budget;
    private final List<Proposition> trail = new ArrayList<>();
    private int propagated;
    private int level;
    private long stamps;
    private @Nullable Atom last;

    /** No later atom is unassigned. */
    private @Nullable Atom next;

    private @Nullable Clause refutation;

    Solver(Budget budget) {
        this.budget = budget;
    }

    /** The proposition that a new atom is true. It is false in the model. */
    Proposition declare(Tree tree) {
        Atom atom = new Atom();
        atom.signs.add(new Proposition(new Literal(false, tree), atom));
        atom.signs.add(new Proposition(new Literal(true, tree), atom));
        promote(atom);
        return atom.signs.get(1);
    }

    private void promote(Atom atom) {
        if (atom != last) {
            if (atom.earlier != null) {
                atom.earlier.later = atom.later;
            }
            if (atom.later != null) {
                atom.later.earlier = atom.earlier;
            }
            atom.earlier = last;
            atom.later = null;
            if (last != null) {
                last.later = atom;
            }
            last = atom;
        }
        atom.stamp = ++stamps;
        next = last;
    }

    /** Adds a disjunction of distinct propositions, which is what the clause says. */
    void add(List<Proposition> propositions, Clause clause) {
        List<Proposition> sorted = new ArrayList<>(propositions);
        sorted.sort(Comparator.comparing(Proposition::isFalse));
        Watched watched = new Watched(sorted, new Inference(new Instance(clause), List.of(), false));
        if (sorted.isEmpty() || sorted.get(0).isFalse()) {
            refutation = analyse(watched).clause;
        } else if (!sorted.get(0).isTrue()) {
            watch(watched);
        }
    }

    private void watch(Watched watched) {
        Proposition[] propositions = watched.propositions;
        if (propositions.length > 1) {
            propositions[0].watchers.add(watched);
            propositions[1].watchers.add(watched);
        }
        if (propositions.length == 1 || propositions[1].isFalse()) {
            assign(propositions[0], watched);
        }
    }

    private void assign(Proposition proposition, @Nullable Watched reason) {
        proposition.grant();
        proposition.atom.level = level;
        proposition.atom.reason = (level == 0 && reason != null) ? unit(proposition, reason) : reason;
        trail.add(proposition);
    }

    /** What holds outright gets a clause of its own, by which it drops out of every clause that is learnt. */
    private static Watched unit(Proposition proposition, Watched reason) {
        List<Cut> cuts = Arrays.stream(reason.propositions)
                .filter(other -> other != proposition)
                .map(other -> cut(other.complement()))
                .toList();
        return new Watched(List.of(proposition), new Inference(new Instance(reason.clause), cuts, false));
    }

    private static Cut cut(Proposition implied) {
        return new Cut(new Instance(requireNonNull(implied.atom.reason).clause), implied.literal);
    }

    /** The empty clause, or null once there is a model. */
    @Nullable
    Clause solve() {
        for (int conflicts = 0; refutation == null; ) {
            Watched conflict = propagate();
            if (conflict != null) {
                learn(analyse(conflict), ++conflicts % RESTART == 0);
                continue;
            }
            while (next != null && next.level >= 0) {
                budget.count(1);
                next = next.earlier;
            }
            if (next == null) {
                backtrack(0);
                return null;
            }
            level++;
            assign(next.signs.get(next.value ? 1 : 0), null);
        }
        return refutation;
    }

    private void learn(Watched learnt, boolean restart) {
        Proposition[] propositions = learnt.propositions;
        if (propositions.length == 0) {
            refutation = learnt.clause;
            return;
        }
        Arrays.sort(propositions, Comparator.comparingInt(p -> -p.atom.level));
        backtrack(propositions.length == 1 || restart ? 0 : propositions[1].atom.level);
        watch(learnt);
    }

    private @Nullable Watched propagate() {
        while (propagated < trail.size()) {
            Proposition falsified = trail.get(propagated++).complement();
            List<Watched> watchers = falsified.watchers;
            budget.spend(4 + 2L * watchers.size());
            for (int i = watchers.size() - 1; i >= 0; i--) {
                Watched watched = watchers.get(i);
                Proposition[] propositions = watched.propositions;
                Proposition other = propositions[propositions[0] == falsified ? 1 : 0];
                if (other.isTrue()) {
                    continue;
                }
                int free = 2;
                while (free < propositions.length && propositions[free].isFalse()) {
                    free++;
                }
                if (free < propositions.length) {
                    propositions[0] = other;
                    propositions[1] = propositions[free];
                    propositions[free] = falsified;
                    propositions[1].watchers.add(watched);
                    watchers.set(i, watchers.get(watchers.size() - 1));
                    watchers.remove(watchers.size() - 1);
                } else if (other.isFalse()) {
                    return watched;
                } else {
                    assign(other, watched);
                }
            }
        }
        return null;
    }

    /** Resolves a false clause with reasons, until one literal of this level is left or, at level 0, none. An earlier literal goes too if its reason brings in no other. */
    private Watched analyse(Watched conflict) {
        List<Atom> seen = new ArrayList<>();
        List<Proposition> learnt = new ArrayList<>();
        List<Cut> cuts = new ArrayList<>();
        int open = see(conflict, seen);
        for (int i = trail.size() - 1; i >= 0; i--) {
            Proposition pivot = trail.get(i);
            Watched reason = pivot.atom.reason;
            if (!pivot.atom.seen) {
                continue;
            }
            boolean current = pivot.atom.level == level;
            boolean resolves = current
                    ? (open > 1 || level == 0)
                    : (reason != null && Arrays.stream(reason.propositions).allMatch(p -> p.atom.seen));
            if (resolves) {
                cuts.add(cut(pivot));
                open += see(requireNonNull(reason), seen) - 1;
            } else {
                learnt.add(pivot.complement());
            }
        }
        budget.spend(trail.size() + 20L * seen.size());
        seen.sort(Comparator.comparingLong(atom -> atom.stamp));
        for (Atom atom : seen) {
            atom.seen = false;
            promote(atom);
        }
        return new Watched(learnt, new Inference(new Instance(conflict.clause), cuts, false));
    }

    /** Marks a clause's atoms, and gives how many new ones are of this level. */
    private int see(Watched watched, List<Atom> seen) {
        int current = 0;
        for (Proposition proposition : watched.propositions) {
            if (!proposition.atom.seen) {
                proposition.atom.seen = true;
                seen.add(proposition.atom);
                current += proposition.atom.level == level ? 1 : 0;
            }
        }
        return current;
    }

    private void backtrack(int target) {
        while (!trail.isEmpty() && trail.get(trail.size() - 1).atom.level > target) {
            trail.remove(trail.size() - 1).atom.level = -1;
        }
        level = target;
        propagated = Math.min(propagated, trail.size());
        next = last;
    }
}
