package teplo.network.capacity;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import teplo.contracts.binding.Records;
import teplo.contracts.json.Json;
import teplo.contracts.project.Source;
import teplo.contracts.stage.NetworkStage;
import teplo.contracts.study.CapacityRequest;
import teplo.network.TestNetworks;
import teplo.network.TestStudies;
import teplo.network.study.Studied;

/** Small networks on slopes with rings, links, sources of every kind and, for odd seeds, open taps; and a request for each. */
final class RandomRings {
    private static final int[] MAINS_MM = {100, 125, 150, 200};
    private static final int[] BRANCHES_MM = {50, 65, 80, 100, 150};

    final Studied studied;
    final CapacityRequest request;

    private final Random random;
    private final ObjectNode network = Json.object();
    private final ArrayNode pipes = network.putArray("pipes");
    private final List<Source> sources = new ArrayList<>();
    private final double returnKpa;
    private final double differentialKpa;
    private double loadKw;

    RandomRings(long seed, int mostNodes, boolean devices) {
        random = new Random(seed * 7919 + 1);
        int count = 4 + random.nextInt(mostNodes - 3);
        returnKpa = between(230, 420);
        differentialKpa = between(330, 650);
        ArrayNode nodes = network.putArray("nodes");
        List<NetworkStage.Tap> taps = new ArrayList<>();
        for (int n = 0; n < count; n++) {
            nodes.addObject().put("id", "n" + n).put("elevationM", between(0, 15));
            if (n == 1 || oneIn(2)) {
                double heatingKw = between(500, 6000) / count;
                taps.add(TestNetworks.tap("n" + n, heatingKw, heatingKw * between(0, 0.3), seed % 2 == 1, null));
                loadKw += heatingKw;
            }
            if (n > 0) {
                pipe(Math.max(0, n - 1 - random.nextInt(4)), n, 2 * n < count ? MAINS_MM : BRANCHES_MM);
            }
        }
        for (int ring = random.nextInt(2 + count / 5); ring > 0; ring--) {
            int to = 1 + random.nextInt(count * 3 / 4);
            pipe(random.nextInt(to), to, BRANCHES_MM);
        }
        holder();
        for (int s = random.nextInt(3); s > 0; s--) {
            other(s, random.nextInt(count));
        }
        if (oneIn(4)) {
            network.putObject("rules").put("pipeRatingKpa", returnKpa + differentialKpa + between(130, 200));
        }
        ArrayNode laid = network.putArray("devices");
        random.ints(0, pipes.size())
                .distinct()
                .limit(devices ? 1 + random.nextInt(2) : 0)
                .forEach(p -> device(laid, p));
        studied = TestStudies.of(TestNetworks.request(network, sources, taps));
        request = request();
    }

    private double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }

    private boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    private void pipe(int near, int far, int[] sizesMm) {
        boolean backwards = oneIn(3);
        pipes.addObject()
                .put("id", "p" + pipes.size())
                .put("from", "n" + (backwards ? far : near))
                .put("to", "n" + (backwards ? near : far))
                .put("lengthM", oneIn(12) ? 0 : between(20, 250))
                .put("nominalDiameterMm", sizesMm[random.nextInt(sizesMm.length)])
                .put("extraLossCoefficient", oneIn(4) ? 5 : 0)
                .put("frictionModel", oneIn(4) ? "altshul" : "colebrook-white");
    }

    private void pumps(ObjectNode owner, double flowM3H, double headM) {
        owner.putObject("pumps")
                .putArray("curve")
                .addObject()
                .put("flowM3H", flowM3H)
                .put("headM", headM);
    }

    private void holder() {
        ObjectNode source = Json.object()
                .put("id", "s0")
                .put("node", "n0")
                .put("returnPressureKpa", returnKpa)
                .put("differentialKpa", differentialKpa);
        if (oneIn(2)) {
            pumps(source, loadKw / 60 * between(1.3, 4), (differentialKpa + 150) / 9.6);
            source.put(
                    "control",
                    List.of("differential", "curve", "worst-building").get(random.nextInt(3)));
        }
        if (oneIn(3)) {
            source.put("maxHeatKw", loadKw * between(1.4, 3));
        }
        if (oneIn(4)) {
            source.put("priority", 1);
        }
        sources.add(Records.of(Source.class, source));
    }

    private void other(int s, int node) {
        ObjectNode source = Json.object().put("id", "s" + s).put("node", "n" + node);
        switch (random.nextInt(5)) {
            case 0 -> source.put("flowKgS", loadKw / 250 * between(0.1, 0.8));
            case 1 -> source.put("sharePercent", between(10, 45));
            case 2 -> source.put("priority", random.nextInt(3)).put("maxHeatKw", loadKw * between(0.3, 1.5));
            case 3 -> pumps(source.put("control", "curve"), loadKw / 200, (differentialKpa + 100) / 9.6);
            default -> source.put("differentialKpa", differentialKpa - between(0, 40));
        }
        sources.add(Records.of(Source.class, source));
    }

    /** At the pipe's far end, so that it mostly passes water the way that it goes. */
    private void device(ArrayNode devices, int p) {
        String from = pipes.get(p).get("from").asText();
        String to = pipes.get(p).get("to").asText();
        boolean supply = oneIn(2);
        double levelKpa = returnKpa + (supply ? differentialKpa : 0);
        String kind = List.of("booster", "reducing", "sustaining", "check").get(random.nextInt(4));
        ObjectNode device = devices.addObject()
                .put("id", "d" + p)
                .put("kind", kind)
                .put("pipe", pipes.get(p).get("id").asText())
                .put("line", supply ? "supply" : "return")
                .put("node", Integer.parseInt(from.substring(1)) > Integer.parseInt(to.substring(1)) ? from : to);
        if (kind.equals("booster")) {
            pumps(device, between(15, 80), between(5, 15));
        }
        if (!kind.equals("check") && !(kind.equals("booster") && oneIn(2))) {
            device.put("pressureKpa", levelKpa + (supply ? between(-160, 20) : between(-20, 160)));
        }
    }

    private CapacityRequest request() {
        ObjectNode asked = Json.object().put("requiredDifferentialKpa", oneIn(3) ? between(0, 300) : 150);
        if (oneIn(2)) {
            asked.put("outdoorC", between(-35, 8));
        }
        if (oneIn(3)) {
            asked.put("maxVelocityMS", between(1.5, 3));
        }
        if (oneIn(3)) {
            asked.put("maxSpecificLossPaM", between(300, 1200));
        }
        if (oneIn(5)) {
            asked.put("supplyC", between(150, 170));
        }
        if (oneIn(6)) {
            asked.putArray("closedPipes").add("p" + (1 + random.nextInt(pipes.size() - 1)));
        }
        return Records.of(CapacityRequest.class, asked);
    }
}
