package secco.ui.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import secco.stores.Workers;
import secco.stores.text.BadInput;

/** Runs work on threads of its own, and hands each result to the window's thread. */
public final class Background {
    /** Work that has started. Once it is cancelled, its result is never delivered. */
    public final class Job {
        private final String activity;
        private final Thread thread;

        private Job(String activity, Consumer<Job> body) {
            this.activity = activity;
            this.thread = Workers.thread(() -> body.accept(this));
        }

        /** What to tell the user; empty for work too slight to mention. */
        public String activity() {
            return activity;
        }

        void cancel() {
            if (jobs.remove(this)) {
                thread.interrupt();
            }
        }
    }

    private final Executor window;
    private final Runnable changed;
    private final Consumer<Notice> notices;
    private final List<Job> jobs = new ArrayList<>();

    Background(Executor window, Runnable changed, Consumer<Notice> notices) {
        this.window = window;
        this.changed = changed;
        this.notices = notices;
    }

    /** The work under way, oldest first. */
    public List<Job> jobs() {
        return List.copyOf(jobs);
    }

    <T> Job start(String activity, Callable<T> work, Consumer<T> done) {
        return start(activity, work, done, notices);
    }

    <T> Job start(String activity, Callable<T> work, Consumer<T> done, Consumer<Notice> failed) {
        Job job = new Job(activity, self -> {
            Runnable ending = ending(work, done, failed);
            window.execute(() -> {
                if (jobs.remove(self)) {
                    ending.run();
                    changed.run();
                }
            });
        });
        jobs.add(job);
        job.thread.start();
        return job;
    }

    /** From any thread: does something on the window's, and then has the window drawn again. */
    void announce(Runnable news) {
        window.execute(() -> {
            news.run();
            changed.run();
        });
    }

    void cancelAll() {
        jobs().forEach(Job::cancel);
    }

    private static <T> Runnable ending(Callable<T> work, Consumer<T> done, Consumer<Notice> failed) {
        try {
            T result = work.call();
            return () -> done.accept(result);
        } catch (BadInput bad) {
            return () -> failed.accept(Notice.failure(requireNonNull(bad.getMessage())));
        } catch (Exception | StackOverflowError | OutOfMemoryError unexpected) {
            return () -> {
                System.getLogger("secco").log(System.Logger.Level.ERROR, "internal error", unexpected);
                failed.accept(Notice.failure("Internal error, please report it: " + unexpected));
            };
        }
    }
}
