package secco.vdm;

import static secco.vdm.Logic.ANY;
import static secco.vdm.Logic.NIL;
import static secco.vdm.Logic.TRUE;
import static secco.vdm.Logic.UNDEFINED;
import static secco.vdm.Logic.all;
import static secco.vdm.Logic.component;
import static secco.vdm.Logic.equal;
import static secco.vdm.Logic.let;
import static secco.vdm.Logic.not;
import static secco.vdm.Logic.numeral;
import static secco.vdm.Logic.over;
import static secco.vdm.Logic.sequence;
import static secco.vdm.Logic.set;
import static secco.vdm.Logic.string;
import static secco.vdm.Logic.term;
import static secco.vdm.Logic.tuple;
import static secco.vdm.Logic.typing;

import com.fujitsu.vdmj.tc.definitions.TCExplicitFunctionDefinition;
import com.fujitsu.vdmj.tc.expressions.TCBinaryExpression;
import com.fujitsu.vdmj.tc.expressions.TCBooleanLiteralExpression;
import com.fujitsu.vdmj.tc.expressions.TCCharLiteralExpression;
import com.fujitsu.vdmj.tc.expressions.TCCompExpression;
import com.fujitsu.vdmj.tc.expressions.TCEqualsExpression;
import com.fujitsu.vdmj.tc.expressions.TCExists1Expression;
import com.fujitsu.vdmj.tc.expressions.TCExistsExpression;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCFieldExpression;
import com.fujitsu.vdmj.tc.expressions.TCFieldNumberExpression;
import com.fujitsu.vdmj.tc.expressions.TCForAllExpression;
import com.fujitsu.vdmj.tc.expressions.TCIntegerLiteralExpression;
import com.fujitsu.vdmj.tc.expressions.TCIotaExpression;
import com.fujitsu.vdmj.tc.expressions.TCIsExpression;
import com.fujitsu.vdmj.tc.expressions.TCLetBeStExpression;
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
import com.fujitsu.vdmj.tc.types.TCMapType;
import com.fujitsu.vdmj.tc.types.TCOperationType;
import com.fujitsu.vdmj.tc.types.TCRecordType;
import com.fujitsu.vdmj.tc.types.TCTokenType;
import com.fujitsu.vdmj.tc.types.TCType;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Literal;
import secco.kernel.Term;
import secco.kernel.Variable;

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
    private final Functions functions;
    private final Equalities equalities;
    private final CoarseCollections collections;
    private final Orders orders;
    private final Controls controls;

    Expressions(Glossary glossary, Symbols symbols) {
        this.glossary = glossary;
        this.symbols = symbols;
        this.equalities = new Equalities(this);
        this.collections = new CoarseCollections(this);
        this.orders = new Orders(this);
        this.controls = new Controls(this);
        this.types = new Types(symbols, equalities);
        this.patterns = new Patterns(this);
        this.binders = new Binders(symbols, types, patterns, this);
        this.functions = new Functions(this);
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

    Functions functions() {
        return functions;
    }

    Equalities equalities() {
        return equalities;
    }

    Orders orders() {
        return orders;
    }

    List<Term> of(List<TCExpression> expressions, Scope scope) {
        return expressions.stream().map(expression -> of(expression, scope)).toList();
    }

    Term of(TCExpression expression, Scope scope) {
        Term plain = plain(expression, scope);
        return equalities.anyCoarse() ? collections.of(expression, plain, scope) : plain;
    }

    private Term plain(TCExpression expression, Scope scope) {
        Term use = functions.of(expression, scope);
        if (use != null) {
            return use;
        }
        if (expression instanceof TCVariableExpression variable) {
            return scope.local(variable.name).orElseGet(() -> global(variable));
        }
        if (expression instanceof TCBinaryExpression binary) {
            return binary(binary, of(binary.left, scope), of(binary.right, scope), scope);
        }
        if (expression instanceof TCUnaryExpression unary) {
            Term operand = of(unary.exp, scope);
            return unary instanceof TCUnaryPlusExpression ? operand : term(operator(unary), operand);
        }
        Term term = literal(expression);
        term = term != null ? term : construction(expression, scope);
        term = term != null ? term : selection(expression, scope);
        term = term != null ? term : binder(expression, scope);
        term = term != null ? term : controls.of(expression, scope);
        if (term == null) {
            throw new Unsupported("the expression '" + expression + "' is not translated");
        }
        return term;
    }

    private Term global(TCVariableExpression variable) {
        Name name = Glossary.referent(variable);
        if (glossary.values().containsKey(name)
                && !(variable.getDefinition() instanceof TCExplicitFunctionDefinition)) {
            return symbols.constant(name).of();
        }
        throw StaticTypes.of(variable) instanceof TCOperationType
                ? Unsupported.constructs("calls of operations")
                : new Unsupported("'" + variable + "' is no value or parameter");
    }

    Term call(ModelFunction function, List<Term> arguments) {
        return Symbols.applied(symbols.constant(function.name()), arguments);
    }

    private Term binary(TCBinaryExpression binary, Term left, Term right, Scope scope) {
        if (binary instanceof TCEqualsExpression || binary instanceof TCNotEqualExpression) {
            Term same = equalities.same(left, StaticTypes.of(binary.left), right, StaticTypes.of(binary.right), scope);
            return binary instanceof TCEqualsExpression ? same : not(same);
        }
        if (binary instanceof TCNotInSetExpression) {
            return not(collections.binary(binary, "member", left, right, scope));
        }
        if (binary instanceof TCCompExpression && Functions.isFunction(binary.left)) {
            return functions.closures().composed(left, right);
        }
        if (binary instanceof TCStarStarExpression && Functions.isFunction(binary.left)) {
            return functions.closures().iterated(left, right);
        }
        if (binary instanceof TCStarStarExpression
                && !StaticTypes.alternatives(StaticTypes.of(binary.left), TCMapType.class)
                        .isEmpty()) {
            return iteratedMap(left, right);
        }
        String operator = operator(binary);
        if (Operators.isComparison(operator)) {
            return orders.compare(binary, operator, left, right, scope);
        }
        return equalities.anyCoarse()
                ? collections.binary(binary, operator, left, right, scope)
                : term(operator, left, right);
    }

    private Term iteratedMap(Term map, Term count) {
        return symbols.auxiliary("map **", "iterated_map", List.of(map, count), symbol -> {
            Variable m = new Variable("m");
            Variable n = new Variable("n");
            Variable x = new Variable("x");
            Term identity = term("map_collect", term("dom", m.of()), over(x, TRUE), over(x, x.of()), over(x, x.of()));
            Term body = term(
                    "if",
                    equal(n.of(), numeral(0)),
                    identity,
                    term("compose", m.of(), symbol.of(m.of(), term("minus", n.of(), numeral(1)))));
            return Declaration.equation(
                    symbol, List.of(m, n), List.of(typing(n.of(), term("nat"))), body, ANY, List.of());
        });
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

    /** Of a union, each record that has the fields is modified in its own way. */
    private Term modified(TCMuExpression mu, Scope scope) {
        Map<String, Term> changes = new HashMap<>();
        mu.modifiers.forEach(modifier -> changes.put(modifier.tag.getName(), of(modifier.value, scope)));
        List<TCRecordType> records = Types.members(StaticTypes.of(mu.record), named -> false).stream()
                .flatMap(type -> type instanceof TCRecordType record ? Stream.of(record) : Stream.of())
                .toList();
        return let("r", of(mu.record, scope), old -> {
            Term result = UNDEFINED;
            for (TCRecordType record : records) {
                if (changes.keySet().stream().allMatch(tag -> record.findField(tag) != null)) {
                    Term made = symbols.make(
                            record,
                            record.fields.stream()
                                    .map(field -> changes.getOrDefault(field.tag, symbols.select(old, field.tag)))
                                    .toList());
                    result = records.size() == 1 ? made : term("if", types.hasKind(old, record), made, result);
                }
            }
            if (result.equals(UNDEFINED)) {
                throw new Unsupported("VDMJ finds no record type for '" + mu + "'");
            }
            return result;
        });
    }

    /** The one record type that an expression can have. */
    static TCRecordType recordOf(TCExpression expression) {
        List<TCRecordType> records = StaticTypes.alternatives(StaticTypes.of(expression), TCRecordType.class);
        if (records.stream().map(Name::of).distinct().count() != 1) {
            throw Unsupported.constructs("the fields of mu expressions over a union of records");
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
            return types.test(of(test.test, scope), StaticTypes.of(test.test), type, scope);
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
}
