package secco.logics.constructive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.logics.constructive.Calculus.Law;
import secco.logics.constructive.Calculus.Sign;
import secco.logics.constructive.Formula.Kind;

/**
 * What the quantified formulas of a world ask for. The members of a type there are the terms whose typing is true, so a
 * type may have none.
 */
final class Quantifiers {
    private record Instance(Formula quantified, Formula typing) {}

    private final Clauses clauses;
    private final Horizon horizon;
    private final Budget budget;
    private final Map<Instance, Formula> instances = new HashMap<>();

    /** A formula keeps its eigenvariables from branch to branch, and so does all that is learnt about them. */
    private final Map<Formula, List<Variable>> eigenvariables = new HashMap<>();

    Quantifiers(Clauses clauses, Horizon horizon, Budget budget) {
        this.clauses = clauses;
        this.horizon = horizon;
        this.budget = budget;
    }

    /**
     * Settles the instances of the true universal formulas and the false existential ones. Says whether some were new
     * to the solver, whose model is then out of date.
     */
    boolean instantiate(World world) {
        List<Formula> quantified = new ArrayList<>();
        world.truths.stream().filter(f -> f.kind() == Kind.UNIVERSAL).forEach(quantified::add);
        world.falsehoods.stream().filter(f -> f.kind() == Kind.EXISTENTIAL).forEach(quantified::add);
        List<Formula> typings = quantified.isEmpty() ? List.of() : typings(world);
        boolean added = false;
        for (Formula formula : quantified) {
            for (Formula typing : members(formula, typings)) {
                Formula instance = instances.get(new Instance(formula, typing));
                int generation = clauses.generation(typing.argument(0)) + 1;
                if (instance != null) {
                    world.settle(instance);
                } else if (horizon.admits(generation)) {
                    instances.put(new Instance(formula, typing), instance(formula, typing.argument(0), generation));
                    added = true;
                }
            }
        }
        return added;
    }

    private Formula instance(Formula formula, Term member, int generation) {
        Formula instance =
                clauses.formula(formula.at(member), Math.max(generation, clauses.generation(formula.term())));
        boolean universal = formula.kind() == Kind.UNIVERSAL;
        clauses.instance(
                clauses.calculus.rule(universal ? Law.FORALL_E : Law.EXISTS_I),
                List.of(formula.argument(1), formula.argument(0), member),
                generation);
        return universal ? clauses.eliminate(instance) : clauses.introduce(instance);
    }

    /**
     * The box for a true existential formula or a false universal one, with a variable that the world does not have.
     * Null if one of the world's members will do, or the variable would be beyond the horizon.
     */
    @Nullable
    Opening open(Formula formula, World world, Formula goal) {
        boolean existential = formula.kind() == Kind.EXISTENTIAL;
        for (Formula typing : members(formula, typings(world))) {
            Formula instance = clauses.find(formula.at(typing.argument(0)));
            if (instance != null && (existential ? world.verifies(instance) : world.falsifies(instance))) {
                return null;
            }
        }
        List<Variable> variables = eigenvariables.computeIfAbsent(formula, f -> new ArrayList<>());
        for (int i = 0; horizon.admits(clauses.generation(formula.term()) + i); i++) {
            if (i == variables.size()) {
                // Terms hash by names, so each has its own.
                variables.add(new Variable(formula.number() + "." + i));
            }
            int generation = clauses.generation(formula.term()) + i;
            Term variable = variables.get(i).of();
            Formula typing =
                    clauses.formula(clauses.calculus.make(Sign.TYPING, variable, formula.argument(0)), generation);
            if (!world.verifies(typing)) {
                Formula instance = clauses.formula(formula.at(variable), generation);
                List<Variable> own = List.of(variables.get(i));
                return existential
                        ? new Opening(formula, own, List.of(typing, clauses.eliminate(instance)), goal)
                        : new Opening(formula, own, List.of(typing), clauses.introduce(instance));
            }
        }
        return null;
    }

    Set<Variable> eigenvariables() {
        return eigenvariables.values().stream().flatMap(List::stream).collect(Collectors.toSet());
    }

    private List<Formula> typings(World world) {
        budget.spend(world.truths.size());
        return world.truths.stream()
                .filter(formula -> clauses.calculus.is(Sign.TYPING, formula.term()))
                .toList();
    }

    private List<Formula> members(Formula quantified, List<Formula> typings) {
        budget.spend(Budget.TERM + 3L * typings.size());
        return typings.stream()
                .filter(typing -> typing.argument(1).equals(quantified.argument(0)))
                .toList();
    }
}
