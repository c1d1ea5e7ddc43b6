/** Plain SQL on PostgreSQL, and the projects with their revisions and designs. */
package teplo.gateway.store;
