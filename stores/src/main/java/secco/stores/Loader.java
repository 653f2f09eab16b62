package secco.stores;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import secco.stores.format.Outline;
import secco.stores.format.TheoryFile;
import secco.stores.text.BadInput;
import secco.stores.text.Mistake;
import secco.stores.text.Source;

/** Reads theories by name, each once and after its parents. */
final class Loader {
    /** Where a loader's own theories come from. */
    interface Shelf {
        boolean has(String name);

        Source read(String name) throws BadInput;

        Path path(String name);
    }

    private final Shelf shelf;
    private final @Nullable Loader fallback;
    private final Map<String, TheoryFile> earlier = new HashMap<>();
    private final Map<String, TheoryFile> loaded = new LinkedHashMap<>();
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

    private TheoryFile load(String name) {
        TheoryFile old = earlier.get(name);
        Outline outline;
        try {
            Source source = shelf.read(name);
            outline = old != null && old.source().equals(source) ? old.outline() : new Outline(source);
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
            return old == null ? TheoryFile.read(outline, parents) : old.reread(outline, parents);
        } catch (Mistake mistake) {
            return TheoryFile.unreadable(outline, outline.source().diagnostic(mistake));
        }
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
                                + Outline.EXTENSION));
        if (!file.isReadable()) {
            throw new Mistake(parent.offset(), "the theory " + name + " cannot be read");
        }
        return file;
    }
}
