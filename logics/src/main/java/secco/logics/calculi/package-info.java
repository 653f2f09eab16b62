/** The typed lambda calculus, higher-order logic, S4 and Hoare logic: their theories, and the tactics for the last two. */
package secco.logics.calculi;
