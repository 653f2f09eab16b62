package secco.vdm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Term;

/**
 * Where one path through a statement ends, and how.
 *
 * @param value what is returned or thrown, if anything is; asking for it may show it to be unsupported
 */
record Outcome(Kind kind, Context context, @Nullable Supplier<Term> value) {
    enum Kind {
        NORMAL,
        RETURN,
        EXIT
    }

    /** One path that goes on, unless it is evidently never taken. */
    static List<Outcome> normal(Context context) {
        return context.isImpossible() ? List.of() : List.of(new Outcome(Kind.NORMAL, context, null));
    }

    /** Continues the paths that go on, and leaves the others as they ended. */
    static List<Outcome> then(List<Outcome> outcomes, Function<Context, List<Outcome>> next) {
        return replacing(outcomes, Kind.NORMAL, outcome -> next.apply(outcome.context));
    }

    static List<Outcome> replacing(List<Outcome> outcomes, Kind kind, Function<Outcome, List<Outcome>> next) {
        List<Outcome> found = new ArrayList<>();
        outcomes.forEach(outcome -> found.addAll(outcome.kind == kind ? next.apply(outcome) : List.of(outcome)));
        return found;
    }

    static List<Outcome> either(List<Outcome> some, List<Outcome> others) {
        return Stream.concat(some.stream(), others.stream()).toList();
    }

    Outcome at(Context other) {
        return new Outcome(kind, other, value);
    }

    Term term() {
        return requireNonNull(value).get();
    }
}
