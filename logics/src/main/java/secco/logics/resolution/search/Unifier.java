package secco.logics.resolution.search;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import secco.logics.resolution.search.Origin.Instance;

/**
 * A most general unifier for trees of two clauses. Each clause has its own bank of variables, 0 or 1, so neither need be
 * renamed. Instances number their variables from 0, in the order in which they are met.
 */
final class Unifier {
    private final Budget budget;
    private @Nullable Tree[] values = {};
    private @Nullable Tree[] instances = {};
    private int[] banks = {};
    private int slots;
    private int fresh;

    Unifier(Budget budget) {
        this.budget = budget;
    }

    /** Starts afresh, for clauses in the banks 0 and 1. */
    Unifier between(Clause first, Clause second) {
        slots = 2 * Math.max(first.variables, second.variables);
        if (slots > values.length) {
            values = new Tree[2 * slots];
            instances = new Tree[2 * slots];
            banks = new int[2 * slots];
        }
        Arrays.fill(values, 0, slots, null);
        Arrays.fill(instances, 0, slots, null);
        fresh = 0;
        return this;
    }

    private static int slot(Tree variable, int bank) {
        return 2 * ~variable.symbol + bank;
    }

    boolean unify(Tree s, int sBank, Tree t, int tBank) {
        budget.spend(1);
        if (s.isVariable()) {
            Tree value = values[slot(s, sBank)];
            return value != null ? unify(value, banks[slot(s, sBank)], t, tBank) : bind(slot(s, sBank), t, tBank);
        }
        if (t.isVariable()) {
            return unify(t, tBank, s, sBank);
        }
        if (s.symbol != t.symbol || (s.isGround() && t.isGround())) {
            return s.equals(t);
        }
        for (int i = 0; i < s.arguments.length; i++) {
            if (!unify(s.arguments[i], sBank, t.arguments[i], tBank)) {
                return false;
            }
        }
        return true;
    }

    private boolean bind(int slot, Tree tree, int bank) {
        if (tree.isVariable()) {
            Tree value = values[slot(tree, bank)];
            if (value != null) {
                return bind(slot, value, banks[slot(tree, bank)]);
            }
            if (slot(tree, bank) == slot) {
                return true;
            }
        } else if (occurs(slot, tree, bank)) {
            return false;
        }
        values[slot] = tree;
        banks[slot] = bank;
        return true;
    }

    private boolean occurs(int slot, Tree tree, int bank) {
        if (tree.isVariable()) {
            budget.spend(1);
            Tree value = values[slot(tree, bank)];
            return value == null ? slot(tree, bank) == slot : occurs(slot, value, banks[slot(tree, bank)]);
        }
        for (int i = 0; i < tree.arguments.length && !tree.isGround(); i++) {
            if (occurs(slot, tree.arguments[i], bank)) {
                return true;
            }
        }
        return false;
    }

    Tree apply(Tree tree, int bank) {
        if (tree.isGround()) {
            return tree;
        }
        if (tree.isVariable()) {
            int slot = slot(tree, bank);
            Tree instance = instances[slot];
            if (instance == null) {
                Tree value = values[slot];
                instance = value == null ? Tree.variable(fresh++) : apply(value, banks[slot]);
                instances[slot] = instance;
            }
            return instance;
        }
        budget.count(3);
        Tree[] arguments = new Tree[tree.arguments.length];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = apply(tree.arguments[i], bank);
        }
        return new Tree(tree.head, arguments);
    }

    Literal[] apply(Literal[] literals, int bank) {
        Literal[] result = new Literal[literals.length];
        for (int i = 0; i < result.length; i++) {
            Literal literal = literals[i];
            result[i] =
                    literal.atom().isGround() ? literal : new Literal(literal.positive(), apply(literal.atom(), bank));
        }
        return result;
    }

    Instance instance(Clause clause, int bank) {
        Tree[] result = new Tree[clause.variables];
        for (int i = 0; i < result.length; i++) {
            result[i] = apply(Tree.variable(i), bank);
        }
        return new Instance(clause, result.length == 0 ? List.of() : Arrays.asList(result));
    }
}
