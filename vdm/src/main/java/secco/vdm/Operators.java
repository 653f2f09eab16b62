package secco.vdm;

import com.fujitsu.vdmj.tc.expressions.TCAbsoluteExpression;
import com.fujitsu.vdmj.tc.expressions.TCAndExpression;
import com.fujitsu.vdmj.tc.expressions.TCBinaryExpression;
import com.fujitsu.vdmj.tc.expressions.TCCardinalityExpression;
import com.fujitsu.vdmj.tc.expressions.TCCompExpression;
import com.fujitsu.vdmj.tc.expressions.TCDistConcatExpression;
import com.fujitsu.vdmj.tc.expressions.TCDistIntersectExpression;
import com.fujitsu.vdmj.tc.expressions.TCDistMergeExpression;
import com.fujitsu.vdmj.tc.expressions.TCDistUnionExpression;
import com.fujitsu.vdmj.tc.expressions.TCDivExpression;
import com.fujitsu.vdmj.tc.expressions.TCDivideExpression;
import com.fujitsu.vdmj.tc.expressions.TCDomainResByExpression;
import com.fujitsu.vdmj.tc.expressions.TCDomainResToExpression;
import com.fujitsu.vdmj.tc.expressions.TCElementsExpression;
import com.fujitsu.vdmj.tc.expressions.TCEqualsExpression;
import com.fujitsu.vdmj.tc.expressions.TCEquivalentExpression;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCFloorExpression;
import com.fujitsu.vdmj.tc.expressions.TCGreaterEqualExpression;
import com.fujitsu.vdmj.tc.expressions.TCGreaterExpression;
import com.fujitsu.vdmj.tc.expressions.TCHeadExpression;
import com.fujitsu.vdmj.tc.expressions.TCImpliesExpression;
import com.fujitsu.vdmj.tc.expressions.TCInSetExpression;
import com.fujitsu.vdmj.tc.expressions.TCIndicesExpression;
import com.fujitsu.vdmj.tc.expressions.TCLenExpression;
import com.fujitsu.vdmj.tc.expressions.TCLessEqualExpression;
import com.fujitsu.vdmj.tc.expressions.TCLessExpression;
import com.fujitsu.vdmj.tc.expressions.TCMapDomainExpression;
import com.fujitsu.vdmj.tc.expressions.TCMapInverseExpression;
import com.fujitsu.vdmj.tc.expressions.TCMapRangeExpression;
import com.fujitsu.vdmj.tc.expressions.TCMapUnionExpression;
import com.fujitsu.vdmj.tc.expressions.TCModExpression;
import com.fujitsu.vdmj.tc.expressions.TCNotExpression;
import com.fujitsu.vdmj.tc.expressions.TCOrExpression;
import com.fujitsu.vdmj.tc.expressions.TCPlusExpression;
import com.fujitsu.vdmj.tc.expressions.TCPlusPlusExpression;
import com.fujitsu.vdmj.tc.expressions.TCPowerSetExpression;
import com.fujitsu.vdmj.tc.expressions.TCProperSubsetExpression;
import com.fujitsu.vdmj.tc.expressions.TCRangeResByExpression;
import com.fujitsu.vdmj.tc.expressions.TCRangeResToExpression;
import com.fujitsu.vdmj.tc.expressions.TCRemExpression;
import com.fujitsu.vdmj.tc.expressions.TCReverseExpression;
import com.fujitsu.vdmj.tc.expressions.TCSeqCompExpression;
import com.fujitsu.vdmj.tc.expressions.TCSeqConcatExpression;
import com.fujitsu.vdmj.tc.expressions.TCSetDifferenceExpression;
import com.fujitsu.vdmj.tc.expressions.TCSetIntersectExpression;
import com.fujitsu.vdmj.tc.expressions.TCSetUnionExpression;
import com.fujitsu.vdmj.tc.expressions.TCStarStarExpression;
import com.fujitsu.vdmj.tc.expressions.TCSubsetExpression;
import com.fujitsu.vdmj.tc.expressions.TCSubtractExpression;
import com.fujitsu.vdmj.tc.expressions.TCTailExpression;
import com.fujitsu.vdmj.tc.expressions.TCTimesExpression;
import com.fujitsu.vdmj.tc.expressions.TCUnaryMinusExpression;
import com.fujitsu.vdmj.tc.types.TCParameterType;
import com.fujitsu.vdmj.tc.types.TCType;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The operators of VDM-SL that are one symbol of the logic, applied to the same operands. */
final class Operators {
    private static final Map<Class<? extends TCExpression>, String> SYMBOLS = Map.ofEntries(
            Map.entry(TCNotExpression.class, "not"),
            Map.entry(TCAndExpression.class, "and"),
            Map.entry(TCOrExpression.class, "or"),
            Map.entry(TCImpliesExpression.class, "implies"),
            Map.entry(TCEquivalentExpression.class, "iff"),
            Map.entry(TCEqualsExpression.class, "equals"),
            Map.entry(TCUnaryMinusExpression.class, "negate"),
            Map.entry(TCAbsoluteExpression.class, "abs"),
            Map.entry(TCFloorExpression.class, "floor"),
            Map.entry(TCPlusExpression.class, "plus"),
            Map.entry(TCSubtractExpression.class, "minus"),
            Map.entry(TCTimesExpression.class, "times"),
            Map.entry(TCDivideExpression.class, "divide"),
            Map.entry(TCDivExpression.class, "div"),
            Map.entry(TCRemExpression.class, "rem"),
            Map.entry(TCModExpression.class, "mod"),
            Map.entry(TCStarStarExpression.class, "raise"),
            Map.entry(TCLessExpression.class, "less"),
            Map.entry(TCLessEqualExpression.class, "at_most"),
            Map.entry(TCGreaterExpression.class, "greater"),
            Map.entry(TCGreaterEqualExpression.class, "at_least"),
            Map.entry(TCInSetExpression.class, "member"),
            Map.entry(TCSubsetExpression.class, "subset"),
            Map.entry(TCProperSubsetExpression.class, "psubset"),
            Map.entry(TCSetUnionExpression.class, "union"),
            Map.entry(TCSetIntersectExpression.class, "inter"),
            Map.entry(TCSetDifferenceExpression.class, "difference"),
            Map.entry(TCCardinalityExpression.class, "card"),
            Map.entry(TCPowerSetExpression.class, "power"),
            Map.entry(TCDistUnionExpression.class, "dunion"),
            Map.entry(TCDistIntersectExpression.class, "dinter"),
            Map.entry(TCHeadExpression.class, "hd"),
            Map.entry(TCTailExpression.class, "tl"),
            Map.entry(TCLenExpression.class, "len"),
            Map.entry(TCElementsExpression.class, "elems"),
            Map.entry(TCIndicesExpression.class, "inds"),
            Map.entry(TCReverseExpression.class, "reverse"),
            Map.entry(TCDistConcatExpression.class, "conc"),
            Map.entry(TCSeqConcatExpression.class, "concat"),
            Map.entry(TCMapDomainExpression.class, "dom"),
            Map.entry(TCMapRangeExpression.class, "rng"),
            Map.entry(TCMapInverseExpression.class, "inverse"),
            Map.entry(TCDistMergeExpression.class, "merge"),
            Map.entry(TCMapUnionExpression.class, "munion"),
            Map.entry(TCPlusPlusExpression.class, "override"),
            Map.entry(TCCompExpression.class, "compose"),
            Map.entry(TCDomainResToExpression.class, "dom_to"),
            Map.entry(TCDomainResByExpression.class, "dom_by"),
            Map.entry(TCRangeResToExpression.class, "rng_to"),
            Map.entry(TCRangeResByExpression.class, "rng_by"));

    private static final Set<String> COMPARISONS = Set.of("less", "at_most", "greater", "at_least");

    private Operators() {}

    static Optional<String> symbol(TCExpression expression) {
        return Optional.ofNullable(SYMBOLS.get(expression.getClass()));
    }

    static boolean isComparison(String symbol) {
        return COMPARISONS.contains(symbol);
    }

    /** Whether the expression orders values of a type parameter. */
    static boolean ordersParameters(TCExpression expression) {
        Predicate<TCType> isParameter = type -> Types.involves(type, TCParameterType.class::isInstance);
        if (expression instanceof TCSeqCompExpression comprehension) {
            Binding binding = Binding.of(comprehension.bind);
            return !binding.sequence() && isParameter.test(binding.type());
        }
        return expression instanceof TCBinaryExpression binary
                && symbol(binary).filter(Operators::isComparison).isPresent()
                && Stream.of(binary.left, binary.right).map(StaticTypes::of).anyMatch(isParameter);
    }
}
