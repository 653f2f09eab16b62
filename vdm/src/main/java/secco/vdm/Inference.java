package secco.vdm;

import com.fujitsu.vdmj.tc.definitions.TCDefinition;
import com.fujitsu.vdmj.tc.definitions.TCExplicitFunctionDefinition;
import com.fujitsu.vdmj.tc.definitions.TCImportedDefinition;
import com.fujitsu.vdmj.tc.definitions.TCLocalDefinition;
import com.fujitsu.vdmj.tc.definitions.TCQualifiedDefinition;
import com.fujitsu.vdmj.tc.definitions.TCRenamedDefinition;
import com.fujitsu.vdmj.tc.expressions.TCApplyExpression;
import com.fujitsu.vdmj.tc.expressions.TCBinaryExpression;
import com.fujitsu.vdmj.tc.expressions.TCCardinalityExpression;
import com.fujitsu.vdmj.tc.expressions.TCCompExpression;
import com.fujitsu.vdmj.tc.expressions.TCDistConcatExpression;
import com.fujitsu.vdmj.tc.expressions.TCDistIntersectExpression;
import com.fujitsu.vdmj.tc.expressions.TCDistMergeExpression;
import com.fujitsu.vdmj.tc.expressions.TCDistUnionExpression;
import com.fujitsu.vdmj.tc.expressions.TCDivExpression;
import com.fujitsu.vdmj.tc.expressions.TCDivideExpression;
import com.fujitsu.vdmj.tc.expressions.TCExists1Expression;
import com.fujitsu.vdmj.tc.expressions.TCExistsExpression;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCFieldExpression;
import com.fujitsu.vdmj.tc.expressions.TCFloorExpression;
import com.fujitsu.vdmj.tc.expressions.TCForAllExpression;
import com.fujitsu.vdmj.tc.expressions.TCHeadExpression;
import com.fujitsu.vdmj.tc.expressions.TCIfExpression;
import com.fujitsu.vdmj.tc.expressions.TCIndicesExpression;
import com.fujitsu.vdmj.tc.expressions.TCIsExpression;
import com.fujitsu.vdmj.tc.expressions.TCLenExpression;
import com.fujitsu.vdmj.tc.expressions.TCMkBasicExpression;
import com.fujitsu.vdmj.tc.expressions.TCMkTypeExpression;
import com.fujitsu.vdmj.tc.expressions.TCModExpression;
import com.fujitsu.vdmj.tc.expressions.TCMuExpression;
import com.fujitsu.vdmj.tc.expressions.TCNarrowExpression;
import com.fujitsu.vdmj.tc.expressions.TCRemExpression;
import com.fujitsu.vdmj.tc.expressions.TCStarStarExpression;
import com.fujitsu.vdmj.tc.expressions.TCUnaryExpression;
import com.fujitsu.vdmj.tc.expressions.TCVariableExpression;
import com.fujitsu.vdmj.tc.types.TCBooleanType;
import com.fujitsu.vdmj.tc.types.TCRecordType;
import com.fujitsu.vdmj.tc.types.TCType;
import com.fujitsu.vdmj.tc.types.TCUnknownType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Where the type that VDMJ infers cannot be relied on. It gives some operators' results the type of an operand. After a
 * test such as {@code s subset t} it gives a variable the type of the other side, and keeps it past an assignment.
 */
final class Inference {
    /** How wrong a static type may be, from least to most. */
    enum Doubt {
        NONE,
        /** The value is of the right kind, but may break an invariant, be empty, or be a wider sort of number. */
        BOUNDS,
        /** The value may be nil, or another member of a union. */
        KIND;

        Doubt or(Doubt other) {
            return compareTo(other) >= 0 ? this : other;
        }
    }

    private static final Set<Class<? extends TCExpression>> MISTYPED = Set.of(
            TCStarStarExpression.class,
            TCCompExpression.class,
            TCDistUnionExpression.class,
            TCDistIntersectExpression.class,
            TCDistMergeExpression.class,
            TCDistConcatExpression.class);

    /** These have one type whatever their parts are. */
    private static final Set<Class<? extends TCExpression>> FIXED = Set.of(
            TCMkTypeExpression.class,
            TCMkBasicExpression.class,
            TCIsExpression.class,
            TCNarrowExpression.class,
            TCForAllExpression.class,
            TCExistsExpression.class,
            TCExists1Expression.class,
            TCCardinalityExpression.class,
            TCLenExpression.class,
            TCIndicesExpression.class,
            TCFloorExpression.class,
            TCDivideExpression.class,
            TCDivExpression.class,
            TCModExpression.class,
            TCRemExpression.class);

    private Inference() {}

    /** For a variable that a test has given another type, the type that it had before. */
    static Optional<TCType> unqualified(TCExpression expression) {
        return expression instanceof TCVariableExpression variable
                        && variable.getDefinition() instanceof TCQualifiedDefinition test
                ? Optional.of(original(test).getType())
                : Optional.empty();
    }

    /** Through tests, imports and renamings. */
    static TCDefinition original(TCDefinition definition) {
        if (definition instanceof TCQualifiedDefinition test) {
            return original(test.def);
        } else if (definition instanceof TCImportedDefinition imported) {
            return original(imported.def);
        }
        return definition instanceof TCRenamedDefinition renamed ? original(renamed.def) : definition;
    }

    /** How wrong {@link StaticTypes#of} may be about an expression, given the same of the local names. */
    static Doubt about(TCExpression expression, Map<String, Doubt> locals) {
        if (expression instanceof Operand operand) {
            return about(operand.written, locals);
        }
        if (isUntyped(expression)) {
            return Doubt.KIND;
        }
        if (expression instanceof TCVariableExpression variable) {
            return overstatesTotality(variable)
                    ? Doubt.BOUNDS
                    : locals.getOrDefault(variable.name.getName(), Doubt.NONE);
        }
        if (expression instanceof TCFieldExpression field && hasOneType(field)) {
            return about(field.object, locals) == Doubt.KIND ? Doubt.KIND : Doubt.NONE;
        }
        boolean arithmetic = StaticTypes.isArithmetic(expression);
        Doubt doubt = MISTYPED.contains(expression.getClass()) ? Doubt.BOUNDS : Doubt.NONE;
        for (TCExpression part : typedBy(expression)) {
            doubt = doubt.or(arithmetic ? about(part, locals) : inherited(part, locals));
        }
        return arithmetic && doubt == Doubt.KIND ? Doubt.BOUNDS : doubt;
    }

    /** Whether {@link StaticTypes#of} may be wrong about an expression, even if it is right about the local names. */
    static boolean isDoubtful(TCExpression expression) {
        return about(expression, Map.of()) != Doubt.NONE;
    }

    /** Whether the static type can be relied on, whatever is to be doubted of the local names. */
    static boolean isCertain(TCExpression expression) {
        Map<String, Doubt> worst = new HashMap<>();
        Syntax.all(TCVariableExpression.class, expression)
                .forEach(variable -> worst.put(variable.name.getName(), Doubt.KIND));
        return about(expression, worst) == Doubt.NONE;
    }

    /** The doubt about VDMJ's own type for it, from which it infers those of the names and expressions around. */
    static Doubt inherited(TCExpression expression, Map<String, Doubt> locals) {
        if (expression instanceof Operand operand) {
            return inherited(operand.written, locals);
        }
        Doubt own = expression instanceof TCVariableExpression ? Doubt.KIND : Doubt.BOUNDS;
        return about(expression, locals).or(StaticTypes.isWeakened(expression) ? own : Doubt.NONE);
    }

    /** Whether it has the type {@code ?}, which VDMJ takes to fit any other. */
    static boolean isUntyped(TCExpression expression) {
        return !StaticTypes.alternatives(StaticTypes.of(expression), TCUnknownType.class)
                .isEmpty();
    }

    /** A function may be declared with {@code +>} and still have a precondition. */
    private static boolean overstatesTotality(TCVariableExpression variable) {
        return original(variable.getDefinition()) instanceof TCExplicitFunctionDefinition function
                && function.precondition != null
                && ModelFunction.stages(function.type, function.paramPatternList.size()).stream()
                        .anyMatch(stage -> !stage.partial);
    }

    /** Whether the field's type is the same whichever record it is taken from. */
    private static boolean hasOneType(TCFieldExpression field) {
        return StaticTypes.alternatives(StaticTypes.of(field.object), TCRecordType.class).stream()
                .flatMap(record -> Stream.ofNullable(record.findField(field.field.getName())))
                .allMatch(found -> StaticTypes.fits(found.type, StaticTypes.of(field)));
    }

    /** The parts from whose types that of the whole is inferred. */
    private static List<TCExpression> typedBy(TCExpression expression) {
        if (expression instanceof TCApplyExpression application) {
            boolean declared = Operand.namesFunction(application.root) && !Functions.isFunction(application);
            return declared ? List.of() : List.of(application.root);
        }
        if (expression instanceof TCIfExpression choice) {
            return Stream.concat(
                            Stream.of(choice.thenExp, choice.elseExp),
                            choice.elseList.stream().map(next -> next.thenExp))
                    .toList();
        }
        if (expression instanceof TCMuExpression mu) {
            return List.of(mu.record);
        }
        boolean operator = expression instanceof TCBinaryExpression || expression instanceof TCUnaryExpression;
        return FIXED.contains(expression.getClass())
                        || (operator
                                && !(expression instanceof TCHeadExpression)
                                && expression.getType() instanceof TCBooleanType)
                ? List.of()
                : Syntax.parts(expression);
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
