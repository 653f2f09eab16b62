package secco.vdm;

import static secco.vdm.Logic.argumentType;
import static secco.vdm.Logic.binder;
import static secco.vdm.Logic.equal;
import static secco.vdm.Logic.joined;
import static secco.vdm.Logic.product;
import static secco.vdm.Logic.term;
import static secco.vdm.Logic.typing;

import com.fujitsu.vdmj.tc.types.TCBooleanType;
import com.fujitsu.vdmj.tc.types.TCBracketType;
import com.fujitsu.vdmj.tc.types.TCCharacterType;
import com.fujitsu.vdmj.tc.types.TCFunctionType;
import com.fujitsu.vdmj.tc.types.TCInMapType;
import com.fujitsu.vdmj.tc.types.TCIntegerType;
import com.fujitsu.vdmj.tc.types.TCInvariantType;
import com.fujitsu.vdmj.tc.types.TCMapType;
import com.fujitsu.vdmj.tc.types.TCNamedType;
import com.fujitsu.vdmj.tc.types.TCNaturalOneType;
import com.fujitsu.vdmj.tc.types.TCNaturalType;
import com.fujitsu.vdmj.tc.types.TCOptionalType;
import com.fujitsu.vdmj.tc.types.TCParameterType;
import com.fujitsu.vdmj.tc.types.TCProductType;
import com.fujitsu.vdmj.tc.types.TCQuoteType;
import com.fujitsu.vdmj.tc.types.TCRationalType;
import com.fujitsu.vdmj.tc.types.TCRealType;
import com.fujitsu.vdmj.tc.types.TCRecordType;
import com.fujitsu.vdmj.tc.types.TCSeq1Type;
import com.fujitsu.vdmj.tc.types.TCSeqType;
import com.fujitsu.vdmj.tc.types.TCSet1Type;
import com.fujitsu.vdmj.tc.types.TCSetType;
import com.fujitsu.vdmj.tc.types.TCTokenType;
import com.fujitsu.vdmj.tc.types.TCType;
import com.fujitsu.vdmj.tc.types.TCUndefinedType;
import com.fujitsu.vdmj.tc.types.TCUnionType;
import com.fujitsu.vdmj.tc.types.TCUnknownType;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import secco.kernel.Literal;
import secco.kernel.Term;

/** Translates types. */
final class Types {
    private static final Map<Class<? extends TCType>, String> BASIC = Map.of(
            TCBooleanType.class, "bool",
            TCNaturalOneType.class, "nat1",
            TCNaturalType.class, "nat",
            TCIntegerType.class, "int",
            TCRationalType.class, "rat",
            TCRealType.class, "real",
            TCCharacterType.class, "char",
            TCTokenType.class, "token",
            TCUnknownType.class, "any",
            TCUndefinedType.class, "any");

    private final Symbols symbols;
    private final Equalities equalities;

    Types(Symbols symbols, Equalities equalities) {
        this.symbols = symbols;
        this.equalities = equalities;
    }

    Term of(TCType type, Scope scope) {
        String basic = BASIC.get(type.getClass());
        if (basic != null) {
            return term(basic);
        }
        if (type instanceof TCInvariantType named) {
            Symbols.TypeSymbols found = symbols.type(named);
            return (named.isMaximal() ? found.bare() : found.whole()).of();
        }
        if (type instanceof TCBracketType bracket) {
            return of(bracket.type, scope);
        }
        if (type instanceof TCParameterType parameter) {
            return scope.typeParameter(parameter.name.getName()).of();
        }
        if (type instanceof TCQuoteType quote) {
            return term("only", new Literal.Quote(quote.value));
        }
        if (type instanceof TCOptionalType optional) {
            return term("optional", of(optional.type, scope));
        }
        if (type instanceof TCUnionType union) {
            return joined("either", of(union.types, scope));
        }
        if (type instanceof TCProductType product) {
            return product(of(product.types, scope));
        }
        if (type instanceof TCSetType set) {
            Term all = term(set instanceof TCSet1Type ? "set1" : "set", of(set.setof, scope));
            return withDistinct(all, "s", s -> s, set.setof, scope);
        }
        if (type instanceof TCSeqType sequence) {
            return term(sequence instanceof TCSeq1Type ? "seq1" : "seq", of(sequence.seqof, scope));
        }
        if (type instanceof TCMapType map) {
            Term all = term(map instanceof TCInMapType ? "inmap" : "map", of(map.from, scope), of(map.to, scope));
            Term keyed = withDistinct(all, "m", m -> term("dom", m), map.from, scope);
            return map instanceof TCInMapType ? withDistinct(keyed, "m", m -> term("rng", m), map.to, scope) : keyed;
        }
        if (type instanceof TCFunctionType function) {
            return term(
                    function.partial ? "partial_function" : "total_function",
                    argumentType(of(function.parameters, scope)),
                    of(function.result, scope));
        }
        throw new Unsupported("the type " + type + " is not translated");
    }

    /** The collections in which no two of some parts are equal, if their type has an equality of its own. */
    private Term withDistinct(Term collections, String name, UnaryOperator<Term> parts, TCType part, Scope scope) {
        return equalities.isCoarse(part, scope)
                ? binder("subtype", name, collections, whole -> equalities.distinct(parts.apply(whole), part, scope))
                : collections;
    }

    /** That a value, whose static type is known, has another type. */
    Term test(Term value, TCType known, TCType wanted, Scope scope) {
        List<TCRecordType> records = StaticTypes.alternatives(wanted, TCRecordType.class);
        Set<Name> names = records.stream().map(Name::of).collect(Collectors.toSet());
        boolean kindSuffices = scope.leadsBack(of(wanted, scope))
                && !records.isEmpty()
                && StaticTypes.always(wanted, TCRecordType.class)
                && StaticTypes.alternatives(known).stream()
                        .allMatch(type -> type instanceof TCRecordType record
                                ? !names.contains(Name.of(record)) || StaticTypes.fits(record, wanted)
                                : !StaticTypes.isUnknown(type) && !(type instanceof TCParameterType));
        return kindSuffices
                ? joined(
                        "or",
                        records.stream().map(record -> hasKind(value, record)).toList())
                : typing(value, of(wanted, scope));
    }

    Term hasKind(Term value, TCRecordType record) {
        return equal(term("kind_of", value), symbols.kind(record));
    }

    /** The members of a type, through unions and through all names but those that are kept. An optional type among them stands for nil. */
    static List<TCType> members(TCType type, Predicate<TCInvariantType> kept) {
        Map<String, TCType> found = new LinkedHashMap<>();
        gather(type, kept, new HashSet<>(), found);
        return List.copyOf(found.values());
    }

    private static void gather(
            TCType type, Predicate<TCInvariantType> kept, Set<Name> seen, Map<String, TCType> found) {
        if (type instanceof TCOptionalType) {
            found.put("nil", new TCOptionalType(type.location, StaticTypes.UNKNOWN));
        }
        boolean opens = type instanceof TCNamedType named
                ? !kept.test(named)
                : type instanceof TCUnionType || type instanceof TCOptionalType || type instanceof TCBracketType;
        if (!opens) {
            found.putIfAbsent(key(type), type);
        } else if (!(type instanceof TCNamedType named) || seen.add(Name.of(named))) {
            parts(type).forEach(part -> gather(part, kept, seen, found));
        }
    }

    /** Text that tells a type from every other. VDMJ's own equality looks through names. */
    static String key(TCType type) {
        return type instanceof TCInvariantType named
                ? Name.of(named) + (named.isMaximal() ? "!" : "")
                : parts(type).isEmpty()
                        ? type.toString()
                        : type.getClass().getSimpleName()
                                + parts(type).stream().map(Types::key).toList();
    }

    static TCType keys(TCType map) {
        return StaticTypes.union(StaticTypes.alternatives(map, TCMapType.class).stream()
                .map(each -> each.from)
                .toList());
    }

    static TCType values(TCType map) {
        return StaticTypes.union(StaticTypes.alternatives(map, TCMapType.class).stream()
                .map(each -> each.to)
                .toList());
    }

    /** Whether the type, or that of any part of its values, passes a test. */
    static boolean involves(TCType type, Predicate<TCType> test) {
        return involves(type, test, new HashSet<>());
    }

    private static boolean involves(TCType type, Predicate<TCType> test, Set<Name> seen) {
        return test.test(type)
                || ((!(type instanceof TCInvariantType named) || seen.add(Name.of(named)))
                        && parts(type).stream().anyMatch(part -> involves(part, test, seen)));
    }

    private static List<TCType> parts(TCType type) {
        if (type instanceof TCRecordType record) {
            return record.fields.stream().map(field -> field.type).toList();
        }
        if (type instanceof TCNamedType named) {
            return List.of(named.type);
        }
        if (type instanceof TCBracketType bracket) {
            return List.of(bracket.type);
        }
        if (type instanceof TCOptionalType optional) {
            return List.of(optional.type);
        }
        if (type instanceof TCUnionType union) {
            return List.copyOf(union.types);
        }
        if (type instanceof TCProductType product) {
            return product.types;
        }
        if (type instanceof TCSetType set) {
            return List.of(set.setof);
        }
        if (type instanceof TCSeqType sequence) {
            return List.of(sequence.seqof);
        }
        return type instanceof TCMapType map ? List.of(map.from, map.to) : List.of();
    }

    List<Term> of(Collection<? extends TCType> types, Scope scope) {
        return types.stream().map(type -> of(type, scope)).toList();
    }
}
