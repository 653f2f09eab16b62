package secco.ui.model;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import secco.stores.Challenge;
import secco.stores.Standing;
import secco.stores.Store;
import secco.stores.format.CallReader;
import secco.stores.format.Counterexample;
import secco.stores.format.RuleEntry;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Elaboration;
import secco.tactics.draft.Expansion;
import secco.tactics.draft.Inlining;
import secco.tactics.draft.Lemma;
import secco.tactics.draft.Objection;
import secco.tactics.draft.Part;
import secco.tactics.draft.Reason;
import secco.tactics.draft.Steps;
import secco.tactics.draft.Tidying;
import secco.tactics.script.Invocation;

/** The work on a proof that may take long, and can be stopped: tactics, above all. One runs at a time, off the window's thread. */
public final class Searches {
    private final Editor editor;
    private final Workspace workspace;
    private final RuleEntry entry;
    private final Lane lane;
    private String activity = "";
    private @Nullable Conversation conversation;

    Searches(Editor editor, Workspace workspace) {
        this.editor = editor;
        this.workspace = workspace;
        this.entry = editor.entry();
        this.lane = new Lane(workspace.background());
    }

    public boolean isBusy() {
        return lane.isBusy();
    }

    /** What it is busy with, in words. */
    public String activity() {
        return activity;
    }

    public void stop() {
        lane.cancel();
        workspace.changed();
    }

    public boolean canStart() {
        return !editor.isReadOnly() && !isBusy();
    }

    public boolean canRun() {
        return canStart() && editor.selection().goal() != null;
    }

    /**
     * Runs a tactic on the selected goal, or throws a mistake if its call cannot be read. A failure changes nothing.
     *
     * @param stepping whether it pauses before each call that it makes
     */
    public void run(String typed, boolean stepping) {
        int goal = requireNonNull(editor.selection().goal());
        Draft before = editor.draft();
        Reason call = CallReader.read(typed, before, goal, entry.file().vocabulary());
        Conversation onlooker = new Conversation(entry.file(), before, stepping, workspace.background());
        justify("Running " + typed.strip(), goal, () -> Invocation.run(before, goal, call, entry.rulebook(), onlooker));
        conversation = onlooker;
    }

    /** That of the last tactic run, until the proof is next changed by other means. */
    public @Nullable Conversation conversation() {
        return conversation;
    }

    /** The question that a running tactic is waiting on. */
    public Conversation.@Nullable Asking asking() {
        return conversation != null && isBusy() ? conversation.asking() : null;
    }

    /** Where a tactic that is being stepped through is waiting. */
    public Conversation.@Nullable Pause paused() {
        return conversation != null && isBusy() ? conversation.pause() : null;
    }

    public boolean canInline() {
        return editor.single() instanceof Part.Assertion line
                && line.reason() instanceof Reason.ByRule by
                && !by.rule().isAxiom()
                && !isBusy();
    }

    /** Writes out the proof of the rule that justifies the selected line. */
    public void inline() {
        Part.Assertion line = (Part.Assertion) requireNonNull(editor.single());
        RuleEntry cited = entry.file().entry(((Reason.ByRule) line.reason()).rule());
        // It may have been proved since this editor read the theory.
        RuleEntry lemma = Attempts.latest(cited, workspace);
        int best = workspace.standing(lemma).map(Standing::attempt).orElse(0);
        Draft before = editor.draft();
        justify("Inlining " + lemma.name(), line.id(), () -> {
            Draft proof = new Moment(lemma, Opening.of(lemma, best).draft(), Selection.NONE)
                    .in(cited)
                    .draft();
            return Inlining.of(before, line.id(), proof, cited.rulebook());
        });
    }

    public boolean canExpand() {
        Part part = editor.single();
        return part != null && Expansion.isCall(part) && !isBusy();
    }

    /** Writes out the steps of the selected line's tactic. */
    public void expand() {
        int line = requireNonNull(editor.single()).id();
        Draft before = editor.draft();
        justify("Expanding", line, () -> Expansion.of(before, List.of(line), entry.rulebook()));
    }

    public void removeUnused() {
        Draft before = editor.draft();
        start("Looking for unused lines", () -> Tidying.of(before, entry.rulebook()), this::take);
    }

    public boolean canRefute() {
        Elaboration checked = editor.scrutiny().elaboration();
        return canRun() || (canStart() && checked != null && checked.derivation() == null);
    }

    /** Looks for values at which the selected goal fails, or with none selected the rule. Those for the rule are saved. */
    public void refute() {
        Draft draft = editor.draft();
        Integer goal = editor.selection().goal();
        Lemma lemma = goal == null || goal == draft.root().conclusion().id() ? null : Lemma.of(draft, goal, List.of());
        if (lemma != null && !lemma.isSettled()) {
            workspace.tell(Notice.warning("Fill in the unknowns first, since they decide whether this goal holds."));
            return;
        }
        start(
                "Looking for a counterexample",
                () -> {
                    Optional<Counterexample> found =
                            lemma == null ? Challenge.to(entry) : Challenge.to(lemma.statement(), entry);
                    return Map.entry(found, found.isPresent() || Challenge.isPossible(entry));
                },
                result -> result.getKey()
                        .ifPresentOrElse(
                                found -> report(found, lemma == null),
                                () -> workspace.tell(Notice.warning(
                                        result.getValue()
                                                ? "No counterexample was found. That does not prove that there is none."
                                                : "Counterexamples cannot be looked for in this theory's logic."))));
    }

    void pause() {
        lane.cancel();
    }

    /** The draft has changed, so that whatever was under way or said is out of date. */
    void forget() {
        lane.cancel();
        conversation = null;
    }

    private void report(Counterexample found, boolean ofRule) {
        List<String> values = found.bindings(entry.file().vocabulary());
        String fails = values.isEmpty() ? " is false." : " fails at " + String.join(", ", values) + ".";
        if (!ofRule) {
            workspace.tell(Notice.warning("This goal" + fails + " Undo the step that led to it, and try another."));
            return;
        }
        Path store = requireNonNull(workspace.path());
        editor.onceSaved(() -> workspace.change(
                "Saving",
                () -> {
                    Challenge.save(found, entry, Store.open(store));
                    return found;
                },
                saved -> workspace.tell(Notice.warning("The rule" + fails)),
                workspace::tell));
    }

    /** What the work gives is taken only once the line that it justifies has been checked. */
    private void justify(String doing, int line, Supplier<Steps.Outcome> work) {
        Draft before = editor.draft();
        start(doing, () -> work.get().then(after -> checked(before, after, line)), this::take);
    }

    private Steps.Outcome checked(Draft before, Draft after, int line) {
        if (after.root().equals(before.root())) {
            return Steps.Outcome.refused("the tactic took no step");
        }
        Objection objection = editor.scrutiny().check(after).mark(line).objection();
        return objection == null ? Steps.Outcome.of(after) : Steps.Outcome.refused(objection);
    }

    private <T> void start(String doing, Callable<T> work, Consumer<T> done) {
        editor.scrutiny().stopDischarging();
        activity = doing;
        conversation = null;
        lane.start(doing, work, done);
        workspace.tell(null);
    }

    private void take(Steps.Outcome outcome) {
        if (outcome.objection() != null) {
            editor.refuse(outcome.objection());
            return;
        }
        Conversation kept = conversation;
        editor.take(outcome.drafts().get(0));
        conversation = kept;
    }
}
