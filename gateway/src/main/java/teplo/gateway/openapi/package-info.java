/** Writes the OpenAPI document from the routes' annotations and from the records that they take and give. */
package teplo.gateway.openapi;
