/** The tables and key figures of a design, as the report, the workbook and the workbench all show them. */
package teplo.documents.table;
