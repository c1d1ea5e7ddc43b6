/** The rules that tie a project's elements to each other and to the catalogues. */
package teplo.intake.rules;
