package teplo.network.surge;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import teplo.network.model.LaidDevice;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;

/**
 * The places where columns end: each line at each node, and the pipe's side of each device. They hold no water, so in each
 * step their pressures are those at which the flows balance. It belongs to one study.
 */
final class Junctions {
    private final FirstState first;
    private final NetworkModel model;
    private final double[] pressurePa;

    /** The pipes bring a junction this, less the admittance times its pressure. */
    private final double[] offeredKgS;

    private final double[] admittance;

    /** By node: the buildings' flow over the root of their differential. */
    private final double[] passing;

    /** By node: the make-up that the return gets, less what an open system's buildings keep. */
    private final double[] addedKgS;

    private final int[] plainNodes;
    private final EquippedNode[] equippedNodes;

    Junctions(FirstState first, IntFunction<Passage> ofSource, IntFunction<Passage> ofDevice, boolean vessel) {
        this.first = first;
        model = first.model();
        int nodeCount = model.nodeCount();
        pressurePa = new double[2 * nodeCount + model.devices().size()];
        offeredKgS = new double[pressurePa.length];
        admittance = new double[pressurePa.length];
        passing = new double[nodeCount];
        addedKgS = new double[nodeCount];
        for (int node = 0; node < nodeCount; node++) {
            for (Line line : Line.values()) {
                pressurePa[at(node, line)] = first.pressurePa(node, line);
            }
        }
        for (int tap = 0; tap < model.tapCount(); tap++) {
            int node = model.tapNode(tap);
            double differentialPa = first.differentialPa(node);
            passing[node] += differentialPa > 0 ? first.drawnKgS(tap) / Math.sqrt(differentialPa) : 0;
            addedKgS[node] -= first.keptKgS(tap);
        }
        Map<Integer, EquippedNode> equipped = new TreeMap<>();
        for (int s = 0; s < model.sourceCount(); s++) {
            int node = model.sourceNode(s);
            if (!first.topology().isCutOff(node)) {
                addedKgS[node] += first.makeUpKgS(s);
                equipped.computeIfAbsent(node, n -> new EquippedNode(this, n))
                        .addSource(ofSource.apply(s), vessel && first.holdsPressure(s));
            }
        }
        for (int d = 0; d < model.devices().size(); d++) {
            LaidDevice device = model.devices().get(d);
            if (first.topology().isLive(device.pipe())) {
                pressurePa[behind(d)] = first.endPa(device);
                equipped.computeIfAbsent(device.node(), n -> new EquippedNode(this, n))
                        .addDevice(device.line(), behind(d), !device.fromNode(), ofDevice.apply(d));
            }
        }
        equippedNodes = equipped.values().toArray(EquippedNode[]::new);
        plainNodes = IntStream.range(0, nodeCount)
                .filter(node -> !first.topology().isCutOff(node) && !equipped.containsKey(node))
                .toArray();
    }

    /** The junction of one line at a node. These come first, before those behind devices. */
    static int at(int node, Line line) {
        return 2 * node + (line == Line.SUPPLY ? 0 : 1);
    }

    /** The junction at which a pipe's line ends, on the side of this node. */
    int atEnd(int pipe, Line line, int node) {
        return first.hasDevice(pipe, line, node) ? behind(model.deviceIn(line, pipe)) : at(node, line);
    }

    private int behind(int device) {
        return 2 * model.nodeCount() + device;
    }

    double pressurePa(int junction) {
        return pressurePa[junction];
    }

    void setPressurePa(int junction, double newPa) {
        pressurePa[junction] = newPa;
    }

    double admittance(int junction) {
        return admittance[junction];
    }

    /** What the pipes that end there bring at this pressure. */
    double inflowKgS(int junction, double atPa) {
        return offeredKgS[junction] - admittance[junction] * atPa;
    }

    double addedKgS(int node) {
        return addedKgS[node];
    }

    /** What a node's buildings pass from the supply to the return. */
    double passedKgS(int node, double differentialPa) {
        return passing[node] * Math.copySign(Math.sqrt(Math.abs(differentialPa)), differentialPa);
    }

    void clear() {
        Arrays.fill(offeredKgS, 0);
        Arrays.fill(admittance, 0);
    }

    void offer(int junction, double moreKgS, double moreAdmittance) {
        offeredKgS[junction] += moreKgS;
        admittance[junction] += moreAdmittance;
    }

    /** Finds the pressures, once every column has made its offers. */
    void settle(double timeS) {
        for (int node : plainNodes) {
            settlePlain(node);
        }
        for (EquippedNode node : equippedNodes) {
            node.settle(timeS);
        }
    }

    /** With only pipes and buildings, the buildings' flow is the root of a quadratic. */
    private void settlePlain(int node) {
        int supply = at(node, Line.SUPPLY);
        int back = at(node, Line.RETURN);
        double supplySlope = 1 / admittance[supply];
        double returnSlope = 1 / admittance[back];
        double supplyPa = offeredKgS[supply] * supplySlope;
        double returnPa = (offeredKgS[back] + addedKgS[node]) * returnSlope;
        double passedKgS = 0;
        if (passing[node] > 0) {
            double drivePa = supplyPa - returnPa;
            double half = passing[node] * (supplySlope + returnSlope) / 2;
            passedKgS = passing[node] * drivePa / (half + Math.sqrt(half * half + Math.abs(drivePa)));
        }
        pressurePa[supply] = supplyPa - supplySlope * passedKgS;
        pressurePa[back] = returnPa + returnSlope * passedKgS;
    }
}
