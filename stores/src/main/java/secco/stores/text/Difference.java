package secco.stores.text;

import java.util.Optional;

/** The one stretch of a text outside which a later version is the same, and what stands there in that version. */
public record Difference(String before, Span span, String replacement) {
    /** Marks the ends of a text, so that a change at one of them has some context there too. */
    private static final String END = "\0";

    public static Difference between(String before, String after) {
        int most = Math.min(before.length(), after.length());
        int start = 0;
        while (start < most && before.charAt(start) == after.charAt(start)) {
            start++;
        }
        int tail = 0;
        while (tail < most - start
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        return new Difference(
                before, new Span(start, before.length() - tail), after.substring(start, after.length() - tail));
    }

    /** Makes the same change to someone else's version, if they have left alone its lines and those around them. */
    public Optional<String> applyTo(String other) {
        String base = END + before + END;
        String theirs = END + other + END;
        int start = span.start() + 1;
        int end = span.end() + 1;
        int from = base.lastIndexOf('\n', start - 1);
        int to = endOfLine(base, end);
        String context;
        do {
            from = Math.max(0, base.lastIndexOf('\n', from - 1));
            to = endOfLine(base, to);
            context = base.substring(from, to);
        } while (base.indexOf(context) != base.lastIndexOf(context));
        int found = theirs.indexOf(context);
        if (found < 0 || found != theirs.lastIndexOf(context)) {
            return Optional.empty();
        }
        int shift = found - from - 1;
        return Optional.of(other.substring(0, start + shift) + replacement + other.substring(end + shift));
    }

    private static int endOfLine(String text, int start) {
        int feed = text.indexOf('\n', start);
        return feed < 0 ? text.length() : feed + 1;
    }
}
