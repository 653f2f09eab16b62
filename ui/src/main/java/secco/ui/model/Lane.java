package secco.ui.model;

import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Background work of which only the latest matters: starting a job cancels the one before. */
final class Lane {
    private final Background background;
    private Background.@Nullable Job job;

    Lane(Background background) {
        this.background = background;
    }

    <T> void start(String activity, Callable<T> work, Consumer<T> done) {
        cancel();
        job = background.start(activity, work, done);
    }

    void cancel() {
        if (job != null) {
            job.cancel();
        }
    }

    boolean isBusy() {
        return job != null && background.jobs().contains(job);
    }
}
