/** The shipped logics. Their mathematics is in the theory files among this package's resources. Internal. */
package secco.logics;
