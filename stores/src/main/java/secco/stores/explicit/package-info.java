/** Explicit proofs outside the kernel: their parts in numbered tables, and those tables as bytes. Nothing here is trusted. */
package secco.stores.explicit;
