package secco.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import secco.stores.report.Report;
import secco.stores.report.Row;
import secco.stores.text.BadInput;

/** A program that is started afresh for each measurement, as a user starts it. */
record Program(String name, Scratch scratch, Map<String, String> environment) {
    private static final Pattern MINUTES_AND_SECONDS = Pattern.compile("(\\d+)m\\s*(\\d+)[.,](\\d*)s");

    record Run(int status, String output, Time time) {}

    record Reported(List<Row> rules, Time time) {}

    static Program secco(Scratch scratch) {
        return new Program(System.getProperty("secco.launcher", "secco"), scratch, Map.of());
    }

    Program with(String variable, String value) {
        Map<String, String> more = new HashMap<>(environment);
        more.put(variable, value);
        return new Program(name, scratch, more);
    }

    /** A collection among the arguments stands for its elements. Java cannot ask a process that has ended for its CPU time. */
    Run run(Object... arguments) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of("sh", "-c", "\"$@\" >output 2>&1; s=$?; times; exit $s", "sh", name));
        for (Object argument : arguments) {
            (argument instanceof Collection<?> many ? many : List.of(argument))
                    .forEach(each -> command.add(each.toString()));
        }
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(scratch.folder().toFile());
        builder.environment().putAll(environment);
        long start = System.nanoTime();
        Process process = builder.start();
        process.getOutputStream().close();
        String times = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        int status = process.waitFor();
        double wall = (System.nanoTime() - start) / 1e9;
        double cpu = MINUTES_AND_SECONDS
                .matcher(times)
                .results()
                .mapToDouble(
                        t -> 60 * Double.parseDouble(t.group(1)) + Double.parseDouble(t.group(2) + "." + t.group(3)))
                .sum();
        String output = new String(Files.readAllBytes(scratch.file("output")), StandardCharsets.UTF_8);
        return new Run(status, output, new Time(wall, cpu));
    }

    /** The time of a run that must exit with 0. */
    Time succeed(Object... arguments) throws IOException, InterruptedException {
        return require(run(arguments), 0).time;
    }

    /** A run of Secco that need not settle everything. */
    Reported report(Object... arguments) throws IOException, InterruptedException, BadInput {
        Path json = scratch.file("report.json");
        Files.deleteIfExists(json);
        List<Object> all = new ArrayList<>(List.of(arguments));
        all.addAll(List.of("--json", json));
        Time time = require(run(all.toArray()), 1).time;
        return new Reported(Report.read(json).rules(), time);
    }

    private Run require(Run run, int worst) {
        if (run.status > worst) {
            throw new IllegalStateException(name + " exited with " + run.status + ":\n" + run.output);
        }
        return run;
    }
}
