package secco.vdm;

import com.fujitsu.vdmj.lex.LexLocation;
import com.fujitsu.vdmj.tc.definitions.TCDefinition;
import com.fujitsu.vdmj.tc.definitions.TCEqualsDefinition;
import com.fujitsu.vdmj.tc.definitions.TCValueDefinition;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.patterns.TCPattern;
import com.fujitsu.vdmj.tc.types.TCType;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/**
 * A pattern that is given a value, in a {@code let}, a {@code def} or the values of a model. That the value is in the
 * set or sequence of a binding is left to an obligation, as its type is.
 *
 * @param declared its type, if one is written
 */
record LocalValue(
        LexLocation location, TCPattern pattern, @Nullable TCType declared, TCExpression value) {
    static LocalValue of(TCDefinition definition) {
        if (definition instanceof TCValueDefinition value) {
            return new LocalValue(value.location, value.pattern, isDeclared(value) ? value.type : null, value.exp);
        }
        if (definition instanceof TCEqualsDefinition equation && equation.bind == null) {
            return equation.typebind == null
                    ? new LocalValue(equation.location, equation.pattern, null, equation.test)
                    : new LocalValue(
                            equation.location, equation.typebind.pattern, equation.typebind.type, equation.test);
        }
        if (definition instanceof TCEqualsDefinition equation) {
            return new LocalValue(equation.location, equation.bind.pattern, null, equation.test);
        }
        throw new Unsupported("the definition '" + definition + "' is not translated");
    }

    /** VDMJ puts an inferred type in the place of a missing one, and only a private field tells the two apart. */
    private static boolean isDeclared(TCValueDefinition value) {
        try {
            Field written = TCValueDefinition.class.getDeclaredField("originalType");
            written.setAccessible(true);
            return written.get(value) != null;
        } catch (ReflectiveOperationException changed) {
            throw new LinkageError("this is not the version of VDMJ that Secco was built with", changed);
        }
    }

    TCType type() {
        return declared != null ? declared : StaticTypes.of(value);
    }
}
