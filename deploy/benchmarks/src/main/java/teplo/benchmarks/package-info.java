/** The benchmarks that {@code deploy/benchmarks/run} starts by name. */
package teplo.benchmarks;
