package secco.logics.oracles;

import java.io.BufferedReader;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** A running {@link Z3Server}, used by one thread at a time. */
final class Z3Process {
    private static final Duration START = Duration.ofMinutes(1);
    private static final Duration GRACE = Duration.ofSeconds(2);

    private final Process process;
    private final Duration patience;
    private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();

    /** The lines that it has written: one on starting, and one for each question. */
    private final AtomicInteger heard = new AtomicInteger();

    private int asked;
    private boolean ready;
    private boolean busy;

    /** Z3 unpacks its native library into the temporary folder, and a process that is killed cannot remove it. */
    Z3Process(Solvers.Limits limits) throws IOException {
        Path folder = Files.createTempDirectory("secco-z3");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-Xlog:disable",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-XX:+SuppressFatalErrorMessage",
                "-XX:-CreateCoredumpOnCrash",
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(limits.options());
        command.addAll(List.of(Z3Server.class.getName(), String.valueOf(limits.megabytes())));
        try {
            this.process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException failure) {
            delete(folder);
            throw failure;
        }
        this.patience = limits.patience();
        Thread listener = new Thread(() -> listen(folder), "secco-z3");
        listener.setDaemon(true);
        listener.start();
    }

    /** Most systems let a library be deleted once it is loaded. On the others it goes when the process has ended. */
    private void listen(Path folder) {
        try (BufferedReader in = process.inputReader(StandardCharsets.UTF_8)) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                delete(folder);
                heard.incrementAndGet();
                lines.add(line);
            }
        } catch (IOException closed) {
            kill();
        }
        lines.add("its process ended");
        process.onExit().join();
        delete(folder);
    }

    static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException gone) {
            // Nothing is left, or the other process is deleting it.
        }
    }

    /** Waits until it has started, or has answered a question that was abandoned. Says whether it is fit for another. */
    boolean settle() throws InterruptedException {
        if (!ready) {
            String line = next(START);
            if (!line.equals(Z3Server.READY)) {
                throw new NoAnswer("Z3 cannot be started: " + line);
            }
            ready = true;
        }
        boolean fit = !busy || isAnswer(next(patience));
        busy = false;
        return fit && process.isAlive();
    }

    /**
     * An answer, or else what went wrong. After an interruption the search is told to stop, and is killed if it has not
     * done so in a moment.
     */
    String ask(String script, int premises) throws IOException, InterruptedException {
        byte[] bytes = script.getBytes(StandardCharsets.UTF_8);
        DataOutputStream out = new DataOutputStream(process.getOutputStream());
        out.writeInt(premises);
        out.writeInt(bytes.length);
        out.write(bytes);
        out.flush();
        int number = ++asked;
        try {
            return next(patience);
        } catch (InterruptedException interrupted) {
            busy = true;
            out.writeInt(Z3Server.ABANDON);
            out.flush();
            CompletableFuture.delayedExecutor(GRACE.toMillis(), TimeUnit.MILLISECONDS)
                    .execute(() -> {
                        if (heard.get() <= number) {
                            kill();
                        }
                    });
            throw interrupted;
        }
    }

    static boolean isAnswer(String line) {
        return line.matches(Z3Server.UNREFUTED + "|" + Z3Server.REFUTED + "[ 0-9]*");
    }

    private String next(Duration limit) throws InterruptedException {
        String line = lines.poll(limit.toMillis(), TimeUnit.MILLISECONDS);
        return line != null ? line : "it took more than " + limit.toSeconds() + " s";
    }

    void kill() {
        process.destroyForcibly();
    }
}
