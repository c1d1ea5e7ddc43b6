package teplo.network;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.binding.Records;
import teplo.contracts.calculation.Overrides;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.Site;
import teplo.contracts.json.Document;
import teplo.contracts.json.Json;
import teplo.contracts.project.Connection;
import teplo.contracts.project.HotWaterSystem;
import teplo.contracts.project.Laying;
import teplo.contracts.project.Network;
import teplo.contracts.project.Source;
import teplo.contracts.stage.BuildingModel;
import teplo.contracts.stage.Consumer;
import teplo.contracts.stage.NetworkStage;
import teplo.contracts.stage.Radiators;
import teplo.network.model.NetworkModel;
import teplo.network.model.Values;
import teplo.network.model.Weather;
import teplo.network.sizing.SizedNetwork;
import teplo.network.sizing.SizingLoop;
import teplo.network.state.BuildingFlows;
import teplo.network.state.NetworkState;
import teplo.network.state.OperatingPoint;
import teplo.network.state.StateSolver;
import teplo.network.state.Temperatures;
import teplo.physics.Water;
import teplo.text.Text;

/** Networks at 130/70 °C and -28 °C outdoors, with the buildings' flows worked out here from their loads. */
public final class TestNetworks {
    public static final Site SITE = new Site(
            null,
            -28,
            -16,
            -4.0,
            200.0,
            4,
            5,
            18,
            HotWaterSystem.CLOSED,
            130,
            70,
            95,
            5,
            60,
            new Site.BreakPoint(2, 0.35, 70, 44, 55),
            80,
            48,
            List.of(new Site.Peak(0, 0), new Site.Peak(100, 240)));

    private static final String RING = """
nodes:
  - {id: a, elevationM: 0}
  - {id: b, elevationM: 4}
  - {id: c, elevationM: 9}
  - {id: d, elevationM: 6}
  - {id: e, elevationM: 2}
  - {id: f, elevationM: 3}
pipes:
  - {id: ab, from: a, to: b, lengthM: 300}
  - {id: bc, from: b, to: c, lengthM: 250, laying: duct}
  - {id: cd, from: c, to: d, lengthM: 200}
  - {id: de, from: d, to: e, lengthM: 350}
  - {id: ea, from: e, to: a, lengthM: 280}
  - {id: be, from: b, to: e, lengthM: 220}
  - {id: ef, from: e, to: f, lengthM: 400, laying: overhead, nominalDiameterMm: 80, insulationMm: 50, material: mineral-wool-mat-120}
""";

    /** Numbers of pipes, nodes and buildings in {@link #ring}. */
    public static final int PIPE_AB = 0;

    public static final int PIPE_BC = 1;
    public static final int PIPE_CD = 2;
    public static final int PIPE_DE = 3;
    public static final int PIPE_EA = 4;
    public static final int PIPE_EF = 6;
    public static final int NODE_B = 1;
    public static final int TAP_F = 3;

    private TestNetworks() {}

    /** Two rings on a slope with two sources, and an overhead spur to a building whose flow is pinned. */
    public static NetworkStage.Request ring() {
        return request(
                (ObjectNode) Document.parse(RING),
                List.of(source("{id: main, node: a}"), source("{id: second, node: d, sharePercent: 30}")),
                List.of(
                        tap("b", 1500, 200, false, null),
                        tap("c", 900, 100, false, null),
                        tap("e", 700, 0, false, null),
                        tap("f", 400, 0, false, 1.7)));
    }

    /** Up to 30 nodes on a slope with rings, several sources, all layings and, for odd seeds, open taps. */
    public static NetworkStage.Request random(long seed) {
        Random random = new Random(seed);
        int count = 3 + random.nextInt(28);
        ObjectNode network = Json.object();
        ArrayNode nodes = network.putArray("nodes");
        ArrayNode pipes = network.putArray("pipes");
        List<Source> sources = new ArrayList<>();
        List<NetworkStage.Tap> taps = new ArrayList<>();
        for (int n = 0; n < count; n++) {
            nodes.addObject().put("id", "n" + n).put("elevationM", 15 * random.nextDouble());
            if (n == 0 || random.nextInt(10) == 0) {
                sources.add(source("{id: s" + n + ", node: n" + n + "}"));
            }
            taps.add(tap("n" + n, 60 * Math.pow(20, random.nextDouble()), 20 * random.nextInt(3), seed % 2 == 1, null));
        }
        int pipeCount = count + random.nextInt(5);
        for (int p = 1; p <= pipeCount; p++) {
            int to = p < count ? p : 1 + random.nextInt(count - 1);
            pipes.addObject()
                    .put("id", "p" + p)
                    .put("from", "n" + random.nextInt(to))
                    .put("to", "n" + to)
                    .put("lengthM", 10 + random.nextInt(150))
                    .put("laying", Text.name(Laying.values()[random.nextInt(Laying.values().length)]));
        }
        return request(network, sources, taps);
    }

    public static NetworkStage.Request request(ObjectNode network, List<Source> sources, List<NetworkStage.Tap> taps) {
        return new NetworkStage.Request(SITE, null, Records.of(Network.class, network), sources, taps, null);
    }

    public static Source source(String fields) {
        return Records.of(Source.class, (ObjectNode) Document.parse(fields));
    }

    public static NetworkStage.Tap tap(
            String node, double heatingKw, double hotWaterKw, boolean open, @Nullable Double pinnedKgS) {
        double tapsKgS = flowKgS(hotWaterKw, 130, open ? 5 : 30);
        double peakKgSKw = flowKgS(1, 70, open ? 5 : 30);
        return new NetworkStage.Tap(
                "at-" + node,
                node,
                new Consumer(
                        heatingKw,
                        0,
                        hotWaterKw,
                        18,
                        9,
                        70,
                        new Radiators(95, 70, 60, 0),
                        false,
                        flowKgS(heatingKw, 130, 70),
                        tapsKgS,
                        open ? tapsKgS : 0,
                        flowKgS(heatingKw, 130, 70),
                        peakKgSKw,
                        open ? peakKgSKw : 0,
                        3 * hotWaterKw,
                        pinnedKgS,
                        150,
                        Connection.MIXING_PUMP,
                        false,
                        90,
                        600,
                        null));
    }

    private static double flowKgS(double loadKw, double supplyC, double returnC) {
        return 1000 * loadKw / (Water.enthalpyJKg(supplyC) - Water.enthalpyJKg(returnC));
    }

    public static SizedNetwork sized(NetworkStage.Request request) {
        return SizingLoop.size(NetworkModel.of(request, Worksheet.quiet()), Overrides.NONE);
    }

    /** A day at -5 °C: half the winter's loads at 85/55 °C, with its flows. */
    public static OperatingPoint mild(NetworkModel model, Set<Integer> closedPipes) {
        List<BuildingModel> buildings = IntStream.range(0, model.tapCount())
                .mapToObj(model::consumer)
                .map(consumer -> new BuildingModel(
                        consumer,
                        SITE,
                        -5,
                        85,
                        new BuildingModel.Circuit(consumer.heatingKw() / 2, 30),
                        new BuildingModel.Circuit(0, 30),
                        new BuildingModel.Circuit(consumer.hotWaterKw() / 2, 30),
                        flowKgS(consumer.loadKw() / 2, 85, 55),
                        consumer.drawKgS() / 2))
                .toList();
        Temperatures.Carried carried = new Temperatures.Carried(85, Values.filled(model.sourceCount(), 85), buildings);
        return new OperatingPoint(
                OperatingPoint.Name.OFF_DESIGN,
                new Weather(-5, 7, 2),
                carried,
                BuildingFlows.expected(carried),
                Values.filled(model.sourceCount(), Double.POSITIVE_INFINITY),
                closedPipes);
    }

    public static NetworkState solve(SizedNetwork network, OperatingPoint point) {
        return StateSolver.solve(network.model(), network.sizes(), point, null);
    }
}
