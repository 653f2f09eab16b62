package secco.ui;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Stage;
import secco.ui.model.Preferences;
import secco.ui.model.Workspace;

/** The real window, for a benchmark to drive. It is in the window's package, which need offer no more for that. */
public record TimedWindow(Scene scene, Workspace workspace) {
    /** Starts the toolkit, which draws in memory if there is no display. A process can do this once. */
    public static TimedWindow open(Path store) throws Desktop.Unavailable, ExecutionException, InterruptedException {
        if (System.getenv("DISPLAY") == null && System.getProperty("os.name").equals("Linux")) {
            System.setProperty("glass.platform", "Monocle");
            System.setProperty("monocle.platform", "Headless");
            System.setProperty("prism.order", "sw");
        }
        CompletableFuture<Path> started = new CompletableFuture<>();
        CompletableFuture<TimedWindow> opened = started.thenApply(place -> {
            Stage stage = new Stage();
            MainWindow window = new MainWindow(stage, new Preferences(null));
            window.open(place);
            return new TimedWindow(stage.getScene(), window.workspace());
        });
        Desktop.start(() -> started.complete(store));
        return opened.get();
    }

    /** Asks on the window's thread once a frame, and returns a frame after the answer is yes, when that has been laid out. */
    public void await(BooleanSupplier condition) throws ExecutionException, InterruptedException {
        CompletableFuture<Boolean> drawn = new CompletableFuture<>();
        Platform.runLater(new AnimationTimer() {
            private boolean met;

            @Override
            public void handle(long now) {
                if (met) {
                    stop();
                    drawn.complete(true);
                } else {
                    met = condition.getAsBoolean();
                }
            }
        }::start);
        drawn.orTimeout(10, TimeUnit.MINUTES).get();
    }
}
