package secco.vdm;

import static secco.vdm.Logic.all;
import static secco.vdm.Logic.binder;
import static secco.vdm.Logic.component;
import static secco.vdm.Logic.equal;
import static secco.vdm.Logic.implies;
import static secco.vdm.Logic.not;
import static secco.vdm.Logic.product;
import static secco.vdm.Logic.rule;
import static secco.vdm.Logic.term;
import static secco.vdm.Logic.typing;
import static secco.vdm.Logic.uses;

import com.fujitsu.vdmj.tc.definitions.TCDefinition;
import com.fujitsu.vdmj.tc.definitions.TCExplicitFunctionDefinition;
import com.fujitsu.vdmj.tc.definitions.TCExplicitOperationDefinition;
import com.fujitsu.vdmj.tc.definitions.TCImplicitFunctionDefinition;
import com.fujitsu.vdmj.tc.definitions.TCImplicitOperationDefinition;
import com.fujitsu.vdmj.tc.definitions.TCStateDefinition;
import com.fujitsu.vdmj.tc.definitions.TCTypeDefinition;
import com.fujitsu.vdmj.tc.definitions.TCValueDefinition;
import com.fujitsu.vdmj.tc.expressions.TCApplyExpression;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCVariableExpression;
import com.fujitsu.vdmj.tc.patterns.TCIdentifierPattern;
import com.fujitsu.vdmj.tc.types.TCFunctionType;
import com.fujitsu.vdmj.tc.types.TCInvariantType;
import com.fujitsu.vdmj.tc.types.TCProductType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import secco.kernel.Term;

/** Secco's own obligations for the definitions of a model. */
final class DefinitionObligations {
    private final Expressions expressions;
    private final Glossary glossary;
    private final Name name;
    private final Demands demands;

    private DefinitionObligations(Expressions expressions, ModelTheory theory, Name name) {
        this.expressions = expressions;
        this.glossary = expressions.glossary();
        this.name = name;
        this.demands = new Demands(expressions, theory, name);
    }

    /** Those of a definition come after those of the definitions that it uses. */
    static List<Obligation> of(Expressions expressions, ModelTheory theory) {
        return expressions.glossary().definitions().stream()
                .sorted(Comparator.comparingInt(definition -> expressions
                        .symbols()
                        .find(nameOf(definition))
                        .map(theory::rank)
                        .orElse(Integer.MAX_VALUE)))
                .flatMap(definition ->
                        new DefinitionObligations(expressions, theory, nameOf(definition)).of(definition).stream())
                .toList();
    }

    /** A value that is defined by a pattern goes by the first name in it. */
    private static Name nameOf(TCDefinition definition) {
        return definition.name != null
                ? Name.of(definition.name)
                : definition.getVariableNames().stream()
                        .findFirst()
                        .map(Name::of)
                        .orElse(new Name(definition.location.module, "value"));
    }

    private List<Obligation> of(TCDefinition definition) {
        if (definition instanceof TCTypeDefinition || definition instanceof TCStateDefinition) {
            type((TCInvariantType) definition.getType());
        } else if (definition instanceof TCValueDefinition) {
            value(LocalValue.of(definition));
        } else if (definition instanceof TCExplicitFunctionDefinition
                || definition instanceof TCImplicitFunctionDefinition) {
            function(glossary.function(name).orElseThrow());
        } else if (definition instanceof TCExplicitOperationDefinition
                || definition instanceof TCImplicitOperationDefinition) {
            demands.unsupported(
                    "operation",
                    definition.location,
                    new Unsupported("the obligations of operations are not generated"));
        }
        return demands.found();
    }

    /** Its type is stated of its name, where it has just one, so that the obligation serves as a lemma. */
    private void value(LocalValue value) {
        Function<Scope, Term> named = scope -> value.pattern() instanceof TCIdentifierPattern
                ? expressions.symbols().constant(name).of()
                : expressions.of(value.value(), scope);
        new ExpressionObligations(expressions, demands, ExpressionObligations.Calls.IGNORED)
                .value(value, named, demands.emptyContext());
    }

    private void type(TCInvariantType type) {
        glossary.clause("inv", name).ifPresent(invariant -> {
            body(invariant, null);
            total(name, invariant, null);
            witnessed("invariant satisfiability", invariant);
        });
        glossary.clause("init", name).ifPresent(initial -> {
            body(initial, null);
            witnessed("state init", initial);
        });
        glossary.clause("ord", name).ifPresent(order -> {
            body(order, null);
            total(order.name(), order, null);
            demands.add("strict order", order.location(), demands.emptyContext(), scope -> strictOrder(order, scope));
        });
        if (type.eqdef != null) {
            demands.unsupported(
                    "equivalence relation", type.eqdef.location, Unsupported.constructs("types with an eq clause"));
        }
    }

    private void witnessed(String kind, ModelFunction predicate) {
        demands.add(
                kind,
                predicate.location(),
                demands.emptyContext(),
                scope -> binder(
                        "exists",
                        Patterns.nameFor(predicate.patterns().get(0)),
                        expressions.types().of(predicate.parameterTypes().get(0), scope),
                        value -> expressions.call(predicate, List.of(value))));
    }

    private Term strictOrder(ModelFunction order, Scope scope) {
        Term type = expressions.types().of(order.parameterTypes().get(0), scope);
        BinaryOperator<Term> before = (a, b) -> expressions.call(order, List.of(a, b));
        Term irreflexive = binder("forall", "x", type, x -> not(before.apply(x, x)));
        Term transitive = binder(
                "forall",
                "x",
                type,
                x -> binder(
                        "forall",
                        "y",
                        type,
                        y -> binder(
                                "forall",
                                "z",
                                type,
                                z -> implies(
                                        all(List.of(before.apply(x, y), before.apply(y, z))), before.apply(x, z)))));
        return all(List.of(irreflexive, transitive));
    }

    private void function(ModelFunction function) {
        ModelFunction pre = function.pre();
        ModelFunction post = function.post();
        ModelFunction measure = function.measure();
        parameters(function);
        if (pre != null) {
            body(pre, null);
            total(pre.name(), pre, null);
        }
        if (measure != null) {
            measure(function, measure);
        }
        if (function.body() != null) {
            body(function, pre);
            total(name, function, null);
        }
        if (post != null) {
            body(post, pre);
            total(post.name(), post, pre);
            promise(function, post);
        }
    }

    private void parameters(ModelFunction function) {
        if (expressions
                .patterns()
                .canFail(
                        function.patterns(),
                        function.parameterTypes(),
                        demands.emptyContext().scope())) {
            demands.add(name, "function parameter patterns", function.location(), () -> {
                Signature signature = Signature.of(function, expressions);
                return rule(
                        signature.guards(),
                        signature.match(function, expressions).test());
            });
        }
    }

    private void promise(ModelFunction function, ModelFunction post) {
        if (function.body() != null) {
            demands.add(name, "postcondition", function.location(), () -> {
                Signature signature = Signature.of(function, expressions);
                return rule(signature.guards(), expressions.call(post, signature.argumentsAnd(signature.call())));
            });
            return;
        }
        demands.add(name, "function satisfiability", function.location(), () -> {
            Signature signature = Signature.of(function, expressions);
            return rule(signature.guards(), signature.satisfiable(post, expressions));
        });
        if (!function.explicit()) {
            total(name, function, null);
        }
    }

    /** Stated of plain variables, so that it serves as a lemma for any call. A clause may rely on a precondition. */
    private void total(Name subject, ModelFunction function, @Nullable ModelFunction pre) {
        demands.add(subject, Obligation.TOTAL, function.location(), () -> {
            Signature signature = Signature.of(function, expressions);
            List<Term> guards = pre == null
                    ? signature.guards()
                    : signature.guardsAnd(precondition(pre, uses(signature.parameters())));
            return rule(guards, typing(signature.call(), signature.result()));
        });
    }

    /** The arguments may end with a result, which the precondition does not take. */
    private Term precondition(ModelFunction pre, List<Term> arguments) {
        return expressions.call(
                pre,
                arguments.subList(
                        0, pre.typeParameters().size() + pre.patterns().size()));
    }

    private void body(ModelFunction function, @Nullable ModelFunction pre) {
        TCExpression body = function.body();
        if (body == null) {
            return;
        }
        Context context = demands.emptyContext();
        List<Term> arguments = new ArrayList<>();
        for (String parameter : function.typeParameters()) {
            arguments.add(context.scope().typeParameter(parameter).of());
        }
        context = context.binding(function.parameters(), arguments::add);
        if (!StaticTypes.alternatives(function.result(), TCFunctionType.class).isEmpty()) {
            context = context.blocked(Unsupported.constructs("function values and curried functions"));
        }
        if (pre != null) {
            context = context.assuming(scope -> precondition(pre, arguments));
        }
        new ExpressionObligations(
                        expressions, demands, (callee, call, at) -> descent(function, arguments, callee, call, at))
                .walk(body, context);
        demands.subtype(body, function.result(), function.location(), context);
    }

    /** A measure must be a natural number or a tuple of them, whatever type it is given. */
    private void measure(ModelFunction function, ModelFunction measure) {
        Name subject = new Name(name.module(), "measure_" + name.simple());
        if (measure.name().equals(subject)) {
            body(measure, function.pre());
        }
        demands.add(subject, Obligation.TOTAL, function.location(), () -> {
            Signature signature = Signature.of(function, expressions);
            int width = width(measure);
            Term type = width == 1 ? term("nat") : product(Collections.nCopies(width, term("nat")));
            return rule(signature.guards(), typing(expressions.call(measure, uses(signature.parameters())), type));
        });
    }

    private void descent(
            ModelFunction caller,
            List<Term> arguments,
            Expressions.Callee callee,
            TCApplyExpression call,
            Context context) {
        if (!leadsTo(callee.function(), caller.name(), new HashSet<>())) {
            return;
        }
        demands.add("recursive function", call.location, context, scope -> {
            ModelFunction outer = measureOf(caller);
            ModelFunction inner = measureOf(callee.function());
            if (width(outer) != width(inner)) {
                throw new Unsupported("the measures of mutually recursive functions differ in length");
            }
            Term before = expressions.call(outer, arguments);
            Term after = expressions.call(inner, expressions.arguments(callee, call, scope));
            return width(outer) == 1 ? term("less", after, before) : descends(after, before, 0, width(outer));
        });
    }

    /** The model's text decides, since a call whose result is not used is missing from the translation. */
    private boolean leadsTo(ModelFunction from, Name to, Set<Name> seen) {
        TCExpression body = from.body();
        return from.name().equals(to)
                || (body != null
                        && seen.add(from.name())
                        && Mentions.in(body).stream()
                                .filter(TCVariableExpression.class::isInstance)
                                .flatMap(name ->
                                        glossary.function(Glossary.referent((TCVariableExpression) name)).stream())
                                .anyMatch(next -> leadsTo(next, to, seen)));
    }

    private static ModelFunction measureOf(ModelFunction function) {
        ModelFunction measure = function.measure();
        if (measure == null) {
            throw new Unsupported("the recursive function " + function.name().simple() + " has no measure");
        }
        return measure;
    }

    private static int width(ModelFunction measure) {
        return StaticTypes.alternatives(measure.result(), TCProductType.class).stream()
                .findFirst()
                .map(product -> product.types.size())
                .orElse(1);
    }

    /** The lexicographic order, from one component on. */
    private static Term descends(Term after, Term before, int index, int width) {
        Term a = component(after, index);
        Term b = component(before, index);
        return index == width - 1
                ? term("less", a, b)
                : term("or", term("less", a, b), term("and", equal(a, b), descends(after, before, index + 1, width)));
    }
}
