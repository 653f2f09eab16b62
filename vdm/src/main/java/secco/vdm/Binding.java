package secco.vdm;

import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.patterns.TCBind;
import com.fujitsu.vdmj.tc.patterns.TCMultipleBind;
import com.fujitsu.vdmj.tc.patterns.TCMultipleSeqBind;
import com.fujitsu.vdmj.tc.patterns.TCMultipleSetBind;
import com.fujitsu.vdmj.tc.patterns.TCMultipleTypeBind;
import com.fujitsu.vdmj.tc.patterns.TCPattern;
import com.fujitsu.vdmj.tc.patterns.TCSeqBind;
import com.fujitsu.vdmj.tc.patterns.TCSetBind;
import com.fujitsu.vdmj.tc.patterns.TCTypeBind;
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One pattern that ranges over a type, or over the elements of a set or sequence.
 *
 * @param type that of the values it takes
 * @param collection absent if it ranges over the whole type
 */
record Binding(TCPattern pattern, TCType type, @Nullable TCExpression collection, boolean sequence) {
    static Binding of(TCBind bind) {
        if (bind instanceof TCSetBind set) {
            return inSet(bind.pattern, set.set);
        }
        return bind instanceof TCSeqBind sequence
                ? inSequence(bind.pattern, sequence.sequence)
                : inType(bind.pattern, ((TCTypeBind) bind).type);
    }

    static List<Binding> of(List<TCMultipleBind> binds) {
        List<Binding> bindings = new ArrayList<>();
        for (TCMultipleBind bind : binds) {
            for (TCPattern pattern : bind.plist) {
                if (bind instanceof TCMultipleSetBind set) {
                    bindings.add(inSet(pattern, set.set));
                } else if (bind instanceof TCMultipleSeqBind sequence) {
                    bindings.add(inSequence(pattern, sequence.sequence));
                } else {
                    bindings.add(inType(pattern, ((TCMultipleTypeBind) bind).type));
                }
            }
        }
        return bindings;
    }

    static Binding inType(TCPattern pattern, TCType type) {
        return new Binding(pattern, type, null, false);
    }

    private static Binding inSet(TCPattern pattern, TCExpression set) {
        return new Binding(pattern, StaticTypes.elementOfSet(StaticTypes.of(set)), set, false);
    }

    private static Binding inSequence(TCPattern pattern, TCExpression sequence) {
        return new Binding(pattern, StaticTypes.elementOfSequence(StaticTypes.of(sequence)), sequence, true);
    }

    boolean overType() {
        return collection == null;
    }
}
