package secco.logics.evaluation;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import secco.kernel.Symbol;

/**
 * The calls of recursive functions that are under way. One that is made again from within itself is taken to be undefined.
 * That is the first approximation to the least solution, and for the outer call it is exact: a value that comes of it stays
 * by monotonicity, and if none does, no later approximation gives one.
 */
final class Calls {
    private record Call(Symbol function, List<Denotation> arguments) {}

    /** Each call is compared only with the one whose depth was the last power of two, as in Brent's method. */
    private @Nullable Call marked;

    private int depth;

    Denotation make(Symbol function, List<Denotation> arguments, Supplier<Denotation> body) {
        Call call = new Call(function, arguments);
        if (call.equals(marked)) {
            return Gap.UNDEFINED;
        }
        return within(Integer.bitCount(depth + 1) == 1 ? call : marked, depth + 1, body);
    }

    /** Does work whose result may be kept, and so must be exact. */
    <T> T apart(Supplier<T> work) {
        return within(null, 0, work);
    }

    private <T> T within(@Nullable Call mark, int deeper, Supplier<T> work) {
        Call outerMark = marked;
        int outerDepth = depth;
        marked = mark;
        depth = deeper;
        try {
            return work.get();
        } finally {
            marked = outerMark;
            depth = outerDepth;
        }
    }
}
