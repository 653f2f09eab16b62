/** Second-order matching, of terms and of rules against the steps that cite them. Internal. */
package secco.tactics.match;
