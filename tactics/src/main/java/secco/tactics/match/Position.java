package secco.tactics.match;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Term;
import secco.kernel.Variable;

/** Where a subterm stands in a term: which of its {@link Terms#parts} to take, at each level from the top. */
public record Position(List<Integer> path) {
    public static final Position TOP = new Position(List.of());

    public Position then(int part) {
        return new Position(Stream.concat(path.stream(), Stream.of(part)).toList());
    }

    /** It may refer to binders around it. */
    public Term in(Term term) {
        Term found = term;
        for (int part : path) {
            found = Terms.parts(found).get(part);
        }
        return found;
    }

    /** The term with the subterm changed. The change sees a closed term, with new variables for the binders around it. */
    public Term change(Term term, UnaryOperator<Term> change) {
        if (path.isEmpty()) {
            return change.apply(term);
        }
        Position rest = new Position(path.subList(1, path.size()));
        if (term instanceof Abstraction scope) {
            Term variable = new Variable(scope.hint()).of();
            return Abstraction.over(scope.hint(), variable, rest.change(scope.at(List.of(variable)), change));
        }
        Application application = (Application) term;
        List<Term> arguments = new ArrayList<>(application.arguments());
        arguments.set(path.get(0), rest.change(arguments.get(path.get(0)), change));
        return new Application(application.head(), arguments);
    }
}
