/** Theories and proofs as documents for people to read. Internal. */
package secco.stores.export;
