/**
 * Proof search for {@code Intuitionistic}. A SAT solver proposes the worlds of a Kripke countermodel, and each world
 * that cannot be given its successors teaches it a clause. The method is Claessen and Rosén's. Internal.
 */
package secco.logics.constructive;
