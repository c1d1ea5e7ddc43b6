package teplo.design;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.SplittableRandom;
import teplo.contracts.json.Document;

/** Small networks on slopes, with rings, pumps, valves and limits. Not all of them can feed their buildings. */
public final class RandomDevices {
    private static final List<String> KINDS = List.of("booster", "booster", "reducing", "sustaining", "check");
    private static final List<Integer> SIZES = List.of(100, 125, 150, 200);

    private final SplittableRandom random;
    private final ObjectNode project =
            (ObjectNode) Document.parse("{climate: {city: tambov}, regime: {supplyC: 115, returnC: 70}}");
    private final ObjectNode network = project.putObject("network");
    private final int nodeCount;
    private final double[] levelsM;
    private double loadKw;

    private RandomDevices(long seed) {
        random = new SplittableRandom(seed);
        nodeCount = random.nextInt(4, 10);
        levelsM = random.doubles(nodeCount, -12, 12).toArray();
    }

    public static ObjectNode project(long seed) {
        RandomDevices made = new RandomDevices(seed);
        made.lay();
        made.feed();
        return made.project;
    }

    private boolean chance(double share) {
        return random.nextDouble() < share;
    }

    private void lay() {
        for (int n = 0; n < nodeCount; n++) {
            network.withArray("nodes").addObject().put("id", "n" + n).put("elevationM", levelsM[n]);
            if (n > 0) {
                pipe(random.nextInt(Math.max(0, n - 3), n), n);
            }
            if (n == nodeCount - 1 || (n > 0 && chance(0.8))) {
                int heatingKw = random.nextInt(100, 1200);
                loadKw += heatingKw;
                project.withArray("buildings")
                        .addObject()
                        .put("id", "b" + n)
                        .put("node", "n" + n)
                        .put("heatingKw", heatingKw)
                        .put("hotWaterKw", random.nextInt(heatingKw / 6));
            }
        }
        for (int rings = random.nextInt(3); rings > 0; rings--) {
            int near = random.nextInt(nodeCount - 1);
            pipe(near, random.nextInt(near + 1, nodeCount));
        }
    }

    private void pipe(int near, int far) {
        ArrayNode pipes = network.withArray("pipes");
        String id = "p" + pipes.size();
        boolean turned = chance(0.3);
        ObjectNode pipe = pipes.addObject()
                .put("id", id)
                .put("from", "n" + (turned ? far : near))
                .put("to", "n" + (turned ? near : far))
                .put("lengthM", random.nextInt(80, 600));
        if (chance(0.7)) {
            pipe.put("nominalDiameterMm", SIZES.get(random.nextInt(SIZES.size())));
        }
        for (String line : List.of("supply", "return")) {
            if (chance(0.2)) {
                device(id, line, near, far);
            }
        }
    }

    /** Few face against the flow. */
    private void device(String pipe, String line, int near, int far) {
        int node = chance(0.5) ? near : far;
        String kind = KINDS.get(random.nextInt(KINDS.size()));
        ObjectNode device = network.withArray("devices")
                .addObject()
                .put("id", pipe + "-" + line)
                .put("kind", kind)
                .put("pipe", pipe)
                .put("line", line)
                .put("node", "n" + node)
                .put("reversed", (node == near) != chance(0.04));
        if (kind.equals("booster")) {
            pumps(device, random.nextDouble(15, 70), random.nextDouble(8, 25));
        }
        if (kind.equals("booster") ? chance(0.5) : !kind.equals("check")) {
            double headKpa = (line.equals("supply") ? 720 : 430) + random.nextDouble(-100, 100);
            device.put("pressureKpa", headKpa + 9.5 * (levelsM[0] - levelsM[node]));
        }
    }

    private void feed() {
        ObjectNode holder =
                project.withArray("sources").addObject().put("id", "main").put("node", "n0");
        if (chance(0.8)) {
            holder.put("returnPressureKpa", 400);
        }
        if (chance(0.7)) {
            holder.put("differentialKpa", random.nextInt(220, 450));
        }
        control(holder, 1);
        if (chance(0.5)) {
            ObjectNode other = project.withArray("sources")
                    .addObject()
                    .put("id", "other")
                    .put("node", "n" + random.nextInt(1, nodeCount));
            switch (random.nextInt(4)) {
                case 0 -> other.put("sharePercent", random.nextInt(10, 50));
                case 1 -> other.put("flowKgS", random.nextDouble(0.1, 0.5) * loadKw / 190);
                case 2 -> other.put("priority", 1).put("maxHeatKw", random.nextDouble(0.2, 0.7) * loadKw);
                default -> other.put("maxSupplyC", 105);
            }
            control(other, 0.4);
        }
    }

    /** For a source that is to carry about this share of the load. */
    private void control(ObjectNode source, double share) {
        if (chance(0.7)) {
            pumps(source, share * loadKw / 50 * random.nextDouble(0.8, 1.5), random.nextDouble(45, 70));
            source.put("control", chance(0.25) ? "curve" : chance(0.3) ? "worst-building" : "differential");
        }
        if (chance(0.15)) {
            source.put("maxHeatKw", share * loadKw * random.nextDouble(0.8, 1.4));
        }
    }

    private void pumps(ObjectNode owner, double flowM3H, double headM) {
        int count = random.nextInt(1, 4);
        ArrayNode curve = owner.putObject("pumps")
                .put("count", count)
                .put("variableSpeed", chance(0.7))
                .putArray("curve");
        for (double share : chance(0.3) ? new double[] {1} : new double[] {0, 1, 1.4}) {
            curve.addObject()
                    .put("flowM3H", share * flowM3H / count)
                    .put("headM", headM * (1.25 - 0.25 * Math.pow(share, 1.8)));
        }
    }
}
