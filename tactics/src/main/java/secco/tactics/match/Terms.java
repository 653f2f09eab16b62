package secco.tactics.match;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Bound;
import secco.kernel.Definition;
import secco.kernel.Head;
import secco.kernel.Shape;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;

/** Questions about the parts of a term. */
public final class Terms {
    private Terms() {}

    public static @Nullable Head head(Term term) {
        return term instanceof Application application ? application.head() : null;
    }

    public static List<Term> parts(Term term) {
        if (term instanceof Application application) {
            return application.arguments();
        }
        return term instanceof Abstraction abstraction ? List.of(abstraction.body()) : List.of();
    }

    /** Whether the term, or a part of it at any depth, passes the test. */
    public static boolean any(Term term, Predicate<Term> test) {
        if (test.test(term)) {
            return true;
        }
        if (term instanceof Application use) {
            for (int i = 0; i < use.argumentCount(); i++) {
                if (any(use.argument(i), test)) {
                    return true;
                }
            }
        }
        return term instanceof Abstraction binder && any(binder.body(), test);
    }

    /** Visits the parts of a term at every depth, each before the term that holds it. */
    public static void each(Term term, Consumer<Term> visit) {
        if (term instanceof Application use) {
            for (int i = 0; i < use.argumentCount(); i++) {
                each(use.argument(i), visit);
            }
        } else if (term instanceof Abstraction binder) {
            each(binder.body(), visit);
        }
        visit.accept(term);
    }

    public static boolean contains(Term term, Term closed) {
        return any(term, closed::equals);
    }

    public static boolean mentions(Term term, Collection<? extends Head> heads) {
        return !heads.isEmpty() && any(term, part -> part instanceof Application use && heads.contains(use.head()));
    }

    /** The symbols and variables of a term, in a fixed order. */
    public static Set<Head> heads(Term term) {
        Set<Head> heads = new LinkedHashSet<>();
        each(term, part -> {
            if (part instanceof Application use) {
                heads.add(use.head());
            }
        });
        return heads;
    }

    public static int size(Term term) {
        int size = 1;
        for (Term part : parts(term)) {
            size += size(part);
        }
        return size;
    }

    /** How many symbols any instance of a pattern has in common with it. Those under a metavariable may vanish. */
    public static int specificity(Term pattern) {
        return head(pattern) instanceof Variable
                ? 0
                : (head(pattern) instanceof Symbol ? 1 : 0)
                        + parts(pattern).stream().mapToInt(Terms::specificity).sum();
    }

    /** Whether the term is an expression that refers to no enclosing binder. */
    public static boolean isClosedExpression(Term term) {
        return term.reach() == 0 && term.shape().equals(Shape.EXPRESSION);
    }

    /** Expands every use of a defined symbol, once. */
    public static Term unfold(Term term, Definition definition) {
        if (definition.isRecursive()) {
            return unfoldOutermost(term, definition);
        }
        Term result = term.map(part -> unfold(part, definition));
        return result instanceof Application use && use.head() == definition.symbol() ? definition.expand(use) : result;
    }

    /** Expands the uses of a defined symbol that are not inside another. */
    public static Term unfoldOutermost(Term term, Definition definition) {
        return term instanceof Application use && use.head() == definition.symbol()
                ? definition.expand(use)
                : term.map(part -> unfoldOutermost(part, definition));
    }

    /** A variable as the value of another of the same shape. */
    public static Term value(Variable variable) {
        int arity = variable.shape().arity();
        List<Term> arguments = new ArrayList<>();
        for (int i = arity - 1; i >= 0; i--) {
            arguments.add(new Bound(i));
        }
        return abstracted(new Application(variable, arguments), Collections.nCopies(arity, "x"));
    }

    /** Wraps a body in one abstraction for each name, the first outermost. */
    public static Term abstracted(Term body, List<String> names) {
        Term result = body;
        for (int i = names.size() - 1; i >= 0; i--) {
            result = new Abstraction(names.get(i), result);
        }
        return result;
    }
}
