/**
 * VDM-SL models to theories and obligations. VDMJ parses and type-checks; its tree is translated into terms over
 * provisional symbols, which are then ordered and written. {@link secco.vdm.Import} is the way in. Internal.
 */
package secco.vdm;
