package secco.stores.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Theory;
import secco.stores.Library;
import secco.stores.text.Mistake;
import secco.stores.text.Suggestion;

/** What names mean in a theory. Its own hide its ancestors'; two unrelated parents can make a name ambiguous. */
final class Namespace<T> {
    /** The value is null if the item that declares the name could not be read. */
    record Entry<T>(Theory theory, @Nullable T value) {}

    private final Theory theory;
    private final List<Namespace<T>> parents;
    private final Map<String, List<Entry<T>>> own = new HashMap<>();
    private final Map<String, List<Entry<T>>> inherited = new ConcurrentHashMap<>();

    Namespace(Theory theory, List<Namespace<T>> parents) {
        this.theory = theory;
        this.parents = parents;
    }

    boolean declares(String name) {
        return own.containsKey(name);
    }

    void declare(String name, @Nullable T value) {
        own.putIfAbsent(name, List.of(new Entry<>(theory, value)));
    }

    /** What this theory itself declares. */
    Stream<T> declared() {
        return own.values().stream().flatMap(entries -> Stream.ofNullable(entries.get(0).value));
    }

    /** Every name in scope, the nearest theory's first. */
    Stream<String> names() {
        List<Namespace<T>> lineage = new ArrayList<>(List.of(this));
        Set<Namespace<T>> seen = new HashSet<>();
        for (int i = 0; i < lineage.size(); i++) {
            lineage.get(i).parents.stream().filter(seen::add).forEach(lineage::add);
        }
        return lineage.stream().flatMap(namespace -> namespace.own.keySet().stream());
    }

    List<Entry<T>> lookup(String name) {
        List<Entry<T>> found = own.get(name);
        return found != null ? found : inherited.computeIfAbsent(name, this::inherit);
    }

    private List<Entry<T>> inherit(String name) {
        if (parents.size() < 2) {
            return parents.isEmpty() ? List.of() : parents.get(0).lookup(name);
        }
        List<Entry<T>> all = parents.stream()
                .flatMap(parent -> parent.lookup(name).stream())
                .distinct()
                .toList();
        return all.stream()
                .filter(entry -> all.stream().noneMatch(other -> hides(other.theory, entry.theory)))
                .toList();
    }

    /** A store's names hide the library's, so that one which the library gains never spoils a saved file. */
    private static boolean hides(Theory near, Theory far) {
        return near != far && (near.inherits(far) || (Library.holds(far) && !Library.holds(near)));
    }

    /** What the name means, if that is one thing. */
    @Nullable
    T find(String name) {
        List<Entry<T>> found = lookup(name);
        return found.size() == 1 ? found.get(0).value : null;
    }

    /** What the name means, or a mistake that says which kind of thing it should have been. */
    T resolve(String name, String kind, int offset) {
        return resolve(name, kind, offset, Stream::empty);
    }

    /** The same, where other words would have done as well. */
    T resolve(String name, String kind, int offset, Supplier<Stream<String>> others) {
        T value = find(name);
        if (value != null) {
            return value;
        }
        List<Entry<T>> found = lookup(name);
        if (found.size() > 1) {
            String choices =
                    found.stream().map(entry -> entry.theory + "." + name).collect(Collectors.joining(" or "));
            throw new Mistake(offset, "'" + name + "' is ambiguous; write " + choices);
        }
        throw new Mistake(
                offset,
                found.isEmpty()
                        ? "unknown " + kind + " '" + name + "'"
                                + Suggestion.of(name, Stream.concat(others.get(), names()))
                        : "'" + name + "' cannot be used, because it has a mistake of its own");
    }
}
