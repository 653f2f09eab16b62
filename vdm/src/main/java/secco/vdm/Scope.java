package secco.vdm;

import com.fujitsu.vdmj.tc.lex.TCNameToken;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import secco.kernel.Shape;
import secco.kernel.Term;
import secco.kernel.Variable;

/** What the local names of a model stand for at some point in one definition or listed obligation. */
final class Scope {
    private final String owner;
    private final Map<String, Variable> typeParameters;
    private final Map<String, Term> locals;
    private final Map<String, LocalFunction> functions;

    /** The owner's name goes into the sites of its loose choices. */
    Scope(String owner) {
        this(owner, new HashMap<>(), Map.of(), Map.of());
    }

    private Scope(
            String owner,
            Map<String, Variable> typeParameters,
            Map<String, Term> locals,
            Map<String, LocalFunction> functions) {
        this.owner = owner;
        this.typeParameters = typeParameters;
        this.locals = locals;
        this.functions = functions;
    }

    String owner() {
        return owner;
    }

    Scope with(String name, Term value) {
        Map<String, Term> more = new HashMap<>(locals);
        more.put(name, value);
        return new Scope(owner, typeParameters, more, without(name, functions));
    }

    Scope with(String name, LocalFunction function) {
        Map<String, LocalFunction> more = new HashMap<>(functions);
        more.put(name, function);
        return new Scope(owner, typeParameters, without(name, locals), more);
    }

    private static <T> Map<String, T> without(String name, Map<String, T> meanings) {
        Map<String, T> fewer = new HashMap<>(meanings);
        fewer.remove(name);
        return fewer;
    }

    Optional<LocalFunction> function(TCNameToken name) {
        return name.isExplicit() ? Optional.empty() : function(name.getName());
    }

    Optional<LocalFunction> function(String name) {
        return Optional.ofNullable(functions.get(name));
    }

    boolean isPolymorphic() {
        return !typeParameters.isEmpty();
    }

    Optional<Term> local(String name) {
        return Optional.ofNullable(locals.get(name));
    }

    Optional<Term> local(TCNameToken name) {
        return name.isExplicit() ? Optional.empty() : local(Name.local(name));
    }

    /** A listed obligation does not declare its type parameters, so each is made when it is first met. */
    Variable typeParameter(String name) {
        return typeParameters.computeIfAbsent(name, n -> new Variable(Name.legal(n), Shape.TYPE));
    }
}
