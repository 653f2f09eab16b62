package secco.ui;

import java.util.function.BooleanSupplier;

/** Something that the user can ask for by name, with its key and its condition. The keys or the hint may be empty. */
record Command(String name, String keys, String hint, BooleanSupplier possible, Runnable action) {
    static Command always(String name, String keys, Runnable action) {
        return new Command(name, keys, "", () -> true, action);
    }

    Command hinting(String sentence) {
        return new Command(name, keys, sentence, possible, action);
    }

    void run() {
        if (possible.getAsBoolean()) {
            action.run();
        }
    }
}
