/** Copies the gateway's database to one file, and back. */
package teplo.cli.backup;
