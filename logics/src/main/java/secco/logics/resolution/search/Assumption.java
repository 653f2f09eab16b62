package secco.logics.resolution.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Ground literals that are taken to be true for as long as the SAT solver's model makes them so. */
final class Assumption {
    final int serial;
    final List<Literal> facts;

    /** The active clauses that rest on it. */
    final List<Clause> dependents = new ArrayList<>();

    /** The clauses that are redundant only while it stands. */
    final List<Clause> frozen = new ArrayList<>();

    boolean retracted;

    Assumption(int serial, List<Literal> facts) {
        this.serial = serial;
        this.facts = facts;
    }

    /** Both arrays are in order of serial, and so is the result. */
    static Assumption[] union(Assumption[] first, Assumption[] second) {
        if (first.length == 0 || second.length == 0) {
            return first.length == 0 ? second : first;
        }
        Assumption[] all = new Assumption[first.length + second.length];
        int length = 0;
        for (int i = 0, j = 0; i < first.length || j < second.length; ) {
            int order = i == first.length ? 1 : j == second.length ? -1 : first[i].serial - second[j].serial;
            all[length++] = order <= 0 ? first[i] : second[j];
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        return length == first.length ? first : Arrays.copyOf(all, length);
    }
}
