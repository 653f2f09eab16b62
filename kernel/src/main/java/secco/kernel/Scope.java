package secco.kernel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The symbols and variables that a term may mention at some point of a statement or proof. No variable is introduced
 * twice, even in disjoint parts. That is what makes the variables of a box fresh wherever the box is cited.
 */
final class Scope {
    static final class Violation extends IllegalArgumentException {
        final transient Head head;

        Violation(Head head) {
            super(head + " is out of scope, or is introduced twice");
            this.head = head;
        }
    }

    private final Theory theory;
    private final Map<Variable, Boolean> visible = new HashMap<>();

    /** Some of the terms admitted since a variable was last withdrawn. Proofs share them, so they are walked only once. */
    private final @Nullable Term[] admitted = new Term[128];

    Scope(Theory theory) {
        this.theory = theory;
    }

    void introduce(List<Variable> variables) {
        for (Variable variable : variables) {
            if (visible.put(variable, true) != null) {
                throw new Violation(variable);
            }
        }
    }

    void withdraw(List<Variable> variables) {
        for (Variable variable : variables) {
            visible.put(variable, false);
            Arrays.fill(admitted, null);
        }
    }

    void admit(Sequent sequent) {
        introduce(sequent.variables());
        sequent.hypotheses().forEach(this::admit);
        admit(sequent.conclusion());
        withdraw(sequent.variables());
    }

    void admit(Term term) {
        if (term instanceof Abstraction abstraction) {
            admit(abstraction.body());
        } else if (term instanceof Application application && admitted[place(application)] != application) {
            boolean allowed = application.head() instanceof Symbol symbol
                    ? theory.inherits(symbol.theory())
                    : visible.getOrDefault((Variable) application.head(), false);
            if (!allowed) {
                throw new Violation(application.head());
            }
            for (int i = 0; i < application.argumentCount(); i++) {
                admit(application.argument(i));
            }
            admitted[place(application)] = application;
        }
    }

    private int place(Application term) {
        return term.hashCode() & (admitted.length - 1);
    }
}
