/** The tactic language: its programs, its values, and the interpreter that runs them on a draft. It knows no logic. */
package secco.tactics.script;
