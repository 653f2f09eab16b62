package secco.logics.resolution.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Chooses the clauses that a search starts from. */
final class Relevance {
    /** How much commoner than a clause's rarest symbol another may be, and still bring the clause in. */
    private static final double TOLERANCE = 1.5;

    private Relevance() {}

    /** Leaves out the clauses with a literal that none but its own definition could resolve. No refutation needs them. */
    static List<Clause> withoutPure(List<Clause> clauses, Budget budget) {
        List<Clause> kept = new ArrayList<>(clauses);
        for (boolean changed = true; changed; ) {
            budget.spend(10L * kept.size());
            BitSet all = new BitSet();
            BitSet uses = new BitSet();
            for (Clause clause : kept) {
                clause.literals().forEach(literal -> (clause.defines(literal) ? all : uses).set(sign(literal)));
            }
            all.or(uses);
            changed = kept.removeIf(clause -> clause.literals().stream()
                    .anyMatch(literal ->
                            !literal.isEquation() && !(clause.defines(literal) ? uses : all).get(sign(literal) ^ 1)));
        }
        return kept;
    }

    private static int sign(Literal literal) {
        return 2 * literal.atom().symbol + (literal.positive() ? 1 : 0);
    }

    /** The clauses that the goal leads to, where a symbol leads to those in which it is among the rarest. */
    static List<Clause> nearGoal(List<Clause> clauses) {
        Census census = new Census(clauses);
        Map<Integer, List<Clause>> triggered = new HashMap<>();
        Deque<Clause> pending = new ArrayDeque<>();
        for (Clause clause : clauses) {
            Collection<Tree> uses = Census.symbolsOf(clause);
            int rarest = uses.stream()
                    .filter(use -> use.head.kind() != Functor.Kind.SKOLEM && use.head.kind() != Functor.Kind.NAME)
                    .mapToInt(census::occurrences)
                    .min()
                    .orElse(clauses.size());
            uses.stream()
                    .filter(use -> census.occurrences(use) <= TOLERANCE * rarest)
                    .forEach(use -> triggered
                            .computeIfAbsent(use.symbol, symbol -> new ArrayList<>())
                            .add(clause));
            if (clause.supported || uses.isEmpty()) {
                pending.add(clause);
            }
        }
        Set<Clause> reached = new HashSet<>();
        while (!pending.isEmpty()) {
            Clause clause = pending.remove();
            if (reached.add(clause)) {
                for (Tree use : Census.symbolsOf(clause)) {
                    List<Clause> more = triggered.remove(use.symbol);
                    pending.addAll(more == null ? List.of() : more);
                }
            }
        }
        return clauses.stream().filter(reached::contains).toList();
    }
}
