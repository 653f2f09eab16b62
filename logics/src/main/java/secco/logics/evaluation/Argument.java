package secco.logics.evaluation;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import secco.kernel.Abstraction;
import secco.kernel.Term;

/** A term in its scope. It is evaluated when it is first asked for. */
final class Argument implements Function<List<Outcome>, Denotation> {
    private final Evaluator evaluator;
    private final Term term;
    private final Scope scope;
    private @Nullable Denotation known;

    Argument(Evaluator evaluator, Term term, Scope scope) {
        this.evaluator = evaluator;
        this.term = term;
        this.scope = scope;
    }

    Term term() {
        return term;
    }

    Scope scope() {
        return scope;
    }

    Outcome outcome() {
        return (Outcome) apply(List.of());
    }

    /** The body of an abstraction, with a meaning for its variable. */
    Argument at(Function<List<Outcome>, Denotation> meaning) {
        return new Argument(evaluator, ((Abstraction) term).body(), new Scope(null, meaning, scope));
    }

    /** What an abstraction over one variable makes of an outcome. */
    Outcome of(Outcome argument) {
        return evaluator.fuel().spend(1) ? (Outcome) apply(List.of(argument)) : Gap.UNKNOWN;
    }

    /** Whether that is true. This is not monotone, so it must not rest on the calls that are under way. */
    Outcome isTrueOf(Outcome argument) {
        return evaluator.calls().apart(() -> of(argument)).isTrue();
    }

    @Override
    public Denotation apply(List<Outcome> values) {
        if (known == null || !values.isEmpty()) {
            Term body = term;
            Scope inner = scope;
            for (Outcome value : values) {
                body = ((Abstraction) body).body();
                inner = inner.with(null, value);
            }
            known = evaluator.denote(body, inner);
        }
        return known;
    }
}
