package secco.ui.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import secco.kernel.Rule;
import secco.stores.Revision;
import secco.stores.Standing;
import secco.stores.format.CallReader;
import secco.stores.format.Explanation;
import secco.stores.format.LineReader;
import secco.stores.format.Plugins;
import secco.stores.format.RuleEntry;
import secco.stores.notation.Keystrokes;
import secco.stores.notation.Printer;
import secco.stores.notation.Subterms;
import secco.stores.notation.Vocabulary;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Elaboration;
import secco.tactics.draft.Expansion;
import secco.tactics.draft.HandEdits;
import secco.tactics.draft.Inlining;
import secco.tactics.draft.Mark;
import secco.tactics.draft.Objection;
import secco.tactics.draft.Offer;
import secco.tactics.draft.Offers;
import secco.tactics.draft.Part;
import secco.tactics.draft.Reason;
import secco.tactics.draft.Rewriting;
import secco.tactics.draft.SideConditions;
import secco.tactics.draft.Steps;
import secco.tactics.draft.Tidying;
import secco.tactics.match.Position;
import secco.tactics.script.Invocation;

/**
 * One proof being edited: its drafts so far, the selection, and what the background has found out about them. It keeps
 * the theory as it was read when editing began, so that saving and rechecking disturb neither it nor its history.
 */
public final class Editor {
    private record Moment(Draft draft, Selection selection) {}

    private final RuleEntry entry;
    private final boolean shipped;
    private final List<Rule> rules;
    private final Workspace workspace;
    private final Lane checking;
    private final Lane offering;
    private final Lane searching;
    private final Lane discharging;
    private final Keystrokes keystrokes;
    /** The goals that the user has made by taking away a justification, and means to prove in person. */
    private final Set<Integer> cleared = new HashSet<>();

    private final Deque<Moment> past = new ArrayDeque<>();
    private final Deque<Moment> future = new ArrayDeque<>();
    private Draft draft;
    private Draft saved;
    private @Nullable String original;
    private Selection selection;
    private @Nullable Elaboration elaboration;
    private Map<Integer, Mark> marks = Map.of();
    private @Nullable List<Offer> offers;
    private @Nullable Conversation conversation;
    private @Nullable Composition composition;
    private Folding folding = Folding.USUAL;

    Editor(Opening opening, boolean shipped, Workspace workspace) {
        this.entry = opening.entry();
        this.shipped = shipped;
        this.workspace = workspace;
        this.checking = new Lane(workspace.background());
        this.offering = new Lane(workspace.background());
        this.searching = new Lane(workspace.background());
        this.discharging = new Lane(workspace.background());
        this.keystrokes = new Keystrokes(entry.file().vocabulary().grammar());
        this.rules = entry.file().lineage().stream()
                .flatMap(file -> file.rules().stream())
                .flatMap(other -> other.rule().stream())
                .toList();
        this.draft = opening.draft();
        this.saved = draft;
        this.original = opening.original();
        this.selection = shipped ? Selection.NONE : Selection.NONE.goalFrom(draft, 0);
    }

    public RuleEntry entry() {
        return entry;
    }

    public boolean isReadOnly() {
        return shipped;
    }

    public Draft draft() {
        return draft;
    }

    public Selection selection() {
        return selection;
    }

    /** Null while the draft is being checked. */
    public @Nullable Elaboration elaboration() {
        return elaboration;
    }

    /** While the draft is being checked, these are the marks of the parts that the last edit left alone. */
    public Map<Integer, Mark> marks() {
        return marks;
    }

    /** The steps for the selection; null while they are being found. */
    public @Nullable List<Offer> offers() {
        return offers;
    }

    public Keystrokes keystrokes() {
        return keystrokes;
    }

    public Folding folding() {
        return folding;
    }

    /** What goes out of sight leaves the selection. */
    public void fold(Folding next) {
        folding = next;
        Set<Integer> shown = rows().stream().map(row -> row.part().id()).collect(Collectors.toSet());
        select(selection.parts().stream().filter(shown::contains).toList());
        workspace.changed();
    }

    /** The rows that are not folded away. */
    public List<Row> rows() {
        Set<Integer> omitted = folding.typing() ? Folding.routine(draft, marks) : Set.of();
        return Row.of(draft, entry.file().vocabulary(), folding.boxes(), part -> !omitted.contains(part.id()));
    }

    public boolean isModified() {
        return !draft.equals(saved);
    }

    public Revision revision() {
        return new Revision(entry, original, draft);
    }

    public void select(Collection<Integer> parts) {
        select(Selection.of(draft, parts));
    }

    public void select(Selection chosen) {
        if (!chosen.equals(selection)) {
            selection = chosen;
            folding = folding.revealing(draft, chosen.parts());
            offer();
            workspace.changed();
        }
    }

    public boolean canSelectSubterm() {
        Part part = single();
        return part != null && !(part instanceof Part.Subproof) && part.claim().isFormula();
    }

    /** Goes so many subterms to the right in the selected line. Beyond either end, the line itself is selected. */
    public void selectSubterm(int distance) {
        Part part = requireNonNull(single());
        Printer printer = entry.file().vocabulary().printer().with(draft.variables(part.id()));
        List<Position> all = new Subterms(printer, part.claim().conclusion()).positions();
        Position present = selection.subterm();
        int next = Math.floorMod((present == null ? all.size() : all.indexOf(present)) + distance, all.size() + 1);
        select(selection.withSubterm(next < all.size() ? all.get(next) : null));
    }

    public void selectNextGoal() {
        select(selection.goalFrom(draft, 1).parts());
    }

    /** Goes on to a draft that a step has made from the present one. */
    public void take(Draft next) {
        take(next, Selection.after(draft, selection, next), null);
    }

    public boolean canUndo() {
        return !past.isEmpty();
    }

    public boolean canRedo() {
        return !future.isEmpty();
    }

    public void undo() {
        future.push(new Moment(draft, selection));
        show(past.pop(), null);
    }

    public void redo() {
        past.push(new Moment(draft, selection));
        show(future.pop(), null);
    }

    public boolean canClear() {
        return single() instanceof Part.Assertion line && !line.isOpen();
    }

    /** Makes the selected line a goal again. */
    public void clear() {
        int line = requireNonNull(single()).id();
        take(draft.justify(line, new Reason.Open()));
    }

    public boolean canDelete() {
        return !shipped && selection.parts().stream().anyMatch(id -> HandEdits.isStep(draft, id));
    }

    /** Takes out the selected steps, and says which lines have lost their justifications by it. */
    public void delete() {
        List<Part.Assertion> goals = draft.goals();
        take(HandEdits.delete(
                draft,
                selection.parts().stream()
                        .filter(id -> HandEdits.isStep(draft, id))
                        .toList()));
        Map<Integer, String> labels = draft.labels();
        String reopened = draft.goals().stream()
                .filter(goal -> !goals.contains(goal))
                .map(goal -> labels.get(goal.id()))
                .collect(Collectors.joining(", "));
        if (!reopened.isEmpty()) {
            workspace.tell(
                    Notice.warning("What cited it is to be proved again: " + reopened + ". Undo brings it back."));
        }
    }

    public boolean canMove() {
        return single() != null && canDelete();
    }

    public void move(boolean up) {
        Steps.Outcome outcome = HandEdits.move(draft, requireNonNull(single()).id(), up);
        if (outcome.objection() != null) {
            refuse(outcome.objection());
        } else {
            take(outcome.drafts().get(0), selection, null);
        }
    }

    public void removeUnused() {
        Draft before = draft;
        discharging.cancel();
        searching.start("Looking for unused lines", () -> Tidying.of(before, entry.rulebook()), outcome -> {
            if (outcome.objection() != null) {
                refuse(outcome.objection());
            } else {
                take(outcome.drafts().get(0));
            }
        });
        workspace.tell(null);
    }

    /** What is being typed into the proof, if anything is. */
    public @Nullable Composition composition() {
        return composition;
    }

    public void compose(@Nullable Composition begun) {
        composition = begun;
        workspace.tell(null);
    }

    /** Ends the composition with a text, or throws a mistake and changes nothing. */
    public void enter(String text) {
        Composition ended = requireNonNull(composition);
        if (ended.kind() == Composition.Kind.LEMMA) {
            discharging.cancel();
            Extraction.start(text.strip(), ended.part(), this, workspace);
            return;
        }
        Draft next = ended.read(new LineReader(entry, draft, text));
        compose(null);
        if (ended.kind() == Composition.Kind.REPLACEMENT) {
            take(next, Selection.of(next, List.of(ended.part())), null);
        } else {
            take(next);
        }
    }

    public boolean canSearch() {
        return !shipped && selection.goal() != null && !isSearching();
    }

    public boolean isSearching() {
        return searching.isBusy();
    }

    /** Runs a tactic on the selected goal, or throws a mistake if its call cannot be read. A failure changes nothing. */
    public void search(String typed) {
        search(typed, false);
    }

    /** The same; if it is stepping, the tactic pauses before each call that it makes. */
    public void search(String typed, boolean stepping) {
        int goal = requireNonNull(selection.goal());
        Draft before = draft;
        Vocabulary vocabulary = entry.file().vocabulary();
        Reason call = CallReader.read(typed, before, goal, vocabulary);
        Conversation onlooker = new Conversation(entry.file(), before, stepping, workspace.background());
        attempt("Running " + typed.strip(), goal, () -> Invocation.run(before, goal, call, entry.rulebook(), onlooker));
        conversation = onlooker;
        workspace.tell(null);
    }

    /** That of the last tactic run, until the proof is next changed by other means. */
    public @Nullable Conversation conversation() {
        return conversation;
    }

    /** The question that a running tactic is waiting on. */
    public Conversation.@Nullable Asking asking() {
        return conversation != null && isSearching() ? conversation.asking() : null;
    }

    /** Where a tactic that is being stepped through is waiting. */
    public Conversation.@Nullable Pause paused() {
        return conversation != null && isSearching() ? conversation.pause() : null;
    }

    public boolean canInline() {
        return single() instanceof Part.Assertion line
                && line.reason() instanceof Reason.ByRule by
                && !by.rule().isAxiom()
                && !isSearching();
    }

    /** Writes out the proof of the rule that justifies the selected line. */
    public void inline() {
        Part.Assertion line = (Part.Assertion) requireNonNull(single());
        RuleEntry lemma = entry.file().entry(((Reason.ByRule) line.reason()).rule());
        int best = workspace.standing(lemma).map(Standing::attempt).orElse(0);
        Draft before = draft;
        attempt(
                "Inlining " + lemma.name(),
                line.id(),
                () -> Inlining.of(before, line.id(), Opening.of(lemma, best).draft(), lemma.rulebook()));
        conversation = null;
        workspace.tell(null);
    }

    public boolean canExpand() {
        Part part = single();
        return part != null && Expansion.isCall(part) && !isSearching();
    }

    /** Writes out the steps of the selected line's tactic. */
    public void expand() {
        int line = requireNonNull(single()).id();
        Draft before = draft;
        attempt("Expanding", line, () -> Expansion.of(before, List.of(line), entry.rulebook()));
        conversation = null;
        workspace.tell(null);
    }

    private void attempt(String activity, int line, Supplier<Steps.Outcome> work) {
        Draft before = draft;
        discharging.cancel();
        searching.start(activity, () -> Checked.of(work.get(), before, line, entry.rulebook()), result -> {
            if (result instanceof Checked.Progress progress) {
                Conversation kept = conversation;
                take(progress.draft(), Selection.after(draft, selection, progress.draft()), progress.elaboration());
                conversation = kept;
            } else {
                refuse(((Checked.Failure) result).objection());
            }
        });
    }

    private void refuse(Objection objection) {
        workspace.tell(Notice.warning("The proof is as it was: " + explain(objection) + "."));
    }

    public void stopSearching() {
        searching.cancel();
        workspace.changed();
    }

    public String explain(Objection objection) {
        return Explanation.of(objection, entry.file().vocabulary().printer());
    }

    public Attempts attempts() {
        return new Attempts(this, workspace);
    }

    /** Goes over to an attempt as it stands in the file. The history belongs to the one before, and ends. */
    void takeUp(String text, Draft read) {
        saved = read;
        original = text;
        past.clear();
        future.clear();
        cleared.clear();
        marks = Map.of();
        composition = null;
        folding = Folding.USUAL;
        show(new Moment(read, shipped ? Selection.NONE : Selection.NONE.goalFrom(read, 0)), null);
    }

    /** Takes up the background work, as the proof comes into view. */
    void resume() {
        if (elaboration == null) {
            check();
        }
        offer();
    }

    void pause() {
        List.of(checking, offering, searching, discharging).forEach(Lane::cancel);
    }

    void saved(Revision revision) {
        saved = revision.draft();
        original = revision.text();
    }

    /** The selected part, if there is just one and it can be edited. */
    public @Nullable Part single() {
        return !shipped && selection.parts().size() == 1
                ? draft.part(selection.parts().get(0))
                : null;
    }

    private void take(Draft next, Selection selected, @Nullable Elaboration checked) {
        if (shipped) {
            throw new IllegalStateException(entry + " is shipped");
        }
        past.push(new Moment(draft, selection));
        future.clear();
        Set<Integer> open = next.goals().stream().map(Part::id).collect(Collectors.toSet());
        draft.parts().stream()
                .filter(part -> open.contains(part.id()) && !((Part.Assertion) part).isOpen())
                .forEach(part -> cleared.add(part.id()));
        show(new Moment(next, selected), checked);
        discharge();
    }

    /** What it proves counts as part of the step that called for it, so that one Undo takes back both. */
    private void discharge() {
        Draft before = draft;
        Set<Integer> spared = Set.copyOf(cleared);
        Plugins.tactic(SideConditions.TYPING)
                .ifPresent(typing -> discharging.start(
                        "", () -> SideConditions.discharge(before, spared, typing, entry.rulebook()), after -> {
                            if (!after.equals(before)) {
                                Conversation kept = conversation;
                                Notice notice = workspace.notice();
                                show(new Moment(after, selection.within(after)), null);
                                conversation = kept;
                                workspace.tell(notice);
                            }
                        }));
    }

    private void show(Moment moment, @Nullable Elaboration checked) {
        pause();
        Map<Integer, Mark> kept = new HashMap<>(marks);
        Set<Part> before = new HashSet<>(draft.parts());
        kept.keySet()
                .retainAll(moment.draft.parts().stream()
                        .filter(before::contains)
                        .map(Part::id)
                        .collect(Collectors.toSet()));
        draft = moment.draft;
        selection = moment.selection;
        folding = folding.revealing(draft, selection.parts());
        if (composition != null && !draft.labels().containsKey(composition.part())) {
            composition = null;
        }
        elaboration = checked;
        conversation = null;
        marks = checked == null ? kept : checked.marks();
        resume();
        workspace.tell(null);
    }

    private void check() {
        Draft checked = draft;
        checking.start("Checking the proof", () -> Elaboration.of(checked, entry.rulebook()), result -> {
            elaboration = result;
            marks = result.marks();
        });
    }

    private void offer() {
        offers = null;
        if (!shipped) {
            Moment now = new Moment(draft, selection);
            offering.start("", () -> offers(now), found -> offers = found);
        }
    }

    private List<Offer> offers(Moment now) {
        Selection selected = now.selection;
        Position subterm = selected.subterm();
        return subterm == null
                ? Offers.of(now.draft, rules, entry.rulebook(), selected.goal(), selected.knowns())
                : Rewriting.offers(
                        now.draft,
                        selected.parts().get(0),
                        subterm,
                        rules,
                        entry.file().vocabulary().definitions(),
                        entry.rulebook());
    }
}
