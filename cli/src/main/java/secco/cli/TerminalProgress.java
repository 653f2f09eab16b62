package secco.cli;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import secco.stores.Progress;

/** A progress bar on standard error. It appears only on a terminal, and only once the work has lasted a moment. */
final class TerminalProgress implements Progress, AutoCloseable {
    private static final Duration DELAY = Duration.ofMillis(300);

    /** Java 17 cannot tell whether standard error is a terminal, so the launcher says. */
    private final boolean terminal = Boolean.getBoolean("secco.terminal");

    private final long start = System.nanoTime();
    private @Nullable ProgressBar bar;
    private String activity = "";
    private boolean ended;

    @Override
    public synchronized void report(String current, int done, int total) {
        if (!terminal || ended || System.nanoTime() - start < DELAY.toNanos()) {
            return;
        }
        if (bar == null || !current.equals(activity)) {
            close();
            activity = current;
            bar = new ProgressBarBuilder()
                    .setTaskName(current)
                    .setInitialMax(total)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(100)
                    .clearDisplayOnFinish()
                    .build();
        }
        bar.maxHint(total).stepTo(done);
    }

    @Override
    public synchronized void interrupted(String outcome) {
        close();
        ended = true;
        new PrintStream(System.err, true, StandardCharsets.UTF_8).println(outcome);
    }

    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.close();
            bar = null;
        }
    }
}
