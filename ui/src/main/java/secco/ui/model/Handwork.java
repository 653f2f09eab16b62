package secco.ui.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import secco.stores.format.LineReader;
import secco.tactics.draft.Draft;
import secco.tactics.draft.HandEdits;
import secco.tactics.draft.Part;
import secco.tactics.draft.Reason;
import secco.tactics.draft.Steps;

/** The edits of a proof that apply no rule: typing, clearing, moving and deleting. */
public final class Handwork {
    private final Editor editor;
    private final Workspace workspace;
    private @Nullable Composition composition;

    Handwork(Editor editor, Workspace workspace) {
        this.editor = editor;
        this.workspace = workspace;
    }

    public boolean canClear() {
        return editor.single() instanceof Part.Assertion line && !line.isOpen();
    }

    /** Makes the selected line a goal again. */
    public void clear() {
        editor.take(editor.draft().justify(requireNonNull(editor.single()).id(), new Reason.Open()));
    }

    public boolean canDelete() {
        return !editor.isReadOnly() && !selectedSteps().isEmpty();
    }

    /** Takes out the selected steps, and says which lines have lost their justifications by it. */
    public void delete() {
        List<Part.Assertion> goals = editor.draft().goals();
        Draft next = HandEdits.delete(editor.draft(), selectedSteps());
        editor.take(next);
        Map<Integer, String> labels = next.labels();
        String reopened = next.goals().stream()
                .filter(goal -> !goals.contains(goal))
                .map(goal -> labels.get(goal.id()))
                .collect(Collectors.joining(", "));
        if (!reopened.isEmpty()) {
            workspace.tell(
                    Notice.warning("What cited it is to be proved again: " + reopened + ". Undo brings it back."));
        }
    }

    public boolean canMove() {
        return editor.single() != null && canDelete();
    }

    public void move(boolean up) {
        Steps.Outcome outcome =
                HandEdits.move(editor.draft(), requireNonNull(editor.single()).id(), up);
        if (outcome.objection() != null) {
            editor.refuse(outcome.objection());
        } else {
            editor.take(outcome.drafts().get(0), editor.selection());
        }
    }

    /** What is being typed into the proof, if anything is. */
    public @Nullable Composition composition() {
        return composition;
    }

    public void compose(@Nullable Composition begun) {
        composition = begun;
        workspace.tell(null);
    }

    /** Carries out a composition with a text, or throws a mistake and changes nothing. */
    public void enter(Composition ended, String text) {
        if (ended.kind() == Composition.Kind.LEMMA) {
            Extraction.start(text.strip(), ended.part(), editor, workspace);
            compose(null);
            return;
        }
        Draft next = ended.read(new LineReader(editor.entry(), editor.draft(), text));
        composition = null;
        if (ended.kind() == Composition.Kind.REPLACEMENT) {
            editor.take(next, Selection.of(next, List.of(ended.part())));
        } else {
            editor.take(next);
        }
    }

    /** Gives up what is being typed if its place has gone from the editor's draft. */
    void follow() {
        if (composition != null && !editor.draft().labels().containsKey(composition.part())) {
            composition = null;
        }
    }

    /** Goes on with what was being typed, in a draft whose parts have other ids. */
    void succeed(Handwork earlier, Map<Integer, Integer> ids) {
        Composition begun = earlier.composition;
        Integer part = begun == null ? null : ids.get(begun.part());
        if (begun != null && part != null) {
            composition = new Composition(begun.kind(), part);
        }
    }

    private List<Integer> selectedSteps() {
        return editor.selection().parts().stream()
                .filter(id -> HandEdits.isStep(editor.draft(), id))
                .toList();
    }
}
