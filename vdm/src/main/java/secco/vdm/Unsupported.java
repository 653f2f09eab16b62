package secco.vdm;

/** Part of a model has no translation. It spoils the definition or obligation at hand, and nothing else. */
final class Unsupported extends RuntimeException {
    private final String reason;

    Unsupported(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    /** For a kind of construct, named in the plural. */
    static Unsupported constructs(String constructs) {
        return new Unsupported(constructs + " are not translated");
    }

    String reason() {
        return reason;
    }
}
