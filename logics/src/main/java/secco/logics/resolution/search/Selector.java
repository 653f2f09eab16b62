package secco.logics.resolution.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import secco.logics.resolution.search.Index.Entry;

/** Chooses the literals of a clause that take part in inferences. */
record Selector(Strategy.Selection selection, Ordering ordering, Inferences inferences) {
    /** The more a literal says about its variables, the fewer instances it has. */
    private static final Comparator<Entry> SPECIFIC = Comparator.comparingInt(Selector::specificity);

    /** For a clause that meets only the goal's descendants: all but the equations that would rewrite anything. */
    static List<Entry> ofAxiom(Clause clause) {
        List<Entry> entries = all(clause);
        entries.removeIf(entry -> {
            Literal literal = clause.literals[entry.literal()];
            return literal.isEquation()
                    && literal.side(0).isVariable()
                    && literal.side(1).isVariable();
        });
        return entries;
    }

    private static List<Entry> all(Clause clause) {
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < clause.literals.length; i++) {
            entries.add(new Entry(clause, i, 0, clause.literals[i].atom(), false));
        }
        return entries;
    }

    List<Entry> eligible(Clause clause) {
        List<Entry> all = all(clause);
        if (all.size() == 1) {
            return all;
        }
        all.sort(SPECIFIC.reversed());
        List<Entry> negative = all.stream().filter(Selector::isNegative).toList();
        return switch (selection) {
            case NEGATIVE -> negative.isEmpty() ? maximal(all) : negative.subList(0, 1);
            case MAXIMAL -> unfolding(all);
            case FEWEST -> {
                List<Entry> maximal = unfolding(all);
                List<Entry> one = negative.isEmpty() ? maximal : fewest(negative);
                yield one == maximal || partners(one) < partners(maximal) ? one : maximal;
            }
            case LONE -> fewest(all);
            case WIDEST -> {
                List<Entry> triggers = ofAxiom(clause);
                int most = triggers.stream().mapToInt(Selector::variables).max().orElse(0);
                yield triggers.stream()
                        .filter(entry -> variables(entry) == most)
                        .toList();
            }
            case LARGEST -> all.subList(0, 1);
        };
    }

    private static boolean isNegative(Entry entry) {
        return !entry.clause().literals[entry.literal()].positive();
    }

    private static int variables(Entry entry) {
        Set<Tree> variables = new HashSet<>();
        entry.tree().each(part -> {
            if (part.isVariable()) {
                variables.add(part);
            }
        });
        return variables.size();
    }

    private static int specificity(Entry entry) {
        boolean rewrites = !isNegative(entry) && entry.tree().symbol == Functor.EQUALITY.id();
        return 4 * entry.tree().size - 3 * variables(entry) + (isNegative(entry) ? 1 : 0) - (rewrites ? 1000 : 0);
    }

    private List<Entry> maximal(List<Entry> all) {
        return all.stream()
                .filter(entry -> ordering.isMaximal(entry.clause().literals, entry.literal()))
                .map(entry -> new Entry(entry.clause(), entry.literal(), 0, entry.tree(), true))
                .toList();
    }

    private List<Entry> unfolding(List<Entry> all) {
        List<Entry> maximal = maximal(all);
        return maximal.stream()
                .filter(Selector::isNegative)
                .findFirst()
                .map(entry -> List.of(new Entry(entry.clause(), entry.literal(), 0, entry.tree(), false)))
                .orElse(maximal);
    }

    private List<Entry> fewest(List<Entry> candidates) {
        Entry best = candidates.get(0);
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < candidates.size() && least > 0; i++) {
            int partners = inferences.partners(candidates.get(i));
            best = partners < least ? candidates.get(i) : best;
            least = Math.min(least, partners);
        }
        return List.of(best);
    }

    private int partners(List<Entry> entries) {
        return entries.stream().mapToInt(inferences::partners).sum();
    }
}
