package secco.logics.oracles;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import secco.kernel.Application;
import secco.kernel.Rule;
import secco.kernel.Sequent;
import secco.kernel.Shape;
import secco.kernel.Sort;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Theory;
import secco.kernel.Variable;
import secco.stores.Library;
import secco.stores.format.RuleEntry;
import secco.stores.notation.Vocabulary;
import secco.tactics.match.Bindings;
import secco.tactics.match.Matcher;
import secco.tactics.match.Terms;

/** Tells the library's symbols from any others. A name proves nothing, since a store may have an LPF of its own. */
final class Shipped {
    private static final List<String> NAMES = Library.names();

    private Shipped() {}

    static boolean holds(Theory theory) {
        return NAMES.contains(theory.name()) && theory(theory.name()) == theory;
    }

    static boolean underlies(String name, Theory theory) {
        return theory.inherits(theory(name));
    }

    /** The qualified name of a term's head, such as {@code LPF.or}, if it is the library's; otherwise empty. */
    static String name(Term term) {
        return term instanceof Application use && use.head() instanceof Symbol symbol && holds(symbol.theory())
                ? symbol.theory().name() + "." + symbol.name()
                : "";
    }

    /** Applies the library's symbol of a qualified name. */
    static Term apply(String name, Term... arguments) {
        Vocabulary home = Library.theory(name.substring(0, name.indexOf('.'))).vocabulary();
        return requireNonNull(home.findSymbol(name)).of(arguments);
    }

    /**
     * For a use of one of the library's constants, the first-order instances of the axioms beside it that conclude
     * something about it. The use gives the types and the bodies of binders, and any other type is {@code any}.
     */
    static List<Sequent> axiomsAbout(Term use) {
        if (!(Terms.head(use) instanceof Symbol symbol && symbol.sort() == Sort.EXPRESSION && holds(symbol.theory()))) {
            return List.of();
        }
        List<Sequent> instances = new ArrayList<>();
        for (RuleEntry entry : Library.theory(symbol.theory().name()).rules()) {
            entry.rule()
                    .filter(Rule::isAxiom)
                    .map(Rule::statement)
                    .ifPresent(axiom -> Terms.each(axiom.conclusion(), part -> {
                        if (Terms.head(part) == symbol) {
                            instances.add(Translation.instance(axiom, values(axiom, part, use)));
                        }
                    }));
        }
        return instances.stream().filter(Translation::isFirstOrder).toList();
    }

    /** Any values would be sound, so the matcher is not trusted. */
    private static Map<Variable, Term> values(Sequent axiom, Term pattern, Term use) {
        Bindings bindings = Bindings.of(axiom.variables());
        for (int i = 0; i < Terms.parts(use).size(); i++) {
            Term argument = Terms.parts(use).get(i);
            if (!argument.shape().equals(Shape.EXPRESSION) && pattern.reach() == 0) {
                bindings = requireNonNullElse(Matcher.first(Terms.parts(pattern).get(i), argument, bindings), bindings);
            }
        }
        Map<Variable, Term> values = new HashMap<>(bindings.instantiation().values());
        for (Variable variable : axiom.variables()) {
            if (variable.shape().equals(Shape.TYPE)) {
                values.putIfAbsent(variable, apply("LPF.any"));
            }
        }
        return values;
    }

    /** What a term abbreviates, if its head has a definition that is not recursive. */
    static Optional<Term> expansion(Term term) {
        return term instanceof Application use && use.head() instanceof Symbol symbol
                ? symbol.theory()
                        .definition(symbol)
                        .filter(definition -> !definition.isRecursive())
                        .map(definition -> definition.expand(use))
                : Optional.empty();
    }

    private static Theory theory(String name) {
        return Library.theory(name).vocabulary().theory();
    }
}
