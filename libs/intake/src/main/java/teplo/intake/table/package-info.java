/** Rows and cells as a project's fields, and the place in its file of each value. */
package teplo.intake.table;
