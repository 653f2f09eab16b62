package secco.logics.resolution.search;

import org.jspecify.annotations.Nullable;
import secco.logics.resolution.search.Origin.Cut;
import secco.logics.resolution.search.Origin.Instance;

/** Whether an instance of one clause is part of another, or would be if one literal had the other sign. */
final class Subsumption {
    /** The problem is NP-complete, and a miss costs only a redundant clause. */
    private static final int TRIES = 500;

    /**
     * A clause, with sets of its features as bits. An instance has them all.
     *
     * @param symbols its symbols
     * @param shapes each predicate with the head of an argument
     * @param signs each predicate with its sign
     */
    record Profile(Clause clause, long symbols, long shapes, long signs) {
        static Profile of(Clause clause) {
            long symbols = 0;
            long shapes = 0;
            long signs = 0;
            for (Literal literal : clause.literals) {
                Tree atom = literal.atom();
                symbols |= symbolsOf(atom);
                signs |= 1L << (2 * atom.symbol + (literal.positive() ? 1 : 0));
                for (int i = 0; i < atom.arguments.length; i++) {
                    Tree argument = atom.arguments[i];
                    int place = 7 * atom.symbol + (literal.isEquation() ? 0 : 13 * i);
                    shapes |= argument.isVariable() ? 0 : 1L << (place + 29 * argument.symbol);
                }
            }
            return new Profile(clause, symbols, shapes, signs);
        }

        static long symbolsOf(Tree tree) {
            long symbols = tree.isVariable() ? 0 : 1L << tree.symbol;
            for (Tree argument : tree.arguments) {
                symbols |= symbolsOf(argument);
            }
            return symbols;
        }

        boolean mayReduce(Profile other) {
            return ((symbols & ~other.symbols) | (shapes & ~other.shapes)) == 0
                    && Long.bitCount(signs & ~other.signs) <= 1
                    && clause.literals.length <= other.clause.literals.length
                    && clause.size <= other.clause.size;
        }
    }

    private final Matcher matcher;
    private final Budget budget;
    private Literal[] patterns = {};
    private Literal[] targets = {};
    private boolean[] used = {};
    private int tries;
    private int pivot;
    private int resolved;

    Subsumption(Budget budget) {
        this.budget = budget;
        this.matcher = new Matcher(budget);
    }

    /** Null if the general clause subsumes the other; otherwise the other, less a literal if one can be resolved away. */
    @Nullable
    Clause reduce(Clause general, Clause clause) {
        patterns = general.literals;
        targets = clause.literals;
        used = new boolean[targets.length];
        tries = TRIES;
        pivot = -1;
        matcher.of(general);
        boolean found = embeds(0);
        budget.spend(10 + 2L * (TRIES - tries));
        if (!found) {
            return clause;
        }
        clause.yieldTo(general);
        if (pivot < 0) {
            return null;
        }
        Cut cut = new Cut(matcher.instance(general), patterns[pivot]);
        return Clause.from(new Instance(clause), cut, false, Literal.without(clause.literals, resolved), true);
    }

    private boolean embeds(int next) {
        if (next == patterns.length || embeds(next, true)) {
            return true;
        }
        if (pivot >= 0) {
            return false;
        }
        pivot = next;
        boolean found = embeds(next, false);
        pivot = found ? pivot : -1;
        return found;
    }

    private boolean embeds(int next, boolean sameSign) {
        Literal pattern = patterns[next];
        int mark = matcher.mark();
        for (int i = 0; i < targets.length; i++) {
            Literal target = targets[i];
            if (used[i]
                    || target.atom().symbol != pattern.atom().symbol
                    || (target.positive() == pattern.positive()) != sameSign) {
                continue;
            }
            used[i] = true;
            resolved = sameSign ? resolved : i;
            for (int way = 0; way < (pattern.isEquation() ? 2 : 1) && tries > 0; way++) {
                tries--;
                boolean fits = way == 0
                        ? matcher.match(pattern.atom(), target.atom())
                        : matcher.match(pattern.side(0), target.side(1))
                                && matcher.match(pattern.side(1), target.side(0));
                if (fits && embeds(next + 1)) {
                    return true;
                }
                matcher.undo(mark);
            }
            used[i] = false;
        }
        return false;
    }
}
