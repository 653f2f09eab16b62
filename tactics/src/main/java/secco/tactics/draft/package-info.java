/**
 * Proofs in progress: the draft as a persistent value, the steps that edit it, and its elaboration into an explicit proof
 * for the kernel. Internal.
 */
package secco.tactics.draft;
