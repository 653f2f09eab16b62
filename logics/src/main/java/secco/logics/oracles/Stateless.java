package secco.logics.oracles;

import java.util.HashSet;
import java.util.Set;
import secco.kernel.Sequent;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.tactics.match.Terms;

/**
 * Tells the claims that cannot speak of a program's state. In {@code Hoare}, {@code x = 0} and {@code x = 1} are both
 * undefined and yet mean different things inside a triple, whereas Z3 has one undefined value.
 */
final class Stateless {
    /** The symbols that have been found harmless, or are being looked into. */
    private final Set<Symbol> seen = new HashSet<>();

    /** Whether it mentions no name and no symbol of {@code Hoare}, even through definitions. */
    boolean test(Sequent claim) {
        boolean stateless = Translation.formulas(claim).stream().noneMatch(this::speaksOfState);
        if (!stateless) {
            seen.clear();
        }
        return stateless;
    }

    private boolean speaksOfState(Term term) {
        return Terms.heads(term).stream()
                .anyMatch(head -> head instanceof Symbol symbol && seen.add(symbol) && speaksOfState(symbol));
    }

    private boolean speaksOfState(Symbol symbol) {
        if (Shipped.holds(symbol.theory())) {
            return symbol.theory().name().equals("Hoare");
        }
        return symbol.isName()
                || symbol.theory()
                        .definition(symbol)
                        .filter(definition -> speaksOfState(definition.body()))
                        .isPresent();
    }
}
