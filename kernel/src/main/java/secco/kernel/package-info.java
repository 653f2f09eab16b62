/**
 * The trusted kernel: terms, rules, theories, explicit proofs, and the only code that can make a {@link
 * secco.kernel.Theorem}. It knows no logic and never searches. {@code docs/kernel.md} is its specification.
 *
 * <p>This package is supported API.
 */
package secco.kernel;
