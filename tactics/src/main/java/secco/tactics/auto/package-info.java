/**
 * The tactic {@code auto}. It knows no logic: it learns one from the attributes on its rules, which {@code
 * docs/automation.md} describes. Internal.
 */
package secco.tactics.auto;
