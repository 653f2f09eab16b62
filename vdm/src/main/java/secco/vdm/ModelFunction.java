package secco.vdm;

import com.fujitsu.vdmj.lex.LexLocation;
import com.fujitsu.vdmj.tc.definitions.TCExplicitFunctionDefinition;
import com.fujitsu.vdmj.tc.definitions.TCImplicitFunctionDefinition;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCLambdaExpression;
import com.fujitsu.vdmj.tc.expressions.TCNotYetSpecifiedExpression;
import com.fujitsu.vdmj.tc.lex.TCNameToken;
import com.fujitsu.vdmj.tc.patterns.TCIdentifierPattern;
import com.fujitsu.vdmj.tc.patterns.TCPattern;
import com.fujitsu.vdmj.tc.types.TCFunctionType;
import com.fujitsu.vdmj.tc.types.TCParameterType;
import com.fujitsu.vdmj.tc.types.TCType;
import com.fujitsu.vdmj.tc.types.TCTypeList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A function of a model, in one shape whether it was written as explicit, implicit or curried, or arises from a clause such
 * as {@code pre} or {@code inv}.
 *
 * @param patterns those of every list of parameters, after one for each variable that a local function captures
 * @param arities the length of each list of parameters
 * @param result what it yields once every list is given
 * @param explicit whether it is written with a body, be that only "is not yet specified"
 * @param body absent if the function is implicit or not yet specified
 */
record ModelFunction(
        Name name,
        LexLocation location,
        List<String> typeParameters,
        List<TCPattern> patterns,
        List<Integer> arities,
        List<TCType> parameterTypes,
        TCType result,
        boolean explicit,
        @Nullable TCExpression body,
        @Nullable ModelFunction pre,
        @Nullable ModelFunction post,
        @Nullable ModelFunction measure) {

    static ModelFunction of(TCExplicitFunctionDefinition definition) {
        List<TCFunctionType> stages = stages(definition.type, definition.paramPatternList.size());
        List<TCType> types = parameterTypes(stages);
        TCType result = stages.get(stages.size() - 1).result;
        return new ModelFunction(
                Name.of(definition.name),
                definition.location,
                names(definition.typeParams),
                definition.paramPatternList.stream().flatMap(List::stream).toList(),
                definition.paramPatternList.stream().map(List::size).toList(),
                types,
                result,
                definition.body != null,
                specified(definition.body),
                part(definition.predef, types),
                part(definition.postdef, and(types, result)),
                measure(definition.measureDef));
    }

    static ModelFunction of(TCImplicitFunctionDefinition definition) {
        List<TCType> types = definition.type.parameters;
        return new ModelFunction(
                Name.of(definition.name),
                definition.location,
                names(definition.typeParams),
                definition.parameterPatterns.stream()
                        .flatMap(pair -> pair.patterns.stream())
                        .toList(),
                List.of(types.size()),
                types,
                definition.type.result,
                definition.body != null,
                specified(definition.body),
                part(definition.predef, types),
                part(definition.postdef, and(types, definition.type.result)),
                measure(definition.measureDef));
    }

    static ModelFunction of(TCLambdaExpression lambda, String name, TCType result) {
        return new ModelFunction(
                new Name("", name),
                lambda.location,
                List.of(),
                lambda.bindList.stream().map(bind -> bind.pattern).toList(),
                List.of(lambda.bindList.size()),
                lambda.bindList.stream().map(bind -> bind.type).toList(),
                result,
                true,
                lambda.expression,
                null,
                null,
                null);
    }

    /** A clause as a function of the given parameters, with no conditions of its own. */
    static ModelFunction clause(
            TCExplicitFunctionDefinition definition, List<TCPattern> patterns, List<TCType> types, TCExpression body) {
        return new ModelFunction(
                Name.of(definition.name),
                definition.location,
                names(definition.typeParams),
                patterns,
                definition.isCurried
                        ? definition.paramPatternList.stream().map(List::size).toList()
                        : List.of(patterns.size()),
                types,
                finalResult(definition),
                true,
                specified(body),
                null,
                null,
                null);
    }

    /** The function's type, and then those of its results, one for each list of parameters. */
    static List<TCFunctionType> stages(TCFunctionType type, int count) {
        return Stream.iterate(type, stage -> stage.result.getFunction())
                .limit(count)
                .toList();
    }

    static List<TCType> parameterTypes(List<TCFunctionType> stages) {
        return stages.stream().flatMap(stage -> stage.parameters.stream()).toList();
    }

    /** A copy under another name, with other parts, that first takes some variables and has more type parameters. */
    ModelFunction copy(Name other, List<String> types, List<String> variables, UnaryOperator<ModelFunction> part) {
        Stream<TCPattern> first =
                variables.stream().map(each -> new TCIdentifierPattern(new TCNameToken(location, "", each)));
        return new ModelFunction(
                other,
                location,
                Stream.concat(typeParameters.stream(), types.stream()).toList(),
                Stream.concat(first, patterns.stream()).toList(),
                arities,
                Stream.concat(variables.stream().map(each -> StaticTypes.UNKNOWN), parameterTypes.stream())
                        .toList(),
                result,
                explicit,
                body,
                pre == null ? null : part.apply(pre),
                post == null ? null : part.apply(post),
                measure == null ? null : part.apply(measure));
    }

    /** How many of the first parameters are variables that it captures. */
    int captured() {
        return patterns.size() - arities.stream().mapToInt(Integer::intValue).sum();
    }

    boolean isCurried() {
        return arities.size() > 1;
    }

    List<Binding> parameters() {
        return IntStream.range(0, patterns.size())
                .mapToObj(i -> Binding.inType(patterns.get(i), parameterTypes.get(i)))
                .toList();
    }

    /** Its conditions and its measure. */
    List<ModelFunction> parts() {
        return Stream.of(pre, post, measure).filter(Objects::nonNull).toList();
    }

    /** Its body, and those of its parts. */
    List<TCExpression> bodies() {
        return Stream.concat(Stream.of(this), parts().stream())
                .flatMap(function -> Stream.ofNullable(function.body))
                .toList();
    }

    /** VDMJ's own type for a part is wrong where the function's result is a function. */
    private static @Nullable ModelFunction part(@Nullable TCExplicitFunctionDefinition definition, List<TCType> types) {
        return definition == null
                ? null
                : clause(
                        definition,
                        definition.paramPatternList.stream()
                                .flatMap(List::stream)
                                .toList(),
                        types,
                        definition.body);
    }

    /** Only the name and signature of a measure that is a function in its own right are needed here. */
    private static @Nullable ModelFunction measure(@Nullable TCExplicitFunctionDefinition definition) {
        if (definition == null) {
            return null;
        }
        if (!definition.name.isMeasureName()) {
            return part(definition, parameterTypes(stages(definition.type, definition.paramPatternList.size())));
        }
        return of(definition).yielding(finalResult(definition));
    }

    private static TCType finalResult(TCExplicitFunctionDefinition clause) {
        TCType result = clause.type.result;
        while (result instanceof TCFunctionType curried) {
            result = curried.result;
        }
        return result;
    }

    private ModelFunction yielding(TCType type) {
        return new ModelFunction(
                name,
                location,
                typeParameters,
                patterns,
                arities,
                parameterTypes,
                type,
                explicit,
                body,
                pre,
                post,
                measure);
    }

    private static List<TCType> and(List<TCType> types, TCType last) {
        return Stream.concat(types.stream(), Stream.of(last)).toList();
    }

    private static @Nullable TCExpression specified(@Nullable TCExpression body) {
        return body instanceof TCNotYetSpecifiedExpression ? null : body;
    }

    private static List<String> names(@Nullable TCTypeList parameters) {
        return parameters == null
                ? List.of()
                : parameters.stream()
                        .map(type -> ((TCParameterType) type).name.getName())
                        .toList();
    }
}
