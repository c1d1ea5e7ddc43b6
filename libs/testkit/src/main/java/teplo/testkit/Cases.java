package teplo.testkit;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import teplo.contracts.json.Json;

/** Judges replies against worked cases: files of {@code {calculation, cases: [{name, input, expect | refuse}]}}. */
public final class Cases {
    private static final Pattern TEMPERATURE = Pattern.compile(".*[a-z]C");
    private static final Pattern DIFFERENCE = Pattern.compile(".*[a-z]K");

    private Cases() {}

    /** The cases of one calculation, from {@code cases/NAME.json} on the class path. */
    public static List<JsonNode> of(String calculation) {
        String path = "/cases/" + calculation + ".json";
        try (InputStream file = Objects.requireNonNull(Cases.class.getResourceAsStream(path), path)) {
            return Json.TEXT.readTree(file).path("cases").valueStream().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Where a reply differs from the case. Decimals match within the case's relative tolerance, a temperature also
     * within 0.1 K and a difference of two within 0.02 K; anything else must be equal.
     */
    public static List<String> faults(JsonNode workedCase, JsonNode reply) {
        List<String> faults = new ArrayList<>();
        double tolerance = workedCase.path("tolerance").asDouble(0.005);
        for (Map.Entry<String, JsonNode> expected : workedCase.path("expect").properties()) {
            JsonNode got = reply.at("/" + expected.getKey().replace('.', '/'));
            if (!matches(expected.getKey(), got, expected.getValue(), tolerance)) {
                faults.add(expected.getKey() + " is " + got + ", wanted " + expected.getValue());
            }
        }
        return faults;
    }

    /** Whether one of the refused fields is the case's, or holds it as whole steps of its path. */
    public static boolean names(JsonNode workedCase, List<String> fields) {
        String wanted = dotted(workedCase.path("refuse").asText());
        return fields.stream().anyMatch(field -> dotted(field).contains(wanted));
    }

    private static String dotted(String field) {
        return "." + field.replace("[", ".").replace("]", "") + ".";
    }

    private static boolean matches(String path, JsonNode got, JsonNode wanted, double tolerance) {
        if (wanted.isNull()) {
            return got.isNull() || got.isMissingNode();
        }
        if (!wanted.isNumber() || !got.isNumber()) {
            return wanted.equals(got);
        }
        double gap = Math.abs(got.doubleValue() - wanted.doubleValue());
        if (wanted.isIntegralNumber()) {
            return gap == 0;
        }
        double slack = TEMPERATURE.matcher(path).matches()
                ? 0.1
                : DIFFERENCE.matcher(path).matches() ? 0.02 : 1e-9;
        return gap <= Math.max(tolerance * Math.abs(wanted.doubleValue()), slack);
    }
}
