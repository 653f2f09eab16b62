/** Terms as text: declared notation, and the parser and printer that follow it. It knows no logic. Internal. */
package secco.stores.notation;
