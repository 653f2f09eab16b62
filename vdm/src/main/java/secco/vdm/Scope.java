package secco.vdm;

import com.fujitsu.vdmj.tc.lex.TCNameToken;
import com.fujitsu.vdmj.tc.types.TCInstantiate;
import com.fujitsu.vdmj.tc.types.TCParameterType;
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import secco.kernel.Shape;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Terms;

/** What the local names of a model stand for at some point in one definition or listed obligation. */
final class Scope {
    /** One binding of a name. It keeps its identity where another hides it, since a local function may still use it. */
    static final class Local {
        private final String name;
        private final Term value;

        private Local(String name, Term value) {
            this.name = name;
            this.value = value;
        }

        String name() {
            return name;
        }

        Term value() {
            return value;
        }
    }

    private final String owner;
    private final Map<String, Variable> typeParameters;
    private final Map<String, Local> locals;
    private final Map<String, LocalFunction> functions;
    private final Map<TCNameToken, TCType> actualTypes;
    private final Set<Symbol> cycle;

    /** The owner's name goes into the sites of its loose choices. */
    Scope(String owner) {
        this(owner, new HashMap<>(), Map.of(), Map.of(), Map.of(), Set.of());
    }

    private Scope(
            String owner,
            Map<String, Variable> typeParameters,
            Map<String, Local> locals,
            Map<String, LocalFunction> functions,
            Map<TCNameToken, TCType> actualTypes,
            Set<Symbol> cycle) {
        this.owner = owner;
        this.typeParameters = typeParameters;
        this.locals = locals;
        this.functions = functions;
        this.actualTypes = actualTypes;
        this.cycle = cycle;
    }

    String owner() {
        return owner;
    }

    Scope with(String name, Term value) {
        Map<String, Local> more = new HashMap<>(locals);
        more.put(name, new Local(name, value));
        return new Scope(owner, typeParameters, more, without(name, functions), actualTypes, cycle);
    }

    /** A function's conditions and measure come with it. */
    Scope with(String name, LocalFunction function) {
        Map<String, LocalFunction> more = new HashMap<>(functions);
        ModelFunction lifted = function.lifted();
        more.put(name, function);
        Optional.ofNullable(lifted.pre()).ifPresent(part -> more.put("pre_" + name, function.as(part)));
        Optional.ofNullable(lifted.post()).ifPresent(part -> more.put("post_" + name, function.as(part)));
        Optional.ofNullable(lifted.measure()).ifPresent(part -> more.put("measure_" + name, function.as(part)));
        return new Scope(owner, typeParameters, without(name, locals), more, actualTypes, cycle);
    }

    private static <T> Map<String, T> without(String name, Map<String, T> meanings) {
        Map<String, T> fewer = new HashMap<>(meanings);
        fewer.remove(name);
        return fewer;
    }

    /** This scope as a lifted function sees it: only the bindings that it captured, with other terms for their values. */
    Scope movedTo(Scope empty, List<Local> captured, List<Term> values) {
        Map<Local, Local> moved = new HashMap<>();
        Map<String, Local> visible = new HashMap<>();
        for (int i = 0; i < captured.size(); i++) {
            Local old = captured.get(i);
            Local fresh = new Local(old.name, values.get(i));
            moved.put(old, fresh);
            if (locals.get(old.name) == old) {
                visible.put(old.name, fresh);
            }
        }
        Map<String, LocalFunction> callable = new HashMap<>();
        functions.forEach((name, function) -> {
            if (moved.keySet().containsAll(function.locals())) {
                List<Local> used = function.locals().stream().map(moved::get).toList();
                callable.put(name, new LocalFunction(function.lifted(), function.typeNames(), used, empty));
            }
        });
        return new Scope(empty.owner, empty.typeParameters, visible, callable, actualTypes, empty.cycle);
    }

    /** For a copy of a polymorphic function, in which some type parameters have the order or equality of these types. */
    Scope instantiating(Map<TCNameToken, TCType> types) {
        return new Scope(owner, typeParameters, locals, functions, types, cycle);
    }

    Map<TCNameToken, TCType> actualTypes() {
        return actualTypes;
    }

    /** The type that decides how values of this one are compared. */
    TCType actual(TCType type) {
        if (actualTypes.isEmpty()) {
            return type;
        }
        Map<TCNameToken, TCType> all = new HashMap<>(actualTypes);
        Types.involves(type, part -> {
            if (part instanceof TCParameterType parameter) {
                all.putIfAbsent(parameter.name, part);
            }
            return false;
        });
        return TCInstantiate.instantiate(type, all);
    }

    /** For a definition on a cycle of these symbols, where a record is told by its kind and not by its type. */
    Scope on(Set<Symbol> symbols) {
        return new Scope(owner, typeParameters, locals, functions, actualTypes, symbols);
    }

    /** Whether the type's meaning depends on the definition at hand. */
    boolean leadsBack(Term type) {
        return Terms.mentions(type, cycle);
    }

    Optional<LocalFunction> function(TCNameToken name) {
        return name.isExplicit() ? Optional.empty() : function(name.getName());
    }

    Optional<LocalFunction> function(String name) {
        return Optional.ofNullable(functions.get(name));
    }

    Optional<Local> binding(String name) {
        return Optional.ofNullable(locals.get(name));
    }

    Optional<Term> local(String name) {
        return binding(name).map(Local::value);
    }

    Optional<Term> local(TCNameToken name) {
        return name.isExplicit() ? Optional.empty() : local(Name.local(name));
    }

    /** A listed obligation does not declare its type parameters, so each is made when it is first met. */
    Variable typeParameter(String name) {
        return typeParameters.computeIfAbsent(name, n -> new Variable(Name.legal(n), Shape.TYPE));
    }
}
