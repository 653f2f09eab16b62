package secco.kernel;

import java.util.List;
import java.util.Map;

/** All arithmetic on the indices of bound variables. {@code depth} counts the abstractions passed on the way down. */
final class Substitution {
    private Substitution() {}

    static Term lift(Term term, int distance, int depth) {
        if (term.reach() <= depth) {
            return term;
        }
        if (term instanceof Bound bound) {
            return new Bound(bound.index() + distance);
        }
        return term.map(part -> lift(part, distance, inside(term, depth)));
    }

    static Term apply(Term abstraction, List<Term> arguments) {
        Term body = abstraction;
        for (Term argument : arguments) {
            if (!(body instanceof Abstraction outer) || !argument.shape().equals(Shape.EXPRESSION)) {
                throw new IllegalArgumentException(abstraction + " does not take " + arguments);
            }
            body = outer.body();
        }
        return arguments.isEmpty() ? body : fill(body, arguments, 0);
    }

    private static Term fill(Term term, List<Term> arguments, int depth) {
        if (term.reach() <= depth) {
            return term;
        }
        if (term instanceof Bound bound) {
            int position = arguments.size() - 1 - (bound.index() - depth);
            return position >= 0 ? arguments.get(position).lift(depth) : new Bound(bound.index() - arguments.size());
        }
        return term.map(part -> fill(part, arguments, inside(term, depth)));
    }

    static Term hollow(Term term, Term closed, int depth) {
        return term.equals(closed) ? new Bound(depth) : term.map(part -> hollow(part, closed, inside(term, depth)));
    }

    /** Replaces variables all at once. A value's own loose indices count from the top of the term. */
    static Term instantiate(Term term, Map<Variable, Term> values, int depth) {
        if (term instanceof Application use) {
            Term[] arguments = new Term[use.argumentCount()];
            for (int i = 0; i < arguments.length; i++) {
                arguments[i] = instantiate(use.argument(i), values, depth);
            }
            Term value = use.head() instanceof Variable variable ? values.get(variable) : null;
            if (value == null) {
                return use.with(arguments);
            }
            return arguments.length == 0 ? value.lift(depth) : apply(value.lift(depth), List.of(arguments));
        }
        if (!(term instanceof Abstraction binder)) {
            return term;
        }
        Term body = instantiate(binder.body(), values, depth + 1);
        // Only for readability: a binder around P[x] takes the name that the value of P has for x.
        if (binder.body() instanceof Application use
                && use.head() instanceof Variable variable
                && values.get(variable) instanceof Abstraction value
                && use.argumentCount() == 1) {
            return new Abstraction(value.hint(), body);
        }
        return body == binder.body() ? binder : new Abstraction(binder.hint(), body);
    }

    private static int inside(Term term, int depth) {
        return term instanceof Abstraction ? depth + 1 : depth;
    }
}
