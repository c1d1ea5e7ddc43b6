/** A finished study as its documents read it: what was asked, what follows from the result, and the answer in words. */
package teplo.documents.study;
