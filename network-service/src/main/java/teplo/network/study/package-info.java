/** What all studies share: a finished design as they see it, and the operating points that their requests ask for. */
package teplo.network.study;
