/**
 * The shipped oracles, and the tactic that consults Z3. All but {@code Smt} and {@code Relevance} is trusted by a proof
 * that cites an oracle. Internal.
 */
package secco.logics.oracles;
