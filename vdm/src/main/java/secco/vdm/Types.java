package secco.vdm;

import static secco.vdm.Logic.joined;
import static secco.vdm.Logic.product;
import static secco.vdm.Logic.term;

import com.fujitsu.vdmj.tc.types.TCBooleanType;
import com.fujitsu.vdmj.tc.types.TCBracketType;
import com.fujitsu.vdmj.tc.types.TCCharacterType;
import com.fujitsu.vdmj.tc.types.TCFunctionType;
import com.fujitsu.vdmj.tc.types.TCInMapType;
import com.fujitsu.vdmj.tc.types.TCIntegerType;
import com.fujitsu.vdmj.tc.types.TCInvariantType;
import com.fujitsu.vdmj.tc.types.TCMapType;
import com.fujitsu.vdmj.tc.types.TCNaturalOneType;
import com.fujitsu.vdmj.tc.types.TCNaturalType;
import com.fujitsu.vdmj.tc.types.TCOptionalType;
import com.fujitsu.vdmj.tc.types.TCParameterType;
import com.fujitsu.vdmj.tc.types.TCProductType;
import com.fujitsu.vdmj.tc.types.TCQuoteType;
import com.fujitsu.vdmj.tc.types.TCRationalType;
import com.fujitsu.vdmj.tc.types.TCRealType;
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
import java.util.List;
import java.util.Map;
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

    Types(Symbols symbols) {
        this.symbols = symbols;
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
            return term(set instanceof TCSet1Type ? "set1" : "set", of(set.setof, scope));
        }
        if (type instanceof TCSeqType sequence) {
            return term(sequence instanceof TCSeq1Type ? "seq1" : "seq", of(sequence.seqof, scope));
        }
        if (type instanceof TCMapType map) {
            return term(map instanceof TCInMapType ? "inmap" : "map", of(map.from, scope), of(map.to, scope));
        }
        throw type instanceof TCFunctionType
                ? Unsupported.constructs("function values and curried functions")
                : new Unsupported("the type " + type + " is not translated");
    }

    List<Term> of(Collection<? extends TCType> types, Scope scope) {
        return types.stream().map(type -> of(type, scope)).toList();
    }
}
