/** What a run says of each rule, for a build: as JSON or JUnit XML, in shards, and beside a baseline. Internal. */
package secco.stores.report;
