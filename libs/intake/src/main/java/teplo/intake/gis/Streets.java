package teplo.intake.gis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import teplo.text.Message;

/** Reads every line of a layer as a street, with its price factor. */
public final class Streets {
    /** A layer that has been a shapefile keeps ten letters of each name. */
    private static final Pattern FACTOR = Pattern.compile("(?i)price[ _-]?factor|pricefacto|price_fact");

    private static final Pattern DECIMAL = Pattern.compile("\\d{1,9}([.,]\\d{1,30})?");

    private Streets() {}

    /** One geometry for each of the layer's features. */
    public static ArrayNode of(Layer layer, List<Geometry> geometries) {
        ArrayNode streets = JsonNodeFactory.instance.arrayNode();
        for (int i = 0; i < geometries.size(); i++) {
            Optional<JsonNode> factor = priceFactor(layer.features().get(i));
            for (LineString line : Shapes.lines(geometries.get(i))) {
                ObjectNode street = streets.addObject().set("points", Shapes.points(List.of(line.getCoordinates())));
                factor.ifPresent(value -> street.set("priceFactor", value));
            }
        }
        return streets;
    }

    /** A text that is no number stays as it is, and is refused with the project's other fields. */
    private static Optional<JsonNode> priceFactor(Layer.Feature feature) {
        return feature.properties()
                .propertyStream()
                .filter(attribute -> FACTOR.matcher(attribute.getKey()).matches())
                .map(Map.Entry::getValue)
                .filter(value ->
                        !value.isNull() && !(value.isTextual() && value.asText().isBlank()))
                .findFirst()
                .map(value -> value.isTextual()
                                && DECIMAL.matcher(value.asText().strip()).matches()
                        ? DecimalNode.valueOf(
                                new BigDecimal(value.asText().strip().replace(',', '.')))
                        : value);
    }

    /** Says what is taken and what is left out. */
    public static void explain(Layer layer, List<Geometry> geometries, List<Message> notices) {
        boolean priced = layer.features().stream()
                .anyMatch(feature -> priceFactor(feature).isPresent());
        notices.add(
                priced
                        ? Message.of("gis.all-lines-are-priced-streets").message("layer", layer.place())
                        : Message.of("gis.all-lines-are-streets").message("layer", layer.place()));
        List<String> empty = IntStream.range(0, geometries.size())
                .filter(i -> Shapes.lines(geometries.get(i)).isEmpty())
                .mapToObj(i -> Names.of(layer.features().get(i).properties(), i))
                .toList();
        if (!empty.isEmpty()) {
            notices.add(Message.of("gis.streets-of-no-length")
                    .message("layer", layer.place())
                    .names("features", Names.few(empty)));
        }
    }
}
