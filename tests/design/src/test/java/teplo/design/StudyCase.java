package teplo.design;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import teplo.contracts.input.Refusal;

/**
 * A worked study: a {@code project}, a {@code request}, and in {@code expect} the values at dotted paths into the result,
 * where a step into a list is an id or a check's rule. Each of {@code refusals} must be refused, naming its field.
 */
record StudyCase(JsonNode json) {
    /** Temperatures and probabilities have no relative tolerance. */
    private static final Set<String> ABSOLUTE = Set.of("C", "Probability");

    DirectStudy designed() {
        return DirectStudy.of(json.get("project").toString());
    }

    /** All that is wrong with the result of its request. */
    List<String> faults(DirectStudy designed, JsonNode result) {
        List<String> faults = new ArrayList<>();
        for (Map.Entry<String, JsonNode> wanted : json.get("expect").properties()) {
            JsonNode got = pick(result, wanted.getKey());
            if (!matches(wanted.getKey(), got, wanted.getValue())) {
                faults.add(wanted.getKey() + " is " + (got.isMissingNode() ? "absent" : got) + ", wanted "
                        + wanted.getValue());
            }
        }
        if (json.get("request").path("resize").asBoolean() && !holdsResized(result)) {
            faults.add("the sizes in resized do not hold");
        }
        for (JsonNode refusal : json.path("refusals")) {
            String field = refusal.get("field").asText();
            try {
                designed.study(refusal.get("request"));
                faults.add("wanted a refusal naming " + field + ", got a result");
            } catch (Refusal refused) {
                if (refused.problems().stream()
                        .flatMap(problem -> Stream.of(problem.field().split("[.\\[\\]]")))
                        .noneMatch(field::equals)) {
                    faults.add("wanted a refusal naming " + field + ", got " + refused.getMessage());
                }
            }
        }
        return faults;
    }

    private static JsonNode pick(JsonNode result, String path) {
        JsonNode at = result;
        for (String step : path.split("\\.", -1)) {
            at = at.isArray()
                    ? at.valueStream()
                            .filter(item -> step.equals(item.path("id").textValue())
                                    || step.equals(item.path("rule").textValue()))
                            .findFirst()
                            .orElse(at.path(step))
                    : at.path(step);
        }
        return at;
    }

    private boolean matches(String path, JsonNode got, JsonNode wanted) {
        if (wanted.isArray() && wanted.path(0).isNumber()) {
            return got.isNumber()
                    && got.doubleValue() >= wanted.get(0).doubleValue()
                    && got.doubleValue() <= wanted.get(1).doubleValue();
        }
        if (wanted.isArray()) {
            boolean holds = got.isMissingNode() && path.startsWith("checks.");
            return (holds || got.isArray()) && sorted(got).equals(sorted(wanted));
        }
        if (wanted.isFloatingPointNumber()) {
            return got.isNumber()
                    && Math.abs(got.doubleValue() - wanted.doubleValue()) <= tolerance(path, wanted.doubleValue());
        }
        if (wanted.isNumber()) {
            return got.isNumber() && got.doubleValue() == wanted.doubleValue();
        }
        return wanted.isNull() ? got.isMissingNode() : got.equals(wanted);
    }

    private static List<String> sorted(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).sorted().toList();
    }

    private double tolerance(String path, double wanted) {
        JsonNode tolerances = json.get("tolerance");
        String unit = tolerances
                .propertyStream()
                .map(Map.Entry::getKey)
                .filter(path::endsWith)
                .findFirst()
                .orElse("");
        double relative =
                ABSOLUTE.contains(unit) ? 0 : tolerances.get("relative").doubleValue() * Math.abs(wanted);
        return Math.max(relative, tolerances.path(unit).asDouble(1e-6));
    }

    /** Designs the project again with the new sizes in it. */
    private boolean holdsResized(JsonNode result) {
        JsonNode project = json.get("project").deepCopy();
        for (JsonNode pipe : project.at("/network/pipes")) {
            JsonNode size = pick(result, "resized." + pipe.get("id").asText() + ".nominalDiameterMm");
            if (size.isNumber()) {
                ((ObjectNode) pipe).set("nominalDiameterMm", size);
            }
        }
        ObjectNode request = json.get("request").deepCopy();
        return DirectStudy.of(project.toString())
                .study(request.put("resize", false))
                .at("/summary/holds")
                .asBoolean();
    }
}
