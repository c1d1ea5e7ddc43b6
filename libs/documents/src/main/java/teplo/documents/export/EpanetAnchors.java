package teplo.documents.export;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.Design;
import teplo.contracts.design.DeviceDesign;
import teplo.contracts.design.DeviceStatus;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.project.LineDevice;

/**
 * A valve that throttles fixes the head on one side only. With demands that are fixed, EPANET needs a reservoir to fix the
 * other side's, as it lacks behind a sustaining valve in a dead end.
 */
final class EpanetAnchors {
    private EpanetAnchors() {}

    /** A way to a node; through a valve, if that is entered from the side that it holds. */
    private record Way(String node, @Nullable String against) {}

    /** The ids of the valves that EPANET must not be left to regulate. */
    static Set<String> valvesWithout(Design design) {
        Map<String, DeviceDesign> devices = new HashMap<>();
        design.lineDevices().stream()
                .filter(device -> device.line() == LineDevice.InLine.SUPPLY)
                .forEach(device -> devices.put(device.pipe(), device));
        if (devices.isEmpty()) {
            return Set.of();
        }
        Map<String, List<Way>> ways = new HashMap<>();
        for (PipeDesign pipe : design.pipes()) {
            DeviceDesign device = devices.get(pipe.id());
            if (!pipe.closed() && (device == null || device.status() != DeviceStatus.SHUT)) {
                ways.computeIfAbsent(pipe.from(), unused -> new ArrayList<>()).add(way(pipe.to(), device));
                ways.computeIfAbsent(pipe.to(), unused -> new ArrayList<>()).add(way(pipe.from(), device));
            }
        }
        Deque<Way> waiting = new ArrayDeque<>();
        design.sources().stream()
                .filter(SourceDesign::holdsPressure)
                .forEach(source -> waiting.add(new Way(String.valueOf(source.node()), null)));
        Set<String> reached = new HashSet<>();
        Set<String> valves = new HashSet<>();
        while (!waiting.isEmpty()) {
            Way way = waiting.removeFirst();
            if (reached.add(way.node)) {
                if (way.against != null) {
                    valves.add(way.against);
                }
                for (Way next : ways.getOrDefault(way.node, List.of())) {
                    if (next.against == null) {
                        waiting.addFirst(next);
                    } else {
                        waiting.addLast(next);
                    }
                }
            }
        }
        return valves;
    }

    private static Way way(String node, @Nullable DeviceDesign device) {
        if (device == null || device.kind() == LineDevice.Kind.CHECK || device.kind() == LineDevice.Kind.BOOSTER) {
            return new Way(node, null);
        }
        boolean downstream = device.node().equals(node) == device.feedsNode();
        return new Way(node, downstream == (device.kind() == LineDevice.Kind.SUSTAINING) ? device.id() : null);
    }
}
