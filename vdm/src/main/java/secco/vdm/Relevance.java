package secco.vdm;

import static secco.vdm.Logic.TRUE;
import static secco.vdm.Logic.is;
import static secco.vdm.Logic.isVariable;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import secco.kernel.Head;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Terms;

/**
 * Leaves out of a path's hypotheses those that only introduce variables which nothing else needs. That keeps an obligation
 * short, and the same when a statement that does not bear on it changes.
 */
final class Relevance {
    private Relevance() {}

    /** The states are given by their constructors. */
    static List<Term> of(List<Term> hypotheses, Term goal, Set<Head> states) {
        Set<Head> needed = variables(goal);
        Set<Head> met = new HashSet<>();
        Set<Head> typed = new HashSet<>();
        Map<Term, Set<Head>> introductions = new LinkedHashMap<>();
        for (Term hypothesis : hypotheses) {
            Term subject = Terms.parts(hypothesis).isEmpty()
                    ? TRUE
                    : Terms.parts(hypothesis).get(0);
            Set<Head> introduced = variables(subject);
            // A later typing of a variable, like a later equation for it, is the condition of a branch.
            boolean introduces = is(hypothesis, "typing")
                    ? states.contains(Terms.head(subject)) || (isVariable(subject) && !typed.containsAll(introduced))
                    : is(hypothesis, "equals") && isVariable(subject) && !met.containsAll(introduced);
            if (introduces) {
                typed.addAll(is(hypothesis, "typing") ? introduced : Set.of());
                introductions.put(hypothesis, introduced);
            } else {
                needed.addAll(variables(hypothesis));
            }
            met.addAll(variables(hypothesis));
        }
        List<Term> wanted;
        do {
            wanted = introductions.entrySet().stream()
                    .filter(entry -> !Collections.disjoint(entry.getValue(), needed))
                    .map(Map.Entry::getKey)
                    .toList();
            wanted.forEach(hypothesis -> needed.addAll(variables(hypothesis)));
            wanted.forEach(introductions::remove);
        } while (!wanted.isEmpty());
        return hypotheses.stream()
                .filter(hypothesis -> !introductions.containsKey(hypothesis))
                .toList();
    }

    private static Set<Head> variables(Term term) {
        return Terms.heads(term).stream()
                .filter(Variable.class::isInstance)
                .collect(Collectors.toCollection(HashSet::new));
    }
}
