package teplo.network.tree;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import teplo.contracts.binding.Records;
import teplo.contracts.json.Document;
import teplo.contracts.json.Json;
import teplo.contracts.project.Economics;
import teplo.contracts.project.Network;
import teplo.contracts.project.Place;
import teplo.contracts.project.Source;
import teplo.contracts.stage.Consumer;
import teplo.contracts.stage.Costing;
import teplo.contracts.stage.RoutingStage;
import teplo.network.TestNetworks;

/** A grid of streets of uneven lengths. Its crossings are the first vertices, row by row, and its streets the first edges. */
final class Town {
    static final String BY_RULES = "{}";
    static final String AT_LEAST_COST = "{sizing: least-cost, defaults: {pipeSeries: en253-2}}";

    final Ways ways;
    final int crossings;
    final int streets;
    private final List<Source> sources = new ArrayList<>();
    private final List<Consumer> consumers = new ArrayList<>();

    Town(Random random, int columns, int rows, int sourceCount, int buildingCount) {
        ways = new Ways(sourceCount, buildingCount);
        crossings = columns * rows;
        for (int at = 0; at < crossings; at++) {
            ways.addVertex(null);
            if (at % columns > 0) {
                ways.addEdge(at - 1, at, 40 + 120 * random.nextDouble(), null);
            }
            if (at >= columns) {
                ways.addEdge(at - columns, at, 40 + 120 * random.nextDouble(), null);
            }
        }
        streets = ways.edgeCount();
    }

    /** Its offers are 10 m long, and each further one a metre more. */
    Town source(String fields, int... offers) {
        offer(ways.addSource(sources.size(), null), offers);
        sources.add(TestNetworks.source(fields));
        return this;
    }

    Town building(double heatingKw, double hotWaterKw, int... offers) {
        offer(ways.addBuilding(consumers.size(), null), offers);
        consumers.add(TestNetworks.tap("", heatingKw, hotWaterKw, false, null).consumer());
        return this;
    }

    private void offer(int end, int[] offers) {
        IntStream.range(0, offers.length).forEach(i -> ways.addEdge(end, offers[i], 10 + i, null));
    }

    /** Up to three sources and mixed buildings, all with one or two offers; many crossings have no building. */
    static Town mixed(long seed) {
        Random random = new Random(seed);
        int sourceCount = 1 + random.nextInt(3);
        Town town = new Town(random, 7, 6, sourceCount, 30);
        for (int s = 0; s < sourceCount; s++) {
            town.source(
                    "{id: s" + s + "}",
                    random.ints(1 + random.nextInt(2), 0, 42).toArray());
        }
        for (int b = 0; b < 30; b++) {
            town.building(
                    15 * Math.pow(200, random.nextDouble()),
                    20 * random.nextInt(2),
                    random.ints(1 + random.nextInt(2), 0, 42).toArray());
        }
        return town;
    }

    RoutingStage.Request request(String network) {
        Place nowhere = new Place(null, null, null, null);
        double heatMwh = 2.5 * consumers.stream().mapToDouble(Consumer::loadKw).sum();
        return new RoutingStage.Request(
                TestNetworks.SITE,
                null,
                Records.of(Network.class, (ObjectNode) Document.parse(network)),
                sources,
                sources.stream()
                        .map(one -> new RoutingStage.Stop(one.id(), nowhere))
                        .toList(),
                IntStream.range(0, consumers.size())
                        .mapToObj(b -> new RoutingStage.Stop("b" + b, nowhere))
                        .toList(),
                consumers,
                new Costing(Records.of(Economics.class, Json.object()), heatMwh, 4800));
    }
}
