/** The kind of job that studies a finished design, and the stored studies. */
package teplo.gateway.study;
