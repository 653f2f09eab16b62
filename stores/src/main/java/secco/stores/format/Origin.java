package secco.stores.format;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where in a model an obligation comes from. It is kept in the rule's attributes.
 *
 * @param definition the definition that gave rise to it
 * @param number its place in a listing, if it came from one
 */
public record Origin(
        String file,
        int line,
        int column,
        String definition,
        String kind,
        @Nullable Integer number) {
    public static Optional<Origin> of(Attributes attributes) {
        Integer line = number(attributes, "origin", 1);
        Integer column = number(attributes, "origin", 2);
        if (line == null || column == null) {
            return Optional.empty();
        }
        return Optional.of(new Origin(
                attributes.value("origin", 0).orElseThrow(),
                line,
                column,
                attributes.value("definition", 0).orElse(""),
                attributes.value("kind", 0).orElse(""),
                number(attributes, "number", 0)));
    }

    private static @Nullable Integer number(Attributes attributes, String word, int position) {
        return attributes
                .value(word, position)
                .filter(v -> v.matches("[0-9]{1,9}"))
                .map(Integer::valueOf)
                .orElse(null);
    }

    /** As {@code file:line:column}. */
    public String place() {
        return file + ":" + line + ":" + column;
    }

    public Attributes attributes() {
        Attributes attributes = Attributes.NONE
                .with("origin", file, Integer.toString(line), Integer.toString(column))
                .with("definition", definition)
                .with("kind", kind);
        return number == null ? attributes : attributes.with("number", number.toString());
    }
}
