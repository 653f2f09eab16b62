package secco.logics.evaluation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Bound;
import secco.kernel.Sequent;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Terms;

/** Recognises structural induction, which holds because values are finite. */
final class Induction {
    private final Signature signature;
    private final Logic logic;
    private final Variable claim;

    private Induction(Signature signature, Variable claim) {
        this.signature = signature;
        this.logic = signature.logic();
        this.claim = claim;
    }

    /**
     * Whether an axiom is {@code from t : T, … infer P[t]} with a case for each member of T, which assumes P of proper parts
     * alone. That those parts exist and are of T is taken on trust.
     */
    static boolean isStructural(Sequent axiom, Signature signature) {
        List<Sequent> hypotheses = axiom.hypotheses();
        if (!(Terms.head(axiom.conclusion()) instanceof Variable claim)
                || hypotheses.isEmpty()
                || !signature.logic().is(hypotheses.get(0).conclusion(), "typing")) {
            return false;
        }
        List<Term> typing = Terms.parts(hypotheses.get(0).conclusion());
        return Terms.parts(axiom.conclusion()).equals(typing.subList(0, 1))
                && new Induction(signature, claim).covers(hypotheses.subList(1, hypotheses.size()), typing.get(1));
    }

    private boolean covers(List<Sequent> cases, Term type) {
        Set<Term> missing = members(type, new HashSet<>()).collect(Collectors.toCollection(HashSet::new));
        for (Sequent box : cases) {
            if (Terms.head(box.conclusion()) != claim) {
                return false;
            }
            Term subject = Terms.parts(box.conclusion()).get(0);
            List<Term> premises = Formulas.premises(box);
            if (box.isFormula() && logic.is(subject, "nil")) {
                missing.remove(subject);
            } else if (!premises.isEmpty()
                    && isGeneral(subject, box.variables())
                    && premises.stream().allMatch(premise -> types(premise, subject) || isOfParts(premise, subject))
                    && types(premises.get(0), subject)) {
                members(Terms.parts(premises.get(0)).get(1), new HashSet<>()).forEach(missing::remove);
            } else {
                return false;
            }
        }
        return missing.isEmpty();
    }

    /** What a type is a union of, whatever its invariants. */
    private Stream<Term> members(Term type, Set<Term> seen) {
        List<Term> parts = Terms.parts(type);
        if (logic.is(type, "optional")) {
            return Stream.concat(Stream.of(logic.symbol("nil").of()), members(parts.get(0), seen));
        }
        if (logic.is(type, "either") || logic.is(type, "subtype")) {
            return parts.stream().filter(part -> !(part instanceof Abstraction)).flatMap(part -> members(part, seen));
        }
        if (Terms.head(type) instanceof Symbol symbol && parts.isEmpty() && signature.isAlias(symbol)) {
            return seen.add(type) ? members(signature.meaning(symbol).get(0), seen) : Stream.empty();
        }
        return Stream.of(type);
    }

    private boolean isGeneral(Term subject, List<Variable> variables) {
        return Formulas.areJust(List.of(subject), variables)
                || (subject instanceof Application made
                        && signature.isConstructor(made.head())
                        && Formulas.areJust(made.arguments(), variables));
    }

    private boolean types(Term premise, Term subject) {
        return logic.is(premise, "typing") && Terms.parts(premise).get(0).equals(subject);
    }

    private boolean isOfParts(Term formula, Term subject) {
        List<Term> parts = Terms.parts(formula);
        if (logic.is(formula, "and")) {
            return parts.stream().allMatch(part -> isOfParts(part, subject));
        }
        if (logic.is(formula, "implies")) {
            return logic.is(parts.get(0), "typing") && isOfParts(parts.get(1), subject);
        }
        if (logic.is(formula, "forall_in")) {
            Term set = parts.get(0);
            boolean view = Stream.of("elems", "dom", "rng").anyMatch(name -> logic.is(set, name));
            return isWithin(view ? Terms.parts(set).get(0) : set)
                    && isOfParts(((Abstraction) parts.get(1)).body(), subject);
        }
        return Terms.head(formula) == claim && !parts.get(0).equals(subject) && isWithin(parts.get(0));
    }

    /** Whether a term is selected from a variable. */
    private boolean isWithin(Term term) {
        if (Terms.head(term) instanceof Symbol symbol) {
            return signature.operator(symbol) instanceof DataOperators.Selector
                    && isWithin(Terms.parts(term).get(0));
        }
        return term instanceof Bound
                || (Terms.head(term) instanceof Variable && Terms.parts(term).isEmpty());
    }
}
