package secco.vdm;

import static secco.vdm.Logic.TRUE;

import com.fujitsu.vdmj.tc.types.TCRecordType;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Term;

/** An operation's conditions, applied to arguments and to the state before it. */
record Contract(
        Expressions expressions,
        Operation operation,
        Supplier<List<Term>> arguments,
        Function<TCRecordType, Term> before) {
    /** For the state as it is at a point. */
    static Contract at(Context context, Expressions expressions, Operation operation, Supplier<List<Term>> arguments) {
        return new Contract(expressions, operation, arguments, state -> new Paths(expressions).state(state, context));
    }

    boolean hasPre() {
        return operation.specification().pre() != null;
    }

    boolean hasPost() {
        return operation.specification().post() != null;
    }

    Term pre() {
        return hasPre() ? call("pre", Stream.ofNullable(operation.state()).map(before)) : TRUE;
    }

    /** The result is absent if the operation returns none. */
    Term post(@Nullable Term result, Function<TCRecordType, Term> after) {
        Stream<Term> states = Stream.ofNullable(operation.state())
                .flatMap(state -> Stream.of(before.apply(state), after.apply(state)));
        return hasPost() ? call("post", Stream.concat(Stream.ofNullable(result), states)) : TRUE;
    }

    Term post(@Nullable Term result, Context after) {
        return post(result, state -> new Paths(expressions).state(state, after));
    }

    private Term call(String clause, Stream<Term> more) {
        return expressions.call(
                expressions.glossary().clause(clause, operation.name()).orElseThrow(),
                Stream.concat(arguments.get().stream(), more).toList());
    }
}
