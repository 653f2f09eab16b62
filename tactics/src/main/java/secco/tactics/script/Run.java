package secco.tactics.script;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Rule;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Excerpt;
import secco.tactics.draft.Objection;
import secco.tactics.draft.Part;
import secco.tactics.draft.Steps;
import secco.tactics.match.Terms;

/** What outlasts backtracking in one run of a tactic: the steps spent, and the failure that is worth reporting. */
final class Run {
    /** Saved calls depend on the limits and on what each thing costs. A limit may rise, and a cost may fall. */
    static final int LIMIT = 5_000_000;

    /** Unfinished calls hold memory, so a recursion is ended long before it could use up the steps. */
    static final int DEPTH = 20_000;

    static final int BUILT_IN = 10_000;

    /** So many symbols or list items are handled for one step. */
    private static final int GRAIN = 8;

    /** @param cause null if the tactic simply had nothing more to try */
    record Failure(State state, @Nullable Objection cause) {}

    final Excerpt excerpt;
    final Dialogue dialogue;

    /** The failure that came furthest. */
    Failure furthest;

    private final String tactic;
    private final Map<String, Value.Many> marked = new HashMap<>();
    private Value.@Nullable Many everyRule;
    private State latest;
    private Expression.@Nullable Place place;
    private long spent;

    Run(String tactic, Excerpt excerpt, Dialogue dialogue) {
        this.tactic = tactic;
        this.excerpt = excerpt;
        this.dialogue = dialogue;
        Draft start = excerpt.start();
        this.latest = new State(start, start.root().conclusion().id(), start.nextId(), 0, 0, weight(start));
        this.furthest = new Failure(latest, null);
    }

    State latest() {
        return latest;
    }

    /** Notes where the tactic is, for any message. */
    void reach(Expression.Place reached, State state) {
        place = reached;
        latest = state;
    }

    void spend(long steps) {
        spent += steps;
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        if (spent > LIMIT) {
            throw error("it has reached the limit of " + LIMIT + " steps");
        }
    }

    /** Pays for handling so many symbols or items. */
    void handle(long count) {
        spend(count / GRAIN);
    }

    State edited(State before, Draft after) {
        int weight = weight(after);
        spend(weight);
        return new State(after, before.focus(), before.since(), before.depth(), before.edits() + 1, weight);
    }

    private static int weight(Draft draft) {
        int symbols = 0;
        for (Part part : draft.parts()) {
            symbols += GRAIN + Terms.size(part.claim().conclusion());
        }
        return symbols / GRAIN;
    }

    Value.Many rules(String attribute) {
        return marked.computeIfAbsent(
                attribute, absent -> rules(excerpt.rulebook().rules(attribute, List.of())));
    }

    Value.Many rules() {
        if (everyRule == null) {
            everyRule = rules(excerpt.rulebook().rules());
        }
        return everyRule;
    }

    private static Value.Many rules(List<Rule> rules) {
        return Value.many(rules.stream().map(Value.OfRule::new));
    }

    Stream<Result> fail(State state, @Nullable Objection cause) {
        noteFailure(state, cause);
        return Stream.empty();
    }

    /** Of two failures that came equally far, the later is kept unless it says less. */
    void noteFailure(State state, @Nullable Objection cause) {
        int lead = state.edits() - furthest.state.edits();
        if (lead > 0 || (lead == 0 && (cause != null || furthest.cause == null))) {
            furthest = new Failure(state, cause);
        }
    }

    Steps.Outcome stuck() {
        return stuck(furthest.state, furthest.cause);
    }

    /** For what backtracking cannot mend. */
    Halt error(String problem) {
        String where = place == null ? "" : " (in " + place + ")";
        return new Halt(stuck(latest, new Objection.Other(problem + where)));
    }

    private Steps.Outcome stuck(State state, @Nullable Objection cause) {
        return Steps.Outcome.refused(new Objection.Stuck(
                tactic, state.draft().part(state.place()).claim().conclusion(), cause));
    }
}
