/** What a command tells its user: lines in their language, and the failure that ends it. */
package teplo.cli.terminal;
