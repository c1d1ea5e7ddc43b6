/** Sends the user's files to a gateway, and prints what it answers. */
package teplo.cli.client;
