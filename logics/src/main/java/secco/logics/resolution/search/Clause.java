package secco.logics.resolution.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import secco.logics.resolution.search.Origin.Cut;
import secco.logics.resolution.search.Origin.Inference;
import secco.logics.resolution.search.Origin.Instance;

/** A disjunction of literals that holds under some assumptions. Clauses are equal only when identical. */
public final class Clause {
    static final Assumption[] UNCONDITIONAL = {};

    final Literal[] literals;
    final Assumption[] assumptions;
    final Origin origin;
    final int variables;
    final int size;

    /** How many generating inferences lie between it and the input. */
    final int age;

    /** Whether it descends from the goal. */
    final boolean supported;

    /** Whether it has left the active clauses. The indexes drop it when they next meet it. */
    boolean retired;

    /** Whether it waits for the retraction of an assumption that made it redundant. */
    boolean frozen;

    Clause(Literal[] literals, Assumption[] assumptions, Origin origin, int age, boolean supported) {
        this.literals = literals;
        this.assumptions = assumptions;
        this.origin = origin;
        this.age = age;
        this.supported = supported;
        int variables = 0;
        int size = 0;
        for (Literal literal : literals) {
            variables = Math.max(variables, literal.atom().variables);
            size += literal.atom().size;
        }
        this.variables = variables;
        this.size = size;
    }

    /** A clause of the problem. Its variables should be numbered from 0. */
    public static Clause input(List<Literal> literals, Origin.Input origin, boolean ofGoal) {
        return new Clause(literals.toArray(new Literal[0]), UNCONDITIONAL, origin, 0, ofGoal);
    }

    /** What follows from an instance of a clause alone. */
    static Clause from(Instance premise, Literal[] literals, int steps) {
        Clause parent = premise.clause();
        return new Clause(
                literals,
                parent.assumptions,
                new Inference(premise, List.of(), false),
                parent.age + steps,
                parent.supported);
    }

    /** What follows from two clauses. It is a generation older only if it does not replace the main one. */
    static Clause from(Instance main, Cut cut, boolean rewrites, Literal[] literals, boolean replaces) {
        Clause first = main.clause();
        Clause second = cut.side().clause();
        return new Clause(
                literals,
                Assumption.union(first.assumptions, second.assumptions),
                new Inference(main, List.of(cut), rewrites),
                replaces ? first.age : Math.max(first.age, second.age) + 1,
                first.supported || second.supported);
    }

    public List<Literal> literals() {
        return Arrays.asList(literals);
    }

    /** The complements of what it assumes. With its literals, they make a clause that holds outright. */
    public List<Literal> conditions() {
        Set<Literal> conditions = new LinkedHashSet<>();
        for (Assumption assumption : assumptions) {
            assumption.facts.forEach(fact -> conditions.add(fact.complement()));
        }
        return new ArrayList<>(conditions);
    }

    public Origin origin() {
        return origin;
    }

    /** One more than the number of its last variable. */
    public int variables() {
        return variables;
    }

    /** Whether it is an input clause from the definition of the literal's predicate. */
    boolean defines(Literal literal) {
        return origin instanceof Origin.Input input && literal.atom().head.equals(input.defines());
    }

    boolean stands() {
        for (Assumption assumption : assumptions) {
            if (assumption.retracted) {
                return false;
            }
        }
        return true;
    }

    /** Notes that another clause has made it redundant, so that it returns if that one falls. */
    void yieldTo(Clause other) {
        retired = true;
        for (Assumption assumption : other.assumptions) {
            if (!Arrays.asList(assumptions).contains(assumption)) {
                frozen = true;
                assumption.frozen.add(this);
            }
        }
    }

    Clause thawed() {
        frozen = false;
        return new Clause(literals, assumptions, origin, age, supported);
    }

    @Override
    public String toString() {
        return literals() + " " + conditions();
    }
}
