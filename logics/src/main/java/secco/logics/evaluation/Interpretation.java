package secco.logics.evaluation;

import java.util.List;
import secco.kernel.Head;
import secco.kernel.Symbol;

/** What a rule's metavariables, and symbols that have no meaning of their own, stand for. */
interface Interpretation {
    Interpretation NONE = (head, arguments) -> Denotation.unknown(head.sort());

    Denotation at(Head head, List<Outcome> arguments);

    /** Invites it to state one of the candidates for a loose choice or an implicit function, and says whether it has. */
    default boolean decides(Symbol loose, List<Outcome> arguments, Type candidates) {
        return false;
    }
}
