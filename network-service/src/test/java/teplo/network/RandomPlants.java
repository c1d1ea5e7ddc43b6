package teplo.network;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import teplo.contracts.binding.Records;
import teplo.contracts.json.Json;
import teplo.contracts.project.Pipe;
import teplo.contracts.project.Source;
import teplo.contracts.stage.NetworkStage;

/** Random networks with pump curves, limits, an order of loading and devices, many of them badly set. */
public final class RandomPlants {
    private RandomPlants() {}

    public static NetworkStage.Request request(long seed) {
        NetworkStage.Request bare = TestNetworks.random(seed);
        Random random = new Random(31 * seed + 7);
        double loadKw =
                bare.taps().stream().mapToDouble(tap -> tap.consumer().loadKw()).sum();
        double flowM3H = loadKw / 70;
        List<Source> sources = new ArrayList<>();
        for (Source one : bare.sources()) {
            ObjectNode source = Json.object().put("id", one.id()).put("node", one.node());
            if (sources.isEmpty()) {
                source.put("returnPressureKpa", 400);
            } else {
                dispatch(source, flowM3H / 3.6, random);
            }
            limit(source, loadKw, flowM3H, random);
            sources.add(Records.of(Source.class, source));
        }
        ObjectNode network = Json.object();
        network.set("nodes", Json.TEXT.valueToTree(bare.network().nodes()));
        ArrayNode pipes = network.putArray("pipes");
        ArrayNode devices = network.putArray("devices");
        for (Pipe pipe : bare.network().pipes()) {
            pipes.addObject()
                    .put("id", pipe.id())
                    .put("from", pipe.from())
                    .put("to", pipe.to())
                    .put("lengthM", 3 * pipe.lengthM());
            for (String line : List.of("supply", "return")) {
                if (seed % 3 != 0 && random.nextInt(bare.network().pipes().size()) < 2) {
                    device(devices.addObject(), pipe, line, flowM3H, random);
                }
            }
        }
        return TestNetworks.request(network, sources, bare.taps());
    }

    private static void dispatch(ObjectNode source, double wholeKgS, Random random) {
        switch (random.nextInt(3)) {
            case 0 -> source.put("flowKgS", wholeKgS * random.nextDouble());
            case 1 -> source.put("sharePercent", 70 * random.nextDouble());
            default -> {}
        }
    }

    private static void limit(ObjectNode source, double loadKw, double flowM3H, Random random) {
        if (random.nextBoolean()) {
            source.put("differentialKpa", 150 + 300 * random.nextDouble());
        }
        if (random.nextInt(3) == 0) {
            source.put("maxHeatKw", loadKw * (0.2 + random.nextDouble()));
        }
        if (random.nextInt(3) == 0) {
            source.put("priority", random.nextInt(3));
        }
        boolean pumped = random.nextBoolean();
        if (pumped) {
            source.set("pumps", pumps(flowM3H * (0.5 + random.nextDouble()), 35 + 30 * random.nextDouble(), random));
        }
        source.put(
                "control",
                List.of("differential", "worst-building", pumped ? "curve" : "differential")
                        .get(random.nextInt(3)));
    }

    private static ObjectNode pumps(double flowM3H, double headM, Random random) {
        int count = 1 + random.nextInt(3);
        ObjectNode pumps = Json.object().put("count", count).put("variableSpeed", random.nextBoolean());
        pumps.putArray("curve").addObject().put("flowM3H", flowM3H / count).put("headM", headM);
        return pumps;
    }

    private static void device(ObjectNode device, Pipe pipe, String line, double flowM3H, Random random) {
        String kind = List.of("booster", "reducing", "sustaining", "check").get(random.nextInt(4));
        boolean atFirst = random.nextInt(3) == 0;
        if (kind.equals("sustaining") && line.equals("supply") && pipe.from().equals("n0")) {
            kind = "reducing"; // it would hold the pressure that the holder does
        }
        device.put("id", line + "-" + pipe.id())
                .put("kind", kind)
                .put("pipe", pipe.id())
                .put("line", line)
                .put("node", atFirst ? pipe.from() : pipe.to())
                .put("reversed", atFirst != (random.nextInt(10) == 0));
        if (kind.equals("booster")) {
            device.set(
                    "pumps", pumps(0.3 * flowM3H * (0.1 + random.nextDouble()), 5 + 15 * random.nextDouble(), random));
        }
        if (!kind.equals("check") && (!kind.equals("booster") || random.nextBoolean())) {
            device.put("pressureKpa", (line.equals("supply") ? 500 : 300) + 250 * random.nextDouble());
        }
    }
}
