/** The desktop. It holds no proof logic. Internal. */
package secco.ui;
