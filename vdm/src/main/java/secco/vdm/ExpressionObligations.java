package secco.vdm;

import static java.util.Objects.requireNonNull;
import static secco.vdm.Logic.ANY;
import static secco.vdm.Logic.member;
import static secco.vdm.Logic.term;
import static secco.vdm.Logic.typing;

import com.fujitsu.vdmj.lex.LexLocation;
import com.fujitsu.vdmj.tc.expressions.TCApplyExpression;
import com.fujitsu.vdmj.tc.expressions.TCBinaryExpression;
import com.fujitsu.vdmj.tc.expressions.TCBooleanBinaryExpression;
import com.fujitsu.vdmj.tc.expressions.TCEquivalentExpression;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCFieldExpression;
import com.fujitsu.vdmj.tc.expressions.TCFieldNumberExpression;
import com.fujitsu.vdmj.tc.expressions.TCIsExpression;
import com.fujitsu.vdmj.tc.expressions.TCLambdaExpression;
import com.fujitsu.vdmj.tc.expressions.TCMapEnumExpression;
import com.fujitsu.vdmj.tc.expressions.TCMkBasicExpression;
import com.fujitsu.vdmj.tc.expressions.TCMkTypeExpression;
import com.fujitsu.vdmj.tc.expressions.TCMuExpression;
import com.fujitsu.vdmj.tc.expressions.TCNarrowExpression;
import com.fujitsu.vdmj.tc.expressions.TCOrExpression;
import com.fujitsu.vdmj.tc.expressions.TCPreExpression;
import com.fujitsu.vdmj.tc.expressions.TCSeqEnumExpression;
import com.fujitsu.vdmj.tc.expressions.TCSetEnumExpression;
import com.fujitsu.vdmj.tc.expressions.TCSetRangeExpression;
import com.fujitsu.vdmj.tc.expressions.TCSubseqExpression;
import com.fujitsu.vdmj.tc.expressions.TCTupleExpression;
import com.fujitsu.vdmj.tc.expressions.TCUnaryExpression;
import com.fujitsu.vdmj.tc.expressions.TCUndefinedExpression;
import com.fujitsu.vdmj.tc.expressions.TCVariableExpression;
import com.fujitsu.vdmj.tc.types.TCMapType;
import com.fujitsu.vdmj.tc.types.TCProductType;
import com.fujitsu.vdmj.tc.types.TCRecordType;
import com.fujitsu.vdmj.tc.types.TCSeqType;
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import secco.kernel.Term;

/** Walks an expression from left to right, and demands what each part needs in the context that leads to it. */
final class ExpressionObligations {
    /** Told of each use of one of the model's functions, so that a recursive one can be measured. */
    interface Calls {
        void made(Functions.Use use, LexLocation place, Context context);
    }

    private final Expressions expressions;
    private final Demands demands;
    private final OperatorObligations operators;
    private final Termination termination;
    private final Calls calls;
    private final boolean backed;

    /** For what is not the body of a function. */
    ExpressionObligations(Expressions expressions, Demands demands, Termination termination) {
        this(expressions, demands, termination, (use, place, context) -> {}, false);
    }

    /** A body is backed if its function must be shown total, which covers any {@code undefined} in it. */
    private ExpressionObligations(
            Expressions expressions, Demands demands, Termination termination, Calls calls, boolean backed) {
        this.expressions = expressions;
        this.demands = demands;
        this.operators = new OperatorObligations(expressions, demands);
        this.termination = termination;
        this.calls = calls;
        this.backed = backed;
    }

    /** For the body of a function, given the terms of all its parameters. */
    ExpressionObligations within(ModelFunction function, List<Term> parameters) {
        Calls own = termination.callsIn(function, parameters, demands);
        return new ExpressionObligations(
                expressions,
                demands,
                termination,
                (use, place, context) -> {
                    own.made(use, place, context);
                    calls.made(use, place, context);
                },
                true);
    }

    ExpressionObligations withinLambda() {
        return new ExpressionObligations(expressions, demands, termination, calls, false);
    }

    LocalFunctionObligations functions() {
        return new LocalFunctionObligations(expressions, demands, this);
    }

    BinderObligations binders() {
        return new BinderObligations(expressions, demands, this);
    }

    ControlObligations control() {
        return new ControlObligations(expressions, demands, this);
    }

    void walk(TCExpression expression, Context context) {
        Optional<Functions.Use> use = expressions.functions().use(expression, context.scope());
        if (use.isPresent()) {
            use(use.get(), expression.location, context);
        } else if (expression instanceof TCBooleanBinaryExpression connective) {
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
            walk(application.root, context);
            walk(application.args, context);
            lookup(application, context);
        } else if (expression instanceof TCLambdaExpression lambda) {
            functions().lambda(lambda, context);
        } else if (expression instanceof TCPreExpression) {
            walk(Syntax.parts(expression), context);
        } else if (expression instanceof TCVariableExpression variable) {
            if (variable instanceof Operand
                    && context.scope().local(variable.name).isEmpty()
                    && !context.isBlocked()) {
                demands.unsupported(
                        "operation precondition",
                        variable.location,
                        Unsupported.constructs("calls of operations from lambdas, patterns and clauses"));
            } else if (context.mayBeUnassigned(variable)) {
                demands.typed("subtype", variable, StaticTypes.of(variable), variable.location, context);
            }
        } else if (expression instanceof TCUndefinedExpression && !backed) {
            demands.unreachable(expression.location, context);
        } else {
            construction(expression, context);
            selection(expression, context);
            binders().walk(expression, context);
            control().walk(expression, context);
        }
    }

    void walk(List<TCExpression> parts, Context context) {
        parts.forEach(part -> walk(part, context));
    }

    void operand(TCExpression operand, TCType needed, Context context) {
        walk(operand, context);
        operators.operand(operand, needed, context);
    }

    void condition(TCExpression condition, Context context) {
        operand(condition, OperatorObligations.BOOLEAN, context);
    }

    private void use(Functions.Use use, LexLocation place, Context context) {
        walk(use.arguments(), context);
        for (int i = 0; i < use.arguments().size(); i++) {
            TCExpression argument = use.arguments().get(i);
            demands.subtype(argument, use.callee().parameterTypes().get(i), argument.location, context);
        }
        if (use.isCall() && use.callee().function().pre() != null) {
            Functions functions = expressions.functions();
            demands.add(
                    "function apply",
                    place,
                    context,
                    scope -> expressions.call(
                            requireNonNull(
                                    functions.function(use.callee(), scope).pre()),
                            functions.arguments(use, scope)));
        }
        calls.made(use, place, context);
    }

    private void lookup(TCApplyExpression application, Context context) {
        TCExpression root = application.root;
        boolean map =
                !StaticTypes.alternatives(StaticTypes.of(root), TCMapType.class).isEmpty();
        boolean sequence =
                !StaticTypes.alternatives(StaticTypes.of(root), TCSeqType.class).isEmpty();
        if (Functions.isFunction(root) || (!map && !sequence)) {
            new FunctionValueObligations(expressions, demands).application(application, map || sequence, context);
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
            Term key = expressions.of(application.args.get(0), scope);
            TCType keyType = Types.keys(StaticTypes.of(root));
            return expressions.equalities().isCoarse(keyType, scope)
                    ? expressions.equalities().holds(keys, key, keyType, scope)
                    : member(key, keys);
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
                        "map sequence compatible", map.location, context, scope -> operators.functional(map, scope));
            }
        } else if (expression instanceof TCMkTypeExpression made) {
            walk(made.args, context);
            for (TCRecordType record : StaticTypes.alternatives(StaticTypes.of(made), TCRecordType.class)) {
                for (int i = 0; i < made.args.size(); i++) {
                    demands.subtype(made.args.get(i), record.fields.get(i).type, made.args.get(i).location, context);
                }
                invariant(made, record, context);
            }
        } else if (expression instanceof TCMuExpression mu) {
            modified(mu, context);
        }
    }

    /** Each kind of record that the operand may be is taken as a case of its own. */
    private void modified(TCMuExpression mu, Context context) {
        walk(Syntax.parts(mu), context);
        Predicate<TCType> hasAll = type -> type instanceof TCRecordType record
                && mu.modifiers.stream().allMatch(modifier -> record.findField(modifier.tag.getName()) != null);
        part(mu, mu.record, hasAll, context);
        List<TCRecordType> records = StaticTypes.alternatives(StaticTypes.of(mu.record), TCRecordType.class).stream()
                .filter(hasAll)
                .toList();
        for (TCRecordType record : records) {
            Context at = records.size() == 1
                    ? context
                    : context.assuming(scope -> typing(context.valueOf(mu.record), context.valueOf(record)));
            mu.modifiers.forEach(modifier -> demands.subtype(
                    modifier.value, record.findField(modifier.tag.getName()).type, modifier.value.location, at));
            invariant(mu, record, at);
        }
    }

    private void invariant(TCExpression made, TCRecordType record, Context context) {
        if (record.invdef != null && !record.isMaximal()) {
            demands.typed("subtype", made, record, made.location, context);
        }
    }

    private void selection(TCExpression expression, Context context) {
        if (expression instanceof TCFieldExpression field) {
            walk(field.object, context);
            Predicate<TCType> hasIt =
                    type -> type instanceof TCRecordType record && record.findField(field.field.getName()) != null;
            part(field, field.object, hasIt, context);
        } else if (expression instanceof TCFieldNumberExpression field) {
            walk(field.tuple, context);
            Predicate<TCType> hasIt =
                    type -> type instanceof TCProductType product && product.types.size() >= field.field.value;
            part(field, field.tuple, hasIt, context);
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

    /** Where nothing is known of the whole, all that can be asked is that the part denotes. */
    private void part(TCExpression part, TCExpression whole, Predicate<TCType> hasIt, Context context) {
        if (Inference.isUntyped(whole)) {
            demands.typed("subtype", part, StaticTypes.UNKNOWN, part.location, context);
        } else {
            demands.narrow(whole, hasIt, StaticTypes.UNKNOWN, context);
        }
    }
}
