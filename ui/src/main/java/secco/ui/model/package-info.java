/**
 * What the window shows, without the toolkit: the open store, the proofs being edited, and the work going on for them.
 * All of it is read and changed on one thread, the window's. Internal.
 */
package secco.ui.model;
