package secco.stores.certificate;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Gives different things labels that look different, whatever names a certificate has chosen for them. */
final class Labels {
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z][A-Za-z0-9_'-]*");

    private final Map<Object, String> labels = new HashMap<>();
    private final Map<String, Integer> uses = new HashMap<>();

    /** Words that no label will look like. */
    Labels(String... reserved) {
        List.of(reserved).forEach(word -> uses.put(look(word), 1));
    }

    /** The thing's name, after a prefix, and with a number if an earlier label looks the same. */
    String of(Object thing, String prefix, String name) {
        return labels.computeIfAbsent(thing, same -> {
            String label = prefix + escaped(name);
            int count = uses.merge(look(label), 1, Integer::sum);
            return count == 1 ? label : label + "#" + count;
        });
    }

    /** What is not an ASCII letter, or a digit, hyphen, prime or underscore after the first place, is shown by its code. */
    static String escaped(String name) {
        if (PLAIN.matcher(name).matches()) {
            return name;
        }
        StringBuilder text = new StringBuilder();
        name.codePoints().forEach(point -> {
            String one = Character.toString(point);
            text.append(PLAIN.matcher(text.isEmpty() ? one : "a" + one).matches() ? one : code(point));
        });
        return name.isEmpty() ? "{}" : text.toString();
    }

    static String code(int point) {
        return String.format(Locale.ROOT, "{U+%04X}", point);
    }

    /** ASCII has look-alikes of its own. */
    private static String look(String label) {
        return label.replace('I', 'l')
                .replace('1', 'l')
                .replace('0', 'O')
                .replace("rn", "m")
                .replace("vv", "w")
                .replace("VV", "W")
                .replaceAll("([_'-])\\1+", "$1");
    }
}
