package secco.vdm;

import static secco.vdm.Logic.TRUE;
import static secco.vdm.Logic.binder;
import static secco.vdm.Logic.is;
import static secco.vdm.Logic.let;
import static secco.vdm.Logic.not;
import static secco.vdm.Logic.over;
import static secco.vdm.Logic.provided;
import static secco.vdm.Logic.term;

import com.fujitsu.vdmj.tc.expressions.TCApplyExpression;
import com.fujitsu.vdmj.tc.expressions.TCBinaryExpression;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCMapCompExpression;
import com.fujitsu.vdmj.tc.expressions.TCMapEnumExpression;
import com.fujitsu.vdmj.tc.expressions.TCMkBasicExpression;
import com.fujitsu.vdmj.tc.expressions.TCSetCompExpression;
import com.fujitsu.vdmj.tc.expressions.TCSetEnumExpression;
import com.fujitsu.vdmj.tc.expressions.TCStarStarExpression;
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Terms;

/**
 * The operators on sets and maps whose elements, keys or values have an equality of their own. Such a set holds one of
 * each class of equal values. Where an operator could give it several, which one stays is a loose choice.
 */
final class CoarseCollections {
    private static final Set<String> JOINING = Set.of("union", "dunion", "elems", "rng");

    private final Expressions expressions;
    private final Equalities equalities;

    CoarseCollections(Expressions expressions) {
        this.expressions = expressions;
        this.equalities = expressions.equalities();
    }

    /** What an expression means, given what it would mean with the logic's equality. */
    Term of(TCExpression expression, Term plain, Scope scope) {
        TCType type = StaticTypes.of(expression);
        String operator = Operators.symbol(expression).orElse("");
        if (expression instanceof TCApplyExpression application && is(plain, "apply")) {
            TCType key = Types.keys(StaticTypes.of(application.root));
            List<Term> parts = Terms.parts(plain);
            return equalities.isCoarse(key, scope) ? lookup(parts.get(0), parts.get(1), key, scope) : plain;
        }
        if (expression instanceof TCMkBasicExpression token && equalities.isCoarse(StaticTypes.of(token.arg), scope)) {
            throw Unsupported.constructs("tokens of values with an equality of their own");
        }
        if (expression instanceof TCStarStarExpression && equalities.isCoarse(Types.keys(type), scope)) {
            throw Unsupported.constructs("iterated maps whose keys have an equality of their own");
        }
        boolean joinsKeys = operator.equals("merge")
                || expression instanceof TCMapCompExpression
                || (expression instanceof TCMapEnumExpression map && map.members.size() > 1);
        if (joinsKeys && equalities.isCoarse(Types.keys(type), scope)) {
            return let(
                    "m",
                    plain,
                    m -> provided(
                            equalities.agree(m, m, Types.keys(type), Types.values(type), scope),
                            term("dom_to", representatives(term("dom", m), Types.keys(type), expression, scope), m)));
        }
        TCType element = StaticTypes.elementOfSet(type);
        if (!equalities.isCoarse(element, scope)) {
            return plain;
        }
        if (operator.equals("dinter")) {
            return let("sets", Terms.parts(plain).get(0), sets -> {
                Term first = term("pick", expressions.symbols().site(expression, scope), sets);
                return those(first, x -> binder("forall_in", "s", sets, s -> equalities.holds(s, x, element, scope)));
            });
        }
        boolean joins = JOINING.contains(operator)
                || expression instanceof TCSetCompExpression
                || (expression instanceof TCSetEnumExpression set && set.members.size() > 1);
        return joins ? let("s", plain, s -> representatives(s, element, expression, scope)) : plain;
    }

    /** One of each class of equal elements. */
    private Term representatives(Term set, TCType element, TCExpression place, Scope scope) {
        Variable x = new Variable("x");
        Term alike = those(set, y -> equalities.same(x.of(), element, y, element, scope));
        return term(
                "collect",
                set,
                over(x, TRUE),
                over(x, term("pick", expressions.symbols().site(place, scope), alike)));
    }

    private static Term those(Term set, UnaryOperator<Term> test) {
        Variable x = new Variable("x");
        return term("collect", set, over(x, test.apply(x.of())), over(x, x.of()));
    }

    /** A map's value at the key that is equal to the one given. */
    private Term lookup(Term map, Term given, TCType key, Scope scope) {
        return term(
                "apply",
                map,
                binder("iota_in", "k", term("dom", map), k -> equalities.same(given, key, k, key, scope)));
    }

    /** An operator of two operands, which has the logic's meaning unless it compares such values. */
    Term binary(TCBinaryExpression binary, String operator, Term left, Term right, Scope scope) {
        TCType first = StaticTypes.of(binary.left);
        TCType second = StaticTypes.of(binary.right);
        List<TCType> compared = switch (operator) {
            case "member" -> List.of(first, StaticTypes.elementOfSet(second));
            case "subset", "psubset", "inter", "difference" ->
                List.of(StaticTypes.elementOfSet(first), StaticTypes.elementOfSet(second));
            case "dom_to", "dom_by" -> List.of(StaticTypes.elementOfSet(first), Types.keys(second));
            case "rng_to", "rng_by" -> List.of(Types.values(first), StaticTypes.elementOfSet(second));
            case "override" -> List.of(Types.keys(first), Types.keys(second));
            case "compose" -> List.of(Types.keys(first), Types.values(second));
            case "munion" -> List.of(first, second);
            default -> List.of();
        };
        List<TCType> coarse = compared.stream()
                .filter(type -> equalities.isCoarse(type, scope))
                .toList();
        if (coarse.isEmpty()) {
            return term(operator, left, right);
        }
        TCType type = coarse.size() == 2 && !StaticTypes.fits(coarse.get(1), coarse.get(0))
                ? StaticTypes.union(coarse)
                : coarse.get(0);
        return switch (operator) {
            case "member" -> equalities.holds(right, left, type, scope);
            case "subset" -> equalities.within(left, right, type, scope);
            case "psubset" ->
                term(
                        "and",
                        equalities.within(left, right, type, scope),
                        not(equalities.within(right, left, type, scope)));
            case "inter" -> shared(left, right, type, scope);
            case "difference" -> term(operator, left, shared(left, right, type, scope));
            case "dom_to", "dom_by" -> term(operator, shared(term("dom", right), left, type, scope), right);
            case "rng_to", "rng_by" -> term(operator, left, shared(term("rng", left), right, type, scope));
            case "compose" -> composed(left, right, type, scope);
            case "override" -> overridden(left, right, type, scope);
            default ->
                provided(
                        equalities.agree(left, right, Types.keys(type), Types.values(type), scope),
                        overridden(left, right, Types.keys(type), scope));
        };
    }

    private Term overridden(Term left, Term right, TCType key, Scope scope) {
        Term kept = equalities.isCoarse(key, scope)
                ? term("dom_by", shared(term("dom", left), term("dom", right), key, scope), left)
                : left;
        return term("override", kept, right);
    }

    /** The elements of one set that are equal to some element of another. */
    private Term shared(Term set, Term other, TCType element, Scope scope) {
        return those(set, x -> equalities.holds(other, x, element, scope));
    }

    private Term composed(Term outer, Term inner, TCType key, Scope scope) {
        Variable k = new Variable("k");
        Term value = lookup(outer, term("apply", inner, k.of()), key, scope);
        return term("map_collect", term("dom", inner), over(k, TRUE), over(k, k.of()), over(k, value));
    }
}
