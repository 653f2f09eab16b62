package secco.logics.evaluation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import secco.kernel.Head;
import secco.kernel.Sequent;
import secco.kernel.Variable;
import secco.logics.evaluation.Value.Bool;
import secco.tactics.match.Terms;

/**
 * Looks for tables that break a claim. It first tries every small case in order of size. Then it tries larger ones at
 * random, varying the case that came nearest, and shrinks what it finds. The seed is fixed, so the result is too.
 */
final class Finder {
    private static final int MOST_IN_ORDER = 20_000;
    private static final int STEPS_FOR_A_TRIAL = 20_000;
    private static final int STEPS_FOR_A_CONFIRMATION = 500;
    private static final int VARIATIONS = 150;
    private static final int SHRINKS = 600;

    /**
     * A hypothesis, or the conclusion.
     *
     * @param variables the plain variables that it needs
     * @param routine whether it is a typing, which drawing has most likely made true already
     */
    private record Check(Sequent sequent, Bool wanted, List<Head> variables, boolean routine) {}

    private final Claim claim;
    private final Predicate<Map<Head, Table>> confirmation;
    private final long steps;
    private final Fuel fuel = new Fuel();
    private final Trial trial;
    private final List<Check> checks = new ArrayList<>();
    private long trials;
    private int passed;

    Finder(Claim claim, Scalars scalars, long steps, Predicate<Map<Head, Table>> confirmation) {
        this.claim = claim;
        this.confirmation = confirmation;
        this.steps = steps;
        this.trial = new Trial(claim, scalars, fuel);
        checks.add(check(Sequent.of(claim.conclusion()), Bool.FALSE));
        claim.hypotheses().forEach(hypothesis -> checks.add(check(hypothesis, Bool.TRUE)));
        checks.sort(Comparator.comparing(Check::routine));
    }

    private Check check(Sequent sequent, Bool wanted) {
        List<Head> variables = Formulas.in(sequent)
                .flatMap(formula -> Terms.heads(formula).stream())
                .filter(head -> head instanceof Variable && head.parameters().isEmpty())
                .filter(claim.unknowns()::contains)
                .distinct()
                .toList();
        boolean typing = sequent.isFormula()
                && claim.signature().logic().is(sequent.conclusion(), "typing")
                && Terms.heads(Terms.parts(sequent.conclusion()).get(0)).stream()
                        .allMatch(head ->
                                variables.contains(head) || claim.signature().isConstructor(head));
        return new Check(sequent, wanted, variables, typing && wanted == Bool.TRUE);
    }

    Optional<Map<Head, Table>> find() {
        Enumeration enumeration = new Enumeration();
        while (trials < MOST_IN_ORDER && fuel.spent() < steps / 2) {
            Choices choices = enumeration.next();
            if (choices == null) {
                return Optional.empty();
            }
            if (breaks(choices)) {
                return Optional.of(Map.copyOf(trial.tables()));
            }
        }
        return atRandom();
    }

    private Optional<Map<Head, Table>> atRandom() {
        Random random = new Random(0);
        List<Integer> nearest = List.of();
        int best = 0;
        while (fuel.spent() < steps) {
            if (trials % VARIATIONS == 0) {
                nearest = List.of();
                best = 0;
            }
            Choices choices = new Choices(varied(nearest, random), random);
            if (breaks(choices)) {
                return Optional.of(shrunk(choices.picks()));
            }
            if (passed >= best) {
                nearest = choices.picks();
                best = passed;
            }
        }
        return Optional.empty();
    }

    /** Leaves to chance one choice, or all from there on. */
    private static List<Integer> varied(List<Integer> picks, Random random) {
        if (picks.isEmpty() || random.nextInt(4) == 0) {
            return List.of();
        }
        int position = random.nextInt(picks.size());
        return random.nextBoolean() ? picks.subList(0, position) : replaced(picks, position, Choices.ANY);
    }

    private Map<Head, Table> shrunk(List<Integer> found) {
        Map<Head, Table> smallest = Map.copyOf(trial.tables());
        List<Integer> picks = found;
        long last = trials + SHRINKS;
        long budget = fuel.spent() + steps;
        for (int i = 0, unchanged = 0; unchanged < picks.size() && trials < last && fuel.spent() < budget; ) {
            int position = i % picks.size();
            Optional<List<Integer>> smaller = smaller(picks, position);
            if (smaller.isPresent()) {
                picks = smaller.get();
                smallest = Map.copyOf(trial.tables());
                unchanged = 0;
            } else {
                i++;
                unchanged++;
            }
        }
        return smallest;
    }

    /** A lower pick may be a shorter collection, so the picks for some element are dropped with it. */
    private Optional<List<Integer>> smaller(List<Integer> picks, int position) {
        int pick = picks.get(position);
        for (int lower : pick == 0
                ? new int[0]
                : IntStream.of(0, pick / 2, pick - 1).distinct().toArray()) {
            for (int dropped = 0; dropped <= 3 && position + dropped < picks.size(); dropped++) {
                List<Integer> script = replaced(picks, position, lower);
                script.subList(position + 1, position + 1 + dropped).clear();
                Choices choices = new Choices(script, null);
                if (breaks(choices) && choices.picks().size() <= picks.size()) {
                    return Optional.of(choices.picks());
                }
            }
        }
        return Optional.empty();
    }

    private static List<Integer> replaced(List<Integer> picks, int position, int pick) {
        List<Integer> script = new ArrayList<>(picks);
        script.set(position, pick);
        return script;
    }

    /** The first trials may take longer, since a claim with no unknowns has only one. */
    private boolean breaks(Choices choices) {
        trials++;
        passed = 0;
        try {
            return fuel.allow(Math.max(STEPS_FOR_A_TRIAL, steps / (4 * trials * trials)), () -> passes(choices))
                    && isConfirmed();
        } catch (Choices.Rejection rejected) {
            return false;
        }
    }

    /** Confirmation has steps of its own, but must not be free, or a search whose finds all fail it would not be bounded. */
    private boolean isConfirmed() {
        return fuel.allow(STEPS_FOR_A_CONFIRMATION, () -> fuel.spend(STEPS_FOR_A_CONFIRMATION))
                && confirmation.test(trial.tables());
    }

    /** The conclusion's variables get values first, and each check is made as soon as all of its own have one. */
    private boolean passes(Choices choices) {
        Evaluator evaluator = trial.start(choices);
        List<Check> pending = new ArrayList<>(checks);
        while (!pending.isEmpty() && fuel.spend(4 + pending.size())) {
            int next = firstReady(pending);
            if (next < 0) {
                pending.get(0).variables.stream()
                        .filter(variable -> !trial.tables().containsKey(variable))
                        .findFirst()
                        .ifPresent(trial::table);
            } else {
                Check check = pending.remove(next);
                if (evaluator.holds(check.sequent) != check.wanted) {
                    return false;
                }
                passed++;
            }
        }
        return pending.isEmpty();
    }

    /** Hypotheses go before the conclusion, which they may keep from running for ever. Typings go last. */
    private int firstReady(List<Check> pending) {
        int ready = -1;
        for (int i = 0; i < pending.size(); i++) {
            Check check = pending.get(i);
            if ((i == 0 || !check.routine) && trial.tables().keySet().containsAll(check.variables)) {
                if (check.wanted == Bool.TRUE) {
                    return i;
                }
                ready = i;
            }
        }
        return ready;
    }
}
