package secco.vdm;

import com.fujitsu.vdmj.tc.types.TCRecordType;
import com.fujitsu.vdmj.tc.types.TCType;
import org.jspecify.annotations.Nullable;
import secco.kernel.Term;
import secco.kernel.Variable;

/**
 * Something that is given values: a field of a module's state, a variable of a block, or an implicit operation's result.
 *
 * @param state absent unless it is a field
 * @param place stands for it in a term until a {@link Memory} says what it holds
 */
record Cell(String name, TCType type, @Nullable TCRecordType state, Term place) {
    Cell(String name, TCType type, @Nullable TCRecordType state) {
        this(name, type, state, new Variable(Name.legal(name)).of());
    }

    /** A variable for one of the values that it holds. */
    Term fresh() {
        return new Variable(Name.legal(name)).of();
    }

    /** VDMJ's types are slow to compare, and the place alone tells cells apart. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Cell that && place.equals(that.place);
    }

    @Override
    public int hashCode() {
        return place.hashCode();
    }
}
