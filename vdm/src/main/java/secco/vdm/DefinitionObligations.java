package secco.vdm;

import static java.util.Objects.requireNonNull;
import static secco.vdm.Logic.TRUE;
import static secco.vdm.Logic.binder;
import static secco.vdm.Logic.rule;
import static secco.vdm.Logic.typing;
import static secco.vdm.Logic.uses;

import com.fujitsu.vdmj.lex.LexLocation;
import com.fujitsu.vdmj.tc.definitions.TCDefinition;
import com.fujitsu.vdmj.tc.definitions.TCExplicitFunctionDefinition;
import com.fujitsu.vdmj.tc.definitions.TCImplicitFunctionDefinition;
import com.fujitsu.vdmj.tc.definitions.TCStateDefinition;
import com.fujitsu.vdmj.tc.definitions.TCTypeDefinition;
import com.fujitsu.vdmj.tc.definitions.TCValueDefinition;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCForAllExpression;
import com.fujitsu.vdmj.tc.expressions.TCImpliesExpression;
import com.fujitsu.vdmj.tc.patterns.TCIdentifierPattern;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Term;
import secco.vdm.annotations.Annotation;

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
        Function<TCDefinition, DefinitionObligations> anew = definition ->
                new DefinitionObligations(expressions, theory, operations, termination, nameOf(definition));
        List<TCDefinition> definitions = expressions.glossary().definitions();
        List<Demands> found = new ArrayList<>();
        definitions.stream()
                .sorted(Comparator.comparingInt(definition -> expressions
                        .symbols()
                        .find(nameOf(definition))
                        .map(theory::rank)
                        .orElse(Integer.MAX_VALUE)))
                .forEach(definition -> found.add(anew.apply(definition).of(definition)));
        termination.guessMeasures();
        for (TCDefinition definition : definitions) {
            if (!Annotation.on(definition, Annotation.Kind.Retrieve).isEmpty()) {
                found.addAll(ReificationObligations.of(
                        expressions,
                        operations,
                        expressions.glossary().function(nameOf(definition)).orElseThrow(),
                        anew.apply(definition).demands,
                        operation -> anew.apply(operation.definition()).run()));
            }
        }
        for (TCDefinition definition : definitions) {
            if (!Annotation.on(definition, Annotation.Kind.Conjecture).isEmpty()) {
                found.add(anew.apply(definition).conjecture(definition));
            }
        }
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
            clauses();
        } else if (definition instanceof TCValueDefinition) {
            value(LocalValue.of(definition));
        } else if (definition instanceof TCExplicitFunctionDefinition
                || definition instanceof TCImplicitFunctionDefinition) {
            function(glossary.function(name).orElseThrow());
        } else if (Operation.isOne(definition)) {
            new OperationObligations(run()).demand();
        }
        return demands;
    }

    private Activation run() {
        Operation operation = operations.named(name);
        return Activation.of(expressions, operations, termination, demands, operation, operation.parameters());
    }

    /** That a value is true, or that a function is for all arguments that it admits. */
    private Demands conjecture(TCDefinition definition) {
        if (definition instanceof TCValueDefinition value) {
            claim(value.exp, definition.location, demands.emptyContext());
        } else {
            ModelFunction function = glossary.function(name).orElseThrow();
            claim(
                    requireNonNull(function.body()),
                    definition.location,
                    called(function, function.pre(), new ArrayList<>()));
        }
        return demands;
    }

    /** Its outer quantifiers and implications become hypotheses. */
    private void claim(TCExpression formula, LexLocation place, Context context) {
        if (formula instanceof TCForAllExpression all) {
            claim(all.predicate, place, context.binding(Binding.of(all.bindList)));
        } else if (formula instanceof TCImpliesExpression implication) {
            claim(implication.right, place, context.assuming(implication.left));
        } else {
            demands.add("conjecture", place, context, scope -> expressions.of(formula, scope));
        }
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

    private void clauses() {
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
        List<Term> arguments = new ArrayList<>();
        Context context = called(function, pre, arguments);
        new ExpressionObligations(expressions, demands, termination)
                .within(function, arguments)
                .walk(body, context);
        demands.subtype(body, function.result(), function.location(), context);
    }

    /** Knows the parameters and a precondition. The list is given the terms of the type parameters, and then the others. */
    private Context called(ModelFunction function, @Nullable ModelFunction pre, List<Term> arguments) {
        Context empty = demands.emptyContext();
        arguments.addAll(typeParameters(function, empty));
        Context bound = empty.binding(function.parameters(), arguments::add);
        return pre == null ? bound : bound.assuming(scope -> precondition(pre, arguments));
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
