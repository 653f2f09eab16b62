package secco.ui.model;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import secco.stores.Revision;
import secco.stores.Store;
import secco.stores.format.TheoryFile;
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
    private Map<Path, String> known = Map.of();

    Disk(Path path, Background background) {
        this.path = path;
        this.background = background;
    }

    Path path() {
        return path;
    }

    boolean isBusy() {
        return !requests.isEmpty();
    }

    void read(String activity, Consumer<Reading> done, Consumer<Notice> failed) {
        request(() -> start(activity, () -> Store.open(path), store -> done.accept(reading(store, store)), failed));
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
                        Store before = Store.open(path);
                        return new Written(before, modified && revision.saveInto(before), Store.open(path));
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
                () -> new Changed<>(work.call(), Store.open(path)),
                changed -> done.accept(changed.result, reading(changed.after, changed.after)),
                failed));
    }

    private Reading reading(Store before, Store after) {
        boolean foreign = !texts(before).equals(known);
        known = texts(after);
        return new Reading(after, foreign);
    }

    private static Map<Path, String> texts(Store store) {
        return store.theories().stream()
                .flatMap(theory -> theory.lineage().stream())
                .map(TheoryFile::source)
                .collect(Collectors.toMap(Source::path, Source::text, (first, same) -> first));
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
