/**
 * The verifier of certificates, which {@code docs/certificates.md} specifies. It is trusted, so it uses only the kernel and a JSON
 * parser.
 */
package secco.stores.certificate;
