package secco.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import secco.logics.tptp.Answer;
import secco.logics.tptp.Logic;
import secco.logics.tptp.Problems;
import secco.stores.ProblemReport;
import secco.stores.Progress;
import secco.stores.Settings;
import secco.stores.Status;
import secco.stores.Workers;
import secco.stores.text.BadInput;

/** {@code secco prove} on TPTP problems. Each answer is printed as it comes, so an interruption loses none. */
record ProblemRun(RunOptions options) {
    /** The heap that a long search may fill. No more run at once than there is room for. */
    private static final long BYTES_PER_JOB = 200L << 20;

    int prove(List<Path> files, String theory, Duration limit) throws BadInput {
        String library = System.getenv("TPTP");
        Logic logic = Logic.named(theory);
        Problems problems = new Problems(logic, library == null || library.isEmpty() ? null : Path.of(library), limit);
        Settings asked = options.settings(Progress.NONE);
        int jobs = (int) Math.max(1, Math.min(asked.jobs(), Runtime.getRuntime().maxMemory() / BYTES_PER_JOB));
        List<Answer> answers = Workers.map(
                files,
                file -> print(problems.answer(file)),
                new Settings(jobs, asked.oracles(), Progress.NONE),
                "Proving");
        options.report(() -> report(logic, answers));
        if (answers.stream().allMatch(answer -> answer.szs().status() == Status.BROKEN)) {
            return Secco.BAD_INPUT;
        }
        return answers.stream().allMatch(answer -> answer.szs().status().isEstablished())
                ? Secco.ESTABLISHED
                : Secco.UNSETTLED;
    }

    private Answer print(Answer answer) {
        answer.diagnostics().forEach(options.commandLine().getErr()::println);
        options.commandLine().getOut().println(answer);
        options.commandLine().getOut().flush();
        return answer;
    }

    private static String report(Logic logic, List<Answer> answers) {
        List<ProblemReport.Row> rows = answers.stream()
                .map(a -> new ProblemReport.Row(
                        a.problem(), a.szs().status(), a.szs().word(), a.time(), a.diagnostics()))
                .toList();
        return ProblemReport.of(logic.name(), rows);
    }
}
