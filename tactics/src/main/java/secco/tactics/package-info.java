/**
 * The interface through which a tactic plugs in. This package is supported API; the packages below it are internal.
 */
package secco.tactics;
