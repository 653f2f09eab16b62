package secco.stores;

import java.util.Locale;

/** How a rule stands, best first. */
public enum Status {
    AXIOM,
    PROVED,
    RIGOROUS,
    CONDITIONAL,
    OPEN,
    BROKEN,
    REFUTED,
    UNSUPPORTED;

    public boolean isEstablished() {
        return this == AXIOM || this == PROVED || this == RIGOROUS;
    }

    /** As in reports. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
