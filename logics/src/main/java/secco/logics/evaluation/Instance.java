package secco.logics.evaluation;

/**
 * A polymorphic function value at some types. Evaluation cannot tell whether two types are the same, so this is no {@link
 * Value}, and differs from them all. It can be passed, tested and called, but not compared or put in a collection.
 *
 * @param parts its domain, range, precondition and body
 */
record Instance(Operands parts) implements Outcome {}
