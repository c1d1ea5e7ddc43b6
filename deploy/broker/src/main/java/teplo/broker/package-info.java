/** The one-node Kafka cluster of a local stack. */
package teplo.broker;
