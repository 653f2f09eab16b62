package secco.vdm;

import com.fujitsu.vdmj.tc.definitions.TCDefinition;
import com.fujitsu.vdmj.tc.definitions.TCLocalDefinition;
import com.fujitsu.vdmj.tc.definitions.TCQualifiedDefinition;
import com.fujitsu.vdmj.tc.expressions.TCCompExpression;
import com.fujitsu.vdmj.tc.expressions.TCDistConcatExpression;
import com.fujitsu.vdmj.tc.expressions.TCDistIntersectExpression;
import com.fujitsu.vdmj.tc.expressions.TCDistMergeExpression;
import com.fujitsu.vdmj.tc.expressions.TCDistUnionExpression;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCStarStarExpression;
import com.fujitsu.vdmj.tc.expressions.TCVariableExpression;
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Where the type that VDMJ infers cannot be relied on. It gives some operators' results the type of an operand, and after
 * a test such as {@code s subset t} it gives a variable the type of the other side.
 */
final class Inference {
    private static final Set<Class<? extends TCExpression>> MISTYPED = Set.of(
            TCStarStarExpression.class,
            TCCompExpression.class,
            TCDistUnionExpression.class,
            TCDistIntersectExpression.class,
            TCDistMergeExpression.class,
            TCDistConcatExpression.class);

    private Inference() {}

    /** For a variable that a test has given another type, the type that it had before. */
    static Optional<TCType> unqualified(TCExpression expression) {
        return expression instanceof TCVariableExpression variable
                        && variable.getDefinition() instanceof TCQualifiedDefinition test
                ? Optional.of(original(test).getType())
                : Optional.empty();
    }

    private static TCDefinition original(TCDefinition definition) {
        return definition instanceof TCQualifiedDefinition test ? original(test.def) : definition;
    }

    /** Whether {@link StaticTypes#of} may be wrong about the expression, so that its type must be proved. */
    static boolean isDoubtful(TCExpression expression) {
        return MISTYPED.contains(expression.getClass())
                || sources(expression).stream()
                        .anyMatch(part -> MISTYPED.contains(part.getClass()) || StaticTypes.isWeakened(part));
    }

    /** What an expression's type may have been inferred from: its parts, and those of the local values that it names. */
    static List<TCExpression> sources(TCExpression expression) {
        List<TCExpression> found = new ArrayList<>(Mentions.in(expression));
        Set<TCExpression> followed = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int i = 0; i < found.size(); i++) {
            if (found.get(i) instanceof TCVariableExpression variable
                    && original(variable.getDefinition()) instanceof TCLocalDefinition local
                    && local.valueDefinition != null) {
                LocalValue value = LocalValue.of(local.valueDefinition);
                if (value.declared() == null && followed.add(value.value())) {
                    found.addAll(Mentions.in(value.value()));
                }
            }
        }
        // VDMJ's expressions are equal when they read alike, so the whole is told from its parts by identity.
        Set<TCExpression> whole = Collections.newSetFromMap(new IdentityHashMap<>());
        whole.add(expression);
        found.removeIf(whole::contains);
        return found;
    }
}
