package secco.tactics.draft;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import secco.kernel.Abstraction;
import secco.kernel.Application;
import secco.kernel.Head;
import secco.kernel.Instantiation;
import secco.kernel.Sequent;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Terms;

/** Placeholders in a draft for terms that a later step settles. An unknown is a variable whose name starts with '?'. */
public final class Unknowns {
    private Unknowns() {}

    public static boolean is(@Nullable Head head) {
        return head instanceof Variable variable
                && !variable.name().isEmpty()
                && variable.name().charAt(0) == '?';
    }

    public static boolean occurIn(Term term) {
        if (!(term instanceof Application use)) {
            return term instanceof Abstraction binder && occurIn(binder.body());
        }
        for (int i = use.argumentCount() - 1; i >= 0; i--) {
            if (occurIn(use.argument(i))) {
                return true;
            }
        }
        return is(use.head());
    }

    /** A draft's unknowns, in reading order. */
    public static List<Variable> of(Draft draft) {
        return in(draft.parts());
    }

    static List<Variable> in(List<Part> parts) {
        Set<Variable> unknowns = new LinkedHashSet<>();
        Consumer<Term> note = use -> {
            if (Terms.head(use) instanceof Variable head && is(head)) {
                unknowns.add(head);
            }
        };
        for (Part part : parts) {
            if (part instanceof Part.Assertion line) {
                Terms.each(line.formula(), note);
                line.reason().terms().forEach(term -> Terms.each(term, note));
            } else {
                Terms.each(
                        part instanceof Part.Subproof box
                                ? box.conclusion().formula()
                                : part.claim().conclusion(),
                        note);
            }
        }
        return List.copyOf(unknowns);
    }

    /** A new unknown like a metavariable or an unknown, with a name that is not yet taken; the name is added to those taken. */
    public static Variable like(Variable variable, Set<String> taken) {
        return new Variable(unused((is(variable) ? "" : "?") + variable.name(), taken), variable.shape());
    }

    static String unused(String name, Set<String> taken) {
        String candidate = name;
        for (int i = 1; !taken.add(candidate); i++) {
            candidate = name + "_" + i;
        }
        return candidate;
    }

    /** Settles unknowns everywhere. Empty if a value would carry a variable out of its box. */
    public static Optional<Draft> fill(Draft draft, Instantiation values) {
        Draft filled = draft.edit(
                part -> {
                    if (part instanceof Part.Assertion line) {
                        return new Part.Assertion(
                                line.id(),
                                values.apply(line.formula()),
                                line.reason().map(values::apply));
                    }
                    return part instanceof Part.Given given && given.claim().isFormula()
                            ? new Part.Given(
                                    given.id(),
                                    Sequent.of(values.apply(given.claim().conclusion())))
                            : part;
                },
                draft.nextId());
        return isScoped(filled) ? Optional.of(filled) : Optional.empty();
    }

    /** Whether every variable is mentioned only inside the box that introduces it. */
    public static boolean isScoped(Draft draft) {
        return isScoped(draft.root(), new HashSet<>());
    }

    private static boolean isScoped(Part part, Set<Variable> variables) {
        List<Variable> own =
                part.claim().variables().stream().filter(variables::add).toList();
        Predicate<Term> stray =
                use -> Terms.head(use) instanceof Variable head && !is(head) && !variables.contains(head);
        boolean scoped = part instanceof Part.Subproof box
                ? box.parts().stream().allMatch(inner -> isScoped(inner, variables))
                : part.terms().stream().noneMatch(term -> Terms.any(term, stray));
        own.forEach(variables::remove);
        return scoped;
    }
}
