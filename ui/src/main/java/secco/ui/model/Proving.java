package secco.ui.model;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import secco.stores.Automation;
import secco.stores.Settings;
import secco.stores.Sweep;

/** One run of automation over the open store. What it finds is saved as it comes, in turn with the user's own edits. */
final class Proving {
    private static final Duration LIMIT = Duration.ofSeconds(10);
    private static final long PAUSE_MILLIS = 500;

    private final Workspace workspace;
    private final Sweep sweep;
    private final Lane pausing;
    private final FutureTask<Automation.Tally> task;
    private final List<Runnable> waiting = new ArrayList<>();
    private Obligations.Advance advance = new Obligations.Advance(0, 0);

    /** Starts it. In the end it says what came of it. */
    Proving(Workspace workspace, Consumer<String> ended) {
        this.workspace = workspace;
        sweep = new Sweep(requireNonNull(workspace.ledger()), requireNonNull(workspace.path()));
        pausing = new Lane(workspace.background());
        Settings settings = new Settings(
                Math.max(1, Settings.DEFAULT.jobs() - 1),
                true,
                (activity, done, total) ->
                        workspace.background().announce(() -> advance = new Obligations.Advance(done, total)));
        task = new FutureTask<>(() -> sweep.run(settings, LIMIT));
        workspace.background().start("", this::outcome, said -> end(said, ended), failure -> {
            end("", ended);
            workspace.tell(failure);
        });
        pause();
    }

    Obligations.Advance advance() {
        return advance;
    }

    /** Goes on once all that was found is saved. */
    void stop(Runnable then) {
        waiting.add(then);
        task.cancel(true);
    }

    /** The task is cancelled rather than its job, so that the last delivery comes after the last finding. */
    private String outcome() throws Exception {
        task.run();
        Thread.interrupted();
        try {
            return task.isCancelled()
                    ? "Stopped. What was found is saved."
                    : task.get().total() == 0 ? "Nothing new was found." : "Found " + task.get() + ".";
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof Exception cause ? cause : failed;
        }
    }

    /** Each delivery waits for the check of the one before, which it would otherwise cut short. */
    private void pause() {
        if (task.isDone()) {
            return;
        }
        pausing.start(
                "",
                () -> {
                    do {
                        Thread.sleep(PAUSE_MILLIS);
                    } while (!sweep.hasNews());
                    return sweep;
                },
                news -> deliver(() -> workspace.checks().onceChecked(store -> pause()), () -> task.cancel(true)));
    }

    private void end(String said, Consumer<String> ended) {
        pausing.cancel();
        deliver(
                () -> {
                    ended.accept(said);
                    waiting.forEach(Runnable::run);
                },
                () -> ended.accept(""));
    }

    private void deliver(Runnable done, Runnable failed) {
        workspace.change(
                "",
                () -> {
                    sweep.deliver();
                    return sweep;
                },
                saved -> done.run(),
                failure -> {
                    failed.run();
                    workspace.tell(failure);
                });
    }
}
