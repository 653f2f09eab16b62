package secco.logics.tptp;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import secco.kernel.Derivation;
import secco.kernel.Rule;
import secco.kernel.Theorem;
import secco.logics.tptp.Answer.Szs;
import secco.logics.tptp.ProblemReader.Problem;
import secco.stores.Workers;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Elaboration;
import secco.tactics.draft.Objection;
import secco.tactics.draft.Reason;

/**
 * Answers problems in one logic. Many threads may ask at once.
 *
 * @param library where included files are sought, if they are not beside the problem
 * @param limit the time for each problem
 */
public record Problems(Logic logic, @Nullable Path library, Duration limit) {
    private static final String EXTENSION = "\\.(p|tptp)$";

    private record Search(Problem problem, Elaboration result, boolean disproved) {}

    public static boolean isProblem(Path file) {
        return !name(file).equals(String.valueOf(file.getFileName()));
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst(EXTENSION, "");
    }

    public Answer answer(Path file) {
        long start = System.nanoTime();
        Szs szs;
        List<Diagnostic> diagnostics = List.of();
        try {
            Problem problem = ProblemReader.read(file, logic, library);
            Optional<Search> search = Workers.within(
                    limit.minusNanos(System.nanoTime() - start), () -> Optional.of(search(name(file), problem)));
            szs = search.isEmpty() ? Szs.TIMEOUT : judge(search.get());
        } catch (BadInput bad) {
            szs = Szs.INPUT_ERROR;
            diagnostics = bad.diagnostics();
        } catch (Unproved | StackOverflowError | OutOfMemoryError failure) {
            szs = Szs.GAVE_UP;
            diagnostics = List.of(Diagnostic.of(
                    file, failure instanceof Unproved ? String.valueOf(failure.getMessage()) : "ran out of memory"));
        }
        return new Answer(name(file), szs, Duration.ofNanos(System.nanoTime() - start), diagnostics);
    }

    private Search search(String name, Problem problem) {
        Prover prover = new Prover(logic);
        Draft start = Draft.start(logic.conjecture(name, problem.statement()));
        Draft draft = start.justify(start.root().conclusion().id(), new Reason.ByTactic(prover));
        return new Search(problem, Elaboration.of(draft, logic.rulebook()), prover.hasDisproved());
    }

    private Szs judge(Search search) throws Unproved {
        boolean conjecture = search.problem.hasConjecture();
        Derivation derivation = search.result.derivation();
        if (derivation == null) {
            Objection objection = search.result.objection();
            if (objection != null && !(objection instanceof Objection.Stuck)) {
                throw new Unproved("the proof that was found does not check: " + objection);
            }
            return !search.disproved ? Szs.GAVE_UP : conjecture ? Szs.COUNTER_SATISFIABLE : Szs.SATISFIABLE;
        }
        Theorem theorem = logic.theorem(derivation);
        if (theorem.grade() != Theorem.Grade.PROVED) {
            throw new Unproved("the proof that was found cites rules that are not proved: "
                    + theorem.waitingOn().stream().map(Rule::qualifiedName).collect(Collectors.joining(", ")));
        }
        return conjecture ? Szs.THEOREM : Szs.UNSATISFIABLE;
    }

    /** The kernel would not make a theorem of what the prover found. */
    private static final class Unproved extends Exception {
        Unproved(String reason) {
            super(reason);
        }
    }
}
