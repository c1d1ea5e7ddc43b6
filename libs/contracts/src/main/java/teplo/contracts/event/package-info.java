/** What passes over Kafka, and how it is packed and split into records. */
package teplo.contracts.event;
