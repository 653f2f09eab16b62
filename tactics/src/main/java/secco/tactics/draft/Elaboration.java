package secco.tactics.draft;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import secco.kernel.Box;
import secco.kernel.Derivation;

/**
 * What came of checking a draft.
 *
 * @param derivation the kernel's word, if the draft is a whole proof
 * @param culprit otherwise, the id of a line that the conclusion needs and that is broken or, failing that, unfinished
 * @param oracular the ids of the lines that an oracle justifies, itself or within a tactic's steps
 * @param proof what the kernel checked, if there is a derivation
 * @param searching how long its tactics ran
 */
public record Elaboration(
        @Nullable Derivation derivation,
        Map<Integer, Mark> marks,
        @Nullable Integer culprit,
        Set<Integer> oracular,
        @Nullable Box proof,
        Duration searching) {
    public static Elaboration of(Draft draft, Rulebook rulebook) {
        return new Elaborator(draft, rulebook).run();
    }

    /** The precedents must come from drafts with the same rulebook. It adds to them. */
    public static Elaboration of(Draft draft, Rulebook rulebook, Precedents precedents) {
        return new Elaborator(draft, rulebook, precedents).run();
    }

    public Mark mark(int id) {
        return requireNonNull(marks.get(id));
    }

    /** Why the proof is broken; null if it is whole or merely unfinished. */
    public @Nullable Objection objection() {
        return culprit == null ? null : mark(culprit).objection();
    }
}
