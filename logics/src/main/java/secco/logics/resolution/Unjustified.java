package secco.logics.resolution;

import org.jspecify.annotations.Nullable;
import secco.kernel.Step;

/** A step of a refutation needs a typing or a definedness that cannot be shown. */
final class Unjustified extends RuntimeException {
    Unjustified() {
        super(null, null, false, false);
    }

    static Step unless(@Nullable Step proof) {
        if (proof == null) {
            throw new Unjustified();
        }
        return proof;
    }
}
