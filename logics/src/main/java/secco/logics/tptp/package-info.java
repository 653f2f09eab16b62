/** Problems in TPTP's FOF and CNF: reading one as a rule of a logic, and answering it with an SZS status. Internal. */
package secco.logics.tptp;
