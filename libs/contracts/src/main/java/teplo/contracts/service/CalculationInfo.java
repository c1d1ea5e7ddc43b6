package teplo.contracts.service;

import com.fasterxml.jackson.databind.JsonNode;

/** A calculation as the API lists it. */
public record CalculationInfo(
        String name, String title, String summary, String subject, String service, JsonNode schema, JsonNode example) {}
