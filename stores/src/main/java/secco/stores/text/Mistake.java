package secco.stores.text;

/** A mistake at an offset in some text. Whoever holds the {@link Source} turns it into a diagnostic. */
public final class Mistake extends RuntimeException {
    private final int offset;
    private final String problem;

    public Mistake(int offset, String problem) {
        super(problem, null, false, false);
        this.offset = offset;
        this.problem = problem;
    }

    public int offset() {
        return offset;
    }

    public String problem() {
        return problem;
    }
}
