package teplo.network.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import teplo.contracts.project.LineDevice;
import teplo.contracts.project.Network;
import teplo.network.solver.Topology;

/**
 * The pumps and valves in a network's lines.
 *
 * @param numbers by twice the pipe, plus one for the return
 */
record LaidDevices(List<LaidDevice> all, Map<Integer, Integer> numbers) {

    static LaidDevices of(Network network, Map<String, Integer> nodeNumbers) {
        Map<String, Integer> pipeNumbers = new HashMap<>();
        if (!network.devices().isEmpty()) {
            network.pipes().forEach(pipe -> pipeNumbers.put(pipe.id(), pipeNumbers.size()));
        }
        List<LaidDevice> all = new ArrayList<>();
        Map<Integer, Integer> numbers = new HashMap<>();
        for (LineDevice given : network.devices()) {
            int pipe = Objects.requireNonNull(pipeNumbers.get(given.pipe()));
            int node = Objects.requireNonNull(nodeNumbers.get(given.node()));
            boolean atFirstNode = given.node().equals(network.pipes().get(pipe).from());
            LaidDevice laid = LaidDevice.of(given, pipe, node, atFirstNode, network.rules());
            numbers.put(slot(laid.line(), pipe), all.size());
            all.add(laid);
        }
        return new LaidDevices(List.copyOf(all), Map.copyOf(numbers));
    }

    private static int slot(Line line, int pipe) {
        return 2 * pipe + (line == Line.SUPPLY ? 0 : 1);
    }

    int in(Line line, int pipe) {
        return all.isEmpty() ? Topology.NONE : numbers.getOrDefault(slot(line, pipe), Topology.NONE);
    }
}
