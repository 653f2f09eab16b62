package secco.vdm;

import static secco.vdm.Logic.ANY;
import static secco.vdm.Logic.EMPTY_SEQ;
import static secco.vdm.Logic.EMPTY_SET;
import static secco.vdm.Logic.all;
import static secco.vdm.Logic.binder;
import static secco.vdm.Logic.component;
import static secco.vdm.Logic.equal;
import static secco.vdm.Logic.implies;
import static secco.vdm.Logic.member;
import static secco.vdm.Logic.numeral;
import static secco.vdm.Logic.set;
import static secco.vdm.Logic.term;
import static secco.vdm.Logic.typing;
import static secco.vdm.Logic.unequal;

import com.fujitsu.vdmj.lex.LexLocation;
import com.fujitsu.vdmj.tc.expressions.TCBinaryExpression;
import com.fujitsu.vdmj.tc.expressions.TCCompExpression;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCIntegerLiteralExpression;
import com.fujitsu.vdmj.tc.expressions.TCMapEnumExpression;
import com.fujitsu.vdmj.tc.expressions.TCMapletExpression;
import com.fujitsu.vdmj.tc.expressions.TCNotInSetExpression;
import com.fujitsu.vdmj.tc.expressions.TCRealLiteralExpression;
import com.fujitsu.vdmj.tc.expressions.TCStarStarExpression;
import com.fujitsu.vdmj.tc.expressions.TCUnaryExpression;
import com.fujitsu.vdmj.tc.types.TCBasicType;
import com.fujitsu.vdmj.tc.types.TCBooleanType;
import com.fujitsu.vdmj.tc.types.TCInMapType;
import com.fujitsu.vdmj.tc.types.TCIntegerType;
import com.fujitsu.vdmj.tc.types.TCMapType;
import com.fujitsu.vdmj.tc.types.TCNaturalType;
import com.fujitsu.vdmj.tc.types.TCNumericType;
import com.fujitsu.vdmj.tc.types.TCRealType;
import com.fujitsu.vdmj.tc.types.TCSeq1Type;
import com.fujitsu.vdmj.tc.types.TCSeqType;
import com.fujitsu.vdmj.tc.types.TCSet1Type;
import com.fujitsu.vdmj.tc.types.TCSetType;
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import secco.kernel.Term;

/** What the operators of VDM-SL demand of their operands. */
final class OperatorObligations {
    private static final LexLocation NOWHERE = LexLocation.ANY;
    private static final TCType ANYTHING = StaticTypes.UNKNOWN;
    static final TCType BOOLEAN = new TCBooleanType(NOWHERE);
    static final TCType NUMBER = new TCRealType(NOWHERE);
    static final TCType SET = new TCSetType(NOWHERE, ANYTHING);
    static final TCType SEQUENCE = new TCSeqType(NOWHERE, ANYTHING);
    static final TCType MAP = new TCMapType(NOWHERE, ANYTHING, ANYTHING);
    static final TCType INTEGER = new TCIntegerType(NOWHERE);
    static final TCType NATURAL = new TCNaturalType(NOWHERE);

    private final Expressions expressions;
    private final Demands demands;

    OperatorObligations(Expressions expressions, Demands demands) {
        this.expressions = expressions;
        this.demands = demands;
    }

    /** That an operand is a truth value, a number or a collection, as the type says. */
    void operand(TCExpression operand, TCType needed, Context context) {
        if (needed instanceof TCBasicType) {
            demands.subtype(operand, needed, operand.location, context);
        } else {
            demands.narrow(operand, type -> StaticTypes.fits(type, needed), needed, context);
        }
    }

    void unary(TCUnaryExpression unary, Context context) {
        String operator = Operators.symbol(unary).orElse("plus");
        TCExpression operand = unary.exp;
        if (Set.of("merge", "inverse").contains(operator) && demands.refusesCoarse(unary, context)) {
            return;
        }
        operand(
                operand,
                switch (operator) {
                    case "not" -> BOOLEAN;
                    case "card", "power" -> SET;
                    case "dunion", "dinter" -> new TCSetType(NOWHERE, SET);
                    case "merge" -> new TCSetType(NOWHERE, MAP);
                    case "hd", "tl", "len", "elems", "inds", "reverse" -> SEQUENCE;
                    case "conc" -> new TCSeqType(NOWHERE, SEQUENCE);
                    case "dom", "rng", "inverse" -> MAP;
                    default -> NUMBER;
                },
                context);
        Predicate<Class<? extends TCType>> surely = kind ->
                StaticTypes.always(StaticTypes.of(operand), kind) && context.doubt(operand) == Inference.Doubt.NONE;
        BiConsumer<String, UnaryOperator<Term>> demand = (kind, goal) ->
                demands.add(kind, unary.location, context, scope -> goal.apply(expressions.of(operand, scope)));
        if ((operator.equals("hd") || operator.equals("tl")) && !surely.test(TCSeq1Type.class)) {
            demand.accept("non-empty sequence", sequence -> unequal(sequence, EMPTY_SEQ));
        } else if (operator.equals("dinter") && !surely.test(TCSet1Type.class)) {
            demand.accept("non-empty set", set -> unequal(set, EMPTY_SET));
        } else if (operator.equals("inverse") && !surely.test(TCInMapType.class)) {
            demand.accept("map inverse", map -> typing(map, term("inmap", ANY, ANY)));
        } else if (operator.equals("merge")) {
            demand.accept(
                    "map set compatible",
                    maps -> binder("forall_in", "m", maps, m -> binder("forall_in", "n", maps, n -> compatible(m, n))));
        }
    }

    /** For any operator but a connective. */
    void binary(TCBinaryExpression binary, Context context) {
        String operator = binary instanceof TCNotInSetExpression
                ? "member"
                : Operators.symbol(binary).orElse("equals");
        if (Operators.isComparison(operator)) {
            comparison(binary, context);
            return;
        }
        if (binary instanceof TCCompExpression && Functions.isFunction(binary.left)) {
            new FunctionValueObligations(expressions, demands).composition(binary, context);
            return;
        }
        if (binary instanceof TCStarStarExpression
                && StaticTypes.alternatives(StaticTypes.of(binary.left), TCNumericType.class)
                        .isEmpty()) {
            iteration(binary, context);
            return;
        }
        boolean ofSequence = !StaticTypes.alternatives(StaticTypes.of(binary.left), TCSeqType.class)
                .isEmpty();
        List<TCType> needed = switch (operator) {
            case "plus", "minus", "times", "divide", "raise" -> List.of(NUMBER, NUMBER);
            case "div", "rem", "mod" -> List.of(INTEGER, INTEGER);
            case "member" -> List.of(ANYTHING, SET);
            case "subset", "psubset", "union", "inter", "difference" -> List.of(SET, SET);
            case "concat" -> List.of(SEQUENCE, SEQUENCE);
            case "override" -> List.of(ofSequence ? SEQUENCE : MAP, MAP);
            case "munion", "compose" -> List.of(MAP, MAP);
            case "dom_to", "dom_by" -> List.of(SET, MAP);
            case "rng_to", "rng_by" -> List.of(MAP, SET);
            default -> List.of(ANYTHING, ANYTHING);
        };
        operand(binary.left, needed.get(0), context);
        operand(binary.right, needed.get(1), context);
        BiConsumer<String, BinaryOperator<Term>> demand = (kind, goal) -> demands.add(
                kind,
                binary.location,
                context,
                scope -> goal.apply(expressions.of(binary.left, scope), expressions.of(binary.right, scope)));
        if (Set.of("divide", "div", "rem", "mod").contains(operator) && !isNonZeroNumeral(binary.right)) {
            demand.accept("non-zero", (left, right) -> unequal(right, numeral(0)));
        } else if (operator.equals("raise") && !context.knows(binary.right, NATURAL)) {
            demand.accept(
                    "non-zero",
                    (base, power) -> term("or", unequal(base, numeral(0)), term("at_least", power, numeral(0))));
            if (!context.knows(binary.right, INTEGER) && !context.knows(binary.left, NATURAL)) {
                demand.accept(
                        "subtype",
                        (base, power) -> term("or", term("at_least", base, numeral(0)), typing(power, term("int"))));
            }
        } else if (operator.equals("munion")) {
            TCType type = StaticTypes.of(binary);
            Equalities equalities = expressions.equalities();
            demand.accept(
                    "map compatible",
                    (left, right) -> equalities.isCoarse(type, context.scope())
                            ? equalities.agree(left, right, Types.keys(type), Types.values(type), context.scope())
                            : compatible(left, right));
        } else if (operator.equals("compose")) {
            demand.accept("map compose", (left, right) -> term("subset", term("rng", right), term("dom", left)));
        } else if (operator.equals("override") && ofSequence) {
            demand.accept(
                    "sequence modification", (left, right) -> term("subset", term("dom", right), term("inds", left)));
        }
    }

    /** What is applied more than once must accept its own results. */
    private void iteration(TCBinaryExpression power, Context context) {
        operand(power.right, NATURAL, context);
        if (Functions.isFunction(power.left)) {
            new FunctionValueObligations(expressions, demands).iteration(power, context);
            return;
        }
        operand(power.left, MAP, context);
        demands.add(
                "map iteration",
                power.location,
                context,
                scope -> implies(
                        term("greater", context.valueOf(power.right), numeral(1)),
                        term(
                                "subset",
                                term("rng", context.valueOf(power.left)),
                                term("dom", context.valueOf(power.left)))));
    }

    private void comparison(TCBinaryExpression comparison, Context context) {
        TCType needed;
        try {
            List<TCType> ordered = Orders.of(comparison, context.scope()).stream()
                    .flatMap(type -> expressions.glossary().clause("ord", Name.of(type)).stream())
                    .map(order -> order.parameterTypes().get(0))
                    .toList();
            needed = ordered.isEmpty() ? NUMBER : StaticTypes.union(ordered);
        } catch (Unsupported unsupported) {
            demands.unsupported("ordered", comparison.location, unsupported);
            return;
        }
        for (TCExpression operand : List.of(comparison.left, comparison.right)) {
            demands.typedUnlessKnown("ordered", operand, needed, operand.location, context);
        }
    }

    private static boolean isNonZeroNumeral(TCExpression expression) {
        return (expression instanceof TCIntegerLiteralExpression integer && integer.value.value != 0)
                || (expression instanceof TCRealLiteralExpression real && real.value.value != 0);
    }

    private static Term compatible(Term m, Term n) {
        return binder(
                "forall_in",
                "k",
                term("dom", m),
                key -> implies(member(key, term("dom", n)), equal(term("apply", m, key), term("apply", n, key))));
    }

    /** That pairs with the same key have the same value. */
    static Term functional(Term pairs) {
        return binder("forall_in", "p", pairs, p -> binder("forall_in", "q", pairs, q -> agree(p, q)));
    }

    /** The same for maplets that are written out: two by two if they are few, which spares a proof its case analysis. */
    Term functional(TCMapEnumExpression map, Scope scope) {
        Equalities equalities = expressions.equalities();
        List<TCMapletExpression> maplets = map.members;
        if (maplets.size() > 6 && !equalities.isCoarse(StaticTypes.of(map), scope)) {
            return functional(set(maplets.stream()
                    .map(maplet -> expressions.pair(maplet, scope))
                    .toList()));
        }
        BiFunction<TCExpression, TCExpression, Term> same = (a, b) -> equalities.same(
                expressions.of(a, scope), StaticTypes.of(a), expressions.of(b, scope), StaticTypes.of(b), scope);
        List<Term> agreements = new ArrayList<>();
        for (int i = 0; i < maplets.size(); i++) {
            TCMapletExpression first = maplets.get(i);
            for (TCMapletExpression later : maplets.subList(i + 1, maplets.size())) {
                agreements.add(implies(same.apply(first.left, later.left), same.apply(first.right, later.right)));
            }
        }
        return all(agreements);
    }

    private static Term agree(Term p, Term q) {
        return implies(equal(component(p, 0), component(q, 0)), equal(component(p, 1), component(q, 1)));
    }
}
