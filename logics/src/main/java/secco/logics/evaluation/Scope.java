package secco.logics.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import secco.kernel.Head;
import secco.kernel.Variable;

/**
 * What variables stand for, innermost first. Bound variables have no name, and are always nearer than those that have.
 *
 * @param meaning from the variable's arguments to what it denotes
 */
record Scope(
        @Nullable Variable variable,
        Function<List<Outcome>, Denotation> meaning,
        @Nullable Scope outer) {
    static final Scope EMPTY = new Scope(null, arguments -> Gap.UNKNOWN, null);

    Scope with(@Nullable Variable added, Outcome value) {
        return new Scope(added, arguments -> value, this);
    }

    Function<List<Outcome>, Denotation> bound(int index) {
        return index == 0 ? meaning : requireNonNull(outer).bound(index - 1);
    }

    @Nullable
    Scope find(Head head) {
        Scope scope = this;
        while (scope != null && scope.variable != head) {
            scope = scope.outer;
        }
        return scope;
    }
}
