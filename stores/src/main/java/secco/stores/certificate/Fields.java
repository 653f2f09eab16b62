package secco.stores.certificate;

import com.fasterxml.jackson.core.JsonToken;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The items of a JSON list, taken in turn. One of the wrong kind is an illegal argument, as an ill-formed term is to the kernel. */
final class Fields {
    private final List<?> items;
    private int position;

    Fields(List<?> items) {
        this.items = items;
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    String text() {
        return take(String.class, "expected a text");
    }

    int number() {
        int number = take(Integer.class, "expected a number");
        require(number >= 0, "expected a number without a sign");
        return number;
    }

    boolean atNumber() {
        return position < items.size() && items.get(position) instanceof Integer;
    }

    /** Takes a null, if one comes next. */
    boolean skipsNull() {
        boolean found = position < items.size() && items.get(position) == JsonToken.VALUE_NULL;
        position += found ? 1 : 0;
        return found;
    }

    /** Reads the list that comes next, all of which the function must take. */
    <T> T inner(Function<Fields, T> read) {
        return new Fields(take(List.class, "expected a list")).whole(read);
    }

    <T> T whole(Function<Fields, T> read) {
        T result = read.apply(this);
        require(position == items.size(), "a list has too many items");
        return result;
    }

    /** Reads each item of the list that comes next. */
    <T> List<T> list(Function<Fields, T> read) {
        return inner(list -> {
            List<T> results = new ArrayList<>();
            while (list.position < list.items.size()) {
                results.add(read.apply(list));
            }
            return results;
        });
    }

    private <T> T take(Class<T> kind, String otherwise) {
        require(position < items.size() && kind.isInstance(items.get(position)), otherwise);
        return kind.cast(items.get(position++));
    }
}
