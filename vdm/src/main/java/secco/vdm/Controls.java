package secco.vdm;

import static secco.vdm.Logic.UNDEFINED;
import static secco.vdm.Logic.joined;
import static secco.vdm.Logic.let;
import static secco.vdm.Logic.provided;
import static secco.vdm.Logic.term;

import com.fujitsu.vdmj.tc.annotations.TCAnnotatedExpression;
import com.fujitsu.vdmj.tc.definitions.TCDefinition;
import com.fujitsu.vdmj.tc.expressions.TCCaseAlternative;
import com.fujitsu.vdmj.tc.expressions.TCCasesExpression;
import com.fujitsu.vdmj.tc.expressions.TCElseIfExpression;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCIfExpression;
import com.fujitsu.vdmj.tc.expressions.TCLetDefExpression;
import com.fujitsu.vdmj.tc.expressions.TCPostOpExpression;
import com.fujitsu.vdmj.tc.expressions.TCPreOpExpression;
import com.fujitsu.vdmj.tc.statements.TCErrorCase;
import com.fujitsu.vdmj.tc.types.TCField;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import secco.kernel.Term;

/** Translates the expressions that choose a branch or define a name, and the conditions of operations. */
final class Controls {
    private final Expressions expressions;

    Controls(Expressions expressions) {
        this.expressions = expressions;
    }

    /** Null for any other expression. */
    @Nullable
    Term of(TCExpression expression, Scope scope) {
        if (expression instanceof TCIfExpression choice) {
            Term condition = expressions.of(choice.ifExp, scope);
            Term then = expressions.of(choice.thenExp, scope);
            return term("if", condition, then, otherwise(choice.elseList, choice.elseExp, scope));
        }
        if (expression instanceof TCCasesExpression cases) {
            return let("v", expressions.of(cases.exp, scope), value -> cases(cases, 0, value, scope));
        }
        if (expression instanceof TCLetDefExpression let) {
            return defined(let.localDefs, let.expression, scope);
        }
        if (expression instanceof TCPreOpExpression pre) {
            List<Term> cases = new ArrayList<>(List.of(expressions.of(pre.expression, scope)));
            errors(pre.errors).forEach(error -> cases.add(expressions.of(error.left, scope)));
            return joined("or", cases);
        }
        if (expression instanceof TCPostOpExpression post) {
            return outcomes(post, scope);
        }
        return expression instanceof TCAnnotatedExpression annotated
                ? expressions.of(annotated.expression, scope)
                : null;
    }

    /** The precondition and the conditions of the errors say which outcomes there may be. They see the old state. */
    private Term outcomes(TCPostOpExpression post, Scope scope) {
        Term normal = expressions.of(post.postexpression, scope);
        if (errors(post.errors).isEmpty()) {
            return normal;
        }
        Scope before = scope;
        for (TCField field : post.state == null ? List.<TCField>of() : post.state.fields) {
            before = before.with(
                    field.tag, scope.local(field.tagname.getOldName()).orElseThrow());
        }
        List<Term> outcomes = new ArrayList<>();
        outcomes.add(
                post.preexpression == null ? normal : term("and", expressions.of(post.preexpression, before), normal));
        for (TCErrorCase error : post.errors) {
            outcomes.add(term("and", expressions.of(error.left, before), expressions.of(error.right, scope)));
        }
        return joined("or", outcomes);
    }

    private static List<TCErrorCase> errors(@Nullable List<TCErrorCase> errors) {
        return errors == null ? List.of() : errors;
    }

    private Term otherwise(List<TCElseIfExpression> branches, TCExpression last, Scope scope) {
        return branches.isEmpty()
                ? expressions.of(last, scope)
                : term(
                        "if",
                        expressions.of(branches.get(0).elseIfExp, scope),
                        expressions.of(branches.get(0).thenExp, scope),
                        otherwise(branches.subList(1, branches.size()), last, scope));
    }

    private Term cases(TCCasesExpression cases, int index, Term value, Scope scope) {
        if (index == cases.cases.size()) {
            return cases.others == null ? UNDEFINED : expressions.of(cases.others, scope);
        }
        TCCaseAlternative alternative = cases.cases.get(index);
        Patterns.Match match =
                expressions.patterns().match(alternative.pattern, value, StaticTypes.of(cases.exp), scope);
        Term result = match.within(scope, inner -> expressions.of(alternative.result, inner));
        return match.tests().isEmpty()
                ? result
                : term("if", match.test(), result, cases(cases, index + 1, value, scope));
    }

    private Term defined(List<TCDefinition> definitions, TCExpression body, Scope scope) {
        if (definitions.isEmpty()) {
            return expressions.of(body, scope);
        }
        List<TCDefinition> rest = definitions.subList(1, definitions.size());
        Optional<LocalFunction> function = LocalFunction.find(definitions.get(0), scope, expressions.symbols());
        if (function.isPresent()) {
            return defined(rest, body, scope.with(definitions.get(0).name.getName(), function.get()));
        }
        LocalValue local = LocalValue.of(definitions.get(0));
        return let(Patterns.nameFor(local.pattern()), expressions.of(local.value(), scope), value -> {
            Patterns.Match match = expressions.patterns().match(local.pattern(), value, local.type(), scope);
            return provided(match.test(), match.within(scope, inner -> defined(rest, body, inner)));
        });
    }
}
