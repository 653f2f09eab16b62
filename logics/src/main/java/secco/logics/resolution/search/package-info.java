/**
 * Refuting first-order clauses by superposition, with ground literals split off for a SAT solver. It knows nothing of the
 * kernel: each clause records how it follows from instances of others. Internal.
 */
package secco.logics.resolution.search;
