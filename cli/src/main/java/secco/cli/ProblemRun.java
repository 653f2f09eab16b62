package secco.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import secco.logics.tptp.Answer;
import secco.logics.tptp.Logic;
import secco.logics.tptp.Problems;
import secco.stores.Progress;
import secco.stores.Settings;
import secco.stores.Shard;
import secco.stores.Status;
import secco.stores.Workers;
import secco.stores.report.Part;
import secco.stores.report.Report;
import secco.stores.report.Row;
import secco.stores.text.BadInput;

/** {@code secco prove} on TPTP problems. Each answer is printed as it comes, so an interruption loses none. */
record ProblemRun(RunOptions options, @Nullable Shard shard) {
    /** The heap that a long search may fill. No more run at once than there is room for. */
    private static final long BYTES_PER_JOB = 200L << 20;

    int prove(List<Path> files, String theory, Duration limit) throws BadInput {
        Logic logic = Logic.named(theory);
        if (shard == null) {
            return conclude(logic, answers(files, logic, limit), null);
        }
        // Shells list files in the order of their locales.
        List<Path> all = files.stream()
                .sorted(Comparator.comparing(ProblemRun::name).thenComparing(Path::toString))
                .toList();
        List<Integer> places = IntStream.range(0, all.size()).boxed().toList();
        List<String> input =
                all.stream().map(file -> logic.name() + "." + name(file)).toList();
        Part part = ShardOption.part(shard, options, input, places, Set.copyOf(shard.deal(places))::contains);
        return conclude(logic, answers(shard.deal(all), logic, limit), part);
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    private List<Answer> answers(List<Path> files, Logic logic, Duration limit) {
        String library = System.getenv("TPTP");
        Problems problems = new Problems(logic, library == null || library.isEmpty() ? null : Path.of(library), limit);
        Settings asked = options.settings(Progress.NONE);
        int jobs = (int) Math.max(1, Math.min(asked.jobs(), Runtime.getRuntime().maxMemory() / BYTES_PER_JOB));
        return Workers.map(
                files,
                file -> print(problems.answer(file)),
                new Settings(jobs, asked.oracles(), Progress.NONE),
                "Proving");
    }

    private int conclude(Logic logic, List<Answer> answers, @Nullable Part part) throws BadInput {
        List<Row> rows = answers.stream()
                .map(a -> Row.ofProblem(
                        logic.name(),
                        a.problem(),
                        a.szs().status(),
                        a.szs().word(),
                        a.time().toMillis(),
                        a.diagnostics()))
                .toList();
        int status = options.judge(new Report(rows, List.of(), part));
        boolean unreadable = part == null && rows.stream().allMatch(row -> row.status() == Status.BROKEN);
        return unreadable ? Secco.BAD_INPUT : status;
    }

    private Answer print(Answer answer) {
        answer.diagnostics().forEach(options.commandLine().getErr()::println);
        options.commandLine().getOut().println(answer);
        options.commandLine().getOut().flush();
        return answer;
    }
}
