package secco.tactics.draft;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import secco.kernel.Head;
import secco.kernel.Instantiation;
import secco.kernel.Sequent;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.tactics.match.Terms;

/** Placeholders in a draft for terms that a later step settles. An unknown is a variable whose name starts with '?'. */
public final class Unknowns {
    private Unknowns() {}

    public static boolean is(@Nullable Head head) {
        return head instanceof Variable && head.name().startsWith("?");
    }

    public static boolean occurIn(Term term) {
        return Terms.any(term, part -> is(Terms.head(part)));
    }

    /** A draft's unknowns, in reading order. */
    public static List<Variable> of(Draft draft) {
        Set<Variable> unknowns = new LinkedHashSet<>();
        for (Part part : draft.parts()) {
            heads(part).filter(Unknowns::is).forEach(head -> unknowns.add((Variable) head));
        }
        return List.copyOf(unknowns);
    }

    /** A new unknown like a metavariable, with a name that is not yet taken; the name is added to those taken. */
    static Variable like(Variable variable, Set<String> taken) {
        return new Variable(unused("?" + variable.name(), taken), variable.shape());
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
        return isScoped(filled.root(), Set.of()) ? Optional.of(filled) : Optional.empty();
    }

    private static Stream<Head> heads(Part part) {
        return part.terms().stream().flatMap(term -> Terms.heads(term).stream());
    }

    private static boolean isScoped(Part part, Set<Variable> outer) {
        Set<Variable> variables = new HashSet<>(outer);
        variables.addAll(part.claim().variables());
        return part instanceof Part.Subproof box
                ? box.parts().stream().allMatch(inner -> isScoped(inner, variables))
                : heads(part).allMatch(head -> head instanceof Symbol || is(head) || variables.contains(head));
    }
}
