package teplo.network.capacity;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import teplo.contracts.study.CapacityResult.Limit;
import teplo.network.circuit.Resistance;
import teplo.network.model.Line;
import teplo.network.solver.Topology;
import teplo.physics.Roots;

/**
 * The trees of a network in one state. An added flow changes only the pipes on its way from the core. Whatever else hangs
 * from a node moves with that node's pressures, so it counts by its tightest margins alone. Immutable.
 */
final class SpurMargins {
    private static final double TOLERANCE = 1e-6;

    private final LoadCase load;
    private final Spurs spurs;
    private final Topology topology;
    private final Both<Resistance[]> resistances;
    private final Map<PressureRule, Pinch[]> tightestPa = new EnumMap<>(PressureRule.class);

    SpurMargins(LoadCase load, Spurs spurs) {
        this.load = load;
        this.spurs = spurs;
        topology = spurs.topology;
        resistances = Both.each(load::resistances);
        for (PressureRule rule : PressureRule.ALL) {
            Pinch[] tightest = new Pinch[topology.nodeCount()];
            for (int i = topology.reachedCount() - 1; i >= 0; i--) {
                int node = topology.nodeInOrder(i);
                tighten(tightest, node, new Pinch(load.marginPa(rule, node), rule.limit, node));
                if (spurs.depth(node) > 0) {
                    tighten(tightest, topology.parentNode(node), tightest[node]);
                }
            }
            tightestPa.put(rule, tightest);
        }
    }

    private static void tighten(Pinch[] tightest, int node, Pinch margin) {
        tightest[node] = tightest[node] == null ? margin : tightest[node].or(margin);
    }

    Resistance resistance(Line line, int pipe) {
        return resistances.of(line)[pipe];
    }

    /** With nothing added, at a node and in the trees that hang from it. */
    Pinch tightestPa(PressureRule rule, int node) {
        return Objects.requireNonNull(tightestPa.get(rule))[node];
    }

    /** The way of an added flow from the core to its node. */
    final class Way {
        private final int end;
        private final double endMarginPa;
        /** From the root outward, without it. */
        private final int[] nodes;

        private final Both<double[]> baseKgS;
        private final Both<double[]> basePa;
        private final Pinch mostKgS;

        Way(int end) {
            this.end = end;
            endMarginPa = load.addedMarginPa(load.base, end);
            nodes = new int[spurs.depth(end)];
            for (int i = nodes.length - 1, node = end; i >= 0; i--, node = topology.parentNode(node)) {
                nodes[i] = node;
            }
            baseKgS = Both.each(line -> Arrays.stream(nodes)
                    .map(topology::parentPipe)
                    .mapToDouble(load.base.hydraulics().line(line).flowsKgS()::get)
                    .map(Math::abs)
                    .toArray());
            basePa = Both.each(line -> new double[nodes.length]);
            Pinch most = Pinch.none(Double.POSITIVE_INFINITY);
            for (Line line : Line.values()) {
                for (int i = 0; i < nodes.length; i++) {
                    int pipe = topology.parentPipe(nodes[i]);
                    double kgS = baseKgS.of(line)[i];
                    basePa.of(line)[i] = CoreLaws.lossPa(resistance(line, pipe), kgS);
                    Pinch limit = load.bounds.pipeKgS(line, pipe);
                    most = most.or(limit.room() - kgS, limit.limit(), pipe);
                }
            }
            mostKgS = most;
        }

        /** The most flow, up to one that is limited elsewhere, while the pressures at the root shift thus. */
        Pinch spareKgS(Shift supply, Shift back, Pinch elsewhere) {
            Pinch most = elsewhere.or(mostKgS);
            if (marginPa(supply, back, most.room()).room() >= 0) {
                return most;
            }
            double kgS = marginPa(supply, back, 0).room() <= 0
                    ? 0
                    : Roots.find(
                            tried -> marginPa(supply, back, tried).room(), 0, most.room(), TOLERANCE * most.room());
            // Just past that flow, the margin that is lost stands out from any that only stays near zero.
            return marginPa(supply, back, kgS + TOLERANCE * most.room()).withRoom(kgS);
        }

        private Pinch marginPa(Shift supply, Shift back, double kgS) {
            double supplyPa = supply.at(kgS);
            double returnPa = back.at(kgS);
            Pinch least = Pinch.none(Double.POSITIVE_INFINITY);
            for (int i = 0; i < nodes.length; i++) {
                supplyPa -= morePa(Line.SUPPLY, i, kgS);
                returnPa += morePa(Line.RETURN, i, kgS);
                for (PressureRule rule : PressureRule.DOWNSTREAM) {
                    Pinch tightest = tightestPa(rule, nodes[i]);
                    least = least.or(tightest.room() + rule.gainPa(supplyPa, returnPa), rule.limit, tightest.subject());
                }
            }
            return least.or(endMarginPa + supplyPa - returnPa, Limit.DIFFERENTIAL, end);
        }

        private double morePa(Line line, int i, double kgS) {
            Resistance resistance = resistance(line, topology.parentPipe(nodes[i]));
            return CoreLaws.lossPa(resistance, baseKgS.of(line)[i] + kgS) - basePa.of(line)[i];
        }
    }
}
