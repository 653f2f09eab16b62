package secco.stores;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.stores.format.Outline;
import secco.stores.format.TheoryFile;
import secco.stores.text.BadInput;
import secco.stores.text.Mistake;
import secco.stores.text.Source;
import secco.stores.text.Suggestion;

/** Reads theories by name, each once, and after its parents and the sources of its morphisms. */
final class Loader {
    /** Where a loader's own theories come from. */
    interface Shelf {
        boolean has(String name);

        Stream<String> names();

        Source read(String name) throws BadInput;

        Path path(String name);
    }

    private final Shelf shelf;
    private final @Nullable Loader fallback;
    private final Map<String, TheoryFile> earlier = new HashMap<>();
    private final Map<String, TheoryFile> loaded = new LinkedHashMap<>();
    private final Map<String, FutureTask<Outline>> outlines = new HashMap<>();
    private final List<String> loading = new ArrayList<>();

    /** The fallback has the theories that the shelf lacks. What still holds of the earlier readings is kept. */
    Loader(Shelf shelf, @Nullable Loader fallback, List<TheoryFile> earlier) {
        earlier.forEach(file -> this.earlier.put(file.name(), file));
        this.shelf = shelf;
        this.fallback = fallback;
    }

    /** Those of its own that it has read, each after its parents. */
    synchronized List<TheoryFile> loaded() {
        return List.copyOf(loaded.values());
    }

    synchronized Optional<TheoryFile> find(String name) {
        if (!shelf.has(name)) {
            return fallback == null ? Optional.empty() : fallback.find(name);
        }
        TheoryFile file = loaded.get(name);
        if (file == null) {
            loading.add(name);
            file = load(name);
            loading.remove(name);
            loaded.put(name, file);
        }
        return Optional.of(file);
    }

    /** Theories are made one by one, while the other cores read ahead in the files and split them into items. */
    synchronized void findAll(Collection<String> names) {
        Queue<Runnable> ahead = new ConcurrentLinkedQueue<>();
        names.forEach(name -> ahead.add(outlining(name)));
        for (int i = 1; i < Math.min(names.size(), Runtime.getRuntime().availableProcessors()); i++) {
            Workers.thread(() -> runAll(ahead)).start();
        }
        names.forEach(this::find);
    }

    private static void runAll(Queue<Runnable> tasks) {
        for (Runnable task = tasks.poll(); task != null; task = tasks.poll()) {
            task.run();
        }
    }

    private FutureTask<Outline> outlining(String name) {
        TheoryFile old = earlier.get(name);
        return outlines.computeIfAbsent(
                name,
                absent -> new FutureTask<>(() -> {
                    Source source = shelf.read(name);
                    return old != null && old.source().equals(source) ? old.outline() : new Outline(source);
                }));
    }

    private Outline outline(String name) throws BadInput {
        FutureTask<Outline> task = outlining(name);
        task.run();
        return Workers.finished(task);
    }

    private TheoryFile load(String name) {
        TheoryFile old = earlier.get(name);
        Outline outline;
        try {
            outline = outline(name);
        } catch (BadInput bad) {
            return TheoryFile.unreadable(
                    new Outline(new Source(shelf.path(name), "")),
                    bad.diagnostics().get(0));
        }
        try {
            if (outline.mistake().isPresent()) {
                throw outline.mistake().get();
            }
            List<TheoryFile> parents =
                    outline.parents().stream().map(this::parent).toList();
            TheoryFile.Sources sources = source -> source(source, name);
            return old == null ? TheoryFile.read(outline, parents, sources) : old.reread(outline, parents, sources);
        } catch (Mistake mistake) {
            return TheoryFile.unreadable(outline, outline.source().diagnostic(mistake));
        }
    }

    /** A source that leads back to the target is refused before it is read, so that only the morphism is spoilt. */
    private TheoryFile source(Outline.Parent source, String target) {
        if (needs(source.name(), target, new HashSet<>())) {
            throw new Mistake(
                    source.offset(),
                    source.name() + " cannot be read before " + target
                            + "; put this morphism in a new theory that extends " + target);
        }
        return parent(source);
    }

    private boolean needs(String name, String other, Set<String> seen) {
        if (name.equals(other) || !shelf.has(name) || !seen.add(name)) {
            return name.equals(other);
        }
        try {
            Outline outline = outline(name);
            return Stream.concat(outline.parents().stream(), outline.sources().stream())
                    .anyMatch(next -> needs(next.name(), other, seen));
        } catch (BadInput toldWhenItIsLoaded) {
            return false;
        }
    }

    private Stream<String> names() {
        return fallback == null ? shelf.names() : Stream.concat(shelf.names(), fallback.names());
    }

    private TheoryFile parent(Outline.Parent parent) {
        String name = parent.name();
        if (loading.contains(name)) {
            String circle = String.join(" extends ", loading.subList(loading.indexOf(name), loading.size()));
            throw new Mistake(parent.offset(), "theories extend each other in a cycle: " + circle + " extends " + name);
        }
        TheoryFile file = find(name)
                .orElseThrow(() -> new Mistake(
                        parent.offset(),
                        "unknown theory '" + name + "': it is not shipped, and the store has no " + name
                                + Outline.EXTENSION
                                + Suggestion.of(name, names().filter(other -> !loading.contains(other)))));
        if (!file.isReadable()) {
            throw new Mistake(parent.offset(), "the theory " + name + " cannot be read");
        }
        return file;
    }
}
