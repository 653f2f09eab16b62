package secco.vdm;

import static secco.vdm.Logic.NIL;
import static secco.vdm.Logic.all;
import static secco.vdm.Logic.binder;
import static secco.vdm.Logic.component;
import static secco.vdm.Logic.equal;
import static secco.vdm.Logic.implies;
import static secco.vdm.Logic.member;
import static secco.vdm.Logic.term;
import static secco.vdm.Logic.typing;

import com.fujitsu.vdmj.tc.types.TCInvariantType;
import com.fujitsu.vdmj.tc.types.TCMapType;
import com.fujitsu.vdmj.tc.types.TCProductType;
import com.fujitsu.vdmj.tc.types.TCRecordType;
import com.fujitsu.vdmj.tc.types.TCSeqType;
import com.fujitsu.vdmj.tc.types.TCSetType;
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import secco.kernel.Sort;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Terms;

/**
 * VDM's equality where it is coarser than the logic's: for a type with an {@code eq} clause, a record with a {@code :-}
 * field, and whatever holds one. Nothing is assumed of it, not even that it is an equivalence.
 */
final class Equalities {
    private final Expressions expressions;
    private final boolean anyCoarse;

    Equalities(Expressions expressions) {
        this.expressions = expressions;
        this.anyCoarse =
                expressions.glossary().types().stream().anyMatch(type -> Types.involves(type, Equalities::isOwn));
    }

    /** Whether the type itself says what its equality is. Within an {@code eq} clause, the operands have lost it. */
    static boolean isOwn(TCType type) {
        return (type instanceof TCInvariantType named && hasClause(named))
                || (type instanceof TCRecordType record
                        && record.fields.stream().anyMatch(field -> field.equalityAbstraction));
    }

    private static boolean hasClause(TCInvariantType type) {
        return type.eqdef != null && !type.isMaximal();
    }

    /** Whether the model has any such type. */
    boolean anyCoarse() {
        return anyCoarse;
    }

    boolean isCoarse(TCType type, Scope scope) {
        return anyCoarse && Types.involves(scope.actual(type), Equalities::isOwn);
    }

    /** That two values, of these static types, are equal. A literal is compared as the other operand is. */
    Term same(Term left, TCType leftType, Term right, TCType rightType, Scope scope) {
        if (left.equals(NIL) || right.equals(NIL) || !(isCoarse(leftType, scope) || isCoarse(rightType, scope))) {
            return equal(left, right);
        }
        TCType first = scope.actual(isCoarse(leftType, scope) ? leftType : rightType);
        TCType second = scope.actual(isCoarse(leftType, scope) ? rightType : leftType);
        List<TCType> members = new ArrayList<>(Types.members(first, Equalities::hasClause));
        Types.members(second, Equalities::hasClause).stream()
                .filter(member -> !StaticTypes.fits(member, first) && !fitsItsBase(member, first))
                .forEach(members::add);
        return among(members, left, right, scope);
    }

    private static boolean fitsItsBase(TCType type, TCType named) {
        return StaticTypes.alternatives(named).stream().anyMatch(base -> StaticTypes.fits(type, base));
    }

    private Term same(Term left, Term right, TCType type, Scope scope) {
        return same(left, type, right, type, scope);
    }

    private Term among(List<TCType> members, Term left, Term right, Scope scope) {
        if (members.size() == 1) {
            return as(members.get(0), left, right);
        }
        Term result = equal(left, right);
        for (TCType member : members) {
            if (isCoarse(member, scope)) {
                UnaryOperator<Term> belongs = value -> member instanceof TCRecordType record
                        ? expressions.types().hasKind(value, record)
                        : typing(value, expressions.types().of(member, scope));
                result = term(
                        "if", term("and", belongs.apply(left), belongs.apply(right)), as(member, left, right), result);
            }
        }
        return result;
    }

    private Term as(TCType type, Term left, Term right) {
        if (type instanceof TCInvariantType named && hasClause(named)) {
            return expressions.call(
                    expressions.glossary().clause("eq", Name.of(named)).orElseThrow(), List.of(left, right));
        }
        if (type instanceof TCRecordType record) {
            return function(
                    record,
                    left,
                    right,
                    (a, b, inner) -> all(record.fields.stream()
                            .filter(field -> !field.equalityAbstraction)
                            .map(field -> same(
                                    expressions.symbols().select(a, field.tag),
                                    expressions.symbols().select(b, field.tag),
                                    field.type,
                                    inner))
                            .toList()));
        }
        return function(type, left, right, (a, b, inner) -> byParts(type, a, b, inner));
    }

    private interface Comparison {
        Term of(Term left, Term right, Scope scope);
    }

    /** A function of its own, since the type may be recursive. */
    private Term function(TCType type, Term left, Term right, Comparison body) {
        String name = "equal_"
                + type.toString().replaceAll("[^\\p{L}\\p{N}]+", " ").strip().replace(' ', '_');
        return expressions
                .symbols()
                .auxiliary("= " + Types.key(type), Name.legal(name), List.of(left, right), symbol -> {
                    Variable a = new Variable("a");
                    Variable b = new Variable("b");
                    Term meaning = body.of(a.of(), b.of(), new Scope(symbol.name()));
                    if (Terms.heads(meaning).stream()
                            .anyMatch(head -> head instanceof Variable && head.sort() == Sort.TYPE)) {
                        throw Unsupported.constructs(
                                "comparisons within a union of a type parameter and an equality of its own");
                    }
                    return Declaration.equation(symbol, List.of(a, b), List.of(), meaning, term("bool"), List.of());
                });
    }

    private Term byParts(TCType type, Term left, Term right, Scope scope) {
        if (type instanceof TCProductType product) {
            return all(IntStream.range(0, product.types.size())
                    .mapToObj(i -> same(component(left, i), component(right, i), product.types.get(i), scope))
                    .toList());
        }
        if (type instanceof TCSetType set) {
            return term("and", within(left, right, set.setof, scope), within(right, left, set.setof, scope));
        }
        if (type instanceof TCSeqType sequence) {
            return term(
                    "and",
                    equal(term("len", left), term("len", right)),
                    binder(
                            "forall_in",
                            "i",
                            term("inds", left),
                            i -> same(term("apply", left, i), term("apply", right, i), sequence.seqof, scope)));
        }
        TCMapType map = (TCMapType) type;
        return term(
                "and",
                same(term("dom", left), term("dom", right), new TCSetType(map.location, map.from), scope),
                agree(left, right, map.from, map.to, scope));
    }

    /** That a set has an element equal to the value. */
    Term holds(Term set, Term value, TCType element, Scope scope) {
        return isCoarse(element, scope)
                ? binder("exists_in", "e", set, e -> same(value, e, element, scope))
                : member(value, set);
    }

    Term within(Term part, Term whole, TCType element, Scope scope) {
        return binder("forall_in", "x", part, x -> holds(whole, x, element, scope));
    }

    /** That two maps have equal values at equal keys. */
    Term agree(Term left, Term right, TCType key, TCType value, Scope scope) {
        return binder(
                "forall_in",
                "j",
                term("dom", left),
                j -> binder(
                        "forall_in",
                        "k",
                        term("dom", right),
                        k -> implies(
                                same(j, k, key, scope),
                                same(term("apply", left, j), term("apply", right, k), value, scope))));
    }

    /** That no two elements of a set are equal. */
    Term distinct(Term set, TCType element, Scope scope) {
        return binder(
                "forall_in",
                "x",
                set,
                x -> binder("forall_in", "y", set, y -> implies(same(x, y, element, scope), equal(x, y))));
    }
}
