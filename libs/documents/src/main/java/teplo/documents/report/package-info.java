/** The explanatory note, as HTML and PDF. */
package teplo.documents.report;
