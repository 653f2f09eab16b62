package secco.stores.notation;

import java.util.Arrays;
import secco.kernel.Sort;

/** The notations that one word or symbol opens: as a prefix or after an operand, and for each sort. */
final class Uses {
    private static final Notation[] NO_NOTATIONS = {};

    /** For a word that opens none. Nothing is ever added to it. */
    static final Uses NONE = new Uses();

    private final Notation[][] notations = {NO_NOTATIONS, NO_NOTATIONS, NO_NOTATIONS, NO_NOTATIONS};

    Notation[] prefixes(Sort sort) {
        return notations[slot(sort, false)];
    }

    Notation[] suffixes(Sort sort) {
        return notations[slot(sort, true)];
    }

    void add(Notation notation) {
        int slot = slot(notation.symbol().sort(), notation.startsWithOperand());
        notations[slot] = Arrays.copyOf(notations[slot], notations[slot].length + 1);
        notations[slot][notations[slot].length - 1] = notation;
    }

    void remove(Notation notation) {
        int slot = slot(notation.symbol().sort(), notation.startsWithOperand());
        notations[slot] = Arrays.stream(notations[slot])
                .filter(other -> other != notation)
                .toArray(Notation[]::new);
    }

    private static int slot(Sort sort, boolean afterOperand) {
        return (sort == Sort.TYPE ? 2 : 0) + (afterOperand ? 1 : 0);
    }
}
