package secco.logics.oracles;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Global;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The program that holds Z3, in a process of its own. It reads scripts, and answers each with a line. It ends when its
 * input does, and so with its parent, even in the middle of a search.
 */
final class Z3Server {
    static final String PREMISE = "premise";
    /** Sent in place of a number of premises, to give up the last question. It is still answered. */
    static final int ABANDON = -1;

    static final String READY = "ready";
    static final String REFUTED = "unsat";
    static final String UNREFUTED = "unknown";

    /**
     * One search. Saved proofs depend on these, so a later search may be added, but none may change.
     *
     * @param models whether quantifiers are instantiated from candidate models, besides by their patterns
     * @param resources the bound in Z3's own count, which is the same on any machine
     */
    private record Strategy(boolean models, int resources) {}

    private static final List<Strategy> STRATEGIES =
            List.of(new Strategy(false, 1_000_000), new Strategy(true, 100_000));

    private static final int BY_ACTIVITY = 1;
    private static final int BY_RELEVANCE = 3;

    /** The last question whose answer is no longer wanted, and the search that is under way. */
    private static volatile int abandoned;

    private static @Nullable Context searching;

    private Z3Server() {}

    /** The one argument is the most memory that Z3 may take, in megabytes. */
    public static void main(String[] arguments) {
        ExecutorService worker = Executors.newSingleThreadExecutor(work -> new Thread(null, work, "z3", 256L << 20));
        worker.execute(() -> reply(() -> load(arguments[0])));
        try (DataInputStream in = new DataInputStream(System.in)) {
            int asked = 0;
            while (true) {
                int premises = in.readInt();
                if (premises == ABANDON) {
                    abandoned = asked;
                    interrupt();
                    continue;
                }
                int number = ++asked;
                byte[] script = new byte[in.readInt()];
                in.readFully(script);
                worker.execute(() -> reply(() -> answer(new String(script, StandardCharsets.UTF_8), premises, number)));
            }
        } catch (IOException ended) {
            Z3Process.delete(Path.of(System.getProperty("java.io.tmpdir")));
            Runtime.getRuntime().halt(0);
        }
    }

    private static void reply(Supplier<String> answer) {
        String line;
        try {
            line = answer.get();
        } catch (RuntimeException | LinkageError | VirtualMachineError failure) {
            line = (failure.getCause() == null ? failure : failure.getCause())
                    .toString()
                    .replaceAll("\\s+", " ");
        }
        System.out.println(line);
    }

    private static String load(String megabytes) {
        Global.setParameter("memory_max_size", megabytes);
        Global.setParameter("warning", "false");
        return READY;
    }

    private static synchronized void interrupt() {
        if (searching != null) {
            searching.interrupt();
        }
    }

    private static synchronized void watch(@Nullable Context context) {
        searching = context;
    }

    private static Status check(Context context, Solver solver, int premises, int number) {
        watch(context);
        try {
            return abandoned == number
                    ? Status.UNKNOWN
                    : solver.check(IntStream.range(0, premises)
                            .mapToObj(i -> context.mkBoolConst(PREMISE + i))
                            .toArray(BoolExpr[]::new));
        } finally {
            watch(null);
        }
    }

    /** Each search has a context of its own, so that no answer depends on the questions before it. */
    private static String answer(String script, int premises, int number) {
        for (Strategy strategy : STRATEGIES) {
            try (Context context = new Context()) {
                Solver solver = context.mkSimpleSolver();
                Params settings = context.mkParams();
                settings.add("auto_config", false);
                settings.add("mbqi", strategy.models);
                settings.add("case_split", strategy.models ? BY_ACTIVITY : BY_RELEVANCE);
                settings.add("rlimit", strategy.resources);
                solver.setParameters(settings);
                solver.add(context.parseSMTLIB2String(script, null, null, null, null));
                Status status = check(context, solver, premises, number);
                if (status == Status.UNSATISFIABLE) {
                    return REFUTED
                            + Stream.of(solver.getUnsatCore())
                                    .map(premise -> " " + premise.toString().substring(PREMISE.length()))
                                    .collect(Collectors.joining());
                }
                if (status == Status.SATISFIABLE || abandoned == number) {
                    break;
                }
            }
        }
        return UNREFUTED;
    }
}
