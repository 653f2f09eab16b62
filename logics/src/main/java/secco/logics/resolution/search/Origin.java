package secco.logics.resolution.search;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Why a clause holds. */
public sealed interface Origin {
    /**
     * It was given, and its giver knows it by this number.
     *
     * @param defines the predicate of whose definition it is a part, if any
     */
    record Input(int number, @Nullable Functor defines) implements Origin {}

    /** It holds both its first literal and the complement of that, perhaps as an assumption. */
    record Tautology() implements Origin {}

    /**
     * It follows from the main premise by each cut in turn. Repeated literals, and those of the form {@code t ≠ t}, may
     * have been left out.
     *
     * @param rewrites whether the one pivot is an equation that rewrites the main premise, and is not resolved upon
     */
    record Inference(Instance main, List<Cut> cuts, boolean rewrites) implements Origin {}

    /** A premise, with values over the conclusion's variables. A variable that has no value stands for itself. */
    record Instance(Clause clause, List<Tree> values) {
        Instance(Clause clause) {
            this(clause, List.of());
        }
    }

    /** A side premise, and the literal of its clause that the conclusion lacks. */
    record Cut(Instance side, Literal pivot) {}
}
