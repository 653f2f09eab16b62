package secco.ui.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import secco.kernel.Variable;
import secco.stores.format.Plugins;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Elaboration;
import secco.tactics.draft.Mark;
import secco.tactics.draft.Part;
import secco.tactics.draft.Precedents;
import secco.tactics.draft.Rulebook;
import secco.tactics.draft.SideConditions;
import secco.tactics.draft.Unknowns;

/** The work that follows each step in the background: checking the draft, and proving its typing goals. */
public final class Scrutiny {
    private final Editor editor;
    private final Rulebook rulebook;
    private final Lane checking;
    private final Lane discharging;
    private final Precedents precedents = new Precedents();
    /** The goals that the user has made by taking away a justification, and means to prove in person. */
    private final Set<Integer> cleared = new HashSet<>();

    private @Nullable Elaboration elaboration;
    private Map<Integer, Mark> marks = Map.of();
    private Set<Integer> oracular = Set.of();
    private @Nullable Set<Integer> routine;
    private @Nullable List<Variable> unknowns;

    Scrutiny(Editor editor, Workspace workspace) {
        this.editor = editor;
        this.rulebook = editor.entry().rulebook();
        this.checking = new Lane(workspace.background());
        this.discharging = new Lane(workspace.background());
    }

    /** Null while the draft is being checked. */
    public @Nullable Elaboration elaboration() {
        return elaboration;
    }

    /** While the draft is being checked, these are the marks of the parts that the last edit left alone. */
    public Map<Integer, Mark> marks() {
        return marks;
    }

    /** Whether a line takes an oracle's word. */
    public boolean isOracular(int line) {
        return marks.containsKey(line) && oracular.contains(line);
    }

    /** The typing lines that can be left out of sight. */
    public Set<Integer> routine() {
        if (routine == null) {
            routine = Folding.routine(editor.draft(), marks);
        }
        return routine;
    }

    public List<Variable> unknowns() {
        if (unknowns == null) {
            unknowns = Unknowns.of(editor.draft());
        }
        return unknowns;
    }

    /** From any thread. */
    Elaboration check(Draft draft) {
        return Elaboration.of(draft, rulebook, precedents);
    }

    /** Starts on the editor's new draft. */
    void follow(Draft before) {
        pause();
        Map<Integer, Mark> kept = new HashMap<>(marks);
        editor.draft().changesSince(before).forEach(part -> kept.remove(part.id()));
        marks = kept;
        elaboration = null;
        unknowns = null;
        routine = null;
        resume();
    }

    /** The next draft is of another attempt, whose ids mean other things. */
    void forget() {
        cleared.clear();
        marks = Map.of();
    }

    void spareCleared(Draft before, Draft after) {
        for (Part part : after.changesSince(before)) {
            if (part instanceof Part.Assertion line
                    && line.isOpen()
                    && line.id() < before.nextId()
                    && !((Part.Assertion) before.part(line.id())).isOpen()) {
                cleared.add(line.id());
            }
        }
    }

    void discharge() {
        Draft before = editor.draft();
        Set<Integer> spared = Set.copyOf(cleared);
        Plugins.tactic(SideConditions.TYPING)
                .ifPresent(typing -> discharging.start(
                        "", () -> SideConditions.discharge(before, spared, typing, rulebook), after -> {
                            if (!after.equals(before)) {
                                editor.amend(after);
                            }
                        }));
    }

    /** For as long as other work is going on from the present draft. */
    void stopDischarging() {
        discharging.cancel();
    }

    void resume() {
        if (elaboration == null) {
            Draft draft = editor.draft();
            checking.start("Checking the proof", () -> check(draft), result -> {
                elaboration = result;
                marks = result.marks();
                oracular = result.oracular();
                routine = null;
            });
        }
    }

    void pause() {
        checking.cancel();
        discharging.cancel();
    }
}
