package secco.kernel;

/** What the checker says of a proof. */
public sealed interface Verdict permits Derivation, Refusal {}
