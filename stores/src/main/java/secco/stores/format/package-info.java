/** The theory file format: items, statements and proofs, read and written. Internal. */
package secco.stores.format;
