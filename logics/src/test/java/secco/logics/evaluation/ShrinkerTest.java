package secco.logics.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import secco.kernel.Head;
import secco.kernel.Variable;
import secco.logics.evaluation.Value.FiniteSet;
import secco.logics.evaluation.Value.Sequence;

class ShrinkerTest {
    private static Value pair(int first, int second) {
        return new Sequence(List.of(Rational.of(first), Rational.of(second)));
    }

    /** The second element can go only by becoming the first, before its last part has had its turn. */
    @Test
    void anElementMayMergeWithAnother() {
        Variable set = new Variable("s");
        Value small = FiniteSet.of(List.of(pair(0, 5)));
        Value large = FiniteSet.of(List.of(pair(0, 5), pair(7, 5)));
        List<Denotation> accepted = new ArrayList<>();
        int[] offers = {0};
        Predicate<Map<Head, Table>> breaks = tables -> {
            Denotation offered = tables.get(set).otherwise();
            // The first offer of it comes from dropping the element.
            return offered.equals(small) && ++offers[0] > 1 && accepted.add(offered);
        };
        new Shrinker(Map.of(set, new Table(Map.of(), large)), List.of(set), breaks, () -> offers[0] > 2).run();
        assertEquals(small, accepted.get(accepted.size() - 1));
    }
}
