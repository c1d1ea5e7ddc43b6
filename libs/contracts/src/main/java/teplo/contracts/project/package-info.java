/** A project as its user writes it. */
package teplo.contracts.project;
