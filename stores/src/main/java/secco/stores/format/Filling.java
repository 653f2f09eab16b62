package secco.stores.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import secco.kernel.Abstraction;
import secco.kernel.Instantiation;
import secco.kernel.Term;
import secco.kernel.Variable;
import secco.stores.notation.Names;
import secco.stores.notation.TermReader;
import secco.stores.notation.Vocabulary;
import secco.stores.text.Mistake;
import secco.tactics.draft.Draft;
import secco.tactics.draft.Part;
import secco.tactics.draft.Unknowns;
import secco.tactics.match.Terms;

/** Settles an unknown of a draft with a term that the user has typed. */
public final class Filling {
    private final Draft draft;
    private final Variable unknown;
    private final Vocabulary vocabulary;
    private final List<Variable> scope;
    private final List<Variable> parameters = new ArrayList<>();

    public Filling(Draft draft, Variable unknown, Vocabulary vocabulary) {
        this.draft = draft;
        this.unknown = unknown;
        this.vocabulary = vocabulary;
        this.scope = draft.parts().stream()
                .filter(part -> !(part instanceof Part.Subproof)
                        && part.terms().stream().anyMatch(term -> Terms.mentions(term, List.of(unknown))))
                .flatMap(part -> draft.variables(part.id()).stream())
                .distinct()
                .toList();
        for (int i = 0; parameters.size() < unknown.shape().arity(); i++) {
            String name = i < 3 ? "xyz".substring(i, i + 1) : "x" + (i - 2);
            if (scope.stream().noneMatch(variable -> variable.name().equals(name))) {
                parameters.add(new Variable(name));
            }
        }
    }

    /** The unknown, with the names that the text is to use for its arguments: {@code ?a}, {@code ?P[x]}. */
    public String heading() {
        return unknown.name()
                + (parameters.isEmpty() ? "" : "[" + vocabulary.printer().names(parameters) + "]");
    }

    /** The draft with the term in the unknown's place everywhere; or it throws a mistake. */
    public Draft with(String text) {
        Names names = Names.withUnknowns(Unknowns.of(draft)).with(scope).with(parameters);
        Term body = TermReader.read(text, unknown.sort(), vocabulary, names);
        if (Terms.mentions(body, List.of(unknown))) {
            throw new Mistake(0, unknown.name() + " cannot be part of its own value");
        }
        Term value = body;
        for (int i = parameters.size() - 1; i >= 0; i--) {
            value = Abstraction.over(parameters.get(i).name(), parameters.get(i).of(), value);
        }
        return Unknowns.fill(draft, new Instantiation(Map.of(unknown, value)))
                .orElseThrow(() -> new Mistake(0, "that would carry a variable out of its box"));
    }
}
