package secco.logics.oracles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import secco.kernel.Oracle;
import secco.kernel.Sequent;
import secco.kernel.Term;
import secco.kernel.Theory;
import secco.tactics.match.Terms;

/** Propositional consequence in LPF, where each atom is true, false or neither. */
public final class ThreeValued implements Oracle {
    @Override
    public String name() {
        return "three-valued";
    }

    @Override
    public boolean accepts(Theory theory, Sequent claim) {
        if (!Shipped.underlies("LPF", theory)) {
            return false;
        }
        Circuit circuit = new Circuit();
        for (Sequent premise : claim.hypotheses()) {
            if (premise.hypotheses().stream().allMatch(Sequent::isFormula)) {
                circuit.assume(premise);
            }
        }
        circuit.clauses.add(List.of(-circuit.truth(claim.conclusion()).yes));
        return circuit.clauses.areContradictory();
    }

    /** The literals that say that a formula is true, and that it is false. They never both hold. */
    private record Truth(int yes, int no) {}

    private static final class Circuit {
        final Clauses clauses = new Clauses();
        private final Map<Term, Truth> truths = new HashMap<>();

        /** The conclusion is true unless a hypothesis is false or undefined. The variables are atoms like any other. */
        void assume(Sequent premise) {
            List<Integer> ways = new ArrayList<>(List.of(truth(premise.conclusion()).yes));
            premise.hypotheses().forEach(hypothesis -> ways.add(-truth(hypothesis.conclusion()).yes));
            clauses.add(ways);
        }

        Truth truth(Term formula) {
            Truth truth = truths.get(formula);
            if (truth == null) {
                truth = connect(formula);
                truths.put(formula, truth);
            }
            return truth;
        }

        private Truth connect(Term formula) {
            List<Term> parts = Terms.parts(formula);
            return switch (Shipped.name(formula)) {
                case "LPF.true" -> {
                    int never = clauses.any(List.of());
                    yield new Truth(-never, never);
                }
                case "LPF.not" -> new Truth(truth(parts.get(0)).no, truth(parts.get(0)).yes);
                case "LPF.or" -> {
                    Truth left = truth(parts.get(0));
                    Truth right = truth(parts.get(1));
                    yield new Truth(either(left.yes, right.yes), both(left.no, right.no));
                }
                case "LPF.if" -> {
                    Truth test = truth(parts.get(0));
                    Truth first = truth(parts.get(1));
                    Truth second = truth(parts.get(2));
                    yield new Truth(
                            either(both(test.yes, first.yes), both(test.no, second.yes)),
                            either(both(test.yes, first.no), both(test.no, second.no)));
                }
                default -> Shipped.expansion(formula).map(this::truth).orElseGet(this::atom);
            };
        }

        private Truth atom() {
            Truth atom = new Truth(clauses.variable(), clauses.variable());
            clauses.add(List.of(-atom.yes, -atom.no));
            return atom;
        }

        private int either(int a, int b) {
            return clauses.any(List.of(a, b));
        }

        private int both(int a, int b) {
            return -either(-a, -b);
        }
    }
}
