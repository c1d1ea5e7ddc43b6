/** Whole designs in one JVM, with no broker and no database, for tests and benchmarks. */
package teplo.design;
