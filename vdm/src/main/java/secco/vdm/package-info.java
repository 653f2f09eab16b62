/** VDM-SL models as theories and obligations. Internal. */
package secco.vdm;
