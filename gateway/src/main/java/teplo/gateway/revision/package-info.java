/** How one revision of a project is made from another, and how their designs differ. */
package teplo.gateway.revision;
