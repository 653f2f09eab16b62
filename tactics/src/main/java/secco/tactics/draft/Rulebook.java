package secco.tactics.draft;

import java.util.List;
import java.util.Optional;
import secco.kernel.Rule;
import secco.kernel.Symbol;

/** The attributes in force for the proof of one rule. */
public interface Rulebook {
    /** The rules with an attribute that come before the one being proved, or that are among those named. */
    List<Rule> rules(String attribute, List<Rule> named);

    List<Symbol> symbols(String attribute);

    /** The rule of that name, if it comes before the one being proved. */
    Optional<Rule> rule(String name);

    Optional<Symbol> symbol(String name);
}
