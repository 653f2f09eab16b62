package secco.vdm;

import com.fujitsu.vdmj.tc.definitions.TCDefinitionList;
import com.fujitsu.vdmj.tc.definitions.TCExplicitFunctionDefinition;
import com.fujitsu.vdmj.tc.expressions.TCLetDefExpression;
import com.fujitsu.vdmj.tc.lex.TCNameToken;
import com.fujitsu.vdmj.tc.patterns.TCIdentifierPattern;
import com.fujitsu.vdmj.tc.patterns.TCPattern;
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import secco.kernel.Term;

/**
 * A function defined in a {@code let}, lifted to one of the model that takes the variables it uses as its first
 * parameters.
 *
 * @param captured what those variables stand for where it is defined
 */
record LocalFunction(ModelFunction lifted, List<Term> captured) {

    static LocalFunction of(TCExplicitFunctionDefinition definition, Scope scope, Symbols symbols) {
        ModelFunction written = ModelFunction.of(definition);
        String name = written.name().simple();
        if (!written.parts().isEmpty() || !written.typeParameters().isEmpty() || scope.isPolymorphic()) {
            throw Unsupported.constructs("local functions with conditions, measures or type parameters");
        }
        Set<String> free = Name.words(definition.body + " " + written.patterns());
        Set<String> parameters = new HashSet<>();
        written.patterns()
                .forEach(pattern -> pattern.getVariableNames().forEach(token -> parameters.add(token.getName())));
        free.removeAll(parameters);
        free.remove(name);
        if (parameters.contains(name) || written.body() == null || free.stream().anyMatch(scope::hasFunction)) {
            throw Unsupported.constructs("local functions that use each other, hide their own name or have no body");
        }
        List<String> names = free.stream()
                .filter(word -> scope.local(word).isPresent())
                .sorted()
                .toList();
        String text = String.join(
                " ",
                written.name().toString(),
                names.toString(),
                definition.type.toString(),
                written.patterns().toString(),
                definition.body.toString());
        return new LocalFunction(
                symbols.lifted(definition, text, () -> lift(definition, written, names)),
                names.stream().map(word -> scope.local(word).orElseThrow()).toList());
    }

    /** The body stands under the definition once more, which is how it can call itself. */
    private static ModelFunction lift(
            TCExplicitFunctionDefinition definition, ModelFunction written, List<String> captured) {
        List<TCPattern> patterns = new ArrayList<>();
        List<TCType> types = new ArrayList<>(Collections.nCopies(captured.size(), StaticTypes.UNKNOWN));
        for (String name : captured) {
            patterns.add(new TCIdentifierPattern(
                    new TCNameToken(definition.location, written.name().module(), name)));
        }
        patterns.addAll(written.patterns());
        types.addAll(written.parameterTypes());
        return ModelFunction.clause(
                definition,
                patterns,
                types,
                new TCLetDefExpression(definition.location, new TCDefinitionList(definition), definition.body));
    }

    /** The types of the parameters that the model wrote. */
    List<TCType> parameterTypes() {
        return lifted.parameterTypes()
                .subList(captured.size(), lifted.patterns().size());
    }
}
