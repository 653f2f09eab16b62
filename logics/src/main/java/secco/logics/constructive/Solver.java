package secco.logics.constructive;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An incremental SAT solver, by conflict-driven clause learning, that records its resolutions. It decides every atom
 * false first, so that its models are small. Level 0 holds what the clauses force, and level 1 all the assumptions.
 */
final class Solver {
    private static final int ASSUMED = 1;

    private static final class Atom {
        final Formula formula;
        final Literal truth = new Literal(this);
        final Literal falsity = new Literal(this);
        int level;
        boolean seen;

        @Nullable
        Watched reason;

        /** Atoms are decided from the latest in a list, to whose end a conflict moves those that took part. */
        long stamp;

        Atom earlier = this;
        Atom later = this;

        Atom(Formula formula) {
            this.formula = formula;
        }

        boolean isAssigned() {
            return truth.holds || falsity.holds;
        }
    }

    private static final class Literal {
        final Atom atom;
        final List<Watched> watchers = new ArrayList<>(2);
        boolean holds;
        boolean fails;

        Literal(Atom atom) {
            this.atom = atom;
        }

        Literal negation() {
            return this == atom.truth ? atom.falsity : atom.truth;
        }
    }

    /** The first two literals are watched. Of a reason, the first is the one that it forces. */
    private static final class Watched {
        final Clause clause;
        final Literal[] literals;

        Watched(Clause clause, List<Literal> literals) {
            this.clause = clause;
            this.literals = literals.toArray(new Literal[0]);
        }

        void swap(int i, int j) {
            Literal moved = literals[i];
            literals[i] = literals[j];
            literals[j] = moved;
        }
    }

    private final Budget budget;
    private final List<Atom> atoms = new ArrayList<>();
    private final List<Literal> trail = new ArrayList<>();

    /** Both ends of the list of atoms. No atom later than {@code undecided} is unassigned. */
    private final Atom end;

    private Atom undecided;
    private long stamps;
    private int level;
    private int propagated;
    private @Nullable Clause absurdity;
    private BitSet model = new BitSet();

    /** Falsity must be the formula numbered 0. */
    Solver(Formula falsity, Budget budget) {
        this.budget = budget;
        this.end = new Atom(falsity);
        this.undecided = end;
        atoms.add(end);
        add(Clause.restating(falsity, List.of()));
    }

    /** Formulas are declared in the order of their numbers. */
    void declare(Formula formula) {
        Atom atom = new Atom(formula);
        atoms.add(atom);
        promote(atom);
    }

    void add(Clause clause) {
        budget.spend(Budget.TERM * 4);
        List<Literal> literals = Stream.concat(
                        clause.antecedents.stream().map(formula -> atom(formula).falsity),
                        clause.succedents.stream().map(formula -> atom(formula).truth))
                .distinct()
                .sorted(Comparator.comparing(literal -> literal.fails))
                .toList();
        if (absurdity == null && literals.stream().noneMatch(literal -> literal.holds)) {
            Watched watched = new Watched(clause, literals);
            Watched conflict = literals.isEmpty() || literals.get(0).fails ? watched : attach(watched);
            absurdity = conflict == null ? null : analyse(conflict, null).clause;
        }
    }

    /** A clause that leads from some of the given formulas to the goal; or null, and then there is a model. */
    @Nullable
    Clause prove(List<Formula> given, Formula goal) {
        budget.spend(atoms.size());
        Clause proof = absurdity != null ? absurdity : search(given, goal);
        backtrack(0);
        return proof;
    }

    /** The numbers of the formulas that are true in the last model. */
    BitSet model() {
        return model;
    }

    private @Nullable Clause search(List<Formula> given, Formula goal) {
        Watched conflict = null;
        while (true) {
            if (conflict != null) {
                Watched learnt = analyse(conflict, null);
                if (level == 0) {
                    absurdity = learnt.clause;
                }
                if (level <= ASSUMED) {
                    return learnt.clause;
                }
                backtrack(learnt.literals.length == 1 ? 0 : learnt.literals[1].atom.level);
                conflict = attach(learnt);
            } else if (level == 0) {
                Clause proof = assume(given, goal);
                if (proof != null) {
                    return proof;
                }
            } else {
                while (undecided != end && undecided.isAssigned()) {
                    undecided = undecided.earlier;
                }
                if (undecided == end) {
                    model = new BitSet();
                    atoms.forEach(atom -> model.set(atom.formula.number(), atom.truth.holds));
                    return null;
                }
                level++;
                assign(undecided.falsity, null);
                conflict = propagate();
            }
        }
    }

    /** Each assumption is propagated before the next is made, so that a proof rests on few of them. */
    private @Nullable Clause assume(List<Formula> given, Formula goal) {
        level = ASSUMED;
        for (int i = -1; i < given.size(); i++) {
            Literal literal = i < 0 ? atom(goal).falsity : atom(given.get(i)).truth;
            if (literal.fails) {
                Watched reason = literal.atom.reason;
                return reason == null
                        ? Clause.restating(goal, List.of(goal))
                        : analyse(reason, literal.negation()).clause;
            }
            if (!literal.holds) {
                assign(literal, null);
                Watched conflict = propagate();
                if (conflict != null) {
                    return analyse(conflict, null).clause;
                }
            }
        }
        return null;
    }

    /** Adds a clause whose first literal is unassigned, and gives any conflict that follows. */
    private @Nullable Watched attach(Watched watched) {
        Literal[] literals = watched.literals;
        if (literals.length > 1) {
            literals[0].watchers.add(watched);
            literals[1].watchers.add(watched);
        }
        if (literals.length == 1 || literals[1].fails) {
            assign(literals[0], watched);
        }
        return propagate();
    }

    /** At level 0 the reason is cut down to a unit clause, so that it is derived once however often it is used. */
    private void assign(Literal literal, @Nullable Watched reason) {
        literal.atom.reason = level == 0 ? analyse(requireNonNull(reason), literal) : reason;
        literal.atom.level = level;
        literal.holds = true;
        literal.negation().fails = true;
        trail.add(literal);
    }

    private @Nullable Watched propagate() {
        while (propagated < trail.size()) {
            Literal failed = trail.get(propagated++).negation();
            List<Watched> watchers = failed.watchers;
            budget.spend(1 + watchers.size());
            for (int i = watchers.size() - 1; i >= 0; i--) {
                Watched watched = watchers.get(i);
                Literal[] literals = watched.literals;
                if (literals[0] == failed) {
                    watched.swap(0, 1);
                }
                if (literals[0].holds) {
                    continue;
                }
                int other = 2;
                while (other < literals.length && literals[other].fails) {
                    other++;
                }
                if (other < literals.length) {
                    watched.swap(1, other);
                    literals[1].watchers.add(watched);
                    watchers.set(i, watchers.get(watchers.size() - 1));
                    watchers.remove(watchers.size() - 1);
                } else if (literals[0].fails) {
                    return watched;
                } else {
                    assign(literals[0], watched);
                }
            }
        }
        return null;
    }

    /**
     * Resolves a clause whose literals fail, but for one that may be kept, with their reasons: down to the first unique
     * implication point or, before any decision, to the assumptions. The literals that are left come latest first.
     */
    private Watched analyse(Watched conflict, @Nullable Literal kept) {
        List<Literal> left = new ArrayList<>(Stream.ofNullable(kept).toList());
        List<Clause> reasons = new ArrayList<>(List.of(conflict.clause));
        List<Formula> pivots = new ArrayList<>();
        List<Atom> met = new ArrayList<>();
        int current = meet(conflict, kept, met);
        for (int i = trail.size() - 1; i >= 0 && trail.get(i).atom.level > 0; i--) {
            Literal literal = trail.get(i);
            Watched reason = literal.atom.reason;
            if (!literal.atom.seen) {
                continue;
            }
            boolean early = literal.atom.level == level && --current > 0;
            if (reason != null && (early || level == ASSUMED || (!left.isEmpty() && addsNothing(reason)))) {
                reasons.add(reason.clause);
                pivots.add(literal.atom.formula);
                current += meet(reason, literal, met);
            } else {
                left.add(literal.negation());
            }
        }
        budget.spend(Budget.TERM * (long) met.size());
        met.sort(Comparator.comparingLong(atom -> atom.stamp));
        for (Atom atom : met) {
            atom.seen = false;
            if (atom.level == 0) {
                reasons.add(requireNonNull(atom.reason).clause);
                pivots.add(atom.formula);
            } else if (level > ASSUMED) {
                promote(atom);
            }
        }
        Collections.reverse(reasons);
        Collections.reverse(pivots);
        return new Watched(
                pivots.isEmpty()
                        ? conflict.clause
                        : new Clause(side(left, false), side(left, true), new Clause.Resolution(reasons, pivots)),
                left);
    }

    /** Marks the atoms of a clause, and counts the new ones of the current level. */
    private int meet(Watched watched, @Nullable Literal except, List<Atom> met) {
        int current = 0;
        for (Literal literal : watched.literals) {
            if (literal != except && !literal.atom.seen) {
                literal.atom.seen = true;
                met.add(literal.atom);
                current += literal.atom.level == level ? 1 : 0;
            }
        }
        return current;
    }

    private static boolean addsNothing(Watched reason) {
        return Stream.of(reason.literals).allMatch(literal -> literal.atom.seen || literal.atom.level == 0);
    }

    private static List<Formula> side(List<Literal> literals, boolean positive) {
        return literals.stream()
                .filter(literal -> (literal == literal.atom.truth) == positive)
                .map(literal -> literal.atom.formula)
                .toList();
    }

    private void backtrack(int target) {
        while (!trail.isEmpty() && trail.get(trail.size() - 1).atom.level > target) {
            Literal literal = trail.remove(trail.size() - 1);
            literal.holds = false;
            literal.negation().fails = false;
            undecided = literal.atom.stamp > undecided.stamp ? literal.atom : undecided;
        }
        propagated = trail.size();
        level = target;
    }

    private void promote(Atom atom) {
        atom.earlier.later = atom.later;
        atom.later.earlier = atom.earlier;
        atom.earlier = end.earlier;
        atom.later = end;
        end.earlier.later = atom;
        end.earlier = atom;
        atom.stamp = ++stamps;
        undecided = atom;
    }

    private Atom atom(Formula formula) {
        return atoms.get(formula.number());
    }
}
