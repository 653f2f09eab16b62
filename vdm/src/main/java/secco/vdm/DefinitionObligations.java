package secco.vdm;

import static secco.vdm.Logic.TRUE;
import static secco.vdm.Logic.binder;
import static secco.vdm.Logic.rule;
import static secco.vdm.Logic.typing;
import static secco.vdm.Logic.uses;

import com.fujitsu.vdmj.tc.definitions.TCDefinition;
import com.fujitsu.vdmj.tc.definitions.TCExplicitFunctionDefinition;
import com.fujitsu.vdmj.tc.definitions.TCImplicitFunctionDefinition;
import com.fujitsu.vdmj.tc.definitions.TCStateDefinition;
import com.fujitsu.vdmj.tc.definitions.TCTypeDefinition;
import com.fujitsu.vdmj.tc.definitions.TCValueDefinition;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.patterns.TCIdentifierPattern;
import com.fujitsu.vdmj.tc.types.TCInvariantType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Term;

/** Secco's own obligations for the definitions of a model. */
final class DefinitionObligations {
    private final Expressions expressions;
    private final Glossary glossary;
    private final Operations operations;
    private final Termination termination;
    private final Name name;
    private final Demands demands;

    private DefinitionObligations(
            Expressions expressions, ModelTheory theory, Operations operations, Termination termination, Name name) {
        this.operations = operations;
        this.termination = termination;
        this.expressions = expressions;
        this.glossary = expressions.glossary();
        this.name = name;
        this.demands = new Demands(expressions, theory, name);
    }

    /** Those of a definition come after those of the definitions that it uses. */
    static List<Obligation> of(Expressions expressions, ModelTheory theory) {
        Operations operations = new Operations(expressions.glossary());
        Termination termination = new Termination(expressions, operations);
        List<Demands> found = expressions.glossary().definitions().stream()
                .sorted(Comparator.comparingInt(definition -> expressions
                        .symbols()
                        .find(nameOf(definition))
                        .map(theory::rank)
                        .orElse(Integer.MAX_VALUE)))
                .map(definition -> new DefinitionObligations(
                                expressions, theory, operations, termination, nameOf(definition))
                        .of(definition))
                .toList();
        termination.guessMeasures();
        return found.stream().flatMap(demands -> demands.found().stream()).toList();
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

    private Demands of(TCDefinition definition) {
        if (definition instanceof TCTypeDefinition || definition instanceof TCStateDefinition) {
            type((TCInvariantType) definition.getType());
        } else if (definition instanceof TCValueDefinition) {
            value(LocalValue.of(definition));
        } else if (definition instanceof TCExplicitFunctionDefinition
                || definition instanceof TCImplicitFunctionDefinition) {
            function(glossary.function(name).orElseThrow());
        } else if (Operation.isOne(definition)) {
            Operation operation = operations.named(name);
            new OperationObligations(Activation.of(
                            expressions, operations, termination, demands, operation, operation.parameters()))
                    .demand();
        }
        return demands;
    }

    /** Its type is stated of its name, where it has just one, so that the obligation serves as a lemma. */
    private void value(LocalValue value) {
        Function<Scope, Term> named = scope -> value.pattern() instanceof TCIdentifierPattern
                ? expressions.symbols().constant(name).of()
                : expressions.of(value.value(), scope);
        new ExpressionObligations(expressions, demands, termination)
                .control()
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
            new RelationObligations(expressions, demands, order).order(glossary.clause("eq", name));
        });
        glossary.clause("eq", name).ifPresent(equality -> {
            body(equality, null);
            total(equality.name(), equality, null);
            new RelationObligations(expressions, demands, equality).equivalence();
        });
        if (type.eqdef != null && glossary.clause("eq", name).isEmpty()) {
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
        Context context = demands.emptyContext();
        ModelFunction pre = function.pre();
        demands.parameters(
                "function parameter patterns",
                function.parameters(),
                function.location(),
                context,
                values -> pre == null
                        ? TRUE
                        : expressions.call(
                                pre,
                                Stream.concat(typeParameters(function, context).stream(), values.stream())
                                        .toList()));
    }

    private static List<Term> typeParameters(ModelFunction function, Context context) {
        return uses(function.typeParameters().stream()
                .map(context.scope()::typeParameter)
                .toList());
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
        List<Term> arguments = new ArrayList<>(typeParameters(function, context));
        context = context.binding(function.parameters(), arguments::add);
        if (pre != null) {
            context = context.assuming(scope -> precondition(pre, arguments));
        }
        new ExpressionObligations(expressions, demands, termination)
                .within(function, arguments)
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
            Term type = Termination.naturals(measure.result());
            return rule(signature.guards(), typing(expressions.call(measure, uses(signature.parameters())), type));
        });
    }
}
