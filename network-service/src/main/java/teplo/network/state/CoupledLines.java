package teplo.network.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.network.circuit.Branch;
import teplo.network.circuit.Circuit;
import teplo.network.model.Connectivity;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.model.Values;
import teplo.network.solver.Topology;

/**
 * Both lines as one circuit, in the parts whose source holds a given differential. Its nodes are the supply's and then the
 * return's; its branches the supply's pipes, the return's, and the buildings between them. What the other sources feed and
 * what open taps keep depend on the draws, so the circuit is solved again until they agree. It belongs to one solve.
 */
final class CoupledLines {
    private static final int MOST_ROUNDS = 400;

    /** Of a part's draw. */
    private static final double SETTLED_SHARE = 1e-6;

    private final NetworkModel model;
    private final Connectivity connectivity;
    private final LinePipes pipes;
    private final Values differentialKpa;
    private final int[] pipeNumbers;
    private final int[] taps;
    private final Circuit circuit;

    /** The draws that the differentials drive, and the pipes' flows with them. */
    record Solved(BuildingFlows draws, Values supplyKgS, Values returnKgS, HydraulicState.Coupling coupling) {}

    /** A building that wants no water wants none in any round. */
    CoupledLines(Connectivity connectivity, LinePipes pipes, Values differentialKpa, BuildingFlows wanted) {
        this.connectivity = connectivity;
        this.pipes = pipes;
        this.differentialKpa = differentialKpa;
        model = connectivity.model();
        pipeNumbers = IntStream.range(0, model.pipeCount())
                .filter(p -> connectivity.topology().isLive(p) && isHeld(model.from(p)))
                .toArray();
        taps = IntStream.range(0, model.tapCount())
                .filter(tap -> wanted.flowKgS().get(tap) > 0 && isHeld(model.tapNode(tap)))
                .toArray();
        int[] holders = IntStream.range(0, connectivity.partCount())
                .map(connectivity.topology()::fixedNode)
                .flatMap(node -> IntStream.of(node, inReturn(node)))
                .toArray();
        circuit = new Circuit(
                2 * model.nodeCount(),
                ends(model::from, model::tapNode),
                ends(model::to, tap -> inReturn(model.tapNode(tap))),
                holders);
    }

    private double heldPa(int node) {
        int part = connectivity.topology().part(node);
        return part == Topology.NONE ? Double.NaN : 1000 * differentialKpa.get(connectivity.holder(part));
    }

    private boolean isHeld(int node) {
        return Double.isFinite(heldPa(node));
    }

    private int inReturn(int node) {
        return model.nodeCount() + node;
    }

    private int[] ends(IntUnaryOperator ofPipe, IntUnaryOperator ofTap) {
        IntStream lines = IntStream.concat(
                Arrays.stream(pipeNumbers).map(ofPipe),
                Arrays.stream(pipeNumbers).map(ofPipe).map(this::inReturn));
        return IntStream.concat(lines, Arrays.stream(taps).map(ofTap)).toArray();
    }

    /**
     * Solves for the draws.
     *
     * @param apart the lines with all that the buildings want
     */
    Solved solve(HydraulicState apart, SourceShares shares, @Nullable HydraulicState start) {
        BuildingFlows wanted = apart.wanted();
        List<Branch> branches = branches(wanted, apart.water());
        double typicalPa =
                Arrays.stream(taps).mapToDouble(this::requiredPa).max().orElseThrow();
        boolean near = start != null && start.coupling().iterations() > 0;
        Circuit.State state = start != null && near ? stateOf(start, true) : stateOf(apart, false);
        BuildingFlows draws = drawsIn(state, wanted);
        double[] wantedKgS = connectivity.byPart(wanted.flowKgS());
        double[] assumedKgS = connectivity.byPart(draws.flowKgS());
        List<FixedPoint> searches =
                Arrays.stream(wantedKgS).mapToObj(FixedPoint::new).toList();
        int iterations = 0;
        for (int round = 1; ; round++) {
            double[] inflowKgS = inflows(shares, assumedKgS, draws);
            state = circuit.solve(branches, inflowKgS, state, typicalPa);
            iterations += state.iterations();
            draws = drawsIn(state, wanted);
            double[] drawnKgS = connectivity.byPart(draws.flowKgS());
            int restless = restlessNode(inflowKgS, inflows(shares, drawnKgS, draws), drawnKgS, SETTLED_SHARE);
            if (!state.converged() || restless == Topology.NONE || round == MOST_ROUNDS) {
                int failed = state.converged() ? restless : model.tapNode(mostThrottled(wanted, draws));
                return new Solved(
                        draws,
                        flowsIn(state, apart, Line.SUPPLY),
                        flowsIn(state, apart, Line.RETURN),
                        new HydraulicState.Coupling(iterations, failed));
            }
            // The sum that a part draws is searched for only once the kept water suits the sum that was assumed.
            if (restlessNode(inflowKgS, inflows(shares, assumedKgS, draws), drawnKgS, SETTLED_SHARE / 10)
                    == Topology.NONE) {
                Arrays.setAll(assumedKgS, part -> searches.get(part).next(assumedKgS[part], drawnKgS[part]));
            }
        }
    }

    private double requiredPa(int tap) {
        return 1000 * model.consumer(tap).requiredDifferentialKpa();
    }

    private List<Branch> branches(BuildingFlows wanted, Temperatures.Held water) {
        List<Branch> branches = new ArrayList<>();
        for (Line line : Line.values()) {
            pipes.filledWith(water.of(line));
            Arrays.stream(pipeNumbers).mapToObj(pipes::branch).forEach(branches::add);
        }
        Arrays.stream(taps)
                .forEach(tap -> branches.add(Branch.regulated(wanted.flowKgS().get(tap), requiredPa(tap))));
        return branches;
    }

    /** The pressures of lines that were solved apart may be far out, so a guess starts from the sources' own. */
    private Circuit.State stateOf(HydraulicState flows, boolean near) {
        double[] flowsKgS = new double[2 * pipeNumbers.length + taps.length];
        for (int i = 0; i < pipeNumbers.length; i++) {
            flowsKgS[i] = flows.supply().flowsKgS().get(pipeNumbers[i]);
            flowsKgS[pipeNumbers.length + i] = flows.back().flowsKgS().get(pipeNumbers[i]);
        }
        for (int i = 0; i < taps.length; i++) {
            flowsKgS[2 * pipeNumbers.length + i] = flows.draws().flowKgS().get(taps[i]);
        }
        double[] pressuresPa = new double[2 * model.nodeCount()];
        for (int node = 0; node < model.nodeCount(); node++) {
            if (isHeld(node)) {
                pressuresPa[node] =
                        heldPa(node) + (near ? flows.supply().pressuresPa().get(node) : 0);
                pressuresPa[inReturn(node)] = near ? flows.back().pressuresPa().get(node) : 0;
            }
        }
        return near ? Circuit.State.near(flowsKgS, pressuresPa) : Circuit.State.guess(flowsKgS, pressuresPa);
    }

    private BuildingFlows drawsIn(Circuit.State state, BuildingFlows wanted) {
        double[] flowKgS = wanted.flowKgS().toArray();
        for (int i = 0; i < taps.length; i++) {
            flowKgS[taps[i]] = Math.max(0, Math.min(flowKgS[taps[i]], state.flowKgS(2 * pipeNumbers.length + i)));
        }
        return wanted.cutTo(Values.copyOf(flowKgS));
    }

    private Values flowsIn(Circuit.State state, HydraulicState apart, Line line) {
        double[] flowsKgS = apart.line(line).flowsKgS().toArray();
        for (int i = 0; i < pipeNumbers.length; i++) {
            flowsKgS[pipeNumbers[i]] = state.flowKgS(line == Line.SUPPLY ? i : pipeNumbers.length + i);
        }
        return Values.copyOf(flowsKgS);
    }

    /** A building's whole flow passes into the return, from which its open taps then take theirs. */
    private double[] inflows(SourceShares shares, double[] drawnKgS, BuildingFlows draws) {
        SourceShares.Feeds feeds = shares.of(drawnKgS, connectivity.byPart(draws.keptKgS()));
        double[] inflowKgS = new double[2 * model.nodeCount()];
        for (int s = 0; s < model.sourceCount(); s++) {
            if (!connectivity.holdsPressure(s)) {
                inflowKgS[model.sourceNode(s)] += feeds.fedKgS().get(s);
                inflowKgS[inReturn(model.sourceNode(s))] -= feeds.takenBackKgS().get(s);
            }
        }
        for (int tap : taps) {
            inflowKgS[inReturn(model.tapNode(tap))] -= draws.keptKgS().get(tap);
        }
        return inflowKgS;
    }

    /** A node whose inflow differs by more than a share of what its part draws; none if they all agree. */
    private int restlessNode(double[] usedKgS, double[] foundKgS, double[] drawnKgS, double share) {
        for (int index = 0; index < usedKgS.length; index++) {
            int node = index % model.nodeCount();
            double movedKgS = Math.abs(foundKgS[index] - usedKgS[index]);
            if (movedKgS > 1e-9
                    && movedKgS > share * drawnKgS[connectivity.topology().part(node)]) {
                return node;
            }
        }
        return Topology.NONE;
    }

    private int mostThrottled(BuildingFlows wanted, BuildingFlows draws) {
        return Arrays.stream(taps)
                .boxed()
                .min(Comparator.comparingDouble(
                        tap -> draws.flowKgS().get(tap) / wanted.flowKgS().get(tap)))
                .orElseThrow();
    }
}
