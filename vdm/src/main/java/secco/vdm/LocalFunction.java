package secco.vdm;

import com.fujitsu.vdmj.tc.definitions.TCDefinition;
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
import java.util.regex.Pattern;
import secco.kernel.Term;

/**
 * A function defined in a {@code let}, lifted to one of the model that takes the variables it uses as its first
 * parameters.
 *
 * @param captured what those variables stand for where it is defined
 * @param definitions those of the local functions that it uses, and then its own
 * @param free the names that those definitions may take from their surroundings
 * @param home the scope in which it is defined
 */
record LocalFunction(
        ModelFunction lifted, List<Term> captured, List<TCDefinition> definitions, Set<String> free, Scope home) {

    /** In a pattern, a bracket that follows no constructor opens an expression. */
    private static final Pattern MATCH_VALUE = Pattern.compile("(?<![\\p{L}\\d_'])\\(");

    static LocalFunction of(TCExplicitFunctionDefinition definition, Scope scope, Symbols symbols) {
        ModelFunction written = ModelFunction.of(definition);
        String name = written.name().simple();
        if (!written.parts().isEmpty() || !written.typeParameters().isEmpty() || scope.isPolymorphic()) {
            throw Unsupported.constructs("local functions with conditions, measures or type parameters");
        }
        // Its names could not be told from those of the other parameters.
        if (written.patterns().stream()
                .anyMatch(pattern -> MATCH_VALUE.matcher(pattern.toString()).find())) {
            throw Unsupported.constructs("local functions with an expression as a pattern");
        }
        Set<String> free = Name.words(definition.body + " " + written.patterns());
        Set<String> parameters = new HashSet<>();
        written.patterns()
                .forEach(pattern -> pattern.getVariableNames().forEach(token -> parameters.add(token.getName())));
        free.removeAll(parameters);
        free.remove(name);
        if (parameters.contains(name) || written.body() == null) {
            throw Unsupported.constructs("local functions that hide their own name or have no body");
        }
        TCDefinitionList definitions = new TCDefinitionList();
        for (String word : free.stream().sorted().toList()) {
            scope.function(word).ifPresent(used -> {
                if (used.free().contains(name)
                        || !Collections.disjoint(used.free(), parameters)
                        || !used.meansTheSameIn(scope)) {
                    throw Unsupported.constructs("local functions that hide a name which another one uses");
                }
                free.addAll(used.free());
                definitions.addAll(used.definitions());
            });
        }
        definitions.add(definition);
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
                definitions.stream()
                        .map(used -> ((TCExplicitFunctionDefinition) used).body)
                        .toList()
                        .toString());
        return new LocalFunction(
                symbols.lifted(definition, text, () -> lift(definition, definitions, written, names)),
                names.stream().map(word -> scope.local(word).orElseThrow()).toList(),
                definitions,
                free,
                scope);
    }

    private boolean meansTheSameIn(Scope scope) {
        return free.stream()
                .allMatch(word -> scope.local(word).equals(home.local(word))
                        && scope.function(word).equals(home.function(word)));
    }

    /** The body stands under the definitions once more, which is how it can call itself and the others. */
    private static ModelFunction lift(
            TCExplicitFunctionDefinition definition,
            TCDefinitionList definitions,
            ModelFunction written,
            List<String> captured) {
        List<TCPattern> patterns = new ArrayList<>();
        List<TCType> types = new ArrayList<>(Collections.nCopies(captured.size(), StaticTypes.UNKNOWN));
        for (String name : captured) {
            patterns.add(new TCIdentifierPattern(
                    new TCNameToken(definition.location, written.name().module(), name)));
        }
        patterns.addAll(written.patterns());
        types.addAll(written.parameterTypes());
        return ModelFunction.clause(
                definition, patterns, types, new TCLetDefExpression(definition.location, definitions, definition.body));
    }

    /** The types of the parameters that the model wrote. */
    List<TCType> parameterTypes() {
        return lifted.parameterTypes()
                .subList(captured.size(), lifted.patterns().size());
    }
}
