/** Starts, finds and stops the processes of one home: the services, the broker and the database. */
package teplo.cli.stack;
