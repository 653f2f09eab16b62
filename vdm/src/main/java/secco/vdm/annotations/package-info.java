/**
 * The annotations that Secco reads in a model's comments. VDMJ finds each by the name of its class, and {@code
 * ast-tc.mappings} says how it enters the checked tree.
 */
package secco.vdm.annotations;
