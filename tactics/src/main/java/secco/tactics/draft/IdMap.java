package secco.tactics.draft;

import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A value for some parts of a draft. Ids are small and dense, so it is an array. */
public final class IdMap<V> extends AbstractMap<Integer, V> {
    private @Nullable Object[] values = new Object[16];

    @SuppressWarnings("unchecked") // only put stores anything
    public @Nullable V get(int id) {
        return id >= 0 && id < values.length ? (V) values[id] : null;
    }

    public void put(int id, V value) {
        if (id >= values.length) {
            values = Arrays.copyOf(values, Math.max(id + 1, 4 * values.length));
        }
        values[id] = value;
    }

    @Override
    public @Nullable V put(Integer id, V value) {
        V old = get(id.intValue());
        put(id.intValue(), value);
        return old;
    }

    @Override
    public @Nullable V get(@Nullable Object key) {
        return key instanceof Integer id ? get(id.intValue()) : null;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return get(key) != null;
    }

    /** A copy, in the order of the ids. */
    @Override
    public Set<Map.Entry<Integer, V>> entrySet() {
        Set<Map.Entry<Integer, V>> entries = new LinkedHashSet<>();
        for (int id = 0; id < values.length; id++) {
            V value = get(id);
            if (value != null) {
                entries.add(Map.entry(id, value));
            }
        }
        return Collections.unmodifiableSet(entries);
    }
}
