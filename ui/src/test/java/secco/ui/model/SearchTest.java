package secco.ui.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import secco.kernel.Step;
import secco.tactics.Goal;
import secco.tactics.Tactic;

/** A tactic runs off the window's thread, which here is the test's, and can be stopped. */
@org.junit.jupiter.api.Timeout(120)
public class SearchTest {
    private static final Semaphore STARTED = new Semaphore(0);
    private static final Semaphore INTERRUPTED = new Semaphore(0);

    public static final class Endless implements Tactic {
        @Override
        public String name() {
            return "endless";
        }

        @Override
        public Optional<Step> prove(Goal goal) {
            STARTED.release();
            try {
                new Semaphore(0).acquire();
            } catch (InterruptedException expected) {
                INTERRUPTED.release();
            }
            throw new CancellationException();
        }
    }

    private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
    private final Workspace workspace = new Workspace(events::add);
    private Editor editor;

    @BeforeEach
    void startSearching(@TempDir Path store) throws Exception {
        Files.writeString(store.resolve("T.theory"), "theory T\nrule same for P from P infer P\n");
        workspace.open(store);
        settle();
        editor = workspace.editor();
        editor.searches().run("endless", false);
        STARTED.acquire();
        assertTrue(editor.searches().isBusy());
    }

    @Test
    void stoppingLeavesTheDraftAsItWas() throws InterruptedException {
        editor.searches().stop();
        INTERRUPTED.acquire();
        events.take().run();
        assertFalse(editor.isModified());
        assertNull(workspace.notice());
        assertTrue(editor.searches().canRun());
    }

    @Test
    void aStepByHandEndsTheSearch() throws InterruptedException {
        editor.take(editor.focus().offers().get(0).outcome().drafts().get(0));
        INTERRUPTED.acquire();
        settle();
        assertEquals("proof by h1", editor.revision().text());
        assertNull(workspace.notice());
    }

    private void settle() throws InterruptedException {
        while (!workspace.background().jobs().isEmpty()) {
            events.take().run();
        }
    }
}
