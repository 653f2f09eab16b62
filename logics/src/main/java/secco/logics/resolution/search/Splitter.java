package secco.logics.resolution.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import secco.logics.resolution.search.Origin.Inference;
import secco.logics.resolution.search.Origin.Instance;
import secco.logics.resolution.search.Solver.Proposition;

/**
 * Leaves the choice among a clause's ground literals to a SAT solver. The search is given one that the solver's model makes
 * true or, if there is none, the rest of the clause. What it then refutes, the solver learns.
 */
final class Splitter {
    /** A clause in three parts: its conditions, its ground literals, and the rest. */
    private static final class Split {
        final Clause clause;
        final List<Proposition> conditions;
        final List<Proposition> choices;
        final Literal[] rest;

        /** Under which the rest is in the search, if it is. */
        @Nullable
        Assumption assumption;

        Split(Clause clause, List<Proposition> conditions, List<Proposition> choices, Literal[] rest) {
            this.clause = clause;
            this.conditions = conditions;
            this.choices = choices;
            this.rest = rest;
        }

        List<Proposition> ground() {
            Set<Proposition> all = new LinkedHashSet<>(choices);
            all.addAll(conditions);
            return new ArrayList<>(all);
        }
    }

    private final Budget budget;
    private final Consumer<Clause> search;
    private final Solver solver;
    private final Map<Tree, Proposition> atoms = new HashMap<>();
    private final List<Split> splits = new ArrayList<>();
    private final Set<List<?>> known = new HashSet<>();
    private final List<Proposition> assumed = new ArrayList<>();
    private int serial;
    private boolean stale;

    Splitter(Budget budget, Consumer<Clause> search) {
        this.budget = budget;
        this.search = search;
        this.solver = new Solver(budget);
    }

    /** Whether it takes the clause over. A ground literal that stands alone is only told to the solver. */
    boolean takes(Clause clause) {
        List<Literal> ground =
                clause.literals().stream().filter(l -> l.atom().isGround()).toList();
        boolean lone = clause.literals.length == 1;
        if (ground.isEmpty() ? clause.literals.length > 0 : lone && clause.age > 0 && find(ground.get(0)) == null) {
            return false;
        }
        budget.spend(100 + 50L * clause.assumptions.length);
        Literal fresh = ground.stream().filter(l -> find(l) == null).findFirst().orElse(null);
        Split split = new Split(
                clause,
                clause.conditions().stream().map(this::proposition).toList(),
                ground.stream().map(this::proposition).toList(),
                clause.literals().stream().filter(l -> !l.atom().isGround()).toArray(Literal[]::new));
        if (!known.add(List.of(Set.copyOf(split.conditions), Set.copyOf(split.choices), List.of(split.rest)))) {
            return !lone;
        }
        List<Proposition> propositions = split.ground();
        if (split.rest.length == 0 && propositions.stream().noneMatch(p -> propositions.contains(p.complement()))) {
            if (fresh != null && !anyHolds(propositions)) {
                proposition(fresh).grant();
            }
            stale |= !anyHolds(propositions);
            solver.add(propositions, clause);
        }
        if (clause.literals.length > 1) {
            splits.add(split);
            if (!stale) {
                choose(split);
            }
        }
        return !lone;
    }

    private @Nullable Proposition find(Literal literal) {
        Proposition found = atoms.get(literal.atom());
        return found == null && literal.isEquation()
                ? atoms.get(literal.flipped().atom())
                : found;
    }

    private Proposition proposition(Literal literal) {
        Proposition found = find(literal);
        found = found != null ? found : atoms.computeIfAbsent(literal.atom(), solver::declare);
        return literal.positive() ? found : found.complement();
    }

    private static boolean anyHolds(List<Proposition> propositions) {
        for (Proposition proposition : propositions) {
            if (proposition.holds()) {
                return true;
            }
        }
        return false;
    }

    /** Finds a new model if the last will not do, and brings the search into line. Gives the empty clause if there is none. */
    @Nullable
    Clause update() {
        if (!stale) {
            return null;
        }
        Clause refutation = solver.solve();
        if (refutation != null) {
            return refutation;
        }
        stale = false;
        budget.spend(10L * splits.size() + assumed.size());
        List<Clause> frozen = new ArrayList<>();
        for (Proposition proposition : assumed) {
            if (proposition.assumption != null && !proposition.holds()) {
                retract(proposition.assumption, frozen);
                proposition.assumption = null;
            }
        }
        assumed.removeIf(proposition -> proposition.assumption == null);
        for (Split split : splits) {
            if (split.assumption != null && (anyHolds(split.choices) || anyHolds(split.conditions))) {
                retract(split.assumption, frozen);
                split.assumption = null;
            }
        }
        for (Clause clause : frozen) {
            if (clause.frozen && clause.stands()) {
                search.accept(clause.thawed());
            }
        }
        splits.forEach(this::choose);
        return null;
    }

    private static void retract(Assumption assumption, List<Clause> frozen) {
        assumption.retracted = true;
        assumption.dependents.forEach(clause -> clause.retired = true);
        frozen.addAll(assumption.frozen);
        assumption.dependents.clear();
        assumption.frozen.clear();
    }

    private void choose(Split split) {
        if (split.assumption != null || anyHolds(split.conditions)) {
            return;
        }
        Proposition choice = null;
        for (Proposition proposition : split.choices) {
            if (proposition.assumption != null) {
                return;
            }
            choice = choice == null && proposition.holds() ? proposition : choice;
        }
        if (choice != null) {
            choice.assumption = assume(List.of(choice), new Literal[] {choice.literal}, new Origin.Tautology(), split);
            assumed.add(choice);
        } else {
            List<Proposition> facts =
                    split.ground().stream().map(Proposition::complement).toList();
            split.assumption =
                    assume(facts, split.rest, new Inference(new Instance(split.clause), List.of(), false), split);
        }
    }

    private Assumption assume(List<Proposition> facts, Literal[] literals, Origin origin, Split split) {
        Assumption assumption =
                new Assumption(serial++, facts.stream().map(p -> p.literal).toList());
        search.accept(
                new Clause(literals, new Assumption[] {assumption}, origin, split.clause.age, split.clause.supported));
        return assumption;
    }
}
