package secco.stores.certificate;

import secco.kernel.Sequent;
import secco.kernel.Theory;

/** Puts a certificate's oracle steps to their oracles. Whatever it answers, no rule that rests on such a step is proved. */
public interface Referee {
    enum Answer {
        ACCEPTED,
        DECLINED,
        /** The oracle could not be asked. */
        UNCHECKED
    }

    Referee ABSENT = (oracle, theory, claim) -> Answer.UNCHECKED;

    Answer ask(String oracle, Theory theory, Sequent claim);
}
