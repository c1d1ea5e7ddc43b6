/** Writes events to Kafka, for the gateway and the services. */
package teplo.kafka;
