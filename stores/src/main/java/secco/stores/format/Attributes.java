package secco.stores.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import secco.stores.notation.Cursor;
import secco.stores.notation.Words;

/** What stands in square brackets after a name: words, each with any strings and numerals that follow it. */
public record Attributes(Map<String, List<String>> values) {
    public static final Attributes NONE = new Attributes(Map.of());

    /** Reads them if they come next. */
    static Attributes read(Cursor in) {
        if (!in.accept("[")) {
            return NONE;
        }
        Map<String, List<String>> values = new LinkedHashMap<>();
        do {
            List<String> given = new ArrayList<>();
            values.put(in.label(), given);
            while (in.kind() == Cursor.Kind.STRING || in.kind() == Cursor.Kind.NUMERAL) {
                given.add(in.take());
            }
        } while (in.accept(","));
        in.expect("]");
        return new Attributes(values);
    }

    public static Attributes of(String... words) {
        Attributes attributes = NONE;
        for (String word : words) {
            attributes = attributes.with(word);
        }
        return attributes;
    }

    public Attributes with(String word, String... given) {
        Map<String, List<String>> more = new LinkedHashMap<>(values);
        more.put(word, List.of(given));
        return new Attributes(more);
    }

    public boolean has(String word) {
        return values.containsKey(word);
    }

    public Optional<String> value(String word, int position) {
        List<String> given = values.getOrDefault(word, List.of());
        return position < given.size() ? Optional.of(given.get(position)) : Optional.empty();
    }

    /** The attributes without values. These are the ones that tell tactics how to use a rule or symbol. */
    public List<String> roles() {
        List<String> roles = new ArrayList<>();
        for (Map.Entry<String, List<String>> entry : values.entrySet()) {
            if (entry.getValue().isEmpty()) {
                roles.add(entry.getKey());
            }
        }
        return roles;
    }

    /** As in a file, brackets included; nothing if there are none. */
    public String written() {
        List<String> parts = new ArrayList<>();
        values.forEach((word, given) -> parts.add(word
                + given.stream()
                        .map(v -> " " + (v.matches("[0-9]+") ? v : Words.quoted(v, '"')))
                        .collect(Collectors.joining())));
        return parts.isEmpty() ? "" : "[" + String.join(", ", parts) + "]";
    }
}
