/**
 * The tactic {@code resolution}, for Classical and LPF: turning a goal into clauses, and their refutation into natural
 * deduction. Internal.
 */
package secco.logics.resolution;
