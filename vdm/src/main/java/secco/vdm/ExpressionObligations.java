package secco.vdm;

import static secco.vdm.Logic.ANY;
import static secco.vdm.Logic.TRUE;
import static secco.vdm.Logic.binder;
import static secco.vdm.Logic.implies;
import static secco.vdm.Logic.joined;
import static secco.vdm.Logic.member;
import static secco.vdm.Logic.not;
import static secco.vdm.Logic.term;
import static secco.vdm.Logic.typing;

import com.fujitsu.vdmj.tc.annotations.TCAnnotatedExpression;
import com.fujitsu.vdmj.tc.definitions.TCDefinition;
import com.fujitsu.vdmj.tc.definitions.TCExplicitFunctionDefinition;
import com.fujitsu.vdmj.tc.expressions.TCApplyExpression;
import com.fujitsu.vdmj.tc.expressions.TCBinaryExpression;
import com.fujitsu.vdmj.tc.expressions.TCBooleanBinaryExpression;
import com.fujitsu.vdmj.tc.expressions.TCCaseAlternative;
import com.fujitsu.vdmj.tc.expressions.TCCasesExpression;
import com.fujitsu.vdmj.tc.expressions.TCElseIfExpression;
import com.fujitsu.vdmj.tc.expressions.TCEquivalentExpression;
import com.fujitsu.vdmj.tc.expressions.TCExists1Expression;
import com.fujitsu.vdmj.tc.expressions.TCExistsExpression;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCFieldExpression;
import com.fujitsu.vdmj.tc.expressions.TCFieldNumberExpression;
import com.fujitsu.vdmj.tc.expressions.TCForAllExpression;
import com.fujitsu.vdmj.tc.expressions.TCIfExpression;
import com.fujitsu.vdmj.tc.expressions.TCIotaExpression;
import com.fujitsu.vdmj.tc.expressions.TCIsExpression;
import com.fujitsu.vdmj.tc.expressions.TCLambdaExpression;
import com.fujitsu.vdmj.tc.expressions.TCLetBeStExpression;
import com.fujitsu.vdmj.tc.expressions.TCLetDefExpression;
import com.fujitsu.vdmj.tc.expressions.TCMapCompExpression;
import com.fujitsu.vdmj.tc.expressions.TCMapEnumExpression;
import com.fujitsu.vdmj.tc.expressions.TCMkBasicExpression;
import com.fujitsu.vdmj.tc.expressions.TCMkTypeExpression;
import com.fujitsu.vdmj.tc.expressions.TCMuExpression;
import com.fujitsu.vdmj.tc.expressions.TCNarrowExpression;
import com.fujitsu.vdmj.tc.expressions.TCOrExpression;
import com.fujitsu.vdmj.tc.expressions.TCSeqCompExpression;
import com.fujitsu.vdmj.tc.expressions.TCSeqEnumExpression;
import com.fujitsu.vdmj.tc.expressions.TCSetCompExpression;
import com.fujitsu.vdmj.tc.expressions.TCSetEnumExpression;
import com.fujitsu.vdmj.tc.expressions.TCSetRangeExpression;
import com.fujitsu.vdmj.tc.expressions.TCSubseqExpression;
import com.fujitsu.vdmj.tc.expressions.TCTupleExpression;
import com.fujitsu.vdmj.tc.expressions.TCUnaryExpression;
import com.fujitsu.vdmj.tc.expressions.TCVariableExpression;
import com.fujitsu.vdmj.tc.patterns.TCExpressionPattern;
import com.fujitsu.vdmj.tc.patterns.TCIdentifierPattern;
import com.fujitsu.vdmj.tc.patterns.TCIgnorePattern;
import com.fujitsu.vdmj.tc.patterns.TCPattern;
import com.fujitsu.vdmj.tc.types.TCMapType;
import com.fujitsu.vdmj.tc.types.TCProductType;
import com.fujitsu.vdmj.tc.types.TCRecordType;
import com.fujitsu.vdmj.tc.types.TCSeqType;
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import secco.kernel.Term;

/** Walks an expression from left to right, and demands what each part needs in the context that leads to it. */
final class ExpressionObligations {
    /** Told of each call of one of the model's functions, so that a recursive one can be measured. */
    interface Calls {
        Calls IGNORED = (callee, call, context) -> {};

        void made(Expressions.Callee callee, TCApplyExpression call, Context context);
    }

    private final Expressions expressions;
    private final Demands demands;
    private final OperatorObligations operators;
    private final Calls calls;

    ExpressionObligations(Expressions expressions, Demands demands, Calls calls) {
        this.expressions = expressions;
        this.demands = demands;
        this.operators = new OperatorObligations(expressions, demands);
        this.calls = calls;
    }

    void walk(TCExpression expression, Context context) {
        if (expression instanceof TCBooleanBinaryExpression connective) {
            condition(connective.left, context);
            condition(
                    connective.right,
                    connective instanceof TCEquivalentExpression
                            ? context
                            : connective instanceof TCOrExpression
                                    ? context.denying(connective.left)
                                    : context.assuming(connective.left));
        } else if (expression instanceof TCBinaryExpression binary) {
            walk(List.of(binary.left, binary.right), context);
            operators.binary(binary, context);
        } else if (expression instanceof TCUnaryExpression unary) {
            walk(unary.exp, context);
            operators.unary(unary, context);
        } else if (expression instanceof TCApplyExpression application) {
            application(application, context);
        } else {
            construction(expression, context);
            selection(expression, context);
            binder(expression, context);
            control(expression, context);
        }
    }

    private void walk(List<TCExpression> parts, Context context) {
        parts.forEach(part -> walk(part, context));
    }

    private void operand(TCExpression operand, TCType needed, Context context) {
        walk(operand, context);
        operators.operand(operand, needed, context);
    }

    private void condition(TCExpression condition, Context context) {
        operand(condition, OperatorObligations.BOOLEAN, context);
    }

    private void application(TCApplyExpression application, Context context) {
        Expressions.Callee callee =
                expressions.callee(application, context.scope()).orElse(null);
        if (callee == null) {
            walk(application.root, context);
            walk(application.args, context);
            lookup(application, context);
            return;
        }
        walk(application.args, context);
        for (int i = 0; i < application.args.size(); i++) {
            TCExpression argument = application.args.get(i);
            demands.subtype(argument, callee.parameterTypes().get(i), argument.location, context);
        }
        ModelFunction pre = callee.function().pre();
        if (pre != null) {
            demands.add(
                    "function apply",
                    application.location,
                    context,
                    scope -> expressions.call(pre, expressions.arguments(callee, application, scope)));
        }
        calls.made(callee, application, context);
    }

    private void lookup(TCApplyExpression application, Context context) {
        TCExpression root = application.root;
        boolean map =
                !StaticTypes.alternatives(StaticTypes.of(root), TCMapType.class).isEmpty();
        boolean sequence =
                !StaticTypes.alternatives(StaticTypes.of(root), TCSeqType.class).isEmpty();
        if (!map && !sequence) {
            demands.unsupported(
                    "function apply",
                    application.location,
                    Unsupported.constructs("function values and calls of operations"));
            return;
        }
        demands.narrow(
                root, type -> type instanceof TCMapType || type instanceof TCSeqType, OperatorObligations.MAP, context);
        demands.add(map ? "map apply" : "sequence apply", application.location, context, scope -> {
            Term applied = expressions.of(root, scope);
            Term keys = term(map ? "dom" : "inds", applied);
            if (map && sequence) {
                keys = term("if", typing(applied, term("seq", ANY)), term("inds", applied), keys);
            }
            return member(expressions.of(application.args.get(0), scope), keys);
        });
    }

    private void construction(TCExpression expression, Context context) {
        if (expression instanceof TCSetEnumExpression set) {
            walk(set.members, context);
        } else if (expression instanceof TCSeqEnumExpression sequence) {
            walk(sequence.members, context);
        } else if (expression instanceof TCTupleExpression tuple) {
            walk(tuple.args, context);
        } else if (expression instanceof TCMkBasicExpression token) {
            walk(token.arg, context);
        } else if (expression instanceof TCSetRangeExpression range) {
            operand(range.first, OperatorObligations.NUMBER, context);
            operand(range.last, OperatorObligations.NUMBER, context);
        } else if (expression instanceof TCMapEnumExpression map) {
            map.members.forEach(maplet -> walk(List.of(maplet.left, maplet.right), context));
            if (map.members.size() > 1) {
                demands.add(
                        "map sequence compatible",
                        map.location,
                        context,
                        scope -> OperatorObligations.functional(map.members.stream()
                                .map(maplet -> expressions.pair(maplet, scope))
                                .toList()));
            }
        } else if (expression instanceof TCMkTypeExpression made) {
            walk(made.args, context);
            record(made, made, context, record -> {
                for (int i = 0; i < made.args.size(); i++) {
                    demands.subtype(made.args.get(i), record.fields.get(i).type, made.args.get(i).location, context);
                }
            });
        } else if (expression instanceof TCMuExpression mu) {
            walk(mu.record, context);
            mu.modifiers.forEach(modifier -> walk(modifier.value, context));
            demands.narrow(mu.record, TCRecordType.class::isInstance, StaticTypes.UNKNOWN, context);
            record(
                    mu,
                    mu.record,
                    context,
                    record -> mu.modifiers.forEach(modifier -> demands.subtype(
                            modifier.value,
                            record.findField(modifier.tag.getName()).type,
                            modifier.value.location,
                            context)));
        }
    }

    /** The fields of a new record must have their types, and the whole must meet its invariant. */
    private void record(TCExpression made, TCExpression typed, Context context, Consumer<TCRecordType> fields) {
        try {
            TCRecordType record = Expressions.recordOf(typed);
            fields.accept(record);
            if (record.invdef != null && !record.isMaximal()) {
                demands.typed("subtype", made, record, made.location, context);
            }
        } catch (Unsupported unsupported) {
            demands.unsupported("subtype", made.location, unsupported);
        }
    }

    private void selection(TCExpression expression, Context context) {
        if (expression instanceof TCFieldExpression field) {
            walk(field.object, context);
            Predicate<TCType> hasIt =
                    type -> type instanceof TCRecordType record && record.findField(field.field.getName()) != null;
            demands.narrow(field.object, hasIt, StaticTypes.UNKNOWN, context);
        } else if (expression instanceof TCFieldNumberExpression field) {
            walk(field.tuple, context);
            Predicate<TCType> hasIt =
                    type -> type instanceof TCProductType product && product.types.size() >= field.field.value;
            demands.narrow(field.tuple, hasIt, StaticTypes.UNKNOWN, context);
        } else if (expression instanceof TCSubseqExpression part) {
            operand(part.seq, OperatorObligations.SEQUENCE, context);
            operand(part.from, OperatorObligations.NUMBER, context);
            operand(part.to, OperatorObligations.NUMBER, context);
        } else if (expression instanceof TCIsExpression test) {
            walk(test.test, context);
        } else if (expression instanceof TCNarrowExpression narrowed) {
            walk(narrowed.test, context);
            demands.subtype(narrowed.test, StaticTypes.of(narrowed), narrowed.location, context);
        }
    }

    private void binder(TCExpression expression, Context context) {
        Binders binders = expressions.binders();
        if (expression instanceof TCForAllExpression all) {
            bound(Binding.of(all.bindList), all.predicate, context);
        } else if (expression instanceof TCExistsExpression some) {
            bound(Binding.of(some.bindList), some.predicate, context);
        } else if (expression instanceof TCExists1Expression one) {
            bound(List.of(Binding.of(one.bind)), one.predicate, context);
        } else if (expression instanceof TCIotaExpression the) {
            Binding binding = Binding.of(the.bind);
            bound(List.of(binding), the.predicate, context);
            demands.add(
                    "unique existence binding",
                    the.location,
                    context,
                    scope -> binders.unique("exists1", binding, the.predicate, scope));
        } else if (expression instanceof TCSetCompExpression set) {
            List<Binding> bindings = Binding.of(set.bindings);
            walk(set.first, bound(bindings, set.predicate, context));
            finite("finite set", set, bindings, set.predicate, set.first, context);
        } else if (expression instanceof TCSeqCompExpression sequence) {
            walk(sequence.first, bound(List.of(Binding.of(sequence.bind)), sequence.predicate, context));
        } else if (expression instanceof TCMapCompExpression map) {
            List<Binding> bindings = Binding.of(map.bindings);
            walk(List.of(map.first.left, map.first.right), bound(bindings, map.predicate, context));
            finite("finite map", map, bindings, map.predicate, map.first.left, context);
            boolean keyedByItsVariable = bindings.size() == 1
                    && bindings.get(0).pattern() instanceof TCIdentifierPattern variable
                    && map.first.left instanceof TCVariableExpression key
                    && key.name.equals(variable.name);
            if (!keyedByItsVariable) {
                demands.add(
                        "map set compatible",
                        map.location,
                        context,
                        scope -> OperatorObligations.functional(binders.maplets(map, scope)));
            }
        } else if (expression instanceof TCLetBeStExpression let) {
            List<Binding> bindings = Binding.of(List.of(let.bind));
            Context inner = bound(bindings, let.suchThat, context);
            demands.add(
                    "let be st existence",
                    let.location,
                    context,
                    scope -> binders.exists(bindings, let.suchThat, scope));
            walk(let.value, inner);
        }
    }

    /** Walks the domains and the predicate, and gives the context in which the predicate holds. */
    private Context bound(List<Binding> bindings, @Nullable TCExpression predicate, Context context) {
        Set<TCExpression> walked = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Binding binding : bindings) {
            TCExpression collection = binding.collection();
            if (collection != null && walked.add(collection)) {
                operand(
                        collection,
                        binding.sequence() ? OperatorObligations.SEQUENCE : OperatorObligations.SET,
                        context);
            }
        }
        Context inner = context.binding(bindings);
        if (predicate == null) {
            return inner;
        }
        condition(predicate, inner);
        return inner.assuming(predicate);
    }

    /** A comprehension over a type must have finitely many elements: some set holds them all. */
    private void finite(
            String kind,
            TCExpression whole,
            List<Binding> bindings,
            @Nullable TCExpression predicate,
            TCExpression element,
            Context context) {
        if (bindings.stream().anyMatch(Binding::overType)) {
            demands.add(
                    kind,
                    whole.location,
                    context,
                    scope -> Logic.binder(
                            "exists",
                            "s",
                            term("set", ANY),
                            set -> expressions
                                    .binders()
                                    .forall(
                                            bindings,
                                            scope,
                                            inner -> implies(
                                                    predicate == null ? TRUE : expressions.of(predicate, inner),
                                                    member(expressions.of(element, inner), set)))));
        }
    }

    private void control(TCExpression expression, Context context) {
        if (expression instanceof TCIfExpression choice) {
            Context rest = branch(choice.ifExp, choice.thenExp, context);
            for (TCElseIfExpression next : choice.elseList) {
                rest = branch(next.elseIfExp, next.thenExp, rest);
            }
            walk(choice.elseExp, rest);
        } else if (expression instanceof TCCasesExpression cases) {
            cases(cases, context);
        } else if (expression instanceof TCLetDefExpression let) {
            Context inner = context;
            for (TCDefinition definition : let.localDefs) {
                inner = definition instanceof TCExplicitFunctionDefinition function
                        ? function(function, inner)
                        : local(definition, inner);
            }
            walk(let.expression, inner);
        } else if (expression instanceof TCAnnotatedExpression annotated) {
            walk(annotated.expression, context);
        } else if (expression instanceof TCLambdaExpression lambda) {
            demands.unsupported(
                    Obligation.TOTAL, lambda.location, Unsupported.constructs("function values and curried functions"));
        }
    }

    /** Gives the context in which the branch is not taken. */
    private Context branch(TCExpression condition, TCExpression result, Context context) {
        condition(condition, context);
        walk(result, context.assuming(condition));
        return context.denying(condition);
    }

    private void cases(TCCasesExpression cases, Context context) {
        walk(cases.exp, context);
        TCType type = StaticTypes.of(cases.exp);
        Context rest = context;
        for (TCCaseAlternative alternative : cases.cases) {
            if (alternative.pattern instanceof TCExpressionPattern computed) {
                walk(computed.exp, rest);
            }
            walk(
                    alternative.result,
                    rest.matching(alternative.pattern, scope -> expressions.of(cases.exp, scope), type));
            rest = rest.assuming(scope -> not(test(alternative.pattern, cases.exp, type, scope)));
        }
        if (cases.others != null) {
            walk(cases.others, rest);
        } else if (cases.cases.stream().noneMatch(alternative -> matchesAnything(alternative.pattern))) {
            demands.add(
                    "cases exhaustive",
                    cases.location,
                    context,
                    scope -> joined(
                            "or",
                            cases.cases.stream()
                                    .map(alternative -> test(alternative.pattern, cases.exp, type, scope))
                                    .toList()));
        }
    }

    private Term test(TCPattern pattern, TCExpression value, TCType type, Scope scope) {
        return expressions
                .patterns()
                .match(pattern, expressions.of(value, scope), type, scope)
                .test();
    }

    private static boolean matchesAnything(TCPattern pattern) {
        return pattern instanceof TCIdentifierPattern || pattern instanceof TCIgnorePattern;
    }

    /** A local function's body is walked where it stands, since it may rely on what is known there. */
    private Context function(TCExplicitFunctionDefinition definition, Context context) {
        Context after = context.defining(definition);
        ModelFunction written = ModelFunction.of(definition);
        List<Term> arguments = new ArrayList<>();
        Context inner = after.binding(written.parameters(), arguments::add);
        Optional<LocalFunction> self = after.scope().function(definition.name);
        Calls within = (callee, call, at) -> {
            if (self.isPresent() && callee.function().equals(self.get().lifted())) {
                demands.unsupported(
                        "recursive function",
                        call.location,
                        new Unsupported(
                                "the recursive function " + written.name().simple() + " has no measure"));
            } else {
                calls.made(callee, call, at);
            }
        };
        new ExpressionObligations(expressions, demands, within).walk(definition.body, inner);
        demands.subtype(definition.body, written.result(), definition.location, inner);
        demands.add(
                written.name(),
                Obligation.TOTAL,
                definition.location,
                () -> inner.rule(scope -> {
                    arguments.addAll(0, self.orElseThrow().captured());
                    return typing(
                            expressions.call(self.orElseThrow().lifted(), arguments),
                            expressions.types().of(written.result(), scope));
                }));
        return after;
    }

    private Context local(TCDefinition definition, Context context) {
        LocalValue local;
        try {
            local = LocalValue.of(definition);
        } catch (Unsupported unsupported) {
            demands.unsupported("value binding", definition.location, unsupported);
            return context.blocked(unsupported);
        }
        value(local, scope -> expressions.of(local.value(), scope), context);
        return context.defining(local);
    }

    /** A value must match its pattern. Its declared type is always demanded, since later obligations rely on it. */
    void value(LocalValue local, Function<Scope, Term> named, Context context) {
        walk(local.value(), context);
        TCType declared = local.declared();
        if (declared != null) {
            demands.add(
                    "subtype",
                    local.location(),
                    context,
                    scope -> typing(named.apply(scope), expressions.types().of(declared, scope)));
        }
        if (expressions.patterns().canFail(List.of(local.pattern()), List.of(local.type()), context.scope())) {
            demands.add(
                    "value binding",
                    local.location(),
                    context,
                    scope -> test(local.pattern(), local.value(), local.type(), scope));
        }
    }
}
