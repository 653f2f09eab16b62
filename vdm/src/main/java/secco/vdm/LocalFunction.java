package secco.vdm;

import com.fujitsu.vdmj.tc.TCNode;
import com.fujitsu.vdmj.tc.definitions.TCDefinition;
import com.fujitsu.vdmj.tc.definitions.TCExplicitFunctionDefinition;
import com.fujitsu.vdmj.tc.definitions.TCImplicitFunctionDefinition;
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import secco.kernel.Term;

/**
 * A function defined in a {@code let}, or a lambda, lifted to one of the model that first takes what it uses of its
 * surroundings.
 *
 * @param typeNames the type parameters that it captures
 * @param locals the variables that it captures, itself or through another local function
 * @param home a scope of the definition in which it is called
 */
record LocalFunction(ModelFunction lifted, List<String> typeNames, List<Scope.Local> locals, Scope home) {
    private static final Pattern TYPE_PARAMETER = Pattern.compile("@([\\p{L}\\p{N}_']+)");

    static boolean isDefinedBy(TCDefinition definition) {
        return definition instanceof TCExplicitFunctionDefinition || definition instanceof TCImplicitFunctionDefinition;
    }

    /** Empty if it defines a value. */
    static Optional<LocalFunction> find(TCDefinition definition, Scope scope, Symbols symbols) {
        if (definition instanceof TCImplicitFunctionDefinition implicit) {
            return Optional.of(of(implicit, ModelFunction.of(implicit), scope, symbols));
        }
        return definition instanceof TCExplicitFunctionDefinition explicit
                ? Optional.of(of(explicit, ModelFunction.of(explicit), scope, symbols))
                : Optional.empty();
    }

    /** What it captures is told from its text, since its translation is not known until it can call itself. */
    static LocalFunction of(TCNode node, ModelFunction written, Scope scope, Symbols symbols) {
        String text =
                written.patterns() + " " + written.parameterTypes() + " " + written.result() + " " + written.bodies();
        Set<String> free = new TreeSet<>(Name.words(text));
        free.remove(written.name().simple());
        // An expression in a pattern sees the surroundings, and not the parameters.
        if (written.patterns().stream()
                .allMatch(pattern -> Patterns.expressionsIn(pattern).isEmpty())) {
            written.patterns()
                    .forEach(pattern -> pattern.getVariableNames().forEach(name -> free.remove(name.getName())));
        }
        Set<String> typeNames = new TreeSet<>();
        TYPE_PARAMETER.matcher(text).results().forEach(found -> typeNames.add(found.group(1)));
        written.typeParameters().forEach(typeNames::remove);
        Set<Scope.Local> used = new LinkedHashSet<>();
        List<Name> called = new ArrayList<>();
        for (String word : free) {
            scope.binding(word).ifPresent(used::add);
            scope.function(word).ifPresent(other -> {
                used.addAll(other.locals);
                typeNames.addAll(other.typeNames);
                called.add(other.lifted.name());
            });
        }
        if (!Collections.disjoint(typeNames, written.typeParameters())) {
            throw Unsupported.constructs("local functions that hide a type parameter which another one uses");
        }
        List<Scope.Local> locals =
                used.stream().sorted(Comparator.comparing(Scope.Local::name)).toList();
        LocalFunction unlifted = new LocalFunction(written, List.copyOf(typeNames), locals, scope);
        return unlifted.as(symbols.copies().lifted(node, text + called, unlifted));
    }

    LocalFunction as(ModelFunction function) {
        return new LocalFunction(function, typeNames, locals, home);
    }

    List<String> localNames() {
        return locals.stream().map(Scope.Local::name).toList();
    }

    /** What it takes before the arguments that the model writes, but after its own type arguments. */
    List<Term> captured() {
        return Stream.concat(
                        typeNames.stream()
                                .<Term>map(name -> home.typeParameter(name).of()),
                        locals.stream().map(Scope.Local::value))
                .toList();
    }

    /** The types of the parameters that the model wrote. */
    List<TCType> parameterTypes() {
        return lifted.parameterTypes().subList(locals.size(), lifted.patterns().size());
    }
}
