package secco.vdm;

import static secco.vdm.Logic.TRUE;
import static secco.vdm.Logic.argument;
import static secco.vdm.Logic.term;
import static secco.vdm.Logic.typing;

import com.fujitsu.vdmj.lex.LexLocation;
import com.fujitsu.vdmj.tc.definitions.TCExplicitFunctionDefinition;
import com.fujitsu.vdmj.tc.expressions.TCApplyExpression;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCFuncInstantiationExpression;
import com.fujitsu.vdmj.tc.expressions.TCLambdaExpression;
import com.fujitsu.vdmj.tc.expressions.TCPreExpression;
import com.fujitsu.vdmj.tc.expressions.TCVariableExpression;
import com.fujitsu.vdmj.tc.lex.TCNameToken;
import com.fujitsu.vdmj.tc.types.TCFunctionType;
import com.fujitsu.vdmj.tc.types.TCMapType;
import com.fujitsu.vdmj.tc.types.TCRecordType;
import com.fujitsu.vdmj.tc.types.TCSeqType;
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Term;

/** Translates the uses of functions: calls, applications of function values, and lambdas. */
final class Functions {
    /**
     * A function that is named, and given some of its lists of arguments, or none, or all.
     *
     * @param arguments those of all the lists that are given
     * @param lists how many are given
     */
    record Use(Expressions.Callee callee, List<TCExpression> arguments, int lists) {
        boolean isCall() {
            return lists == callee.function().arities().size();
        }
    }

    private final Expressions expressions;
    private final Glossary glossary;
    private final Symbols symbols;
    private final Closures closures;
    private final Map<Name, Boolean> comparing = new HashMap<>();

    Functions(Expressions expressions) {
        this.expressions = expressions;
        this.glossary = expressions.glossary();
        this.symbols = expressions.symbols();
        this.closures = new Closures(expressions);
    }

    Closures closures() {
        return closures;
    }

    /** Empty for any other expression, such as the application of a map or of the result of a call. */
    Optional<Use> use(TCExpression expression, Scope scope) {
        if (!(expression instanceof TCApplyExpression application)) {
            return named(expression, scope).map(callee -> new Use(callee, List.of(), 0));
        }
        return use(application.root, scope)
                .filter(root -> !root.isCall())
                .map(root -> new Use(
                        root.callee,
                        Stream.concat(root.arguments.stream(), application.args.stream())
                                .toList(),
                        root.lists + 1));
    }

    private Optional<Expressions.Callee> named(TCExpression expression, Scope scope) {
        TCFuncInstantiationExpression instance =
                expression instanceof TCFuncInstantiationExpression given ? given : null;
        if (!((instance == null ? expression : instance.function) instanceof TCVariableExpression variable)
                || scope.local(variable.name).isPresent()) {
            return Optional.empty();
        }
        Optional<LocalFunction> local = scope.function(variable.name);
        List<Term> captured = local.map(LocalFunction::captured).orElse(List.of());
        return local.map(LocalFunction::lifted)
                .or(() -> glossary.function(Glossary.referent(variable)))
                .map(function -> instance == null
                        ? new Expressions.Callee(
                                function,
                                List.of(),
                                captured,
                                local.map(LocalFunction::parameterTypes).orElse(function.parameterTypes()))
                        : new Expressions.Callee(
                                function,
                                instance.actualTypes,
                                captured,
                                ModelFunction.parameterTypes(ModelFunction.stages(
                                        instance.type, function.arities().size()))));
    }

    /** A callee's type arguments and what it captures, followed by its other arguments. */
    List<Term> arguments(Use use, Scope scope) {
        return Stream.of(
                        expressions.types().of(use.callee.typeArguments(), scope),
                        use.callee.captured(),
                        expressions.of(use.arguments, scope))
                .flatMap(List::stream)
                .toList();
    }

    /** The callee, or the copy of it that compares values as its type arguments do. */
    ModelFunction function(Expressions.Callee callee, Scope scope) {
        ModelFunction function = callee.function();
        Map<TCNameToken, TCType> special = new HashMap<>();
        for (int i = 0; i < callee.typeArguments().size(); i++) {
            TCType type = scope.actual(callee.typeArguments().get(i));
            if (expressions.equalities().isCoarse(type, scope)
                    || (StaticTypes.holdsOrdered(type) && compares(function))) {
                LexLocation place = function.location();
                special.put(
                        new TCNameToken(
                                place, place.module, function.typeParameters().get(i)),
                        type);
            }
        }
        return special.isEmpty() ? function : symbols.copies().instance(function, special);
    }

    private boolean compares(ModelFunction function) {
        return comparing.computeIfAbsent(function.name(), name -> compares(function, new HashSet<>()));
    }

    /** Whether it may order values of a type parameter, itself or through another polymorphic function. */
    private boolean compares(ModelFunction function, Set<Name> seen) {
        return !function.typeParameters().isEmpty()
                && seen.add(function.name())
                && function.bodies().stream()
                        .flatMap(body -> Mentions.in(body).stream())
                        .anyMatch(part -> part instanceof TCVariableExpression variable
                                ? glossary.function(Glossary.referent(variable))
                                        .map(other -> compares(other, seen))
                                        .orElse(variable.getDefinition() instanceof TCExplicitFunctionDefinition local
                                                && local.typeParams != null)
                                : Operators.ordersParameters(part));
    }

    /** Null for an expression that is not about functions. An application of a map or sequence is translated too. */
    @Nullable
    Term of(TCExpression expression, Scope scope) {
        Use use = use(expression, scope).orElse(null);
        if (use != null) {
            ModelFunction function = function(use.callee, scope);
            return use.isCall()
                    ? expressions.call(function, arguments(use, scope))
                    : closures.of(function, use.lists, arguments(use, scope));
        }
        if (expression instanceof TCApplyExpression application) {
            return application(application, scope);
        }
        if (expression instanceof TCLambdaExpression lambda) {
            LocalFunction local = lifted(lambda, scope);
            return closures.of(local.lifted(), 0, local.captured());
        }
        return expression instanceof TCPreExpression pre ? precondition(pre.function, pre.args, scope) : null;
    }

    /** Its result has the type that VDMJ infers, if that can be relied on. No operator mistypes a record. */
    LocalFunction lifted(TCLambdaExpression lambda, Scope scope) {
        TCType inferred = StaticTypes.of(lambda.expression);
        boolean reliable = StaticTypes.always(inferred, TCRecordType.class) || !Inference.isDoubtful(lambda.expression);
        ModelFunction written =
                ModelFunction.of(lambda, scope.owner() + "_lambda", reliable ? inferred : StaticTypes.UNKNOWN);
        return LocalFunction.of(lambda, written, scope, symbols);
    }

    private Term application(TCApplyExpression application, Scope scope) {
        Term root = expressions.of(application.root, scope);
        Term argument = argument(expressions.of(application.args, scope));
        TCType type = StaticTypes.of(application.root);
        boolean collection = !StaticTypes.alternatives(type, TCMapType.class).isEmpty()
                || !StaticTypes.alternatives(type, TCSeqType.class).isEmpty();
        if (application.args.size() != 1 || (isFunction(application.root) && !collection)) {
            return term("invoke", root, argument);
        }
        return isFunction(application.root)
                ? term(
                        "if",
                        typing(root, term("function_value")),
                        term("invoke", root, argument),
                        term("apply", root, argument))
                : term("apply", root, argument);
    }

    /** Whether the expression's value may be a function. */
    static boolean isFunction(TCExpression expression) {
        return !StaticTypes.alternatives(StaticTypes.of(expression), TCFunctionType.class)
                .isEmpty();
    }

    /** What {@code pre_(f, a, …)} means. It is true of what is no function, and before a curried function's last list. */
    Term precondition(TCExpression function, List<TCExpression> arguments, Scope scope) {
        Use use = use(function, scope).filter(found -> !found.isCall()).orElse(null);
        if (use == null) {
            return isFunction(function)
                    ? term("admits", expressions.of(function, scope), argument(expressions.of(arguments, scope)))
                    : TRUE;
        }
        ModelFunction callee = function(use.callee, scope);
        ModelFunction pre = callee.pre();
        List<Term> all = new ArrayList<>(arguments(use, scope));
        all.addAll(expressions.of(arguments, scope));
        int needed = callee.typeParameters().size() + callee.patterns().size();
        return pre == null || all.size() < needed ? TRUE : expressions.call(pre, all.subList(0, needed));
    }
}
