package secco.tactics.script;

import java.util.List;
import java.util.Optional;
import secco.tactics.draft.Draft;

/** Whoever watches a tactic run and answers its questions. It is called on the tactic's thread, which waits for it. */
public interface Onlooker {
    /**
     * What a tactic asks.
     *
     * @param goal the id of the goal that the tactic has come to
     * @param options what to choose from; if there are none, a term is wanted
     */
    record Question(String prompt, List<Value> options, Draft draft, int goal) {}

    /** One of the options, or the term; or nothing, to decline. */
    Optional<Value> answer(Question question);

    /** The tactic has called {@code trace}. */
    void traced(List<Value> values, Draft draft);

    /** The tactic is about to make a call, while it works on the line with the id {@code focus}. To step through it, wait here. */
    default void reached(Expression.Place place, Draft draft, int focus) {}
}
