package secco.logics.tptp;

import java.time.Duration;
import java.util.List;
import secco.stores.Status;
import secco.stores.text.Diagnostic;

/**
 * What came of a problem.
 *
 * @param diagnostics why it could not be read, or what went wrong with its proof
 */
public record Answer(String problem, Szs szs, Duration time, List<Diagnostic> diagnostics) {
    /** The statuses of the SZS ontology that Secco gives. */
    public enum Szs {
        THEOREM("Theorem", Status.PROVED),
        UNSATISFIABLE("Unsatisfiable", Status.PROVED),
        COUNTER_SATISFIABLE("CounterSatisfiable", Status.OPEN),
        SATISFIABLE("Satisfiable", Status.OPEN),
        GAVE_UP("GaveUp", Status.OPEN),
        TIMEOUT("Timeout", Status.OPEN),
        INPUT_ERROR("InputError", Status.BROKEN);

        private final String word;
        private final Status status;

        Szs(String word, Status status) {
            this.word = word;
            this.status = status;
        }

        public String word() {
            return word;
        }

        /** The status of the problem as a rule. */
        public Status status() {
            return status;
        }
    }

    @Override
    public String toString() {
        return "% SZS status " + szs.word + " for " + problem;
    }
}
