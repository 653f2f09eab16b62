/** The benchmarks behind docs/figures.md. Each prints what it measures, and fails if Secco gives a wrong answer. Internal. */
package secco.bench;
