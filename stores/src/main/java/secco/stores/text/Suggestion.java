package secco.stores.text;

import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what a word that means nothing was probably meant to be. */
public final class Suggestion {
    private static final int MOST_OFFERED = 3;

    /** A file may have as many mistakes as names, and must not cost their product. */
    private static final int MOST_COMPARED = 5000;

    private static final int LONGEST = 100;

    private final String word;
    private final String shape;
    private final String key;
    private final SortedSet<String> nearest = new TreeSet<>();
    /** How far those are from the word, or may be; -1 if they look the same. */
    private int reach;

    private Suggestion(String word) {
        this.word = word;
        this.shape = Characters.shape(word);
        this.key = key(shape);
        // Any short name is a slip away from any other.
        this.reach = key.length() < 3 ? 0 : key.length() < 7 ? 1 : 2;
    }

    /** The end of a message, such as {@code "; did you mean 'and-I'?"}. It is empty if nothing is near. */
    public static String of(String word, Stream<String> candidates) {
        if (word.length() > LONGEST) {
            return "";
        }
        Suggestion suggestion = new Suggestion(word);
        candidates.limit(MOST_COMPARED).forEach(suggestion::consider);
        return suggestion.advice();
    }

    private static String key(String shape) {
        return shape.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private void consider(String candidate) {
        if (Math.abs(candidate.length() - word.length()) > Math.max(1, reach) || candidate.equals(word)) {
            return;
        }
        String looks = Characters.shape(candidate);
        int distance = looks.equals(shape) ? -1 : distance(key(looks));
        if (distance < reach) {
            nearest.clear();
            reach = distance;
        }
        if (distance == reach) {
            nearest.add(candidate);
        }
    }

    /** How many characters must be added, dropped, changed, or swapped with their neighbours. Past the reach, it only says so. */
    private int distance(String other) {
        int[] before = new int[other.length() + 1];
        int[] last = new int[other.length() + 1];
        int[] row = new int[other.length() + 1];
        for (int i = 0; i <= key.length(); i++) {
            int[] spare = before;
            before = last;
            last = row;
            row = spare;
            row[0] = i;
            int least = i;
            for (int j = 1; j <= other.length(); j++) {
                row[j] = i == 0
                        ? j
                        : Math.min(
                                Math.min(last[j], row[j - 1]) + 1,
                                last[j - 1] + (key.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1));
                if (i > 1
                        && j > 1
                        && key.charAt(i - 1) == other.charAt(j - 2)
                        && key.charAt(i - 2) == other.charAt(j - 1)) {
                    row[j] = Math.min(row[j], before[j - 2] + 1);
                }
                least = Math.min(least, row[j]);
            }
            if (least > reach) {
                return least;
            }
        }
        return row[other.length()];
    }

    private String advice() {
        if (nearest.isEmpty()) {
            return "";
        }
        String offer =
                nearest.stream().limit(MOST_OFFERED).collect(Collectors.joining("' or '", "; did you mean '", "'?"));
        return reach < 0 ? offer + impostor(nearest.first()) : offer;
    }

    /** Two words that look the same must be told apart by their characters. */
    private String impostor(String meant) {
        int at = 0;
        while (at < Math.min(word.length(), meant.length()) && word.codePointAt(at) == meant.codePointAt(at)) {
            at += Character.charCount(word.codePointAt(at));
        }
        return " Here stands " + Characters.name(word.codePointAt(at)) + " for "
                + Characters.name(meant.codePointAt(at));
    }
}
