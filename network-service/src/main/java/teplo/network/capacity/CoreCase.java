package teplo.network.capacity;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import teplo.network.model.Line;

/** One core in one state: its laws, its controls, and the room that its nodes, trees and pipes have. Immutable. */
final class CoreCase {
    final Core core;
    final CoreControls controls;
    final double holderMostKgS;

    private final LoadCase load;
    private final SpurMargins trees;
    private final Both<CoreLaws> laws;
    private final Both<double[]> mostKgS;
    private final Map<PressureRule, double[]> marginPa = new EnumMap<>(PressureRule.class);

    CoreCase(LoadCase load, Spurs spurs, SpurMargins trees, int part) {
        this.load = load;
        this.trees = trees;
        core = spurs.cores.get(part);
        controls = new CoreControls(load, spurs, part);
        holderMostKgS = load.bounds.sourceKgS(controls.holder);
        laws = Both.each(line -> new CoreLaws(
                core,
                pipe -> trees.resistance(line, pipe),
                load.base.hydraulics().line(line).flowsKgS()));
        mostKgS = Both.each(line -> Arrays.stream(core.pipes)
                .mapToDouble(pipe -> load.bounds.pipeKgS(line, pipe).room())
                .toArray());
        for (PressureRule rule : PressureRule.ALL) {
            marginPa.put(
                    rule,
                    Arrays.stream(core.nodes)
                            .mapToDouble(node -> trees.tightestPa(rule, node).room())
                            .toArray());
        }
    }

    CoreLaws laws(Line line) {
        return laws.of(line);
    }

    /** The most added flow, up to one that is limited elsewhere, at which a tangent passes no limit of the core's pipes. */
    Pinch byPipes(Line line, CoreLine.Change at, CoreLine.Change slope, double trialKgS, Pinch elsewhere) {
        double[] baseKgS = laws(line).baseKgS;
        double[] most = mostKgS.of(line);
        Pinch spare = elsewhere;
        double stepKgS = justOver(spare) - trialKgS;
        for (int pipe = 0; pipe < most.length; pipe++) {
            double kgS = baseKgS[pipe] + at.kgS[pipe] + stepKgS * slope.kgS[pipe];
            if (Math.abs(kgS) > most[pipe]) {
                spare = backOff(
                        spare,
                        load.bounds.pipeKgS(line, core.pipes[pipe]).withRoom(most[pipe] - Math.abs(kgS)),
                        -Math.signum(kgS) * slope.kgS[pipe]);
                stepKgS = justOver(spare) - trialKgS;
            }
        }
        return spare;
    }

    /** Likewise for its nodes and the trees on them. The holder's differential shifts the whole supply. */
    Pinch byNodes(
            Both<CoreLine.Change> at,
            Both<CoreLine.Change> slope,
            Shift differential,
            double trialKgS,
            Pinch elsewhere) {
        double[] supplyAt = at.supply().pa;
        double[] returnAt = at.back().pa;
        double[] supplySlope = slope.supply().pa;
        double[] returnSlope = slope.back().pa;
        Pinch spare = elsewhere;
        for (PressureRule rule : PressureRule.ALL) {
            double[] margins = Objects.requireNonNull(marginPa.get(rule));
            double stepKgS = justOver(spare) - trialKgS;
            double heldPa = differential.at(justOver(spare));
            for (int node = 0; node < margins.length; node++) {
                double pa = margins[node]
                        + rule.gainPa(
                                heldPa + supplyAt[node] + stepKgS * supplySlope[node],
                                returnAt[node] + stepKgS * returnSlope[node]);
                if (pa < 0) {
                    spare = backOff(
                            spare,
                            trees.tightestPa(rule, core.nodes[node]).withRoom(pa),
                            rule.gainPa(differential.linear() + supplySlope[node], returnSlope[node]));
                    stepKgS = justOver(spare) - trialKgS;
                    heldPa = differential.at(justOver(spare));
                }
            }
        }
        return spare;
    }

    /** Margins are read here, so that one that ties with the last is met too. */
    static double justOver(Pinch spare) {
        return spare.room() + Pinch.TIE * Math.max(1, spare.room());
    }

    /** The flow at which a margin, passed just over this spare, is zero; none if less flow does not bring it back. */
    static Pinch backOff(Pinch spare, Pinch margin, double slope) {
        return spare.or(margin.withRoom(slope < 0 ? Math.max(0, justOver(spare) - margin.room() / slope) : 0));
    }
}
