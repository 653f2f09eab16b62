package secco.kernel;

import java.util.List;

/** What can be applied to arguments. Heads are equal only when identical; a name is for people. */
public sealed interface Head permits Symbol, Variable {
    String name();

    Sort sort();

    List<Shape> parameters();

    default Application of(Term... arguments) {
        return new Application(this, arguments);
    }
}
