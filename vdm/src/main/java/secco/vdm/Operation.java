package secco.vdm;

import static secco.vdm.Logic.TRUE;
import static secco.vdm.Logic.all;
import static secco.vdm.Logic.joined;

import com.fujitsu.vdmj.lex.Token;
import com.fujitsu.vdmj.tc.definitions.TCDefinition;
import com.fujitsu.vdmj.tc.definitions.TCExplicitOperationDefinition;
import com.fujitsu.vdmj.tc.definitions.TCImplicitOperationDefinition;
import com.fujitsu.vdmj.tc.definitions.TCStateDefinition;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCVariableExpression;
import com.fujitsu.vdmj.tc.lex.TCNameToken;
import com.fujitsu.vdmj.tc.patterns.TCIdentifierPattern;
import com.fujitsu.vdmj.tc.patterns.TCPattern;
import com.fujitsu.vdmj.tc.statements.TCErrorCase;
import com.fujitsu.vdmj.tc.statements.TCExternalClause;
import com.fujitsu.vdmj.tc.statements.TCNotYetSpecifiedStatement;
import com.fujitsu.vdmj.tc.statements.TCSpecificationStatement;
import com.fujitsu.vdmj.tc.statements.TCStatement;
import com.fujitsu.vdmj.tc.types.TCOperationType;
import com.fujitsu.vdmj.tc.types.TCRecordType;
import com.fujitsu.vdmj.tc.types.TCType;
import com.fujitsu.vdmj.tc.types.TCVoidType;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Term;
import secco.vdm.annotations.Annotation;

/**
 * An operation of a model, in one shape whether it was written as explicit, implicit or both.
 *
 * @param result absent if it returns nothing
 * @param body absent if it is implicit or not yet specified
 * @param state that of its module, if there is one
 */
record Operation(
        TCDefinition definition,
        List<Binding> parameters,
        @Nullable Binding result,
        @Nullable TCStatement body,
        Specification specification,
        @Nullable TCRecordType state) {

    /**
     * What an operation or a specification statement needs and promises.
     *
     * @param externals absent if there is no {@code ext} clause
     */
    record Specification(
            @Nullable List<TCExternalClause> externals,
            @Nullable TCExpression pre,
            @Nullable TCExpression post,
            List<TCErrorCase> errors) {
        static Specification of(
                @Nullable List<TCExternalClause> externals,
                @Nullable TCExpression pre,
                @Nullable TCExpression post,
                @Nullable List<TCErrorCase> errors) {
            return new Specification(externals, pre, post, errors == null ? List.of() : errors);
        }

        static Specification of(TCSpecificationStatement statement) {
            return of(statement.externals, statement.precondition, statement.postcondition, statement.errors);
        }

        /** The precondition, if there is one, and then the condition of each error. */
        List<TCExpression> conditions() {
            return Stream.concat(Stream.ofNullable(pre), errors.stream().map(error -> error.left))
                    .toList();
        }

        /** An error that is provided for widens the precondition. */
        Term allowed(Function<TCExpression, Term> before) {
            return pre == null
                    ? TRUE
                    : joined("or", conditions().stream().map(before).toList());
        }

        /** The postcondition, and then what each error promises. */
        List<Promise> promises() {
            return Stream.concat(
                            Stream.ofNullable(post).map(claim -> new Promise(errors.isEmpty() ? null : pre, claim)),
                            errors.stream().map(error -> new Promise(error.left, error.right)))
                    .toList();
        }

        /** Some promise that is due is kept. */
        Term promised(Function<TCExpression, Term> before, Function<TCExpression, Term> after) {
            return post == null
                    ? TRUE
                    : joined(
                            "or",
                            promises().stream()
                                    .map(promise -> all(List.of(promise.isDue(before), after.apply(promise.claim))))
                                    .toList());
        }

        boolean mayWrite(String variable) {
            return externals == null
                    || externals.stream()
                            .filter(clause -> clause.mode.is(Token.WRITE))
                            .flatMap(clause -> clause.identifiers.stream())
                            .anyMatch(name -> name.getName().equals(variable));
        }
    }

    /**
     * What is to hold afterwards.
     *
     * @param condition what must have held before for it to be due; absent if it always is
     */
    record Promise(@Nullable TCExpression condition, TCExpression claim) {
        Term isDue(Function<TCExpression, Term> before) {
            return condition == null ? TRUE : before.apply(condition);
        }
    }

    /** VDMJ counts a trace as an operation too. */
    static boolean isOne(TCDefinition definition) {
        return definition instanceof TCExplicitOperationDefinition
                || definition instanceof TCImplicitOperationDefinition;
    }

    static Operation of(TCDefinition definition) {
        if (definition instanceof TCExplicitOperationDefinition explicit) {
            TCPattern result = new TCIdentifierPattern(explicit.name.getResultName(explicit.location));
            return new Operation(
                    explicit,
                    bindings(explicit.parameterPatterns, explicit.type),
                    explicit.type.result instanceof TCVoidType ? null : Binding.inType(result, explicit.type.result),
                    specified(explicit.body),
                    Specification.of(null, explicit.precondition, explicit.postcondition, null),
                    recordOf(explicit.state));
        }
        TCImplicitOperationDefinition implicit = (TCImplicitOperationDefinition) definition;
        return new Operation(
                implicit,
                bindings(implicit.getParamPatternList(), implicit.type),
                implicit.result == null ? null : Binding.inType(implicit.result.pattern, implicit.type.result),
                specified(implicit.body),
                Specification.of(implicit.externals, implicit.precondition, implicit.postcondition, implicit.errors),
                recordOf(implicit.state));
    }

    private static List<Binding> bindings(List<TCPattern> patterns, TCOperationType type) {
        return IntStream.range(0, patterns.size())
                .mapToObj(i -> Binding.inType(patterns.get(i), type.parameters.get(i)))
                .toList();
    }

    private static @Nullable TCStatement specified(@Nullable TCStatement body) {
        return body != null && Annotation.subject(body) instanceof TCNotYetSpecifiedStatement ? null : body;
    }

    private static @Nullable TCRecordType recordOf(@Nullable TCStateDefinition state) {
        return state == null ? null : (TCRecordType) state.getType();
    }

    Operation withClauses(UnaryOperator<TCExpression> change) {
        Specification old = specification;
        Specification changed = new Specification(
                old.externals,
                old.pre == null ? null : change.apply(old.pre),
                old.post == null ? null : change.apply(old.post),
                old.errors.stream()
                        .map(error -> new TCErrorCase(error.name, change.apply(error.left), change.apply(error.right)))
                        .toList());
        return new Operation(definition, parameters, result, body, changed, state);
    }

    Name name() {
        return Name.of(definition.name);
    }

    List<TCPattern> patterns() {
        return parameters.stream().map(Binding::pattern).toList();
    }

    List<TCType> parameterTypes() {
        return parameters.stream().map(Binding::type).toList();
    }

    /** The name of the abstract operation that it is said to stand for. */
    Optional<TCNameToken> reified() {
        return Annotation.on(definition, Annotation.Kind.Reifies).stream()
                .map(annotation -> ((TCVariableExpression) annotation.argument()).name)
                .findFirst();
    }

    Optional<TCExpression> measure() {
        return Annotation.on(definition, Annotation.Kind.OperationMeasure).stream()
                .map(Annotation::argument)
                .findFirst();
    }
}
