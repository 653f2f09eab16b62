package secco.stores.explicit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Distinct things, numbered from 0 in the order in which they were added. */
final class Table<T> {
    private final List<T> rows = new ArrayList<>();
    private final Map<T, Integer> numbers = new HashMap<>();

    /** Gives its number, which is an old one if it was there. */
    int add(T row) {
        Integer old = numbers.putIfAbsent(row, rows.size());
        if (old != null) {
            return old;
        }
        rows.add(row);
        return rows.size() - 1;
    }

    int number(T row) {
        return requireNonNull(numbers.get(row));
    }

    List<T> rows() {
        return rows;
    }
}
