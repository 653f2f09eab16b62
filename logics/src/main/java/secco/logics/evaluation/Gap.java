package secco.logics.evaluation;

import java.util.List;

/** An outcome that is no value. Only the first is a fact about the term: the others say that evaluation cannot tell. */
enum Gap implements Outcome {
    UNDEFINED(0, 0),
    /** False or undefined. */
    NOT_TRUE(-1, 0),
    /** True or undefined. */
    NOT_FALSE(0, 1),
    /** Any value, or none. */
    UNKNOWN(-1, 1);

    private final int least;
    private final int most;

    Gap(int least, int most) {
        this.least = least;
        this.most = most;
    }

    /** What a strict operator makes of operands that are not all values. */
    static Gap of(List<? extends Outcome> operands) {
        return operands.contains(UNDEFINED) ? UNDEFINED : UNKNOWN;
    }

    @Override
    public int least() {
        return least;
    }

    @Override
    public int most() {
        return most;
    }
}
