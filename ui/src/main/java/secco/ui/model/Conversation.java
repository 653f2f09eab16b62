package secco.ui.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import secco.stores.format.CallReader;
import secco.stores.format.CallWriter;
import secco.stores.format.TheoryFile;
import secco.stores.notation.Vocabulary;
import secco.stores.notation.Words;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Part;
import secco.tactics.script.Expression;
import secco.tactics.script.Onlooker;
import secco.tactics.script.Value;

/** What passes between one run of a tactic, on its own thread, and the window: its trace, questions and pauses. */
public final class Conversation implements Onlooker {
    /** A tactic that loops can trace without end, so only the last lines are kept. */
    private static final int TRACE = 500;

    /** A question in words. With no options, it asks for a term. */
    public record Asking(Question question, String goal, List<String> options) {}

    /**
     * Where a tactic waits to be let on, in words.
     *
     * @param lines those that it has added or justified so far
     */
    public record Pause(String place, String call, String goal, List<String> lines) {}

    private final TheoryFile theory;
    private final Draft start;
    private final Vocabulary vocabulary;
    private final Background background;
    private final Deque<String> trace = new ArrayDeque<>();
    private final BlockingQueue<Optional<Value>> reply = new ArrayBlockingQueue<>(1);
    private final AtomicBoolean announced = new AtomicBoolean();
    private volatile @Nullable Asking asking;
    private volatile @Nullable Pause pause;
    private volatile boolean stepping;

    Conversation(TheoryFile theory, Draft start, boolean stepping, Background background) {
        this.theory = theory;
        this.start = start;
        this.vocabulary = theory.vocabulary();
        this.stepping = stepping;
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
        return await();
    }

    public @Nullable Pause pause() {
        return pause;
    }

    /** Lets the tactic go on, to its next call or to its end. */
    @SuppressWarnings("ReferenceEquality") // A second click must not pass the next pause.
    public void resume(Pause paused, boolean stepOnly) {
        if (paused == pause) {
            pause = null;
            stepping = stepOnly;
            reply.add(Optional.empty());
            announce();
        }
    }

    @Override
    public void reached(Expression.Place place, Draft draft, int focus) {
        if (stepping) {
            List<String> lines = Row.of(draft, vocabulary, Set.of(), this::isNew).stream()
                    .map(row -> row.printer().print(row.part().claim())
                            + (row.isGoal()
                                    ? "   (a goal)"
                                    : "   by " + row.justification().replaceFirst("\\(.*", "")))
                    .toList();
            pause = new Pause(place.toString(), source(place), show(new Value.OfLine(focus), draft), lines);
            await();
        }
    }

    private boolean isNew(Part part) {
        return part instanceof Part.Assertion line && (line.id() >= start.nextId() || !line.isOpen());
    }

    /** The name that is called, and the line that holds the call. */
    private String source(Expression.Place place) {
        return theory.lineage().stream()
                .filter(file -> file.scripts().contains(place.script()))
                .map(file -> file.source().text())
                .map(text -> text.substring(place.offset(), Words.endOfLabel(text, place.offset())) + ", in the line:  "
                        + text.substring(
                                        text.lastIndexOf('\n', place.offset()) + 1,
                                        Words.endOfLine(text, place.offset()))
                                .strip())
                .findFirst()
                .orElse("");
    }

    private Optional<Value> await() {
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
