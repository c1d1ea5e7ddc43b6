/** One reader for each format of file, which gives its content as a document, a table or a GIS layer. */
package teplo.intake.format;
