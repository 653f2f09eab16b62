package secco.logics.oracles;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Propositional clauses, refuted by DPLL with backjumping and learning. A literal is a variable or its negative. */
final class Clauses {
    private static final long STEPS = 100_000_000;

    private static final class Literal {
        final List<int[]> clauses = new ArrayList<>();

        /** While the literal holds, the variables of the decisions that it follows from. */
        @Nullable
        BitSet grounds;
    }

    private final List<Literal> literals = new ArrayList<>();
    private final List<Integer> trail = new ArrayList<>();
    private final List<Integer> units = new ArrayList<>();
    private long steps;

    int variable() {
        spend(100);
        literals.add(new Literal());
        literals.add(new Literal());
        return literals.size() / 2;
    }

    /** A new literal that holds just if one of these does. */
    int any(List<Integer> ways) {
        int any = variable();
        List<Integer> clause = new ArrayList<>(ways);
        clause.add(-any);
        add(clause);
        ways.forEach(way -> add(List.of(any, -way)));
        return any;
    }

    /** The clause must not be empty. */
    void add(List<Integer> clause) {
        int[] distinct = clause.stream().distinct().mapToInt(literal -> literal).toArray();
        for (int literal : distinct) {
            literal(literal).clauses.add(distinct);
        }
        if (distinct.length == 1) {
            units.add(distinct[0]);
        }
    }

    /** It throws if that takes too many steps to tell. */
    boolean areContradictory() {
        for (int unit : units) {
            if (literal(-unit).grounds != null
                    || (literal(unit).grounds == null && assume(unit, new BitSet()) != null)) {
                return true;
            }
        }
        return search(1) != null;
    }

    /** The decisions that rule out every value of the variables from this one on, or null if there is a model. */
    private @Nullable BitSet search(int first) {
        int variable = first;
        while (variable <= literals.size() / 2
                && (literal(variable).grounds != null || literal(-variable).grounds != null)) {
            variable++;
        }
        if (variable > literals.size() / 2) {
            return null;
        }
        BitSet decision = new BitSet();
        decision.set(variable);
        BitSet conflict = branch(variable, decision);
        if (conflict == null || !conflict.get(variable)) {
            return conflict;
        }
        add(conflict.stream().map(decided -> -decided).boxed().toList());
        conflict.clear(variable);
        return branch(-variable, conflict);
    }

    private @Nullable BitSet branch(int literal, BitSet grounds) {
        int mark = trail.size();
        BitSet conflict = assume(literal, grounds);
        conflict = conflict != null ? conflict : search(Math.abs(literal) + 1);
        while (trail.size() > mark) {
            literal(trail.remove(trail.size() - 1)).grounds = null;
        }
        return conflict;
    }

    /** Makes a literal hold, with all that it forces. Gives the decisions behind a conflict, if one comes. */
    private @Nullable BitSet assume(int assumed, BitSet grounds) {
        literal(assumed).grounds = grounds;
        trail.add(assumed);
        for (int next = trail.size() - 1; next < trail.size(); next++) {
            for (int[] clause : literal(-trail.get(next)).clauses) {
                spend(clause.length);
                BitSet conflict = visit(clause);
                if (conflict != null) {
                    return conflict;
                }
            }
        }
        return null;
    }

    /** Forces the last literal of a clause that has no other left. Gives the grounds of a clause that has none. */
    private @Nullable BitSet visit(int[] clause) {
        int open = 0;
        for (int literal : clause) {
            if (literal(-literal).grounds == null) {
                if (open != 0 || literal(literal).grounds != null) {
                    return null;
                }
                open = literal;
            }
        }
        BitSet grounds = new BitSet();
        for (int literal : clause) {
            BitSet against = literal(-literal).grounds;
            if (against != null) {
                grounds.or(against);
            }
        }
        if (open == 0) {
            return grounds;
        }
        literal(open).grounds = grounds;
        trail.add(open);
        return null;
    }

    private Literal literal(int literal) {
        return literals.get(literal > 0 ? 2 * literal - 2 : -2 * literal - 1);
    }

    private void spend(int cost) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        steps += cost;
        if (steps > STEPS) {
            throw new NoAnswer("the claim is too hard for three-valued");
        }
    }
}
