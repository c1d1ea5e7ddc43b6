/** What the tests of every calculation and design must check. */
package teplo.testkit;
