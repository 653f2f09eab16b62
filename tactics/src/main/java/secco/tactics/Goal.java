package secco.tactics;

import java.util.List;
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
}
