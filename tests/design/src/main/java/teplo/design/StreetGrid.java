package teplo.design;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Random;
import teplo.contracts.json.Document;

/** A synthetic district: a street grid with one building, on its own service pipe, at each crossing. */
public final class StreetGrid {
    private static final double BLOCK_M = 40;

    private record Reach(double distance, int crossing, int from) {}

    private StreetGrid() {}

    /** {@code loops} is the share of pipes that close rings. The same arguments give the same project. */
    public static byte[] project(int count, double loops, int sources) {
        Random random = new Random(count);
        int side = (int) Math.ceil(Math.sqrt(count));
        ObjectNode project = (ObjectNode)
                Document.parse("{name: Street grid, climate: {city: tambov}, regime: {supplyC: 130, returnC: 70}}");
        ArrayNode nodes = project.withObjectProperty("network").putArray("nodes");
        ArrayNode pipes = project.withObjectProperty("network").putArray("pipes");
        PriorityQueue<Reach> frontier = new PriorityQueue<>(Comparator.comparingDouble(Reach::distance));
        int columns = (int) Math.ceil(Math.sqrt(sources));
        int rows = (sources + columns - 1) / columns;
        for (int s = 0; s < sources; s++) {
            int row = s / columns;
            int root = Math.min(
                    count - 1,
                    side * (int) ((row + 0.5) / rows * count / side) + (int) ((s % columns + 0.5) / columns * side));
            project.withArrayProperty("sources").addObject().put("id", "s" + s).put("node", "n" + root);
            frontier.add(new Reach(0, root, root));
        }
        BitSet reached = new BitSet();
        for (Reach next = frontier.poll(); next != null; next = frontier.poll()) {
            int at = next.crossing;
            if (at != next.from && (!reached.get(at) || random.nextDouble() < 2 * loops)) {
                pipes.addObject()
                        .put("id", "p" + pipes.size())
                        .put("from", "n" + next.from)
                        .put("to", "n" + at);
            }
            for (int other : reached.get(at)
                    ? new int[0]
                    : new int[] {at - side, at + side, at % side > 0 ? at - 1 : -1, (at + 1) % side > 0 ? at + 1 : -1
                    }) {
                if (other >= 0 && other < count && !reached.get(other)) {
                    frontier.add(new Reach(next.distance + 1 + 2 * random.nextDouble(), other, at));
                }
            }
            reached.set(at);
        }
        for (int i = 0; i < count; i++) {
            int street = i / side;
            double x = i % side * BLOCK_M + random.nextInt(12);
            double y = street * BLOCK_M + random.nextInt(12);
            double groundM = Math.rint(1200 + 60 * Math.sin(x / 700) + 40 * Math.cos(y / 450)) / 10;
            nodes.addObject().put("id", "n" + i).put("xM", x).put("yM", y).put("elevationM", groundM);
            nodes.addObject()
                    .put("id", "h" + i)
                    .put("xM", x + 8 + random.nextInt(7))
                    .put("yM", y + 8 + random.nextInt(7))
                    .put("elevationM", groundM);
            pipes.addObject().put("id", "service" + i).put("from", "n" + i).put("to", "h" + i);
            double heatingKw = 15 + random.nextInt(750) / 10.0;
            project.withArrayProperty("buildings")
                    .addObject()
                    .put("id", "b" + i)
                    .put("node", "h" + i)
                    .put("heightM", 6 + 3 * random.nextInt(4))
                    .put("heatingKw", heatingKw)
                    .put("hotWaterKw", Math.rint(heatingKw * (0.5 + 2.5 * random.nextDouble())) / 10);
        }
        return project.toString().getBytes(StandardCharsets.UTF_8);
    }
}
