package secco.stores.notation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of the variables at some point of a term that is being printed. No two are the same. */
final class NamesInUse {
    private final Set<String> all = new HashSet<>();
    private final List<String> bound = new ArrayList<>();

    /** For each stem, a number below which every suffix is in use. It keeps a deep nest of binders linear. */
    private final Map<String, Integer> exhausted = new HashMap<>();

    void addFree(String name) {
        all.add(name);
    }

    /** The name must be {@link #unused}. */
    void bind(String name) {
        all.add(name);
        bound.add(name);
    }

    void unbind(int count) {
        for (int i = 0; i < count; i++) {
            all.remove(bound.remove(bound.size() - 1));
            exhausted.clear();
        }
    }

    /** The name of a bound variable, counted outward; null if it is loose. */
    @Nullable
    String bound(int index) {
        return index < bound.size() ? bound.get(bound.size() - 1 - index) : null;
    }

    boolean contains(String name) {
        return all.contains(name);
    }

    /** The hint, with the least suffix that keeps it apart from these names and some others. */
    String unused(String hint, Collection<String> others) {
        String stem = Words.isName(hint) ? hint : "x";
        int suffix = exhausted.getOrDefault(stem, 0);
        while (all.contains(name(stem, suffix))) {
            suffix++;
        }
        exhausted.put(stem, suffix);
        while (all.contains(name(stem, suffix)) || others.contains(name(stem, suffix))) {
            suffix++;
        }
        return name(stem, suffix);
    }

    private static String name(String stem, int suffix) {
        return suffix == 0 ? stem : stem + suffix;
    }
}
