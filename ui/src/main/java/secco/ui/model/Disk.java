package secco.ui.model;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import secco.stores.Revision;
import secco.stores.Store;
import secco.stores.format.TheoryFile;
import secco.stores.text.BadInput;
import secco.stores.text.Source;

/** Reads and writes a store's files in the background, one request at a time, and notices what others do to them. */
final class Disk {
    /**
     * The store as it now is.
     *
     * @param foreign whether someone else has changed it since the reading before
     */
    record Reading(Store store, boolean foreign) {}

    /** @param beside whether the proof went beside an attempt that someone else wrote or changed */
    record Saved(Reading reading, boolean beside) {}

    private final Path path;
    private final Background background;
    private final Deque<Runnable> requests = new ArrayDeque<>();
    private List<Source> known = List.of();
    /** Only the request under way touches this, and each begins after the one before has ended. */
    private @Nullable Store last;

    Disk(Path path, Background background) {
        this.path = path;
        this.background = background;
    }

    Path path() {
        return path;
    }

    void read(String activity, Consumer<Reading> done, Consumer<Notice> failed) {
        request(() -> start(activity, this::open, store -> done.accept(reading(store, store)), failed));
    }

    /** The revision is taken when its turn comes, since the save before it decides which text it replaces. */
    void save(Editor editor, Consumer<Saved> done, Consumer<Notice> failed) {
        record Written(Store before, boolean beside, Store after) {}
        request(() -> {
            Revision revision = editor.revision();
            boolean modified = editor.isModified();
            start(
                    "Saving",
                    () -> {
                        Store before = open();
                        return new Written(before, modified && revision.saveInto(before), open());
                    },
                    written -> {
                        if (modified) {
                            editor.saved(revision);
                        }
                        done.accept(new Saved(reading(written.before, written.after), written.beside));
                    },
                    failed);
        });
    }

    /** Does some work on the files. No editor has had a hand in it, so what it changes counts as foreign. */
    <T> void change(String activity, Callable<T> work, BiConsumer<T, Reading> done, Consumer<Notice> failed) {
        record Changed<T>(T result, Store after) {}
        request(() -> start(
                activity,
                () -> new Changed<>(work.call(), open()),
                changed -> done.accept(changed.result, reading(changed.after, changed.after)),
                failed));
    }

    private Store open() throws BadInput {
        last = last == null ? Store.open(path) : last.reopen(path);
        return last;
    }

    private Reading reading(Store before, Store after) {
        boolean foreign = !texts(before).equals(known);
        known = texts(after);
        return new Reading(after, foreign);
    }

    private static List<Source> texts(Store store) {
        return store.files().stream().map(TheoryFile::source).toList();
    }

    private void request(Runnable request) {
        requests.add(request);
        if (requests.size() == 1) {
            request.run();
        }
    }

    private <T> void start(String activity, Callable<T> work, Consumer<T> done, Consumer<Notice> failed) {
        background.start(activity, work, done.andThen(result -> next()), failed.andThen(notice -> next()));
    }

    private void next() {
        requests.remove();
        if (!requests.isEmpty()) {
            requests.element().run();
        }
    }
}
