package secco.logics.evaluation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import secco.kernel.Head;
import secco.kernel.Sequent;
import secco.kernel.Variable;
import secco.logics.evaluation.Value.Bool;
import secco.tactics.match.Terms;

/** The checks that a trial has yet to pass, and the order in which they are made. */
final class Agenda {
    /**
     * A hypothesis, or the conclusion.
     *
     * @param variables the plain variables that it needs
     * @param routine whether it is a typing, which drawing has most likely made true already
     */
    record Check(Sequent sequent, Bool wanted, List<Head> variables, boolean routine) {}

    private final Claim claim;
    private final Trial trial;
    private final Fuel fuel;
    private final List<Check> checks = new ArrayList<>();
    private final BitSet pending = new BitSet();

    Agenda(Claim claim, Trial trial, Fuel fuel) {
        this.claim = claim;
        this.trial = trial;
        this.fuel = fuel;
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

    void reset() {
        pending.set(0, checks.size());
    }

    int size() {
        return pending.cardinality();
    }

    /** A check that has passed is made again only if one of its variables has changed. */
    void reopen(Set<Head> changed) {
        IntStream.range(0, checks.size())
                .filter(i -> !Collections.disjoint(changed, checks.get(i).variables))
                .forEach(pending::set);
    }

    /** The variables of the checks that have passed, but for those that pass as a matter of course. */
    Set<Head> settled() {
        return IntStream.range(0, checks.size())
                .filter(i -> !pending.get(i))
                .mapToObj(checks::get)
                .filter(check -> !check.routine && !trial.isDefinedBy(check.sequent.conclusion()))
                .flatMap(check -> check.variables.stream())
                .collect(Collectors.toSet());
    }

    /**
     * Takes the checks that pass off the list. The conclusion's variables get values first, and each check is made as soon
     * as all of its own have one.
     */
    Optional<Check> firstFailed(boolean forward) {
        Evaluator evaluator = trial.evaluator();
        while (!pending.isEmpty() && fuel.spend(4 + pending.cardinality() / 4)) {
            int next = forward ? nextInOrder() : firstReady();
            int first = next >= 0 ? next : pending.nextSetBit(0);
            checks.get(first).variables.stream()
                    .filter(variable -> !trial.tables().containsKey(variable))
                    .limit(next < 0 ? 1 : Long.MAX_VALUE)
                    .toList()
                    .forEach(trial::table);
            if (next >= 0) {
                Check check = checks.get(next);
                if (evaluator.holds(check.sequent) != check.wanted) {
                    return Optional.of(check);
                }
                pending.clear(next);
            }
        }
        return pending.stream().mapToObj(checks::get).findFirst();
    }

    /** The conclusion, which is the first check, goes after all hypotheses but the typings. */
    private int nextInOrder() {
        int next = pending.nextSetBit(1);
        return pending.get(0) && (next < 0 || checks.get(next).routine) ? 0 : next;
    }

    /** Hypotheses go before the conclusion, which they may keep from running for ever. Typings go last. */
    private int firstReady() {
        int ready = -1;
        int first = pending.nextSetBit(0);
        for (int i = first; i >= 0; i = pending.nextSetBit(i + 1)) {
            Check check = checks.get(i);
            if ((i == first || !check.routine) && trial.tables().keySet().containsAll(check.variables)) {
                if (check.wanted == Bool.TRUE) {
                    return i;
                }
                ready = i;
            }
        }
        return ready;
    }
}
