package secco.logics.oracles;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Terms;

/** SMT-LIB text in the making. It invents every name, so nothing that a user wrote reaches the solver. */
final class Script {
    private static final int LONGEST_UNNAMED = 100;
    private static final int LONGEST = 2_000_000;

    /**
     * A quantified variable. Its level is above those of the others in the quantified term, so it captures none of them,
     * and a term has one translation wherever it stands.
     */
    record Local(int level, String sort) {
        @Override
        public String toString() {
            return sort + level;
        }
    }

    private record Key(String role, Term term) {}

    private static final Comparator<Local> ORDER =
            Comparator.comparingInt(Local::level).thenComparing(Local::sort);

    private final StringBuilder text = new StringBuilder();
    private final Map<Local, Variable> variables = new HashMap<>();
    private final Map<Variable, Local> locals = new HashMap<>();
    private final Map<Term, SortedSet<Local>> free = new HashMap<>();
    private final Map<Key, String> translations = new HashMap<>();
    private int names;

    static String call(String function, String... arguments) {
        return call(function, List.of(arguments));
    }

    static String call(String function, List<String> arguments) {
        return arguments.isEmpty() ? function : "(" + function + " " + String.join(" ", arguments) + ")";
    }

    static String forall(Collection<Local> bound, String body) {
        return bound.isEmpty() ? body : call("forall", declared(bound), body);
    }

    /** The same, for a body that is instantiated only where the trigger occurs. */
    static String forall(Collection<Local> bound, String trigger, String body) {
        return bound.isEmpty() ? body : forall(bound, call("!", body, ":pattern", "(" + trigger + ")"));
    }

    private static String declared(Collection<Local> bound) {
        return bound.stream()
                .map(local -> "(" + local + " " + local.sort + ")")
                .collect(Collectors.joining(" ", "(", ")"));
    }

    /** A term that stands for a local. */
    Term term(Local local) {
        Variable variable = variables.computeIfAbsent(local, l -> new Variable(l.toString()));
        locals.put(variable, local);
        return variable.of();
    }

    @Nullable
    Local local(Term term) {
        return locals.get(Terms.head(term));
    }

    /** A local that may be bound around these terms. */
    Local fresh(String sort, Collection<Term> around) {
        SortedSet<Local> taken = free(around);
        return new Local(taken.isEmpty() ? 0 : taken.last().level + 1, sort);
    }

    SortedSet<Local> free(Collection<Term> terms) {
        SortedSet<Local> found = new TreeSet<>(ORDER);
        terms.forEach(term -> found.addAll(free(term)));
        return found;
    }

    private SortedSet<Local> free(Term term) {
        SortedSet<Local> found = free.get(term);
        if (found == null) {
            found = free(Terms.parts(term));
            Local local = local(term);
            if (local != null) {
                found.add(local);
            }
            free.put(term, found);
        }
        return found;
    }

    /** Translates a term once for each role. A long translation gets a name, so that the text grows only linearly. */
    String share(String role, String sort, Term term, Supplier<String> translation) {
        Key key = new Key(role, term);
        String result = translations.get(key);
        if (result == null) {
            result = translation.get();
            if (result.length() > LONGEST_UNNAMED) {
                String name = "t" + names++;
                command("define-fun", name, declared(free(term)), sort, result);
                result = call(name, free(term).stream().map(Local::toString).toList());
            }
            translations.put(key, result);
        }
        return result;
    }

    /** Declares a function of so many terms, and gives its name. */
    String declare(int arity, String sort) {
        String name = "f" + names++;
        command("declare-fun", name, "(" + "V ".repeat(arity) + ")", sort);
        return name;
    }

    void command(String name, String... arguments) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        if (text.append(call(name, arguments)).append('\n').length() > LONGEST) {
            throw new NoAnswer("the claim is too large for Z3");
        }
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
