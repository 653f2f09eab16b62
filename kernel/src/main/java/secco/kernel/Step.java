package secco.kernel;

/** A part of a proof that later lines can cite. Steps are equal only when identical. */
public sealed interface Step permits Hypothesis, Line, Box {
    Sequent claim();

    /** The formula that the step concludes. */
    default Term formula() {
        return claim().conclusion();
    }
}
