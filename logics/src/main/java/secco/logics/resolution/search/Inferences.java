package secco.logics.resolution.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import secco.logics.resolution.search.Index.Entry;
import secco.logics.resolution.search.Origin.Cut;
import secco.logics.resolution.search.Origin.Instance;

/** The generating rules of the superposition calculus, between a given clause and the active ones. */
final class Inferences {
    private final Strategy strategy;
    private final boolean complete;
    private final Ordering ordering;
    private final Unifier unifier;
    private final Consumer<Clause> conclusions;
    private final boolean equational;
    private final Index positives;
    private final Index negatives;
    private final Index sides;
    private final Index subterms;
    private final List<Entry> extensionalities = new ArrayList<>();
    private final List<Entry> inequations = new ArrayList<>();

    /** A problem is equational if some clause has a positive equation. */
    Inferences(Strategy strategy, Ordering ordering, boolean equational, Budget budget, Consumer<Clause> conclusions) {
        this.strategy = strategy;
        this.complete = strategy.isComplete();
        this.ordering = ordering;
        this.equational = equational;
        this.conclusions = conclusions;
        unifier = new Unifier(budget);
        positives = new Index(budget);
        negatives = new Index(budget);
        sides = new Index(budget);
        subterms = new Index(budget);
    }

    /** About how many inferences a literal would have with the active clauses. */
    int partners(Entry eligible) {
        Literal literal = literal(eligible);
        int partners = literal.isEquation()
                ? 0
                : atoms(!literal.positive()).unifiable(literal.atom()).size();
        for (Entry from : rewriting(eligible)) {
            partners += from.tree().isVariable()
                    ? 1000
                    : subterms.unifiable(from.tree()).size();
        }
        for (Entry into : rewritable(eligible)) {
            partners += sides.unifiable(into.tree()).size();
        }
        return partners;
    }

    /** Makes the literals of a clause available to later ones. */
    void add(Clause clause, List<Entry> eligible) {
        for (Entry entry : eligible) {
            if (!literal(entry).isEquation()) {
                atoms(literal(entry).positive()).add(entry);
            }
            rewriting(entry).forEach(sides::add);
            rewritable(entry).forEach(subterms::add);
        }
        extensionalities.addAll(extensionality(clause));
        inequations.addAll(inequation(clause));
    }

    /** Draws every conclusion from a clause that has been added. */
    void generate(Clause given, List<Entry> eligible) {
        for (Entry entry : eligible) {
            Literal literal = literal(entry);
            if (!literal.isEquation()) {
                atoms(!literal.positive()).unifiable(literal.atom()).forEach(other -> resolve(entry, other));
                factor(entry);
            } else if (!literal.positive()
                    && unifier.between(given, given).unify(literal.side(0), 0, literal.side(1), 0)) {
                conclude(entry);
            }
            for (Entry from : rewriting(entry)) {
                subterms.unifiable(from.tree()).forEach(into -> superpose(from, into));
                factorEquation(from);
            }
            for (Entry into : rewritable(entry)) {
                for (Entry from : sides.unifiable(into.tree())) {
                    if (from.clause() != given) {
                        superpose(from, into);
                    }
                }
            }
        }
        extensionality(given).forEach(entry -> resolveWithAll(entry, inequations));
        inequation(given).forEach(entry -> resolveWithAll(entry, extensionalities));
    }

    private Index atoms(boolean positive) {
        return positive ? positives : negatives;
    }

    private static Literal literal(Entry entry) {
        return entry.clause().literals[entry.literal()];
    }

    private static Entry at(Entry entry, int side, Tree tree) {
        return new Entry(entry.clause(), entry.literal(), side, tree, entry.maximal());
    }

    private boolean mayBeGreater(Literal equation, int side) {
        return !equation.isReflexive() && !ordering.greater(equation.side(1 - side), equation.side(side));
    }

    /** The sides of a positive equation that may replace others. */
    private List<Entry> rewriting(Entry entry) {
        Literal literal = literal(entry);
        List<Entry> found = new ArrayList<>();
        for (int side = 0; side < 2 && literal.isEquation() && literal.positive(); side++) {
            if (mayBeGreater(literal, side)) {
                found.add(at(entry, side, literal.side(side)));
            }
        }
        return found;
    }

    /** The parts of a literal that may be replaced. */
    private Set<Entry> rewritable(Entry entry) {
        Literal literal = literal(entry);
        Set<Entry> found = new LinkedHashSet<>();
        for (int i = 0; i < literal.atom().arguments.length && equational; i++) {
            if (!literal.isEquation() || mayBeGreater(literal, i)) {
                gather(at(entry, literal.isEquation() ? i : 0, literal.side(i)), found);
            }
        }
        return found;
    }

    private static void gather(Entry part, Set<Entry> found) {
        Tree tree = part.tree();
        if (!tree.isVariable() && tree.head.kind() != Functor.Kind.TYPE && found.add(part)) {
            for (Tree argument : tree.arguments) {
                gather(at(part, part.side(), argument), found);
            }
        }
    }

    private boolean isEligible(Entry entry, Literal[] instance) {
        return !entry.maximal() || ordering.isMaximal(instance, entry.literal());
    }

    /** A strategy that may lose proofs does not resolve the two halves of a definition with each other. */
    private boolean mayMeet(Entry one, Entry other) {
        if (strategy.has(Strategy.Option.UNITS)) {
            return isFact(one.clause()) || isFact(other.clause());
        }
        return complete
                || !one.clause().defines(literal(one))
                || !other.clause().defines(literal(other));
    }

    private static boolean isFact(Clause clause) {
        return clause.literals.length == 1 && clause.variables == 0;
    }

    private void resolve(Entry main, Entry side) {
        if (mayMeet(main, side)
                && unifier.between(main.clause(), side.clause()).unify(main.tree(), 0, side.tree(), 1)) {
            Literal[] mains = unifier.apply(main.clause().literals, 0);
            Literal[] others = unifier.apply(side.clause().literals, 1);
            if (isEligible(main, mains) && isEligible(side, others)) {
                conclude(main, Literal.without(mains, main.literal()), side, others, false);
            }
        }
    }

    private void superpose(Entry from, Entry into) {
        if (!mayMeet(from, into)
                || !unifier.between(into.clause(), from.clause()).unify(into.tree(), 0, from.tree(), 1)) {
            return;
        }
        Literal[] others = unifier.apply(from.clause().literals, 1);
        Literal equation = others[from.literal()];
        if (!mayBeGreater(equation, from.side()) || !isEligible(from, others)) {
            return;
        }
        Literal[] mains = unifier.apply(into.clause().literals, 0);
        Literal target = mains[into.literal()];
        if ((!target.isEquation() || mayBeGreater(target, into.side())) && isEligible(into, mains)) {
            for (int i = 0; i < mains.length; i++) {
                mains[i] = mains[i].replace(equation.side(from.side()), equation.side(1 - from.side()));
            }
            conclude(into, mains, from, others, true);
        }
    }

    private void conclude(Entry main, Literal[] mains, Entry side, Literal[] others, boolean rewrites) {
        Literal[] literals = Arrays.copyOf(mains, mains.length + others.length - 1);
        System.arraycopy(Literal.without(others, side.literal()), 0, literals, mains.length, others.length - 1);
        Cut cut = new Cut(unifier.instance(side.clause(), 1), literal(side));
        conclusions.accept(Clause.from(unifier.instance(main.clause(), 0), cut, rewrites, literals, false));
    }

    /** The instance of a clause, without a literal that the unifier has made absurd or a repetition. */
    private void conclude(Entry entry) {
        Literal[] literals = unifier.apply(Literal.without(entry.clause().literals, entry.literal()), 0);
        conclusions.accept(Clause.from(unifier.instance(entry.clause(), 0), literals, 1));
    }

    private void factor(Entry entry) {
        Clause clause = entry.clause();
        for (int i = 0; i < clause.literals.length && literal(entry).positive(); i++) {
            if (i != entry.literal()
                    && clause.literals[i].positive()
                    && unifier.between(clause, clause).unify(entry.tree(), 0, clause.literals[i].atom(), 0)) {
                conclude(entry);
            }
        }
    }

    /** From s = t ∨ s = u follows t ≠ u ∨ s = u. */
    private void factorEquation(Entry from) {
        Clause clause = from.clause();
        for (int i = 0; i < 2 * clause.literals.length; i++) {
            Literal other = clause.literals[i / 2];
            if (i / 2 == from.literal()
                    || !other.positive()
                    || !other.isEquation()
                    || !unifier.between(clause, clause).unify(from.tree(), 0, other.side(i % 2), 0)) {
                continue;
            }
            Literal[] literals = unifier.apply(clause.literals, 0);
            Literal equation = literals[from.literal()];
            if (mayBeGreater(equation, from.side()) && isEligible(from, literals)) {
                Literal same = new Literal(
                        true, Functor.EQUALITY.of(equation.side(1 - from.side()), literals[i / 2].side(1 - i % 2)));
                literals[from.literal()] = same.complement();
                Clause middle = new Clause(
                        new Literal[] {same, same.complement()},
                        Clause.UNCONDITIONAL,
                        new Origin.Tautology(),
                        0,
                        false);
                Cut cut = new Cut(new Instance(middle), same);
                conclusions.accept(Clause.from(unifier.instance(clause, 0), cut, true, literals, false));
            }
        }
    }

    /**
     * The equation of a short input clause that says when two things are equal. The ordering would keep it from ever
     * meeting the inequation that it is there to refute.
     */
    private static List<Entry> extensionality(Clause clause) {
        List<Entry> equations = new ArrayList<>();
        for (int i = 0; i < clause.literals.length && clause.age == 0 && clause.literals.length <= 3; i++) {
            if (clause.literals[i].isEquation()) {
                equations.add(new Entry(clause, i, 0, clause.literals[i].atom(), false));
            }
        }
        return equations.size() == 1
                        && literal(equations.get(0)).positive()
                        && equations.get(0).tree().arguments().stream().allMatch(Tree::isVariable)
                ? equations
                : List.of();
    }

    private static List<Entry> inequation(Clause clause) {
        Literal first = clause.literals[0];
        return clause.supported
                        && clause.literals.length == 1
                        && clause.variables == 0
                        && first.isEquation()
                        && !first.positive()
                ? List.of(new Entry(clause, 0, 0, first.atom(), false))
                : List.of();
    }

    private void resolveWithAll(Entry entry, List<Entry> others) {
        others.removeIf(other -> other.clause().retired);
        others.forEach(other -> resolve(entry, other));
    }
}
