package secco.tactics;

import java.util.List;
import java.util.Optional;
import secco.kernel.Rule;
import secco.kernel.Step;
import secco.kernel.Symbol;
import secco.kernel.Term;
import secco.kernel.Theory;

/** What a tactic is asked to prove, and what it may use. Secco implements this; it may gain methods. */
public interface Goal {
    Theory theory();

    Term formula();

    /** The hypotheses and earlier lines that may be cited. */
    List<Step> knowns();

    /** The rules in scope that carry an attribute, ancestors' first. */
    List<Rule> rules(String attribute);

    /** The symbols in scope that carry an attribute, ancestors' first. */
    List<Symbol> symbols(String attribute);

    /** The rules that the call names. Those with attributes are among {@link #rules} too, wherever they stand. */
    List<Rule> lemmas();

    /** The terms that the call names. */
    List<Term> terms();

    /** The rule with a name such as {@code LPF.or-E}, if it is in scope and comes before the one being proved. */
    Optional<Rule> rule(String name);

    /** The symbol with a name such as {@code LPF.or}, if it is in scope. */
    Optional<Symbol> symbol(String name);
}
