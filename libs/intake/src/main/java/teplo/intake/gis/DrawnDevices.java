package teplo.intake.gis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import teplo.text.Message;

/** Keeps each device on the line that it names, where drawing splits that line or merges it into its double. */
final class DrawnDevices {
    private DrawnDevices() {}

    /** A device that could be on either of two pieces is left as it is, for the project's rules to refuse. */
    static void follow(JsonNode devices, Drawing drawing, List<Message> notices) {
        if (devices.isEmpty()) {
            return;
        }
        Set<String> kept = drawing.pieces.stream().map(DrawnDevices::id).collect(Collectors.toSet());
        Map<String, List<Piece>> byLine = drawing.drawn.stream()
                .collect(Collectors.groupingBy(piece -> piece.stroke().id()));
        for (JsonNode device : devices) {
            String line = device.path("pipe").asText();
            String node = device.path("node").asText();
            List<Piece> there = byLine.getOrDefault(line, List.of()).stream()
                    .filter(piece -> piece.ends().contains(node))
                    .flatMap(piece -> kept.contains(id(piece))
                            ? Stream.of(piece)
                            : drawing.pieces.stream().filter(twin -> twin.ends().equals(piece.ends())))
                    .toList();
            if (!kept.contains(line) && there.size() == 1 && device instanceof ObjectNode row) {
                row.put("pipe", id(there.get(0)));
                notices.add(Message.of("operation.device-moved")
                        .name("device", row.path("id").asText())
                        .name("piece", id(there.get(0)))
                        .name("line", line)
                        .name("node", node));
            }
        }
    }

    private static String id(Piece piece) {
        return piece.pipe().path("id").asText();
    }
}
