package secco.logics.resolution.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import secco.logics.resolution.search.Index.Entry;
import secco.logics.resolution.search.Strategy.Option;

/** The given-clause loop: takes the best waiting clause, simplifies it, and combines it with the active ones. */
public final class Saturation {
    /** A conclusion is given up if it is this much larger than the largest input. */
    private static final int GROWTH = 200;

    private final Strategy strategy;
    private final Budget budget;
    private final List<Clause> input;
    private final int largest;
    private final Passive passive;
    private final Simplifier simplifier;
    private final Inferences inferences;
    private final Selector selector;
    private final Splitter splitter;

    /** The clauses that are new, and have not been simplified. */
    private final Deque<Clause> arrivals = new ArrayDeque<>();

    private boolean complete;

    public Saturation(List<Clause> clauses, Strategy strategy, Budget budget) {
        this.strategy = strategy;
        this.budget = budget;
        budget.spend(30L * clauses.stream().mapToLong(clause -> clause.size).sum());
        List<Clause> useful = Relevance.withoutPure(clauses, budget);
        input = strategy.has(Option.NEAR) ? Relevance.withoutPure(Relevance.nearGoal(useful), budget) : useful;
        complete = strategy.isComplete();
        largest = input.stream().mapToInt(clause -> clause.size).max().orElse(0);
        Census census = new Census(input);
        Ordering ordering = new Ordering(strategy, census, budget);
        boolean equational = input.stream()
                .flatMap(clause -> clause.literals().stream())
                .anyMatch(literal -> literal.positive() && literal.isEquation());
        passive = new Passive(strategy, census, budget);
        simplifier = new Simplifier(ordering, budget);
        inferences = new Inferences(strategy, ordering, equational, budget, arrivals::add);
        selector = new Selector(strategy.selection(), ordering, inferences);
        splitter = new Splitter(budget, arrivals::add);
    }

    /** The empty clause, or nothing if no inference is left. It throws if the budget runs out first. */
    public Optional<Clause> refute() {
        List<Clause> goals = new ArrayList<>();
        for (Clause given : input) {
            Clause clause = withoutDefinedVariables(given);
            if (strategy.has(Option.SUPPORT) && !clause.supported && clause.literals.length > 0) {
                Clause axiom = simplifier.lightly(clause);
                if (axiom != null && axiom.literals.length > 0) {
                    activate(axiom, Selector.ofAxiom(axiom));
                } else if (axiom != null) {
                    goals.add(axiom);
                }
            } else {
                goals.add(clause);
            }
        }
        arrivals.addAll(goals);
        while (true) {
            Clause refutation = admitArrivals();
            Clause given = refutation == null ? passive.take() : null;
            if (given == null) {
                return Optional.ofNullable(refutation);
            }
            process(given);
        }
    }

    /** Whether running out of inferences shows that the clauses have a model. */
    public boolean isComplete() {
        return complete && passive.isLossless();
    }

    /** Turns x ≠ t ∨ C[x] into C[t]. */
    private Clause withoutDefinedVariables(Clause clause) {
        Unifier unifier = new Unifier(budget);
        for (int i = 0; i < clause.literals.length; i++) {
            Literal literal = clause.literals[i];
            if (literal.isEquation()
                    && !literal.positive()
                    && (literal.side(0).isVariable() || literal.side(1).isVariable())
                    && unifier.between(clause, clause).unify(literal.side(0), 0, literal.side(1), 0)) {
                Literal[] rest = unifier.apply(Literal.without(clause.literals, i), 0);
                return withoutDefinedVariables(Clause.from(unifier.instance(clause, 0), rest, 0));
            }
        }
        return clause;
    }

    private @Nullable Clause admitArrivals() {
        do {
            while (!arrivals.isEmpty()) {
                Clause arrival = arrivals.remove();
                complete &= arrival.size <= largest + GROWTH;
                Clause clause =
                        arrival.stands() && arrival.size <= largest + GROWTH ? simplifier.lightly(arrival) : null;
                if (clause == null) {
                    continue;
                }
                if (clause.literals.length == 0 && clause.assumptions.length == 0) {
                    return clause;
                }
                boolean urgent = clause.literals.length == 0 || (clause.age == 0 && clause.literals.length > 1);
                if (!urgent || !isSplit(clause)) {
                    passive.add(clause);
                }
            }
            Clause refutation = splitter.update();
            if (refutation != null) {
                return refutation;
            }
        } while (!arrivals.isEmpty());
        return null;
    }

    private boolean isSplit(Clause clause) {
        return strategy.has(Option.SPLIT) && splitter.takes(clause);
    }

    private void process(Clause waiting) {
        Clause given = simplifier.fully(waiting);
        if (given != null && given.literals.length == 0) {
            arrivals.add(given);
        } else if (given != null && !isSplit(given)) {
            budget.spend(100 + 30L * given.size);
            List<Entry> eligible = selector.eligible(given);
            activate(given, eligible);
            inferences.generate(given, eligible);
        }
    }

    private void activate(Clause clause, List<Entry> eligible) {
        for (Assumption assumption : clause.assumptions) {
            assumption.dependents.add(clause);
        }
        simplifier.add(clause, arrivals::add);
        inferences.add(clause, eligible);
    }
}
