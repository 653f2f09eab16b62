package secco.tactics.auto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import secco.kernel.Head;
import secco.kernel.Sort;
import secco.kernel.Step;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Terms;

/** Chooses the knowns that are nearest to a goal, since taking all of them apart can cost more than the proof. */
final class Relevance {
    private Relevance() {}

    /** The knowns about the goal's variables alone, and then about their neighbours too. Each leaves some out. */
    static List<List<Step>> slices(Term goal, List<Step> knowns, Clauses clauses) {
        List<List<Step>> slices = new ArrayList<>();
        Set<Head> near = variables(goal);
        for (int distance = 0; distance < 2; distance++) {
            // A typing of a pattern is all that its variables have.
            near = widened(near, knowns, distance == 0 ? clauses::isTyping : formula -> true);
            near = distance == 0 ? near : widened(near, knowns, clauses::isTyping);
            Set<Head> within = near;
            List<Step> slice = knowns.stream()
                    .filter(known -> within.containsAll(variables(known.formula())))
                    .toList();
            if (slice.size() < knowns.size() && !slices.contains(slice)) {
                slices.add(slice);
            }
        }
        return slices;
    }

    private static Set<Head> widened(Set<Head> near, List<Step> knowns, Predicate<Term> counts) {
        Set<Head> wider = new HashSet<>(near);
        knowns.stream()
                .map(Step::formula)
                .filter(counts)
                .map(Relevance::variables)
                .filter(variables -> !Collections.disjoint(variables, near))
                .forEach(wider::addAll);
        return wider;
    }

    private static Set<Head> variables(Term term) {
        return Terms.heads(term).stream()
                .filter(head -> head instanceof Variable && head.sort() == Sort.EXPRESSION)
                .collect(Collectors.toSet());
    }
}
