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
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.List;
import java.util.Set;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Terms;

/**
 * The operators on sets and maps whose elements, keys or values have an equality of their own. Such a set holds one of
 * each class of equal values. Where an operator could give it several, which one stays is a loose choice.
 */
final class CoarseCollections {
    private static final Set<String> MERGING = Set.of("union", "dunion", "elems", "rng");
    private static final Set<String> UNTRANSLATED = Set.of("dinter", "merge", "inverse", "compose", "raise");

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
            return equalities.isCoarse(key, scope)
                    ? term(
                            "apply",
                            parts.get(0),
                            binder(
                                    "iota_in",
                                    "k",
                                    term("dom", parts.get(0)),
                                    k -> equalities.same(parts.get(1), key, k, key, scope)))
                    : plain;
        }
        if (expression instanceof TCMkBasicExpression token && equalities.isCoarse(StaticTypes.of(token.arg), scope)) {
            throw Unsupported.constructs("tokens of values with an equality of their own");
        }
        if (!equalities.isCoarse(type, scope)) {
            return plain;
        }
        if (UNTRANSLATED.contains(operator)
                || (expression instanceof TCMapCompExpression && equalities.isCoarse(Types.keys(type), scope))) {
            throw new Unsupported("'" + expression + "' is not translated for values with an equality of their own");
        }
        if (expression instanceof TCMapEnumExpression && equalities.isCoarse(Types.keys(type), scope)) {
            return enumerated(plain, Types.keys(type), scope);
        }
        boolean merges = MERGING.contains(operator)
                || expression instanceof TCSetCompExpression
                || (expression instanceof TCSetEnumExpression set && set.members.size() > 1);
        if (!merges) {
            return plain;
        }
        Term site = expressions.symbols().site(expression, scope);
        Variable x = new Variable("x");
        return let(
                "s",
                plain,
                s -> term(
                        "collect",
                        s,
                        over(x, TRUE),
                        over(
                                x,
                                term(
                                        "pick",
                                        site,
                                        equalities.alike(s, x.of(), StaticTypes.elementOfSet(type), scope)))));
    }

    /** The first of equal keys counts. */
    private Term enumerated(Term map, TCType key, Scope scope) {
        List<Term> parts = Terms.parts(map);
        if (parts.isEmpty() || Terms.parts(parts.get(2)).isEmpty()) {
            return map;
        }
        Term rest = let(
                "m",
                enumerated(parts.get(2), key, scope),
                m -> term("dom_by", equalities.alike(term("dom", m), parts.get(0), key, scope), m));
        return term("maplet", parts.get(0), parts.get(1), rest);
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
        Variable x = new Variable("x");
        return term("collect", set, over(x, equalities.holds(other, x.of(), element, scope)), over(x, x.of()));
    }
}
