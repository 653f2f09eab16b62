package secco.logics.constructive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Hypothesis;
import secco.kernel.Sequent;
import secco.kernel.Step;
import secco.logics.constructive.Formula.Kind;
import secco.tactics.Goal;

/** Tries to build a Kripke countermodel of a goal. Where none can be built, the clauses that were learnt prove it. */
final class Search {
    private final Goal goal;
    private final Budget budget;
    private final Clauses clauses;
    private final Quantifiers quantifiers;
    private final Lemmas lemmas;
    private final Formula conclusion;
    private final List<Formula> knowns;
    private final Horizon horizon = new Horizon();

    /** The worlds that have all their successors, as far as the horizon. */
    private final List<World> finished = new ArrayList<>();

    Search(Goal goal, Calculus calculus, long steps) {
        this.goal = goal;
        this.budget = new Budget(steps);
        this.clauses = new Clauses(calculus, goal.theory(), budget);
        this.quantifiers = new Quantifiers(clauses, horizon, budget);
        Stream<Schema> sequents = goal.knowns().stream()
                .filter(known -> known instanceof Hypothesis && !known.claim().isFormula())
                .map(known -> Schema.of((Hypothesis) known));
        List<Schema> schemas = Stream.concat(sequents, goal.lemmas().stream().map(Schema::of))
                .filter(schema -> schema.statement().hypotheses().stream().allMatch(Sequent::isFormula))
                .toList();
        this.lemmas = new Lemmas(schemas, clauses, horizon, budget);
        this.conclusion = clauses.introduce(clauses.formula(goal.formula(), 0));
        this.knowns = goal.knowns().stream()
                .filter(known -> known.claim().isFormula())
                .map(clauses::know)
                .toList();
    }

    Optional<Step> findProof() {
        Clause proof;
        do {
            finished.clear();
            proof = prove(knowns, conclusion);
        } while (proof == null && horizon.widen());
        return Optional.ofNullable(proof)
                .map(clause ->
                        new Replay(clauses.calculus, quantifiers.eigenvariables()).prove(clause, goal.formula()));
    }

    /** The formulas of a sequent are met only during the search, so they are looked at after it. */
    boolean findsCountermodel() {
        return goal.knowns().stream()
                        .allMatch(known ->
                                known.claim().isFormula() || (known instanceof Hypothesis && isGround(known.claim())))
                && goal.lemmas().stream().allMatch(lemma -> isGround(lemma.statement()))
                && clauses.arePropositional()
                && prove(knowns, conclusion) == null
                && clauses.arePropositional();
    }

    private static boolean isGround(Sequent sequent) {
        return sequent.variables().isEmpty() && sequent.hypotheses().stream().allMatch(Sequent::isFormula);
    }

    /** A clause that leads from some of what is given to the target, or null if a world shows that there is none. */
    private @Nullable Clause prove(List<Formula> given, Formula target) {
        budget.spend(finished.size());
        if (finished.stream()
                .anyMatch(world -> world.falsifies(target) && given.stream().allMatch(world::verifies))) {
            return null;
        }
        while (true) {
            Clause proof = clauses.solver.prove(given, target);
            if (proof != null) {
                return proof;
            }
            World world = new World(clauses.solver.model(), given, target);
            if (!instantiate(world) && !Congruence.contradicts(world, clauses, budget)) {
                Clause learnt = extend(world, target);
                if (learnt == null) {
                    return null;
                }
                clauses.solver.add(learnt);
            }
        }
    }

    /** Says whether the solver has been given new clauses. If not, the world holds all its instances. */
    private boolean instantiate(World world) {
        int size;
        do {
            size = world.size();
            budget.spend(4L * size);
            if (lemmas.instantiate(world) || quantifiers.instantiate(world)) {
                return true;
            }
        } while (world.size() > size);
        return false;
    }

    /** Gives a world its witnesses and successors, or else a clause that is false in it. */
    private @Nullable Clause extend(World world, Formula target) {
        List<Opening> witnesses = world.truths.stream()
                .filter(truth -> truth.kind() == Kind.EXISTENTIAL)
                .flatMap(truth -> Stream.ofNullable(quantifiers.open(truth, world, target)))
                .toList();
        if (!witnesses.isEmpty()) {
            return enter(witnesses, world);
        }
        for (Formula falsehood : world.falsehoods) {
            Opening opening = switch (falsehood.kind()) {
                case IMPLICATION -> world.verifies(falsehood.left()) ? null : Opening.of(falsehood);
                case UNIVERSAL -> quantifiers.open(falsehood, world, target);
                default -> null;
            };
            Clause learnt = opening == null ? null : enter(List.of(opening), world);
            if (learnt != null) {
                return learnt;
            }
        }
        finished.add(world);
        return null;
    }

    /** Opens boxes that have one goal, each inside the next, and discharges those that its proof needs. */
    private @Nullable Clause enter(List<Opening> openings, World world) {
        List<Formula> given = new ArrayList<>();
        openings.forEach(opening -> given.addAll(opening.assumed()));
        given.addAll(world.truths);
        Clause proof = prove(given, openings.get(0).goal());
        for (Opening opening : openings) {
            if (proof != null
                    && (opening.principal().kind() != Kind.EXISTENTIAL
                            || !Collections.disjoint(opening.assumed(), proof.antecedents))) {
                proof = opening.discharge(proof);
            }
        }
        return proof;
    }
}
