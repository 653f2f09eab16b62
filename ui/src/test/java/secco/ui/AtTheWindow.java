package secco.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The tests that each start with a window on one theory, named Exercises. */
abstract class AtTheWindow {
    private final String theory;
    Path file;
    User user;

    AtTheWindow(String theory) {
        this.theory = theory;
    }

    @BeforeEach
    void start(@TempDir Path store) throws Exception {
        file = Files.writeString(store.resolve("Exercises.theory"), theory);
        user = new User(store);
    }

    @AfterEach
    void stop() throws Exception {
        if (user != null) {
            user.close();
        }
    }
}
