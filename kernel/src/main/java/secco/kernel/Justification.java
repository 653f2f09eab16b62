package secco.kernel;

/** Why a line follows from its premises. The checker has one method for each. */
public sealed interface Justification {
    /**
     * An instance of a rule, with one premise for each hypothesis. The instantiation also pairs the variables of each
     * sequent hypothesis with those of the box that meets it. A variable that it leaves out stands for a new one.
     */
    record ByRule(Rule rule, Instantiation instantiation) implements Justification {}

    /** An instance of the first premise, a sequent hypothesis; the other premises meet its hypotheses. */
    record BySequent(Instantiation instantiation) implements Justification {}

    /** The one premise says the same. */
    record ByRepetition() implements Justification {}

    /** The one premise, with some uses of a defined symbol expanded. */
    record ByUnfolding(Definition definition) implements Justification {}

    /** The reverse of unfolding. */
    record ByFolding(Definition definition) implements Justification {}

    record ByComputation() implements Justification {}

    record ByOracle(Oracle oracle) implements Justification {}

    /** Not justified yet. */
    record Open() implements Justification {}
}
