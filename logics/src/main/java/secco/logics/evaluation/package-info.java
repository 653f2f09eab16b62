/**
 * Evaluates terms in the intended models of the shipped logics, and looks for counterexamples. What decides that one
 * holds is {@link secco.logics.evaluation.Evaluator} with its operators; the search may be wrong without harm.
 */
package secco.logics.evaluation;
