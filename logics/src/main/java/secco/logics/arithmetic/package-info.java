/**
 * Arithmetic for VDM's numbers. The search works on polynomials, and only the inequalities that it ends up using are
 * proved, from the lemmas of {@code VDMNumbers}.
 */
package secco.logics.arithmetic;
