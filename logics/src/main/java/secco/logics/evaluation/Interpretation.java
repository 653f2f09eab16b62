package secco.logics.evaluation;

import java.util.List;
import secco.kernel.Head;

/** What a rule's metavariables, and symbols that have no meaning of their own, stand for. */
interface Interpretation {
    Interpretation NONE = (head, arguments) -> Denotation.unknown(head.sort());

    Denotation at(Head head, List<Outcome> arguments);
}
