package secco.logics.oracles;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Stream;

/** Z3's processes, one for each thread that is asking, and the answers that they have given. */
final class Solvers {
    /**
     * @param patience a guard against the few loops of Z3 that count no resources
     * @param options for the JVM of each process
     */
    record Limits(int megabytes, Duration patience, List<String> options) {}

    static final Solvers SHARED = new Solvers(new Limits(1024, Duration.ofMinutes(1), List.of()));

    private static final int REMEMBERED = 100_000;

    private final Limits limits;
    private final Deque<Z3Process> idle = new ConcurrentLinkedDeque<>();
    private final Map<String, Optional<List<Integer>>> answers = new ConcurrentHashMap<>();

    Solvers(Limits limits) {
        this.limits = limits;
    }

    /** If Z3 finds the script unsatisfiable, the premises that it needed. A failure is thrown, and not remembered. */
    Optional<List<Integer>> refute(String script, int premises) {
        String key = digest(script);
        Optional<List<Integer>> answer = answers.get(key);
        if (answer == null) {
            try {
                answer = ask(script, premises);
            } catch (IOException failure) {
                throw new NoAnswer("Z3 failed: " + failure.getMessage());
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
            if (answers.size() >= REMEMBERED) {
                answers.clear();
            }
            answers.put(key, answer);
        }
        return answer;
    }

    private Optional<List<Integer>> ask(String script, int premises) throws IOException, InterruptedException {
        Z3Process spare = idle.poll();
        Z3Process process = spare != null ? spare : new Z3Process(limits);
        boolean reusable = false;
        try {
            if (!process.settle() && spare != null) {
                return ask(script, premises);
            }
            String line = process.ask(script, premises);
            reusable = Z3Process.isAnswer(line);
            if (!reusable) {
                throw new NoAnswer("Z3 failed: " + line);
            }
            return line.equals(Z3Server.UNREFUTED)
                    ? Optional.empty()
                    : Optional.of(Stream.of(line.split(" "))
                            .skip(1)
                            .map(Integer::valueOf)
                            .sorted()
                            .toList());
        } catch (InterruptedException interrupted) {
            reusable = true;
            throw interrupted;
        } finally {
            if (reusable) {
                idle.push(process);
            } else {
                process.kill();
            }
        }
    }

    private static String digest(String script) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
