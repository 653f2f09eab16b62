/** The proofs that tactic calls found, kept in a store's {@code .secco} folder. {@code docs/cache.md} describes it. */
package secco.stores.cache;
