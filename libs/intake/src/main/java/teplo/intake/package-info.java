/** From the bytes that a user sends to a sound project, or to all the faults that need no calculation. */
package teplo.intake;
