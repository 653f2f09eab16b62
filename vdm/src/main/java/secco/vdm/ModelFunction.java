package secco.vdm;

import com.fujitsu.vdmj.lex.LexLocation;
import com.fujitsu.vdmj.tc.definitions.TCExplicitFunctionDefinition;
import com.fujitsu.vdmj.tc.definitions.TCImplicitFunctionDefinition;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCNotYetSpecifiedExpression;
import com.fujitsu.vdmj.tc.patterns.TCPattern;
import com.fujitsu.vdmj.tc.types.TCParameterType;
import com.fujitsu.vdmj.tc.types.TCType;
import com.fujitsu.vdmj.tc.types.TCTypeList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A function of a model, in one shape whether it was written as explicit or implicit, or arises from a clause such as
 * {@code pre} or {@code inv}.
 *
 * @param explicit whether it is written with a body, be that only "is not yet specified"
 * @param body absent if the function is implicit or not yet specified
 */
record ModelFunction(
        Name name,
        LexLocation location,
        List<String> typeParameters,
        List<TCPattern> patterns,
        List<TCType> parameterTypes,
        TCType result,
        boolean explicit,
        @Nullable TCExpression body,
        @Nullable ModelFunction pre,
        @Nullable ModelFunction post,
        @Nullable ModelFunction measure) {

    static ModelFunction of(TCExplicitFunctionDefinition definition) {
        return new ModelFunction(
                Name.of(definition.name),
                definition.location,
                names(definition.typeParams),
                definition.paramPatternList.get(0),
                definition.type.parameters,
                definition.type.result,
                definition.body != null,
                specified(definition.body),
                part(definition.predef),
                part(definition.postdef),
                measure(definition.measureDef));
    }

    static ModelFunction of(TCImplicitFunctionDefinition definition) {
        return new ModelFunction(
                Name.of(definition.name),
                definition.location,
                names(definition.typeParams),
                definition.parameterPatterns.stream()
                        .flatMap(pair -> pair.patterns.stream())
                        .toList(),
                definition.type.parameters,
                definition.type.result,
                definition.body != null,
                specified(definition.body),
                part(definition.predef),
                part(definition.postdef),
                measure(definition.measureDef));
    }

    /** A clause as a function of the given parameters, with no conditions of its own. */
    static ModelFunction clause(
            TCExplicitFunctionDefinition definition, List<TCPattern> patterns, List<TCType> types, TCExpression body) {
        return new ModelFunction(
                Name.of(definition.name),
                definition.location,
                names(definition.typeParams),
                patterns,
                types,
                definition.type.result,
                true,
                body,
                null,
                null,
                null);
    }

    ModelFunction renamed(Name other) {
        return new ModelFunction(
                other, location, typeParameters, patterns, parameterTypes, result, explicit, body, pre, post, measure);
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

    private static @Nullable ModelFunction part(@Nullable TCExplicitFunctionDefinition definition) {
        return definition == null ? null : of(definition);
    }

    /** Only the name and signature of a measure that is a function in its own right are needed here. */
    private static @Nullable ModelFunction measure(@Nullable TCExplicitFunctionDefinition definition) {
        return definition == null || definition.name.isMeasureName()
                ? part(definition)
                : clause(definition, definition.paramPatternList.get(0), definition.type.parameters, definition.body);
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
