package secco.vdm;

import static secco.vdm.Logic.NIL;
import static secco.vdm.Logic.UNDEFINED;
import static secco.vdm.Logic.all;
import static secco.vdm.Logic.binder;
import static secco.vdm.Logic.component;
import static secco.vdm.Logic.equal;
import static secco.vdm.Logic.joined;
import static secco.vdm.Logic.let;
import static secco.vdm.Logic.member;
import static secco.vdm.Logic.not;
import static secco.vdm.Logic.numeral;
import static secco.vdm.Logic.provided;
import static secco.vdm.Logic.sequence;
import static secco.vdm.Logic.set;
import static secco.vdm.Logic.string;
import static secco.vdm.Logic.term;
import static secco.vdm.Logic.tuple;
import static secco.vdm.Logic.typing;
import static secco.vdm.Logic.unequal;

import com.fujitsu.vdmj.tc.annotations.TCAnnotatedExpression;
import com.fujitsu.vdmj.tc.definitions.TCDefinition;
import com.fujitsu.vdmj.tc.definitions.TCExplicitFunctionDefinition;
import com.fujitsu.vdmj.tc.expressions.TCApplyExpression;
import com.fujitsu.vdmj.tc.expressions.TCBinaryExpression;
import com.fujitsu.vdmj.tc.expressions.TCBooleanLiteralExpression;
import com.fujitsu.vdmj.tc.expressions.TCCaseAlternative;
import com.fujitsu.vdmj.tc.expressions.TCCasesExpression;
import com.fujitsu.vdmj.tc.expressions.TCCharLiteralExpression;
import com.fujitsu.vdmj.tc.expressions.TCElseIfExpression;
import com.fujitsu.vdmj.tc.expressions.TCExists1Expression;
import com.fujitsu.vdmj.tc.expressions.TCExistsExpression;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCFieldExpression;
import com.fujitsu.vdmj.tc.expressions.TCFieldNumberExpression;
import com.fujitsu.vdmj.tc.expressions.TCForAllExpression;
import com.fujitsu.vdmj.tc.expressions.TCFuncInstantiationExpression;
import com.fujitsu.vdmj.tc.expressions.TCIfExpression;
import com.fujitsu.vdmj.tc.expressions.TCIntegerLiteralExpression;
import com.fujitsu.vdmj.tc.expressions.TCIotaExpression;
import com.fujitsu.vdmj.tc.expressions.TCIsExpression;
import com.fujitsu.vdmj.tc.expressions.TCLambdaExpression;
import com.fujitsu.vdmj.tc.expressions.TCLetBeStExpression;
import com.fujitsu.vdmj.tc.expressions.TCLetDefExpression;
import com.fujitsu.vdmj.tc.expressions.TCMapCompExpression;
import com.fujitsu.vdmj.tc.expressions.TCMapEnumExpression;
import com.fujitsu.vdmj.tc.expressions.TCMapletExpression;
import com.fujitsu.vdmj.tc.expressions.TCMkBasicExpression;
import com.fujitsu.vdmj.tc.expressions.TCMkTypeExpression;
import com.fujitsu.vdmj.tc.expressions.TCMuExpression;
import com.fujitsu.vdmj.tc.expressions.TCNarrowExpression;
import com.fujitsu.vdmj.tc.expressions.TCNilExpression;
import com.fujitsu.vdmj.tc.expressions.TCNotEqualExpression;
import com.fujitsu.vdmj.tc.expressions.TCNotInSetExpression;
import com.fujitsu.vdmj.tc.expressions.TCPostOpExpression;
import com.fujitsu.vdmj.tc.expressions.TCPreExpression;
import com.fujitsu.vdmj.tc.expressions.TCPreOpExpression;
import com.fujitsu.vdmj.tc.expressions.TCQuoteLiteralExpression;
import com.fujitsu.vdmj.tc.expressions.TCRealLiteralExpression;
import com.fujitsu.vdmj.tc.expressions.TCSeqCompExpression;
import com.fujitsu.vdmj.tc.expressions.TCSeqEnumExpression;
import com.fujitsu.vdmj.tc.expressions.TCSetCompExpression;
import com.fujitsu.vdmj.tc.expressions.TCSetEnumExpression;
import com.fujitsu.vdmj.tc.expressions.TCSetRangeExpression;
import com.fujitsu.vdmj.tc.expressions.TCStarStarExpression;
import com.fujitsu.vdmj.tc.expressions.TCStringLiteralExpression;
import com.fujitsu.vdmj.tc.expressions.TCSubseqExpression;
import com.fujitsu.vdmj.tc.expressions.TCTupleExpression;
import com.fujitsu.vdmj.tc.expressions.TCUnaryExpression;
import com.fujitsu.vdmj.tc.expressions.TCUnaryPlusExpression;
import com.fujitsu.vdmj.tc.expressions.TCUndefinedExpression;
import com.fujitsu.vdmj.tc.expressions.TCVariableExpression;
import com.fujitsu.vdmj.tc.statements.TCErrorCase;
import com.fujitsu.vdmj.tc.types.TCFunctionType;
import com.fujitsu.vdmj.tc.types.TCMapType;
import com.fujitsu.vdmj.tc.types.TCOperationType;
import com.fujitsu.vdmj.tc.types.TCRecordType;
import com.fujitsu.vdmj.tc.types.TCTokenType;
import com.fujitsu.vdmj.tc.types.TCType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Application;
import secco.kernel.Literal;
import secco.kernel.Symbol;
import secco.kernel.Term;

/** Translates expressions. */
final class Expressions {
    /** A call of one of the model's functions, by name. */
    record Callee(
            ModelFunction function, List<TCType> typeArguments, List<Term> captured, List<TCType> parameterTypes) {}

    private final Glossary glossary;
    private final Symbols symbols;
    private final Types types;
    private final Patterns patterns;
    private final Binders binders;

    Expressions(Glossary glossary, Symbols symbols) {
        this.glossary = glossary;
        this.symbols = symbols;
        this.types = new Types(symbols);
        this.patterns = new Patterns(symbols, this);
        this.binders = new Binders(symbols, types, patterns, this);
    }

    Glossary glossary() {
        return glossary;
    }

    Symbols symbols() {
        return symbols;
    }

    Types types() {
        return types;
    }

    Patterns patterns() {
        return patterns;
    }

    Binders binders() {
        return binders;
    }

    List<Term> of(List<TCExpression> expressions, Scope scope) {
        return expressions.stream().map(expression -> of(expression, scope)).toList();
    }

    Term of(TCExpression expression, Scope scope) {
        if (expression instanceof TCVariableExpression variable) {
            return scope.local(variable.name).orElseGet(() -> global(variable));
        }
        if (expression instanceof TCApplyExpression application) {
            return application(application, scope);
        }
        if (expression instanceof TCBinaryExpression binary) {
            return binary(binary, of(binary.left, scope), of(binary.right, scope));
        }
        if (expression instanceof TCUnaryExpression unary) {
            Term operand = of(unary.exp, scope);
            return unary instanceof TCUnaryPlusExpression ? operand : term(operator(unary), operand);
        }
        Term term = literal(expression);
        term = term != null ? term : construction(expression, scope);
        term = term != null ? term : selection(expression, scope);
        term = term != null ? term : binder(expression, scope);
        term = term != null ? term : control(expression, scope);
        if (term == null) {
            throw expression instanceof TCLambdaExpression
                            || expression instanceof TCFuncInstantiationExpression
                            || expression instanceof TCPreExpression
                    ? Unsupported.constructs("function values and curried functions")
                    : new Unsupported("the expression '" + expression + "' is not translated");
        }
        return term;
    }

    private Term global(TCVariableExpression variable) {
        Name name = Glossary.referent(variable);
        if (glossary.values().containsKey(name)
                && !(variable.getDefinition() instanceof TCExplicitFunctionDefinition)) {
            return symbols.constant(name).of();
        }
        TCType type = StaticTypes.of(variable);
        throw type instanceof TCOperationType
                ? Unsupported.constructs("calls of operations")
                : name.simple().startsWith("eq_")
                        ? Unsupported.constructs("types with an eq clause")
                        : type instanceof TCFunctionType
                                ? Unsupported.constructs("function values and curried functions")
                                : new Unsupported("'" + variable + "' is no value or parameter");
    }

    /** The function that an application calls, unless it applies a map, a sequence or a function value. */
    Optional<Callee> callee(TCApplyExpression application, Scope scope) {
        TCExpression root = application.root;
        TCFuncInstantiationExpression instance = root instanceof TCFuncInstantiationExpression given ? given : null;
        if (!((instance == null ? root : instance.function) instanceof TCVariableExpression variable)
                || scope.local(variable.name).isPresent()) {
            return Optional.empty();
        }
        Optional<LocalFunction> local = scope.function(variable.name);
        if (local.isPresent()) {
            return local.map(found -> new Callee(found.lifted(), List.of(), found.captured(), found.parameterTypes()));
        }
        return glossary.function(Glossary.referent(variable))
                .map(function -> instance == null
                        ? new Callee(function, List.of(), List.of(), function.parameterTypes())
                        : new Callee(function, instance.actualTypes, List.of(), instance.type.parameters));
    }

    /** A callee's type arguments or captured variables, followed by its other arguments. */
    List<Term> arguments(Callee callee, TCApplyExpression application, Scope scope) {
        // Within a polymorphic function, a comparison is one of numbers.
        if (callee.typeArguments().stream()
                .anyMatch(type -> StaticTypes.orderedBy(type).isPresent())) {
            throw Unsupported.constructs("type arguments with an ord clause");
        }
        return Stream.of(types.of(callee.typeArguments(), scope), callee.captured(), of(application.args, scope))
                .flatMap(List::stream)
                .toList();
    }

    Term call(ModelFunction function, List<Term> arguments) {
        Symbol symbol = symbols.constant(function.name());
        if (!arguments.stream().map(Term::shape).toList().equals(symbol.parameters())) {
            throw new Unsupported("the arguments of " + symbol + " do not fit its parameters");
        }
        return new Application(symbol, arguments);
    }

    private Term application(TCApplyExpression application, Scope scope) {
        Optional<Callee> callee = callee(application, scope);
        if (callee.isPresent()) {
            return call(callee.get().function(), arguments(callee.get(), application, scope));
        }
        Term root = of(application.root, scope);
        if (application.args.size() != 1
                || !StaticTypes.alternatives(StaticTypes.of(application.root), TCFunctionType.class)
                        .isEmpty()) {
            throw Unsupported.constructs("function values and curried functions");
        }
        return term("apply", root, of(application.args.get(0), scope));
    }

    private Term binary(TCBinaryExpression binary, Term left, Term right) {
        if (binary instanceof TCNotEqualExpression) {
            return unequal(left, right);
        }
        if (binary instanceof TCNotInSetExpression) {
            return not(member(left, right));
        }
        if (binary instanceof TCStarStarExpression
                && !StaticTypes.alternatives(StaticTypes.of(binary.left), TCMapType.class)
                        .isEmpty()) {
            throw Unsupported.constructs("iterated maps");
        }
        String operator = operator(binary);
        Optional<ModelFunction> order = Operators.isComparison(operator)
                ? Operators.order(binary).flatMap(type -> glossary.clause("ord", type))
                : Optional.empty();
        if (order.isEmpty()) {
            return term(operator, left, right);
        }
        boolean ascending = operator.equals("less") || operator.equals("at_most");
        Term before = call(order.get(), ascending ? List.of(left, right) : List.of(right, left));
        return operator.startsWith("at_") ? term("or", before, equal(left, right)) : before;
    }

    private static String operator(TCExpression expression) {
        return Operators.symbol(expression)
                .orElseThrow(() -> new Unsupported("the expression '" + expression + "' is not translated"));
    }

    private static @Nullable Term literal(TCExpression expression) {
        if (expression instanceof TCBooleanLiteralExpression truth) {
            return term(truth.value.value ? "true" : "false");
        }
        if (expression instanceof TCIntegerLiteralExpression integer) {
            return numeral(integer.value.value);
        }
        if (expression instanceof TCRealLiteralExpression real) {
            if (!Double.isFinite(real.value.value)) {
                throw Unsupported.constructs("numerals beyond VDMJ's range");
            }
            return numeral(BigDecimal.valueOf(real.value.value));
        }
        if (expression instanceof TCCharLiteralExpression character) {
            return new Literal.Char(character.value.unicode);
        }
        if (expression instanceof TCQuoteLiteralExpression quote) {
            return new Literal.Quote(quote.type.value);
        }
        if (expression instanceof TCStringLiteralExpression text) {
            return string(text.value.value);
        }
        return expression instanceof TCNilExpression
                ? NIL
                : expression instanceof TCUndefinedExpression ? UNDEFINED : null;
    }

    private @Nullable Term construction(TCExpression expression, Scope scope) {
        if (expression instanceof TCSetEnumExpression set) {
            return set(of(set.members, scope));
        }
        if (expression instanceof TCSetRangeExpression range) {
            return term("range", of(range.first, scope), of(range.last, scope));
        }
        if (expression instanceof TCSeqEnumExpression sequence) {
            return sequence(of(sequence.members, scope));
        }
        if (expression instanceof TCMapEnumExpression map) {
            List<Term> pairs =
                    map.members.stream().map(maplet -> pair(maplet, scope)).toList();
            Term result = term("empty_map");
            for (int i = pairs.size() - 1; i >= 0; i--) {
                result = term("maplet", component(pairs.get(i), 0), component(pairs.get(i), 1), result);
            }
            return result;
        }
        if (expression instanceof TCTupleExpression tuple) {
            return tuple(of(tuple.args, scope));
        }
        if (expression instanceof TCMkBasicExpression made && made.type instanceof TCTokenType) {
            return term("mk_token", of(made.arg, scope));
        }
        if (expression instanceof TCMkTypeExpression made) {
            return symbols.make(recordOf(made), of(made.args, scope));
        }
        return expression instanceof TCMuExpression mu ? modified(mu, scope) : null;
    }

    Term pair(TCMapletExpression maplet, Scope scope) {
        return tuple(List.of(of(maplet.left, scope), of(maplet.right, scope)));
    }

    private Term modified(TCMuExpression mu, Scope scope) {
        TCRecordType record = recordOf(mu.record);
        Map<String, Term> changes = new HashMap<>();
        mu.modifiers.forEach(modifier -> changes.put(modifier.tag.getName(), of(modifier.value, scope)));
        return let(
                "r",
                of(mu.record, scope),
                old -> symbols.make(
                        record,
                        record.fields.stream()
                                .map(field -> changes.getOrDefault(field.tag, symbols.select(old, field.tag)))
                                .toList()));
    }

    /** The one record type that an expression can have. */
    static TCRecordType recordOf(TCExpression expression) {
        List<TCRecordType> records = StaticTypes.alternatives(StaticTypes.of(expression), TCRecordType.class);
        if (records.stream().map(Name::of).distinct().count() != 1) {
            throw Unsupported.constructs("mu expressions over a union of records");
        }
        return records.get(0);
    }

    private @Nullable Term selection(TCExpression expression, Scope scope) {
        if (expression instanceof TCFieldExpression field) {
            return symbols.select(of(field.object, scope), field.field.getName());
        }
        if (expression instanceof TCFieldNumberExpression field) {
            return component(of(field.tuple, scope), Math.toIntExact(field.field.value - 1));
        }
        if (expression instanceof TCSubseqExpression part) {
            return term("subsequence", of(part.seq, scope), of(part.from, scope), of(part.to, scope));
        }
        if (expression instanceof TCIsExpression test) {
            if (test.basictype == null && test.typedef == null) {
                throw new Unsupported("VDMJ did not resolve the type " + test.typename);
            }
            TCType type = test.basictype != null ? test.basictype : test.typedef.getType();
            return typing(of(test.test, scope), types.of(type, scope));
        }
        return expression instanceof TCNarrowExpression narrowed ? of(narrowed.test, scope) : null;
    }

    private @Nullable Term binder(TCExpression expression, Scope scope) {
        if (expression instanceof TCForAllExpression all) {
            return binders.forall(Binding.of(all.bindList), scope, inner -> of(all.predicate, inner));
        }
        if (expression instanceof TCExistsExpression some) {
            List<Binding> bindings = Binding.of(some.bindList);
            return binders.matched(bindings, some.predicate)
                    .map(value -> matches(of(value, scope), bindings.get(0), scope))
                    .orElseGet(() -> binders.exists(bindings, some.predicate, scope));
        }
        if (expression instanceof TCExists1Expression one) {
            return binders.unique("exists1", Binding.of(one.bind), one.predicate, scope);
        }
        if (expression instanceof TCIotaExpression the) {
            return binders.unique("iota", Binding.of(the.bind), the.predicate, scope);
        }
        if (expression instanceof TCSetCompExpression set) {
            return binders.set(Binding.of(set.bindings), set.predicate, scope, inner -> of(set.first, inner));
        }
        if (expression instanceof TCSeqCompExpression sequence) {
            return binders.sequence(sequence, scope);
        }
        if (expression instanceof TCMapCompExpression map) {
            return binders.map(map, scope);
        }
        return expression instanceof TCLetBeStExpression choice ? binders.choice(choice, scope) : null;
    }

    private Term matches(Term value, Binding binding, Scope scope) {
        return all(List.of(
                typing(value, types.of(binding.type(), scope)),
                patterns.match(binding.pattern(), value, binding.type(), scope).test()));
    }

    private @Nullable Term control(TCExpression expression, Scope scope) {
        if (expression instanceof TCIfExpression choice) {
            Term condition = of(choice.ifExp, scope);
            Term then = of(choice.thenExp, scope);
            return term("if", condition, then, otherwise(choice.elseList, choice.elseExp, scope));
        }
        if (expression instanceof TCCasesExpression cases) {
            return let("v", of(cases.exp, scope), value -> cases(cases, 0, value, scope));
        }
        if (expression instanceof TCLetDefExpression let) {
            return defined(let.localDefs, let.expression, scope);
        }
        if (expression instanceof TCPreOpExpression pre) {
            List<Term> cases = new ArrayList<>(List.of(of(pre.expression, scope)));
            errors(pre.errors).forEach(error -> cases.add(of(error.left, scope)));
            return joined("or", cases);
        }
        if (expression instanceof TCPostOpExpression post) {
            if (!errors(post.errors).isEmpty()) {
                throw Unsupported.constructs("postconditions with errs clauses");
            }
            return of(post.postexpression, scope);
        }
        return expression instanceof TCAnnotatedExpression annotated ? of(annotated.expression, scope) : null;
    }

    private static List<TCErrorCase> errors(@Nullable List<TCErrorCase> errors) {
        return errors == null ? List.of() : errors;
    }

    private Term otherwise(List<TCElseIfExpression> branches, TCExpression last, Scope scope) {
        return branches.isEmpty()
                ? of(last, scope)
                : term(
                        "if",
                        of(branches.get(0).elseIfExp, scope),
                        of(branches.get(0).thenExp, scope),
                        otherwise(branches.subList(1, branches.size()), last, scope));
    }

    private Term cases(TCCasesExpression cases, int index, Term value, Scope scope) {
        if (index == cases.cases.size()) {
            return cases.others == null ? UNDEFINED : of(cases.others, scope);
        }
        TCCaseAlternative alternative = cases.cases.get(index);
        Patterns.Match match = patterns.match(alternative.pattern, value, StaticTypes.of(cases.exp), scope);
        Term result = match.within(scope, inner -> of(alternative.result, inner));
        return match.tests().isEmpty()
                ? result
                : term("if", match.test(), result, cases(cases, index + 1, value, scope));
    }

    private Term defined(List<TCDefinition> definitions, TCExpression body, Scope scope) {
        if (definitions.isEmpty()) {
            return of(body, scope);
        }
        List<TCDefinition> rest = definitions.subList(1, definitions.size());
        if (definitions.get(0) instanceof TCExplicitFunctionDefinition function) {
            return defined(rest, body, scope.with(function.name.getName(), LocalFunction.of(function, scope, symbols)));
        }
        LocalValue local = LocalValue.of(definitions.get(0));
        return let(Patterns.nameFor(local.pattern()), of(local.value(), scope), value -> {
            Patterns.Match match = patterns.match(local.pattern(), value, local.type(), scope);

            return provided(match.test(), match.within(scope, inner -> defined(rest, body, inner)));
        });
    }
}
