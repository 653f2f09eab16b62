package secco.tactics.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import secco.kernel.Sequent;
import secco.kernel.Term;
import secco.kernel.Variable;

/** A hypothesis, line or box of a draft. Its id is unique in the draft, and survives edits. */
public sealed interface Part {
    int id();

    Sequent claim();

    /** The formula that it concludes, and the terms in its justification. */
    default List<Term> terms() {
        return List.of(claim().conclusion());
    }

    record Given(int id, Sequent claim) implements Part {}

    record Assertion(int id, Term formula, Reason reason) implements Part {
        @Override
        public Sequent claim() {
            return Sequent.of(formula);
        }

        @Override
        public List<Term> terms() {
            return Stream.concat(Stream.of(formula), reason.terms().stream()).toList();
        }

        public Assertion by(Reason changed) {
            return new Assertion(id, formula, changed);
        }

        public boolean isOpen() {
            return reason instanceof Reason.Open;
        }
    }

    record Subproof(int id, List<Variable> variables, List<Given> hypotheses, List<Part> steps, Assertion conclusion)
            implements Part {
        public Subproof {
            variables = List.copyOf(variables);
            hypotheses = List.copyOf(hypotheses);
            steps = List.copyOf(steps);
        }

        @Override
        public Sequent claim() {
            return new Sequent(variables, hypotheses.stream().map(Given::claim).toList(), conclusion.formula());
        }

        /** Its hypotheses, steps and conclusion, in order. */
        public List<Part> parts() {
            List<Part> parts = new ArrayList<>(hypotheses);
            parts.addAll(steps);
            parts.add(conclusion);
            return parts;
        }
    }
}
