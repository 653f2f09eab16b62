package secco.kernel;

/**
 * A decision procedure that is believed without a proof. Whatever rests on one is rigorous, never proved. Stores find
 * oracles by name, through {@link java.util.ServiceLoader}.
 */
public interface Oracle {
    String name();

    /** Whether the claim's conclusion follows from its hypotheses in the theory. */
    boolean accepts(Theory theory, Sequent claim);
}
