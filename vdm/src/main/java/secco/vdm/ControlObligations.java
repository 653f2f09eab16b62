package secco.vdm;

import static secco.vdm.Logic.joined;
import static secco.vdm.Logic.not;
import static secco.vdm.Logic.typing;

import com.fujitsu.vdmj.lex.LexLocation;
import com.fujitsu.vdmj.tc.annotations.TCAnnotatedExpression;
import com.fujitsu.vdmj.tc.definitions.TCDefinition;
import com.fujitsu.vdmj.tc.definitions.TCEqualsDefinition;
import com.fujitsu.vdmj.tc.expressions.TCCaseAlternative;
import com.fujitsu.vdmj.tc.expressions.TCCasesExpression;
import com.fujitsu.vdmj.tc.expressions.TCElseIfExpression;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCIfExpression;
import com.fujitsu.vdmj.tc.expressions.TCLetDefExpression;
import com.fujitsu.vdmj.tc.patterns.TCIdentifierPattern;
import com.fujitsu.vdmj.tc.patterns.TCIgnorePattern;
import com.fujitsu.vdmj.tc.patterns.TCPattern;
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.List;
import java.util.function.Function;
import secco.kernel.Term;

/** The obligations of conditionals, cases and local definitions. */
final class ControlObligations {
    private final Expressions expressions;
    private final Demands demands;
    private final ExpressionObligations parts;

    ControlObligations(Expressions expressions, Demands demands, ExpressionObligations parts) {
        this.expressions = expressions;
        this.demands = demands;
        this.parts = parts;
    }

    void walk(TCExpression expression, Context context) {
        if (expression instanceof TCIfExpression choice) {
            Context rest = branch(choice.ifExp, choice.thenExp, context);
            for (TCElseIfExpression next : choice.elseList) {
                rest = branch(next.elseIfExp, next.thenExp, rest);
            }
            parts.walk(choice.elseExp, rest);
        } else if (expression instanceof TCCasesExpression cases) {
            cases(cases, context);
        } else if (expression instanceof TCLetDefExpression let) {
            Context inner = context;
            for (TCDefinition definition : let.localDefs) {
                inner = defining(definition, inner);
            }
            parts.walk(let.expression, inner);
        } else if (expression instanceof TCAnnotatedExpression annotated) {
            parts.walk(annotated.expression, context);
        }
    }

    /** Gives the context in which the branch is not taken. */
    private Context branch(TCExpression condition, TCExpression result, Context context) {
        parts.condition(condition, context);
        parts.walk(result, context.assuming(condition));
        return context.denying(condition);
    }

    private void cases(TCCasesExpression cases, Context context) {
        parts.walk(cases.exp, context);
        Context rest = context;
        for (TCCaseAlternative alternative : cases.cases) {
            pattern(alternative.pattern, rest);
            parts.walk(alternative.result, rest.matching(alternative.pattern, cases.exp));
            rest = rest.assuming(scope -> not(context.test(alternative.pattern, cases.exp)));
        }
        if (cases.others != null) {
            parts.walk(cases.others, rest);
        } else if (cases.cases.stream().noneMatch(alternative -> matchesAnything(alternative.pattern))) {
            demands.add(
                    "cases exhaustive",
                    cases.location,
                    context,
                    scope -> joined(
                            "or",
                            cases.cases.stream()
                                    .map(alternative -> context.test(alternative.pattern, cases.exp))
                                    .toList()));
        }
    }

    /** Walks the expressions that a pattern holds in brackets. */
    void pattern(TCPattern pattern, Context context) {
        parts.walk(Syntax.parts(pattern), context);
    }

    private static boolean matchesAnything(TCPattern pattern) {
        return pattern instanceof TCIdentifierPattern || pattern instanceof TCIgnorePattern;
    }

    /** Walks a definition in a {@code let} or {@code def}, and gives the context that follows it. */
    Context defining(TCDefinition definition, Context context) {
        if (definition.isFunction()) {
            return parts.functions().local(definition, context);
        }
        if (definition instanceof TCEqualsDefinition equation && equation.bind != null) {
            parts.walk(equation.test, context);
            return among(Binding.of(equation.bind), equation.test, equation.location, context);
        }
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

    /** A value must be in the set or sequence that it is bound in, and match the pattern. */
    private Context among(Binding binding, TCExpression value, LexLocation place, Context context) {
        parts.binders().bound(List.of(binding), null, context);
        Function<Scope, Term> among = scope -> parts.binders().holds(binding, context.valueOf(value), context);
        demands.add(BinderObligations.membership(binding), place, context, among);
        matches(binding.pattern(), value, context.typeOf(value), place, context);
        return context.assuming(among).matching(binding.pattern(), value);
    }

    /** A value must match its pattern. Its declared type is always demanded, since later obligations rely on it. */
    void value(LocalValue local, Function<Scope, Term> named, Context context) {
        parts.walk(local.value(), context);
        TCType declared = local.declared();
        if (declared != null) {
            demands.add(
                    "subtype",
                    local.location(),
                    context,
                    scope -> typing(named.apply(scope), expressions.types().of(declared, scope)));
        }
        matches(
                local.pattern(),
                local.value(),
                declared != null ? declared : context.typeOf(local.value()),
                local.location(),
                context);
    }

    private void matches(TCPattern pattern, TCExpression value, TCType type, LexLocation place, Context context) {
        pattern(pattern, context);
        if (expressions.patterns().canFail(List.of(pattern), List.of(type), context.scope())) {
            demands.add(
                    "value binding",
                    place,
                    context,
                    scope -> expressions
                            .patterns()
                            .match(pattern, expressions.of(value, scope), type, scope)
                            .test());
        }
    }
}
