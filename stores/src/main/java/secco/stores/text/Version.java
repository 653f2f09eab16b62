package secco.stores.text;

import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The format that a theory file states before all else, as in {@code format 1}. Every later format must keep this much, so
 * that an earlier Secco can tell that the rest is not for it.
 */
public record Version(BigInteger number, Span span) {
    /** The newest that this Secco reads. It is also that of a file that states none. */
    public static final int FORMAT = 1;

    private static final Pattern STATEMENT = Pattern.compile("(?:\\s|--[^\r\n]*)*+(format\\s+([0-9]{1,99}))");

    public static Optional<Version> statedIn(String text) {
        Matcher found = STATEMENT.matcher(text);
        return found.lookingAt()
                ? Optional.of(new Version(new BigInteger(found.group(2)), new Span(found.start(1), found.end(1))))
                : Optional.empty();
    }

    /** Why a text is not for this Secco to read or change, if it is not. */
    public static Optional<Mistake> refusalOf(String text) {
        return statedIn(text)
                .filter(version -> version.number.compareTo(BigInteger.valueOf(FORMAT)) > 0)
                .map(version -> new Mistake(
                        version.span.start(),
                        "this file is in format " + version.number + ", but this Secco reads theory files only up to"
                                + " format " + FORMAT + "; it needs a newer Secco"));
    }
}
