package teplo.network.outage;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import teplo.contracts.json.Json;
import teplo.contracts.project.BuildingOperation;
import teplo.contracts.project.Source;
import teplo.contracts.stage.NetworkStage;
import teplo.contracts.study.OutagesRequest;
import teplo.contracts.study.Switching;
import teplo.network.TestNetworks;
import teplo.network.TestStudies;
import teplo.network.study.Studied;

/** A seeded network with rings and dead ends on a slope, and a request for it. */
record RandomRings(Studied studied, OutagesRequest request) {
    private static final List<String> FRICTION = List.of("colebrook-white", "altshul", "shifrinson");

    /**
     * Odd seeds have open taps, and every third is rationed. Some have several sources, with limits and pumps; some are
     * starved with nothing out, have a pipe closed or a source stopped.
     */
    static RandomRings of(long seed, int mostNodes) {
        Random random = new Random(31 * seed * seed + seed);
        int count = 4 + random.nextInt(mostNodes - 3);
        ObjectNode network = Json.object();
        ArrayNode nodes = network.putArray("nodes");
        List<NetworkStage.Tap> taps = new ArrayList<>();
        List<BuildingOperation> buildings = new ArrayList<>();
        for (int n = 0; n < count; n++) {
            nodes.addObject().put("id", "n" + n).put("elevationM", 30 * random.nextDouble());
            if (n == 1 || random.nextInt(5) > 0) {
                double heatingKw = 60 * Math.pow(20, random.nextDouble());
                taps.add(TestNetworks.tap(
                        "n" + n, heatingKw, 0.15 * heatingKw * random.nextInt(4), seed % 2 == 1, null));
                Double ownPercent = random.nextInt(6) == 0 ? Double.valueOf(10 * random.nextInt(11)) : null;
                buildings.add(new BuildingOperation(null, null, ownPercent, null, null));
            }
        }
        int pipeCount = lay(network.putArray("pipes"), count, random);
        double wholeKw =
                taps.stream().mapToDouble(tap -> tap.consumer().loadKw()).sum();
        List<Source> sources = new ArrayList<>();
        for (int s = 0, last = random.nextInt(3); s <= last; s++) {
            sources.add(source(s, s == 0 ? 0 : random.nextInt(count), wholeKw, random));
        }
        Switching switching = new Switching(
                random.nextInt(5) == 0 ? List.of("p" + (1 + random.nextInt(pipeCount))) : List.of(),
                List.of(),
                sources.size() > 1 && random.nextInt(5) == 0 ? List.of("s0") : List.of(),
                random.nextInt(4) == 0
                        ? List.of(new Switching.Setting("s0", 130 + 60 * random.nextDouble(), null, null, null))
                        : List.of(),
                null);
        return new RandomRings(
                Studied.of(TestStudies.basis(TestNetworks.request(network, sources, taps), buildings)),
                new OutagesRequest(switching, null, seed % 3 == 0, false));
    }

    private static int lay(ArrayNode pipes, int nodeCount, Random random) {
        int count = nodeCount + random.nextInt(2 + nodeCount / 5);
        for (int p = 1; p <= count; p++) {
            int to = p < nodeCount ? p : 1 + random.nextInt(nodeCount - 1);
            int from = p < nodeCount ? Math.max(0, to - 1 - random.nextInt(4)) : random.nextInt(to);
            boolean backwards = random.nextInt(3) == 0;
            pipes.addObject()
                    .put("id", "p" + p)
                    .put("from", "n" + (backwards ? to : from))
                    .put("to", "n" + (backwards ? from : to))
                    .put("lengthM", random.nextInt(25) == 0 ? 0 : 20 + random.nextInt(300))
                    .put("roughnessMm", random.nextInt(4) == 0 ? 0.05 : 0.5)
                    .put("frictionModel", FRICTION.get(Math.max(0, random.nextInt(8) - 5)));
        }
        return count;
    }

    private static Source source(int number, int node, double wholeKw, Random random) {
        StringBuilder fields = new StringBuilder("{id: s" + number + ", node: n" + node);
        if (number == 0 || random.nextBoolean()) {
            fields.append(", differentialKpa: ").append(250 + 50 * random.nextInt(5));
        }
        if (number == 0) {
            fields.append(", returnPressureKpa: 500");
        }
        if (random.nextInt(3) == 0) {
            fields.append(", maxHeatKw: ").append(wholeKw * (0.4 + random.nextDouble()));
        }
        if (random.nextInt(3) == 0) {
            fields.append(", pumps: {curve: [{flowM3H: ")
                    .append(wholeKw / 70 * (0.5 + random.nextDouble()))
                    .append(", headM: ")
                    .append(45 + random.nextInt(25))
                    .append(random.nextBoolean() ? "}]}" : "}]}, control: curve");
        }
        return TestNetworks.source(fields + "}");
    }

    Emergency emergency() {
        return new Emergency(studied, request, studied.sizes());
    }
}
