package secco.ui;

import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import secco.stores.Store;
import secco.stores.Workers;
import secco.ui.model.Lookout;
import secco.ui.model.Preferences;

/** Starts the desktop. */
public final class Desktop {
    /** There is nowhere to draw a window. */
    public static final class Unavailable extends Exception {
        private Unavailable(Throwable cause) {
            super(reason(cause), cause);
        }

        private static String reason(Throwable cause) {
            String message = String.valueOf(cause.getMessage());
            return message.contains("DISPLAY") ? "there is no display" : "JavaFX cannot start (" + message + ")";
        }
    }

    private Desktop() {}

    /** Opens the window, on a store or on none, and returns when it has been closed. */
    public static void run(@Nullable Path store) throws Unavailable, InterruptedException {
        FutureTask<CountDownLatch> opened = new FutureTask<>(() -> {
            CountDownLatch closed = new CountDownLatch(1);
            Stage stage = new Stage();
            stage.setOnHidden(event -> closed.countDown());
            MainWindow window = new MainWindow(stage, Preferences.ofUser());
            window.open(store);
            new Lookout(window.workspace()).start();
            return closed;
        });
        start(opened);
        try {
            opened.get().await();
        } catch (ExecutionException failure) {
            throw new IllegalStateException(failure.getCause());
        } finally {
            Platform.exit();
        }
    }

    /** The shipped theories are read while the toolkit starts. */
    static void start(Runnable then) throws Unavailable {
        Workers.thread(Store::library).start();
        try {
            Platform.startup(then);
        } catch (RuntimeException | LinkageError failure) {
            throw new Unavailable(failure);
        }
    }

    /** Shows the window on a stage of a toolkit that is already running. Call it on that toolkit's thread. */
    public static void show(Stage stage, @Nullable Path store) {
        new MainWindow(stage).open(store);
    }
}
