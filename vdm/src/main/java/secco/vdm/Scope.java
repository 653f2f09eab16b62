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

    /** The owner's name goes into the sites of its loose choices. */
    Scope(String owner) {
        this(owner, new HashMap<>(), Map.of());
    }

    private Scope(String owner, Map<String, Variable> typeParameters, Map<String, Term> locals) {
        this.owner = owner;
        this.typeParameters = typeParameters;
        this.locals = locals;
    }

    String owner() {
        return owner;
    }

    Scope with(String name, Term value) {
        Map<String, Term> more = new HashMap<>(locals);
        more.put(name, value);
        return new Scope(owner, typeParameters, more);
    }

    Optional<Term> local(TCNameToken name) {
        return name.isExplicit() ? Optional.empty() : Optional.ofNullable(locals.get(Name.local(name)));
    }

    /** A listed obligation does not declare its type parameters, so each is made when it is first met. */
    Variable typeParameter(String name) {
        return typeParameters.computeIfAbsent(name, n -> new Variable(Name.legal(n), Shape.TYPE));
    }
}
