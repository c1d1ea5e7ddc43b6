package teplo.network.design;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import teplo.contracts.binding.Records;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.Site;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Refusal;
import teplo.contracts.json.Json;
import teplo.contracts.project.Network;
import teplo.contracts.project.NetworkRules;
import teplo.contracts.project.Pipe;
import teplo.contracts.project.PipeRole;
import teplo.contracts.project.PipeSettings;
import teplo.contracts.project.Source;
import teplo.contracts.stage.Consumer;
import teplo.contracts.stage.NetworkStage;
import teplo.network.hydraulics.Limits;
import teplo.network.pipe.Tube;
import teplo.network.solver.Topology;

/** A network by numbers: nodes, pipes, buildings and sources in arrays, in the order of the request. */
final class Grid {
    final NetworkStage.Request request;
    final Site site;
    final int nodes;
    final int pipes;
    final int[] from;
    final int[] to;
    final double[] lengthM;
    final double[] elevationM;
    final Kind[] kinds;
    /** Each pipe's place among the sizes of its kind. */
    final int[] sizes;

    final PipeRole[] roles;
    final Consumer[] consumers;
    final int[] tapNodes;
    final int[] sourceNodes;
    /** By connected part, the source that holds its pressure. */
    final int[] holders;

    final Topology topology;

    Grid(NetworkStage.Request request, Worksheet sheet) {
        this.request = request;
        site = request.site();
        Network network = request.network();
        nodes = network.nodes().size();
        pipes = network.pipes().size();
        Map<String, Integer> index = new HashMap<>(2 * nodes);
        network.nodes().forEach(node -> index.put(node.id(), index.size()));
        elevationM = network.nodes().stream()
                .mapToDouble(node -> Objects.requireNonNullElse(node.elevationM(), 0.0))
                .toArray();
        from = network.pipes().stream()
                .mapToInt(pipe -> Objects.requireNonNull(index.get(pipe.from())))
                .toArray();
        to = network.pipes().stream()
                .mapToInt(pipe -> Objects.requireNonNull(index.get(pipe.to())))
                .toArray();
        tapNodes = request.taps().stream()
                .mapToInt(tap -> Objects.requireNonNull(index.get(tap.node())))
                .toArray();
        sourceNodes = request.sources().stream()
                .mapToInt(source -> Objects.requireNonNull(index.get(source.node())))
                .toArray();
        consumers = request.taps().stream().map(NetworkStage.Tap::consumer).toArray(Consumer[]::new);
        kinds = kinds(network, site, sheet);
        sizes = new int[pipes];
        roles = new PipeRole[pipes];
        lengthM = new double[pipes];
        boolean[] closed = new boolean[pipes];
        for (int p = 0; p < pipes; p++) {
            Pipe pipe = network.pipes().get(p);
            closed[p] = pipe.closed();
            lengthM[p] = pipe.lengthM() != null
                    ? pipe.lengthM()
                    : Course.of(
                                    pipe,
                                    network.nodes().get(from[p]),
                                    network.nodes().get(to[p]))
                            .lengthM();
            if (!(lengthM[p] > 0)) {
                throw new Refusal(new Problems()
                        .add(
                                "network.pipes[" + p + "].lengthM",
                                pipe.id(),
                                "is required, as the route has no length on the plan")
                        .list());
            }
        }
        if (network.pipes().stream().anyMatch(pipe -> pipe.lengthM() == null)) {
            sheet.assume("Pipes with no lengthM are measured on the plan.");
        }
        holders = Holders.of(request.sources(), sourceNodes, nodes, from, to, closed);
        topology = Topology.of(
                nodes,
                from,
                to,
                closed,
                Arrays.stream(holders).map(source -> sourceNodes[source]).toArray());
    }

    private static Kind[] kinds(Network network, Site site, Worksheet sheet) {
        Problems problems = new Problems();
        Map<PipeSettings, Kind> known = new HashMap<>();
        try {
            new Kind(Records.of(PipeSettings.class, Json.object()), network.defaults(), site, sheet.scratch());
        } catch (Refusal refusal) {
            problems.addAll("network.defaults", null, refusal).throwIfAny();
        }
        Kind[] kinds = new Kind[network.pipes().size()];
        for (int p = 0; p < kinds.length; p++) {
            Pipe pipe = network.pipes().get(p);
            try {
                kinds[p] =
                        known.computeIfAbsent(pipe.settings(), own -> new Kind(own, network.defaults(), site, sheet));
            } catch (Refusal refusal) {
                problems.addAll("network.pipes[" + p + "]", pipe.id(), refusal);
            }
        }
        problems.throwIfAny();
        return kinds;
    }

    Tube tube(int pipe) {
        return kinds[pipe].tubes.get(sizes[pipe]);
    }

    Build build(int pipe) {
        return kinds[pipe].build(sizes[pipe]);
    }

    Limits limits(int pipe) {
        return Limits.of(kinds[pipe].losses, roles[pipe]);
    }

    /** The connected part of a building; none if it is cut off. */
    int part(int tap) {
        return topology.part(tapNodes[tap]);
    }

    boolean reached(int tap) {
        return !topology.isCutOff(tapNodes[tap]);
    }

    Source holder(int part) {
        return request.sources().get(holders[part]);
    }

    NetworkRules rules() {
        return request.network().rules();
    }

    String nodeId(int node) {
        return request.network().nodes().get(node).id();
    }

    String pipeId(int pipe) {
        return request.network().pipes().get(pipe).id();
    }

    String tapId(int tap) {
        return request.taps().get(tap).id();
    }
}
