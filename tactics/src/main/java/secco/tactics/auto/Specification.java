package secco.tactics.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import secco.kernel.Sequent;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Bindings;
import secco.tactics.match.Terms;

/**
 * What a formula spells out for some unknowns: its equations for them or their parts, along the first alternative that
 * the knowns leave open.
 *
 * @param question a condition without unknowns that must be decided before an alternative can be chosen
 */
record Specification(Map<Term, Term> values, @Nullable Term question) {
    private static final Specification NOTHING = new Specification(Map.of(), null);

    /** Null if the knowns rule the formula out. */
    static @Nullable Specification of(Term formula, List<Variable> unknowns, Search search, Context context) {
        return new Reader(unknowns, search, context).read(formula, false);
    }

    private Specification and(Specification other) {
        Map<Term, Term> both = new LinkedHashMap<>(values);
        other.values.forEach(both::putIfAbsent);
        return new Specification(both, question != null ? question : other.question);
    }

    private record Reader(List<Variable> unknowns, Search search, Context context) {
        @Nullable
        Specification read(Term formula, boolean isAlternative) {
            search.spend(1);
            if (!Terms.mentions(formula, unknowns)) {
                boolean decided = !isAlternative || search.lookUp(context, formula) != null;
                return search.isFalse(context, formula) ? null : new Specification(Map.of(), decided ? null : formula);
            }
            List<Term> parts = Terms.parts(formula);
            if (Terms.head(formula) == search.clauses.equality()) {
                int side = Terms.mentions(parts.get(0), unknowns) ? 0 : 1;
                return Terms.mentions(parts.get(1 - side), unknowns)
                        ? NOTHING
                        : new Specification(Map.of(parts.get(side), parts.get(1 - side)), null);
            }
            Change unfolded = search.definitions.unfold(formula, formula);
            if (unfolded != null) {
                return read(unfolded.result(), isAlternative);
            }
            List<List<Term>> alternatives = alternatives(formula);
            for (List<Term> alternative : alternatives) {
                Specification found = all(alternative, isAlternative || alternatives.size() > 1);
                if (found != null) {
                    return found;
                }
            }
            return alternatives.isEmpty() ? NOTHING : null;
        }

        private @Nullable Specification all(List<Term> formulas, boolean isAlternative) {
            Specification found = NOTHING;
            for (Term formula : formulas) {
                Specification next = read(formula, isAlternative);
                if (next == null) {
                    return null;
                }
                found = found.and(next);
            }
            return found;
        }

        /** The ways to prove a conditional or a connective from its parts alone. */
        private List<List<Term>> alternatives(Term formula) {
            List<Term> parts = Terms.parts(formula);
            Symbol not = search.clauses.negation();
            if (not != null
                    && parts.size() == 3
                    && !search.clauses.find(Role.SPLIT, formula).isEmpty()) {
                return List.of(List.of(parts.get(0), parts.get(1)), List.of(not.of(parts.get(0)), parts.get(2)));
            }
            List<List<Term>> found = new ArrayList<>();
            for (Role role : List.of(Role.INTRO, Role.BACKWARD)) {
                for (Map.Entry<Clause, Bindings> way : search.matching(role, formula)) {
                    List<Sequent> hypotheses = way.getKey().hypotheses();
                    List<Term> needs = hypotheses.stream()
                            .map(hypothesis -> way.getValue().apply(hypothesis.conclusion()))
                            .toList();
                    if (hypotheses.stream().allMatch(Sequent::isFormula)
                            && !needs.isEmpty()
                            && needs.stream().allMatch(need -> isPart(need, parts))) {
                        found.add(needs);
                    }
                }
            }
            // The one that is stated first comes first.
            found.sort(Comparator.comparing(needs -> !isPart(needs.get(0), parts.subList(0, 1))));
            return found;
        }

        private boolean isPart(Term formula, List<Term> parts) {
            return parts.contains(formula)
                    || (Terms.head(formula) == search.clauses.negation()
                            && parts.contains(Terms.parts(formula).get(0)));
        }
    }
}
