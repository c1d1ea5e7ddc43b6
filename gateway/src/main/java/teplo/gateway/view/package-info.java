/** Parts of a design, worded for a reader and small enough for a page to fetch. */
package teplo.gateway.view;
