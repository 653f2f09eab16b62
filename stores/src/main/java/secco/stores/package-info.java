/** Stores: folders of theory files, opened, checked, proved and reported on. Internal. */
package secco.stores;
