package secco.stores.certificate;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonLocation;

/** Why a certificate is not accepted, and where. */
public final class Rejection extends Exception {
    private static final int LONGEST = 1000;

    private final boolean readable;
    private final int line;
    private final int column;

    Rejection(boolean readable, JsonLocation place, String reason) {
        super(harmless(reason));
        this.readable = readable;
        this.line = Math.max(1, place.getLineNr());
        this.column = Math.max(1, place.getColumnNr());
    }

    /** A reason may quote the certificate, which must not get to write lines of its own on a terminal. */
    private static String harmless(String reason) {
        String cut = reason.length() > LONGEST ? reason.substring(0, LONGEST) + "…" : reason;
        return cut.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", "?");
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }

    /** Whether it is a certificate of a known version, with an entry that does not hold. */
    public boolean isReadable() {
        return readable;
    }

    public int line() {
        return line;
    }

    public int column() {
        return column;
    }
}
