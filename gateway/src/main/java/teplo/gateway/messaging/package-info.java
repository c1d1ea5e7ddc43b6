/** The Kafka topics, what the services announce, and the requests to them that someone waits on. */
package teplo.gateway.messaging;
