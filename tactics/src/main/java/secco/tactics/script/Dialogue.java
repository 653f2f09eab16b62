package secco.tactics.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import secco.kernel.Rule;
import secco.kernel.Shape;
import secco.kernel.Variable;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Inference;
import secco.tactics.match.Terms;

/**
 * A run's questions and their answers. The answers in the call are used first, and then the onlooker is asked. All are
 * kept, even those that backtracking leaves behind, so that a replay takes the very same path.
 */
final class Dialogue {
    /** An option that a proof cannot name is saved as its position from 1; and this is the answer that declines. */
    private static final Value DECLINED = new Value.OfNumber(0);

    private final Draft start;
    private final @Nullable Onlooker onlooker;
    private final List<Value> answers;
    private int asked;

    /** @param start the excerpt, which shows what the call can name */
    Dialogue(Draft start, List<Value> saved, @Nullable Onlooker onlooker) {
        this.start = start;
        this.answers = new ArrayList<>(saved);
        this.onlooker = onlooker;
    }

    List<Value> answers() {
        return List.copyOf(answers.subList(0, asked));
    }

    /** False if a term was typed that means nothing outside one of the tactic's boxes. */
    boolean canBeSaved() {
        return answers().stream().allMatch(answer -> answer instanceof Value.OfNumber || isNameable(answer));
    }

    Optional<Value> ask(Run run, String prompt, List<Value> options, State state) {
        if (asked == answers.size()) {
            if (onlooker == null) {
                throw run.error("it asks \"" + prompt + "\", and the call has no answer");
            }
            answers.add(onlooker.answer(new Onlooker.Question(prompt, options, state.draft(), state.place()))
                    .map(chosen -> options.isEmpty() || isNameable(chosen)
                            ? chosen
                            : new Value.OfNumber(options.indexOf(chosen) + 1))
                    .orElse(DECLINED));
        }
        Value answer = answers.get(asked++);
        if (answer.equals(DECLINED)) {
            return Optional.empty();
        }
        int position = answer instanceof Value.OfNumber saved ? saved.number() - 1 : options.indexOf(answer);
        if (position >= 0 && position < options.size()) {
            return Optional.of(options.get(position));
        }
        if (options.isEmpty() && answer instanceof Value.OfTerm) {
            return Optional.of(answer);
        }
        throw run.error("it asks \"" + prompt + "\", and answer " + asked + " of the call is not among the options");
    }

    void trace(List<Value> values, State state) {
        if (onlooker != null) {
            onlooker.traced(values, state.draft());
        }
    }

    void reach(Expression.Place place, State state) {
        if (onlooker != null) {
            onlooker.reached(place, state.draft(), state.focus());
        }
    }

    private boolean isNameable(Value value) {
        if (value instanceof Value.OfTerm term) {
            return term.term().shape().equals(Shape.EXPRESSION)
                    && Terms.heads(term.term()).stream()
                            .allMatch(head -> !(head instanceof Variable)
                                    || start.root().variables().contains(head));
        }
        if (value instanceof Value.OfRule use) {
            Rule rule = use.inference().rule();
            return rule != null && use.inference().equals(Inference.of(rule));
        }
        return value instanceof Value.OfText
                || (value instanceof Value.OfLine line
                        && start.root().hypotheses().stream().anyMatch(given -> given.id() == line.id()));
    }
}
