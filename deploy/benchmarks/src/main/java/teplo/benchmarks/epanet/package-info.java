/** The solver's speed and results beside EPANET's, through its shared library. */
package teplo.benchmarks.epanet;
