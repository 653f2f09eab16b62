package secco.vdm;

import com.fujitsu.vdmj.lex.LexLocation;
import com.fujitsu.vdmj.tc.expressions.TCAbsoluteExpression;
import com.fujitsu.vdmj.tc.expressions.TCDomainResByExpression;
import com.fujitsu.vdmj.tc.expressions.TCDomainResToExpression;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCMapUnionExpression;
import com.fujitsu.vdmj.tc.expressions.TCPlusExpression;
import com.fujitsu.vdmj.tc.expressions.TCPlusPlusExpression;
import com.fujitsu.vdmj.tc.expressions.TCRangeResByExpression;
import com.fujitsu.vdmj.tc.expressions.TCRangeResToExpression;
import com.fujitsu.vdmj.tc.expressions.TCReverseExpression;
import com.fujitsu.vdmj.tc.expressions.TCSeqCompExpression;
import com.fujitsu.vdmj.tc.expressions.TCSeqConcatExpression;
import com.fujitsu.vdmj.tc.expressions.TCSetCompExpression;
import com.fujitsu.vdmj.tc.expressions.TCSetDifferenceExpression;
import com.fujitsu.vdmj.tc.expressions.TCSetIntersectExpression;
import com.fujitsu.vdmj.tc.expressions.TCSetRangeExpression;
import com.fujitsu.vdmj.tc.expressions.TCSetUnionExpression;
import com.fujitsu.vdmj.tc.expressions.TCSubseqExpression;
import com.fujitsu.vdmj.tc.expressions.TCSubtractExpression;
import com.fujitsu.vdmj.tc.expressions.TCTailExpression;
import com.fujitsu.vdmj.tc.expressions.TCTimesExpression;
import com.fujitsu.vdmj.tc.expressions.TCUnaryMinusExpression;
import com.fujitsu.vdmj.tc.types.TCBracketType;
import com.fujitsu.vdmj.tc.types.TCFunctionType;
import com.fujitsu.vdmj.tc.types.TCInMapType;
import com.fujitsu.vdmj.tc.types.TCIntegerType;
import com.fujitsu.vdmj.tc.types.TCInvariantType;
import com.fujitsu.vdmj.tc.types.TCMapType;
import com.fujitsu.vdmj.tc.types.TCNamedType;
import com.fujitsu.vdmj.tc.types.TCNaturalOneType;
import com.fujitsu.vdmj.tc.types.TCNaturalType;
import com.fujitsu.vdmj.tc.types.TCNumericType;
import com.fujitsu.vdmj.tc.types.TCOptionalType;
import com.fujitsu.vdmj.tc.types.TCProductType;
import com.fujitsu.vdmj.tc.types.TCRationalType;
import com.fujitsu.vdmj.tc.types.TCRealType;
import com.fujitsu.vdmj.tc.types.TCSeq1Type;
import com.fujitsu.vdmj.tc.types.TCSeqType;
import com.fujitsu.vdmj.tc.types.TCSet1Type;
import com.fujitsu.vdmj.tc.types.TCSetType;
import com.fujitsu.vdmj.tc.types.TCType;
import com.fujitsu.vdmj.tc.types.TCTypeSet;
import com.fujitsu.vdmj.tc.types.TCUndefinedType;
import com.fujitsu.vdmj.tc.types.TCUnionType;
import com.fujitsu.vdmj.tc.types.TCUnknownType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** What VDMJ's types say about a value before anything is proved. It decides which tests and obligations are needless. */
final class StaticTypes {
    static final TCType UNKNOWN = new TCUnknownType(LexLocation.ANY);

    /** Each holds those before it. */
    private static final List<TCType> NUMBERS = List.of(
            new TCNaturalOneType(LexLocation.ANY),
            new TCNaturalType(LexLocation.ANY),
            new TCIntegerType(LexLocation.ANY),
            new TCRationalType(LexLocation.ANY),
            new TCRealType(LexLocation.ANY));

    private static final int NATURAL = 1;
    private static final int INTEGER = 2;

    private StaticTypes() {}

    /** An operator's result need not keep the invariant of its operand, whatever type VDMJ gives it. */
    static TCType of(TCExpression expression) {
        if (isArithmetic(expression)) {
            return arithmetic(expression);
        }
        if (expression instanceof TCSetRangeExpression range) {
            return new TCSetType(range.location, NUMBERS.get(Math.min(width(range.first), INTEGER)));
        }
        TCType type =
                Inference.unqualified(expression).orElse(Objects.requireNonNullElse(expression.getType(), UNKNOWN));
        boolean shrinks = expression instanceof TCSetDifferenceExpression
                || expression instanceof TCSetIntersectExpression
                || expression instanceof TCTailExpression
                || expression instanceof TCSubseqExpression
                || expression instanceof TCSetCompExpression
                || expression instanceof TCSeqCompExpression;
        boolean changes = expression instanceof TCSetUnionExpression
                || expression instanceof TCSeqConcatExpression
                || expression instanceof TCReverseExpression
                || expression instanceof TCPlusPlusExpression
                || expression instanceof TCMapUnionExpression
                || expression instanceof TCDomainResByExpression
                || expression instanceof TCDomainResToExpression
                || expression instanceof TCRangeResByExpression
                || expression instanceof TCRangeResToExpression;
        return shrinks || changes
                ? union(alternatives(type).stream()
                        .map(t -> weakened(t, shrinks))
                        .toList())
                : type;
    }

    /** VDMJ takes a difference of named reals for an integer, and a product of rationals for a natural number. */
    static boolean isArithmetic(TCExpression expression) {
        return expression instanceof TCPlusExpression
                || expression instanceof TCSubtractExpression
                || expression instanceof TCTimesExpression
                || expression instanceof TCUnaryMinusExpression
                || expression instanceof TCAbsoluteExpression;
    }

    private static TCType arithmetic(TCExpression expression) {
        IntSummaryStatistics widths =
                Syntax.parts(expression).stream().mapToInt(StaticTypes::width).summaryStatistics();
        int widest = widths.getMax();
        if (expression instanceof TCSubtractExpression || expression instanceof TCUnaryMinusExpression) {
            return NUMBERS.get(Math.max(widest, INTEGER));
        }
        if (expression instanceof TCPlusExpression && widest == NATURAL) {
            return NUMBERS.get(widths.getMin());
        }
        return NUMBERS.get(expression instanceof TCAbsoluteExpression && widest == INTEGER ? NATURAL : widest);
    }

    /** The place in {@link #NUMBERS} of the first that holds all the numbers that an expression may be. */
    private static int width(TCExpression expression) {
        return alternatives(of(expression), TCNumericType.class).stream()
                .mapToInt(TCNumericType::getWeight)
                .max()
                .orElse(NUMBERS.size() - 1);
    }

    /** Whether VDMJ's own type for the expression says more than is so. */
    static boolean isWeakened(TCExpression expression) {
        return !fits(of(expression), Objects.requireNonNullElse(expression.getType(), UNKNOWN));
    }

    /** Whether a value of the type, or a part that is taken from it without naming a field, has an {@code ord} clause. */
    static boolean holdsOrdered(TCType type) {
        return holdsOrdered(type, new HashSet<>());
    }

    private static boolean holdsOrdered(TCType type, Set<Name> seen) {
        TCType inner = unbracketed(type);
        if (inner instanceof TCInvariantType named) {
            return named.orddef != null
                    || (named instanceof TCNamedType synonym
                            && seen.add(Name.of(named))
                            && holdsOrdered(synonym.type, seen));
        }
        List<TCType> parts = new ArrayList<>();
        if (inner instanceof TCUnionType union) {
            parts.addAll(union.types);
        } else if (inner instanceof TCProductType product) {
            parts.addAll(product.types);
        } else if (inner instanceof TCMapType map) {
            parts.addAll(List.of(map.from, map.to));
        } else if (inner instanceof TCOptionalType optional) {
            parts.add(optional.type);
        } else if (inner instanceof TCSetType || inner instanceof TCSeqType) {
            parts.add(inner instanceof TCSetType set ? set.setof : ((TCSeqType) inner).seqof);
        }
        return parts.stream().anyMatch(part -> holdsOrdered(part, seen));
    }

    private static TCType weakened(TCType type, boolean mayBeEmpty) {
        if (mayBeEmpty && type instanceof TCSet1Type set) {
            return new TCSetType(set.location, set.setof);
        }
        if (mayBeEmpty && type instanceof TCSeq1Type sequence) {
            return new TCSeqType(sequence.location, sequence.seqof);
        }
        return type instanceof TCInMapType map ? new TCMapType(map.location, map.from, map.to) : type;
    }

    /** The kinds of value that a type has, through names and unions. An optional type among them stands for nil. */
    static List<TCType> alternatives(TCType type) {
        List<TCType> found = new ArrayList<>();
        gather(type, new HashSet<>(), found);
        return found;
    }

    private static void gather(TCType type, Set<Name> seen, List<TCType> found) {
        if (type instanceof TCBracketType bracket) {
            gather(bracket.type, seen, found);
        } else if (type instanceof TCNamedType named) {
            if (seen.add(Name.of(named))) {
                gather(named.type, seen, found);
            }
        } else if (type instanceof TCUnionType union) {
            union.types.forEach(member -> gather(member, seen, found));
        } else if (type instanceof TCOptionalType optional) {
            found.add(new TCOptionalType(optional.location, UNKNOWN));
            if (!isUnknown(optional.type)) {
                gather(optional.type, seen, found);
            }
        } else if (!(type instanceof TCUndefinedType)) {
            found.add(type);
        }
    }

    static <T extends TCType> List<T> alternatives(TCType type, Class<T> kind) {
        return alternatives(type).stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    static boolean always(TCType type, Class<? extends TCType> kind) {
        return alternatives(type).stream().allMatch(kind::isInstance);
    }

    static TCType elementOfSet(TCType type) {
        return union(alternatives(type, TCSetType.class).stream()
                .map(set -> set.setof)
                .toList());
    }

    static TCType elementOfSequence(TCType type) {
        return union(alternatives(type, TCSeqType.class).stream()
                .map(sequence -> sequence.seqof)
                .toList());
    }

    static TCType union(List<TCType> members) {
        if (members.size() < 2) {
            return members.isEmpty() ? UNKNOWN : members.get(0);
        }
        TCTypeSet set = new TCTypeSet();
        members.forEach(set::add);
        return set.getType(members.get(0).location);
    }

    /** Whether every value of the first type is evidently one of the second. */
    static boolean fits(TCType actual, TCType expected) {
        return fits(actual, expected, new HashSet<>());
    }

    /** The comparisons under way are assumed to succeed, which ends the descent into recursive types. */
    private static boolean fits(TCType actual, TCType expected, Set<List<Name>> underWay) {
        TCType from = unbracketed(actual);
        TCType to = unbracketed(expected);
        if (isUnknown(from) || isUnknown(to)) {
            return true;
        }
        if (from instanceof TCInvariantType a && to instanceof TCInvariantType b) {
            List<Name> pair = List.of(Name.of(a), Name.of(b));
            if (pair.get(0).equals(pair.get(1))) {
                return !a.isMaximal() || isUnconstrained(b);
            }
            if (!underWay.add(pair)) {
                return true;
            }
            boolean fits = fitsByParts(from, to, underWay);
            underWay.remove(pair);
            return fits;
        }
        return fitsByParts(from, to, underWay);
    }

    private static boolean fitsByParts(TCType from, TCType to, Set<List<Name>> underWay) {
        if (from instanceof TCUnionType union) {
            return union.types.stream().allMatch(member -> fits(member, to, underWay));
        }
        if (from instanceof TCOptionalType optional) {
            return admitsNil(to) && fits(optional.type, to, underWay);
        }
        if ((to instanceof TCUnionType union && union.types.stream().anyMatch(member -> fits(from, member, underWay)))
                || (to instanceof TCOptionalType optional && fits(from, optional.type, underWay))
                || (to instanceof TCNamedType named && isUnconstrained(named) && fits(from, named.type, underWay))) {
            return true;
        }
        if (from instanceof TCNamedType named) {
            return fits(named.type, to, underWay);
        }
        if (from instanceof TCSetType a && to instanceof TCSetType b) {
            return (a instanceof TCSet1Type || !(b instanceof TCSet1Type)) && fits(a.setof, b.setof, underWay);
        }
        if (from instanceof TCSeqType a && to instanceof TCSeqType b) {
            return (a instanceof TCSeq1Type || !(b instanceof TCSeq1Type)) && fits(a.seqof, b.seqof, underWay);
        }
        if (from instanceof TCMapType a && to instanceof TCMapType b) {
            return (a instanceof TCInMapType || a.empty || !(b instanceof TCInMapType))
                    && fits(a.from, b.from, underWay)
                    && fits(a.to, b.to, underWay);
        }
        if (from instanceof TCProductType a && to instanceof TCProductType b) {
            return a.types.size() == b.types.size()
                    && IntStream.range(0, a.types.size()).allMatch(i -> fits(a.types.get(i), b.types.get(i), underWay));
        }
        if (from instanceof TCFunctionType a && to instanceof TCFunctionType b) {
            return (!a.partial || b.partial)
                    && a.parameters.size() == b.parameters.size()
                    && IntStream.range(0, a.parameters.size())
                            .allMatch(i -> fits(b.parameters.get(i), a.parameters.get(i), underWay))
                    && fits(a.result, b.result, underWay);
        }
        if (from instanceof TCNumericType a && to instanceof TCNumericType b) {
            return a.getWeight() <= b.getWeight();
        }
        return from.getClass() == to.getClass() && from.toString().equals(to.toString());
    }

    private static boolean admitsNil(TCType type) {
        TCType inner = unbracketed(type);
        return inner instanceof TCOptionalType
                || (inner instanceof TCUnionType union && union.types.stream().anyMatch(StaticTypes::admitsNil))
                || (inner instanceof TCNamedType named && isUnconstrained(named) && admitsNil(named.type));
    }

    private static boolean isUnconstrained(TCInvariantType type) {
        return type.invdef == null || type.isMaximal();
    }

    /** VDMJ's type for the elements of an empty collection, and for what denotes nothing. */
    static boolean isUnknown(TCType type) {
        return type instanceof TCUnknownType || type instanceof TCUndefinedType;
    }

    private static TCType unbracketed(TCType type) {
        return type instanceof TCBracketType bracket ? unbracketed(bracket.type) : type;
    }
}
