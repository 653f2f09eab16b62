package secco.ui.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import secco.stores.format.CallReader;
import secco.stores.format.CallWriter;
import secco.stores.notation.Vocabulary;
import secco.tactics.draft.Draft;
import secco.tactics.script.Onlooker;
import secco.tactics.script.Value;

/** What passes between one run of a tactic, on its own thread, and the window: its trace, and its questions. */
public final class Conversation implements Onlooker {
    /** A tactic that loops can trace without end, so only the last lines are kept. */
    private static final int TRACE = 500;

    /** A question in words. With no options, it asks for a term. */
    public record Asking(Question question, String goal, List<String> options) {}

    private final Vocabulary vocabulary;
    private final Background background;
    private final Deque<String> trace = new ArrayDeque<>();
    private final BlockingQueue<Optional<Value>> reply = new ArrayBlockingQueue<>(1);
    private final AtomicBoolean announced = new AtomicBoolean();
    private volatile @Nullable Asking asking;

    Conversation(Vocabulary vocabulary, Background background) {
        this.vocabulary = vocabulary;
        this.background = background;
    }

    public synchronized List<String> trace() {
        return List.copyOf(trace);
    }

    /** The question that the tactic is waiting on. */
    public @Nullable Asking asking() {
        return asking;
    }

    public void choose(Asking asked, int option) {
        reply(asked, Optional.of(asked.question.options().get(option)));
    }

    /** Answers with a term, or throws a mistake. */
    public void type(Asking asked, String term) {
        Question question = asked.question;
        reply(
                asked,
                Optional.of(new Value.OfTerm(CallReader.term(term, question.draft(), question.goal(), vocabulary))));
    }

    public void decline(Asking asked) {
        reply(asked, Optional.empty());
    }

    @Override
    public Optional<Value> answer(Question question) {
        asking = new Asking(
                question,
                show(new Value.OfLine(question.goal()), question.draft()),
                question.options().stream()
                        .map(option -> show(option, question.draft()))
                        .toList());
        announce();
        try {
            return reply.take();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    @Override
    public void traced(List<Value> values, Draft draft) {
        String line = values.stream().map(value -> show(value, draft)).collect(Collectors.joining(" "));
        synchronized (this) {
            trace.add(line);
            if (trace.size() > TRACE) {
                trace.remove();
            }
        }
        announce();
    }

    /** A second click on a question must not answer the next. */
    @SuppressWarnings("ReferenceEquality")
    private void reply(Asking asked, Optional<Value> answer) {
        if (asked == asking) {
            asking = null;
            reply.add(answer);
            announce();
        }
    }

    private String show(Value value, Draft draft) {
        return CallWriter.show(value, draft, vocabulary);
    }

    private void announce() {
        if (!announced.getAndSet(true)) {
            background.announce(() -> announced.set(false));
        }
    }
}
