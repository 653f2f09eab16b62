package secco.tactics.draft;

import secco.kernel.Refusal;

/** Carries an objection out of the elaboration of a line. */
final class Objected extends Exception {
    final transient Objection objection;

    Objected(Objection objection) {
        super(null, null, false, false);
        this.objection = objection;
    }

    Objected(Refusal.Cause cause) {
        this(new Objection.Refused(cause));
    }
}
