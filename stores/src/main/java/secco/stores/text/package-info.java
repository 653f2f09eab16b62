/** Text files in and out, and places within them. Internal. */
package secco.stores.text;
