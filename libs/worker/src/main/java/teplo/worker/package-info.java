/** The Kafka loop that makes a running service of a {@code Service}. */
package teplo.worker;
