package secco.stores.notation;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Shape;
import secco.kernel.Variable;

/** The variables that text can mention at some point. Inner ones hide outer ones of the same name. */
public final class Names {
    private final @Nullable Names outer;
    private final Map<String, Optional<Variable>> variables = new LinkedHashMap<>();
    private final Map<String, Variable> unknowns;
    private final boolean allowsUnknowns;

    private Names(@Nullable Names outer, Map<String, Variable> unknowns, boolean allowsUnknowns) {
        this.outer = outer;
        this.unknowns = unknowns;
        this.allowsUnknowns = allowsUnknowns;
    }

    /** For a statement or definition. */
    public static Names none() {
        return new Names(null, new HashMap<>(), false);
    }

    /** For a proof, which may hold unknowns: these, and any others that the text brings. */
    public static Names withUnknowns(List<Variable> present) {
        Names names = new Names(null, new HashMap<>(), true);
        present.forEach(unknown -> names.unknowns.put(unknown.name(), unknown));
        return names;
    }

    public Names with(List<Variable> added) {
        Names inner = new Names(this, unknowns, allowsUnknowns);
        added.forEach(variable -> inner.variables.put(variable.name(), Optional.of(variable)));
        return inner;
    }

    /** Adds the variables that a printer knows, under the names that it gives them. */
    public Names shownBy(Printer printer) {
        Names inner = new Names(this, unknowns, allowsUnknowns);
        printer.variables().forEach((variable, name) -> inner.variables.put(name, Optional.of(variable)));
        return inner;
    }

    /** Adds metavariables, each of which takes its sort and arity from its first use. */
    public Names withMetavariables(List<String> added) {
        Names inner = new Names(this, unknowns, allowsUnknowns);
        added.forEach(name -> inner.variables.put(name, Optional.empty()));
        return inner;
    }

    /** The innermost variables. A metavariable that was never used is an expression. */
    public List<Variable> innermost() {
        variables.replaceAll((name, variable) -> variable.or(() -> Optional.of(new Variable(name))));
        return variables.values().stream().map(Optional::orElseThrow).toList();
    }

    Stream<String> all() {
        return Stream.iterate(this, Objects::nonNull, names -> names.outer)
                .flatMap(names -> names.variables.keySet().stream());
    }

    /** The variable of a name, which has the given shape if this is its first use. */
    @Nullable
    Variable use(String name, Shape shape) {
        if (name.startsWith("?")) {
            return allowsUnknowns ? unknowns.computeIfAbsent(name, n -> new Variable(n, shape)) : null;
        }
        Optional<Variable> variable = variables.get(name);
        if (variable == null) {
            return outer == null ? null : outer.use(name, shape);
        }
        if (variable.isEmpty()) {
            variable = Optional.of(new Variable(name, shape));
            variables.put(name, variable);
        }
        return variable.get();
    }
}
