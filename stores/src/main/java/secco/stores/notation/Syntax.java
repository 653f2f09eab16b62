package secco.stores.notation;

import java.util.List;
import secco.kernel.Literal;
import secco.kernel.Symbol;

/** A term as parsed, before its names are resolved. A comprehension may use a variable before it binds it. */
@SuppressWarnings("ArrayRecordComponent") // never compared, and made for every token
sealed interface Syntax {
    int offset();

    /** A name, with any arguments in round brackets or, if {@code square}, in square ones. */
    record Named(int offset, Name name, Syntax[] arguments, boolean square) implements Syntax {}

    /** A notation with its holes filled. */
    record Node(int offset, Symbol symbol, Syntax[] arguments) implements Syntax {}

    record Value(int offset, Literal literal) implements Syntax {}

    record Scoped(int offset, List<String> variables, Syntax body) implements Syntax {}

    /** In {@code x, y : A}, the domain of {@code y}, which does not see the innermost {@code count} variables. */
    record Outside(int offset, int count, Syntax inner) implements Syntax {}
}
