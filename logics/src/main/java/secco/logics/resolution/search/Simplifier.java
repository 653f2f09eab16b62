package secco.logics.resolution.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import secco.logics.resolution.search.Index.Entry;
import secco.logics.resolution.search.Origin.Cut;
import secco.logics.resolution.search.Origin.Instance;
import secco.logics.resolution.search.Subsumption.Profile;

/** Simplifies clauses by the active ones, and those by a newcomer. A null result means that the clause is redundant. */
final class Simplifier {
    private record Redex(Tree tree, Tree result, Clause equation) {}

    private final Ordering ordering;
    private final Budget budget;
    private final Matcher matcher;
    private final Subsumption subsumption;
    private final Index equations;
    private final Index units;
    private final List<Profile> active = new ArrayList<>();
    private @Nullable Object state;

    Simplifier(Ordering ordering, Budget budget) {
        this.ordering = ordering;
        this.budget = budget;
        matcher = new Matcher(budget);
        subsumption = new Subsumption(budget);
        equations = new Index(budget);
        units = new Index(budget);
    }

    /** Simplifies by the clauses of one literal, which is cheap enough for every clause that is made. */
    @Nullable
    Clause lightly(Clause start) {
        Clause clause = tidy(start);
        while (clause != null) {
            Clause next = rewritten(clause);
            next = next == clause ? byUnits(clause) : next;
            if (next == clause || next == null) {
                return next;
            }
            clause = tidy(next);
        }
        return null;
    }

    @Nullable
    Clause fully(Clause start) {
        Clause clause = lightly(start);
        if (clause == null || clause.literals.length < 2) {
            return clause;
        }
        budget.spend(active.size() / 2);
        Profile profile = Profile.of(clause);
        for (Profile other : active) {
            if (other.mayReduce(profile) && !other.clause().retired && other.clause().literals.length > 1) {
                Clause reduced = subsumption.reduce(other.clause(), clause);
                if (reduced != clause) {
                    return reduced == null ? null : fully(reduced);
                }
            }
        }
        return clause;
    }

    /** Drops repeated and absurd literals, and tautologies. */
    private @Nullable Clause tidy(Clause clause) {
        Literal[] literals = clause.literals;
        budget.spend(5 + (long) literals.length * literals.length / 2);
        for (int i = 0; i < literals.length; i++) {
            Literal literal = literals[i];
            boolean idle = literal.isReflexive();
            if (idle && literal.positive()) {
                return null;
            }
            for (int j = 0; j < i && !idle; j++) {
                idle = literal.hasAtomOf(literals[j]);
                if (idle && literal.positive() != literals[j].positive()) {
                    return null;
                }
            }
            if (idle) {
                return tidy(Clause.from(new Instance(clause), Literal.without(clause.literals, i), 0));
            }
        }
        return clause;
    }

    private @Nullable Clause byUnits(Clause clause) {
        for (int i = 0; i < clause.literals.length; i++) {
            Literal literal = clause.literals[i];
            for (Entry entry : units.generalisations(literal.atom())) {
                Clause unit = entry.clause();
                if (matcher.of(unit).match(entry.tree(), literal.atom())) {
                    clause.yieldTo(unit);
                    if (unit.literals[0].positive() == literal.positive()) {
                        return null;
                    }
                    Cut cut = new Cut(matcher.instance(unit), unit.literals[0]);
                    return Clause.from(new Instance(clause), cut, false, Literal.without(clause.literals, i), true);
                }
            }
        }
        return clause;
    }

    private Clause rewritten(Clause clause) {
        for (int i = 0; i < clause.literals.length && state != null; i++) {
            Tree[] arguments = clause.literals[i].atom().arguments;
            for (int j = 0; j < arguments.length; j++) {
                Redex redex = redex(arguments[j], isUnitEquation(clause) ? arguments[1 - j] : null);
                if (redex != null) {
                    budget.spend(20 + 2L * clause.size);
                    Literal[] literals = clause.literals.clone();
                    for (int k = i; k < literals.length; k++) {
                        literals[k] = literals[k].replace(redex.tree, redex.result);
                    }
                    clause.yieldTo(redex.equation);
                    Cut cut = new Cut(matcher.instance(redex.equation), redex.equation.literals[0]);
                    return Clause.from(new Instance(clause), cut, true, literals, true);
                }
            }
        }
        return clause;
    }

    private static boolean isUnitEquation(Clause clause) {
        return clause.literals.length == 1 && clause.literals[0].positive() && clause.literals[0].isEquation();
    }

    /** An innermost part that can be rewritten. If the tree is a side of a lone equation, the other is given. */
    private @Nullable Redex redex(Tree tree, @Nullable Tree otherSide) {
        if (tree.isVariable() || tree.normalIn == state || tree.head.kind() == Functor.Kind.TYPE) {
            return null;
        }
        budget.count(2);
        for (Tree argument : tree.arguments) {
            Redex inner = redex(argument, null);
            if (inner != null) {
                return inner;
            }
        }
        for (Entry entry : equations.generalisations(tree)) {
            Redex redex = redex(entry, tree, otherSide);
            if (redex != null) {
                return redex;
            }
        }
        tree.normalIn = otherSide == null ? state : null;
        return null;
    }

    /** Completeness forbids rewriting a side of a lone equation by a variant, unless that is the smaller equation. */
    private @Nullable Redex redex(Entry entry, Tree tree, @Nullable Tree otherSide) {
        if (!matcher.of(entry.clause()).match(entry.tree(), tree)) {
            return null;
        }
        Tree result = entry.clause().literals[0].side(1 - entry.side()).substitute(matcher::value);
        budget.count(result.size);
        boolean allowed = (entry.maximal() || ordering.greater(tree, result))
                && (otherSide == null || ordering.greater(otherSide, result) || !matcher.renames());
        return allowed ? new Redex(tree, result, entry.clause()) : null;
    }

    /** Makes a clause active. Those that it simplifies are retired, and what is left of each is handed on. */
    void add(Clause clause, Consumer<Clause> simplified) {
        List<Entry> rules = isUnitEquation(clause) ? rules(clause) : List.of();
        rules.forEach(equations::add);
        state = rules.isEmpty() ? state : new Object();
        Profile profile = Profile.of(clause);
        long[] needs =
                rules.stream().mapToLong(rule -> Profile.symbolsOf(rule.tree())).toArray();
        active.removeIf(other -> other.clause().retired);
        budget.spend(2L * active.size());
        for (Profile other : active) {
            Clause old = other.clause();
            Clause reduced = profile.mayReduce(other) ? subsumption.reduce(clause, old) : old;
            for (int i = 0; i < needs.length && reduced == old; i++) {
                if ((needs[i] & ~other.symbols()) == 0 && holdsInstance(old, rules.get(i))) {
                    reduced = rewritten(old);
                }
            }
            if (reduced != old && reduced != null) {
                simplified.accept(reduced);
            }
        }
        active.add(profile);
        if (clause.literals.length == 1) {
            Literal literal = clause.literals[0];
            units.add(new Entry(clause, 0, 0, literal.atom(), false));
            if (literal.isEquation()) {
                units.add(new Entry(clause, 0, 1, literal.flipped().atom(), false));
            }
        }
    }

    private boolean holdsInstance(Clause clause, Entry rule) {
        for (Literal literal : clause.literals) {
            if (holdsInstance(literal.atom(), rule)) {
                return true;
            }
        }
        return false;
    }

    private boolean holdsInstance(Tree tree, Entry rule) {
        budget.count(1);
        if (tree.size < rule.tree().size) {
            return false;
        }
        for (Tree argument : tree.arguments) {
            if (holdsInstance(argument, rule)) {
                return true;
            }
        }
        return tree.symbol == rule.tree().symbol && matcher.of(rule.clause()).match(rule.tree(), tree);
    }

    /** The ways in which an equation can rewrite. A side is marked as maximal if it is always the greater. */
    private List<Entry> rules(Clause equation) {
        List<Entry> rules = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            Tree from = equation.literals[0].side(side);
            Tree to = equation.literals[0].side(1 - side);
            List<Tree> parts = new ArrayList<>();
            to.each(parts::add);
            if (!ordering.greater(to, from) && parts.stream().allMatch(p -> !p.isVariable() || from.contains(p))) {
                rules.add(new Entry(equation, 0, side, from, ordering.greater(from, to)));
            }
        }
        return rules;
    }
}
