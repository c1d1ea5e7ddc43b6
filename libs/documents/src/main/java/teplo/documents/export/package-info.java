/** The files that are offered beside a design. */
package teplo.documents.export;
