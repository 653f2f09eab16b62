package secco.logics.constructive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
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
            proof = prove();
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
                && prove() == null
                && clauses.arePropositional();
    }

    private static boolean isGround(Sequent sequent) {
        return sequent.variables().isEmpty() && sequent.hypotheses().stream().allMatch(Sequent::isFormula);
    }

    /**
     * A clause that gives the goal, or null if there is a countermodel as far as the horizon. Each clause that is learnt
     * starts the model afresh, since the worlds before it may have become impossible.
     */
    private @Nullable Clause prove() {
        finished.clear();
        Clause proof;
        do {
            proof = clauses.solver.prove(knowns, conclusion);
        } while (proof == null && !realises(List.of(), knowns, conclusion));
        return proof;
    }

    /**
     * Whether there is a world, with all its successors, where the target fails although what is inherited and what the
     * boxes assume is true. If not, the solver has learnt a clause.
     */
    private boolean realises(List<Opening> openings, List<Formula> inherited, Formula target) {
        List<Formula> given = new ArrayList<>();
        openings.forEach(opening -> given.addAll(opening.assumed()));
        given.addAll(inherited);
        budget.spend(4L * finished.size());
        if (finished.stream()
                .anyMatch(world -> world.falsifies(target) && given.stream().allMatch(world::verifies))) {
            return true;
        }
        while (true) {
            Clause proof = clauses.solver.prove(given, target);
            if (proof != null) {
                for (Opening opening : openings) {
                    proof = opening.discharge(proof);
                }
                clauses.solver.add(proof);
                return false;
            }
            World world = new World(clauses.solver.model(), given, target);
            if (!instantiate(world) && !Congruence.contradicts(world, clauses, budget)) {
                return finish(world, target);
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

    /** Gives a world its witnesses, and then its successors: for early generations and inner formulas first. */
    private boolean finish(World world, Formula target) {
        List<Opening> witnesses = world.truths.stream()
                .filter(truth -> truth.kind() == Kind.EXISTENTIAL)
                .flatMap(truth -> Stream.ofNullable(quantifiers.open(truth, world, target)))
                .toList();
        if (!witnesses.isEmpty()) {
            return realises(witnesses, world.truths, target);
        }
        List<Formula> falsehoods = new ArrayList<>(world.falsehoods);
        Collections.reverse(falsehoods);
        falsehoods.sort(Comparator.comparingInt(falsehood -> clauses.generation(falsehood.term())));
        for (Formula falsehood : falsehoods) {
            Opening opening = switch (falsehood.kind()) {
                case IMPLICATION -> world.verifies(falsehood.left()) ? null : Opening.of(falsehood);
                case UNIVERSAL -> quantifiers.open(falsehood, world, target);
                default -> null;
            };
            if (opening != null && !realises(List.of(opening), world.truths, opening.goal())) {
                return false;
            }
        }
        finished.add(world);
        return true;
    }
}
