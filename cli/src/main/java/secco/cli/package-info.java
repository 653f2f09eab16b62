/** The {@code secco} command. Internal. */
package secco.cli;
