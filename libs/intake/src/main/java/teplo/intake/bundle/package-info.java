/** Puts one project together from the parts of a zip or a workbook, whatever their formats. */
package teplo.intake.bundle;
