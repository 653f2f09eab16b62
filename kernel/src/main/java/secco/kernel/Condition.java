package secco.kernel;

import static java.util.Objects.requireNonNull;

import java.util.List;

/** A side condition. Each use of a rule must meet the rule's conditions, and only the rule's own proof may rely on them. */
public sealed interface Condition {
    /**
     * The first is a {@linkplain Symbol#isName name} that occurs in none of the others, even through definitions. Each is
     * a name or a metavariable of the rule. One that takes arguments puts none of them inside a type.
     */
    record Apart(Head name, List<Head> others) implements Condition {
        public Apart {
            requireNonNull(name);
            others = List.copyOf(others);
        }
    }

    /** The premise for a hypothesis, counted from 0, depends on no assumption but formulas headed by these symbols. */
    record Rests(int hypothesis, List<Symbol> heads) implements Condition {
        public Rests {
            heads = List.copyOf(heads);
        }
    }
}
