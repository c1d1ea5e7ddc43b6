/** A design's failed checks, set out by remedy and by element. */
package teplo.documents.check;
