package secco.stores.text;

import java.util.Locale;

/** How large input may be. Each limit is far above real use, and within what a worker's stack can hold. */
public final class Limits {
    /** The size of one file. */
    public static final int FILE_MEGABYTES = 256;

    /** How deep brackets and operators may be nested in a term, boxes in a proof, and blocks in a tactic. */
    public static final int NESTING = 10_000;

    /** The depth of a term, in which each element of an enumeration or of a chain of operators is one level. */
    public static final int DEPTH = 100_000;

    /** The symbols in a term once its abbreviations are expanded, which can double it at each level. */
    public static final int EXPANDED_SYMBOLS = 50_000_000;

    public static final int NUMERAL_DIGITS = 10_000;

    private Limits() {}

    /** A message of the form "the numeral is too long: the limit is 10,000 digits". */
    public static String exceeded(String problem, int limit, String unit) {
        return String.format(Locale.ROOT, "%s: the limit is %,d %s", problem, limit, unit);
    }
}
