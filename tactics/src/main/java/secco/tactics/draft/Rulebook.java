package secco.tactics.draft;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import secco.kernel.Rule;
import secco.kernel.Symbol;
import secco.kernel.Term;

/** The rules and attributes in force for the proof of one rule. */
public interface Rulebook {
    /** The rules with an attribute that come before the one being proved, or that are among those named. */
    List<Rule> rules(String attribute, List<Rule> named);

    /** All the rules that come before the one being proved. */
    List<Rule> rules();

    /** Of the rules in scope, wherever they stand, those that {@link RuleIndex#candidates} gives. */
    Set<Rule> candidates(@Nullable Term goal, List<Term> knowns);

    List<Symbol> symbols(String attribute);

    /** The rule of that name, if it comes before the one being proved. */
    Optional<Rule> rule(String name);

    Optional<Symbol> symbol(String name);
}
