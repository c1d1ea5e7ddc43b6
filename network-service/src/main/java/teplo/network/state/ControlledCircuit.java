package teplo.network.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teplo.network.circuit.Branch;
import teplo.network.circuit.Circuit;
import teplo.network.control.Controls;
import teplo.network.model.Connectivity;
import teplo.network.model.LaidDevice;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.model.Values;
import teplo.network.solver.Topology;

/**
 * Both lines as one circuit with its pumps and devices, for given settings of those. Its nodes are the supply's and then the
 * return's; its branches the supply's pipes, the return's, the {@link Outlets}, the running sources and the {@link KeptWater}. Only the return at
 * each holder has a fixed pressure. It belongs to one solve, and starts each time from its last solution.
 */
final class ControlledCircuit {
    /**
     * Of the whole draw: what a shut device lets back. A few times as much counts as no flow. In the supply it is less, and a
     * building lets back more, so that a line which is shut off takes the other's pressure, and a whole zone the return's.
     */
    private static final double TRICKLE = 4e-8;

    private static final double KEPT_SETTLED = 1e-6;
    private static final int MOST_KEPT_ROUNDS = 60;
    /** In all searches of one state. A state that settles takes far fewer, and one that does not must end. */
    private static final int MOST_ITERATIONS = 30_000;

    /** The largest required differential, to which tolerances refer. */
    final double typicalKpa;

    private final NetworkModel model;
    private final Connectivity connectivity;
    private final Topology topology;
    private final Lines lines;
    private final Outlets outlets;
    private final KeptWater kept;
    private final Controls controls;
    private final int[] pipes;
    private final int[] sources;
    private final int[] placeOfPipe;
    private final int firstOutlet;
    private final int firstSource;
    private final double wholeKgS;
    private final Circuit circuit;
    private final Circuit.State guess;
    private final List<Branch> bare = new ArrayList<>();
    private Circuit.State state;
    private Outlets.Taken taken;
    private BuildingFlows wanted;
    private boolean keptSettled;
    private int iterations;
    private int allIterations;

    /** The lines as they are solved apart are its first guess. */
    ControlledCircuit(
            Connectivity connectivity, Lines lines, Outlets outlets, Controls controls, HydraulicState apart) {
        this.connectivity = connectivity;
        this.lines = lines;
        this.outlets = outlets;
        this.controls = controls;
        model = connectivity.model();
        topology = connectivity.topology();
        pipes = IntStream.range(0, model.pipeCount()).filter(topology::isLive).toArray();
        sources = IntStream.range(0, model.sourceCount())
                .filter(connectivity::runs)
                .toArray();
        placeOfPipe = new int[model.pipeCount()];
        IntStream.range(0, pipes.length).forEach(i -> placeOfPipe[pipes[i]] = i);
        firstOutlet = 2 * pipes.length;
        firstSource = firstOutlet + (int) outlets.nodes().count();
        wanted = apart.wanted();
        taken = outlets.whole(wanted);
        kept = new KeptWater(connectivity, outlets, wanted);
        wholeKgS = Math.max(1e-3, apart.fedKgS().stream().sum());
        typicalKpa = outlets.taps().mapToDouble(outlets::requiredKpa).reduce(50, Math::max);
        circuit = new Circuit(
                2 * model.nodeCount(),
                ends(model::from, IntUnaryOperator.identity(), this::inReturn, kept.ends(true)),
                ends(model::to, this::inReturn, IntUnaryOperator.identity(), kept.ends(false)),
                IntStream.range(0, topology.partCount())
                        .map(part -> inReturn(topology.fixedNode(part)))
                        .toArray());
        guess = guess(apart);
        state = guess;
    }

    private int inReturn(int node) {
        return model.nodeCount() + node;
    }

    private int[] ends(
            IntUnaryOperator ofPipe, IntUnaryOperator ofOutlet, IntUnaryOperator ofSource, IntStream ofKept) {
        return Stream.of(
                        Arrays.stream(pipes).map(ofPipe),
                        Arrays.stream(pipes).map(ofPipe).map(this::inReturn),
                        outlets.nodes().map(ofOutlet),
                        Arrays.stream(sources).map(model::sourceNode).map(ofSource),
                        ofKept.map(this::inReturn))
                .flatMapToInt(Function.identity())
                .toArray();
    }

    private Circuit.State guess(HydraulicState apart) {
        double[] flowsKgS = Stream.of(
                        Arrays.stream(pipes).mapToDouble(apart.supply().flowsKgS()::get),
                        Arrays.stream(pipes).mapToDouble(apart.back().flowsKgS()::get),
                        outlets.branches(wanted).stream().mapToDouble(Branch::typicalKgS),
                        Arrays.stream(sources).mapToDouble(apart.fedKgS()::get),
                        kept.of(apart.draws(), apart.fedKgS().toArray()).kgS().stream())
                .flatMapToDouble(Function.identity())
                .toArray();
        double[] pressuresPa = new double[2 * model.nodeCount()];
        for (int i = 0; i < topology.reachedCount(); i++) {
            int node = topology.nodeInOrder(i);
            pressuresPa[node] = 1000
                    * Math.max(
                            typicalKpa, apart.requireRunning().differentialKpa().get(topology.part(node)));
        }
        return Circuit.State.guess(flowsKgS, pressuresPa);
    }

    /** Takes the draws and the water of a round. */
    void fill(BuildingFlows roundWanted, Temperatures.Held water) {
        wanted = roundWanted;
        iterations = 0;
        bare.clear();
        for (Line line : Line.values()) {
            lines.pipes.filledWith(water.of(line));
            Arrays.stream(pipes).mapToObj(lines.pipes::branch).forEach(bare::add);
        }
        double leakKgS = model.devices().isEmpty() ? 0 : 2 * TRICKLE * wholeKgS;
        outlets.branches(wanted)
                .forEach(outlet -> bare.add(new Branch(outlet.law(), -leakKgS, outlet.mostKgS(), outlet.typicalKgS())));
    }

    /**
     * Solves it, again and again until what open taps keep suits the draws.
     *
     * @param mostKgS by source; infinite for one that may also take water back
     */
    void solve(IntFunction<Branch.Law> ofDevice, IntFunction<Branch.Law> ofSource, IntToDoubleFunction mostKgS) {
        if (allIterations > MOST_ITERATIONS) {
            keptSettled = false;
            return;
        }
        List<Branch> branches = new ArrayList<>(bare);
        double trickleKgS = TRICKLE * wholeKgS;
        for (int d = 0; d < model.devices().size(); d++) {
            LaidDevice device = model.devices().get(d);
            if (topology.isLive(device.pipe())) {
                int b = branch(device.line(), device.pipe());
                branches.set(
                        b,
                        DeviceLaws.inSeries(
                                bare.get(b),
                                ofDevice.apply(d),
                                device.direction(),
                                device.line() == Line.SUPPLY ? trickleKgS / 16 : trickleKgS,
                                1e-3 * wholeKgS));
            }
        }
        for (int s : sources) {
            boolean free = connectivity.holdsPressure(s) && !controls.allHold();
            double upperKgS = Math.max(trickleKgS, mostKgS.applyAsDouble(s));
            branches.add(new Branch(
                    ofSource.apply(s),
                    free ? Double.NEGATIVE_INFINITY : -trickleKgS,
                    upperKgS,
                    Math.min(upperKgS, 1e-3 * wholeKgS)));
        }
        // Behind a shut return any draw up to the taps' own suits itself, so the search must come from above.
        KeptWater.Flows used = kept.of(
                model.devices().isEmpty()
                        ? taken.draws()
                        : outlets.whole(wanted).draws(),
                fedKgS());
        keptSettled = false;
        for (int round = 0; round < MOST_KEPT_ROUNDS && !keptSettled; round++) {
            List<Branch> all = Stream.concat(branches.stream(), used.branches()).toList();
            state = circuit.solve(
                    all, new double[2 * model.nodeCount()], state.converged() ? state : guess, 1000 * typicalKpa);
            iterations += state.iterations();
            allIterations += state.iterations();
            taken = outlets.taken(wanted, i -> real(state.flowKgS(firstOutlet + i)));
            KeptWater.Flows found = kept.of(taken.draws(), fedKgS());
            keptSettled = found.isNear(used, KEPT_SETTLED * wholeKgS);
            used = found;
        }
        KeptWater.Flows passed =
                new KeptWater.Flows(Values.of(used.kgS().size(), i -> state.flowKgS(branches.size() + i)));
        keptSettled &= passed.isNear(used, 10 * KEPT_SETTLED * wholeKgS);
    }

    private int branch(Line line, int pipe) {
        return placeOfPipe[pipe] + (line == Line.SUPPLY ? 0 : pipes.length);
    }

    /** A flow that is never negative, without the trickles. */
    private double real(double flowKgS) {
        return flowKgS > noFlowKgS() ? flowKgS : 0;
    }

    private double noFlowKgS() {
        return (3 + model.devices().size() + sources.length) * TRICKLE * wholeKgS;
    }

    private SourceShares.Feeds feeds() {
        return outlets.feeds(taken.draws(), fedKgS());
    }

    /** By source. */
    double[] fedKgS() {
        double[] fedKgS = new double[model.sourceCount()];
        for (int i = 0; i < sources.length; i++) {
            fedKgS[sources[i]] = real(state.flowKgS(firstSource + i));
        }
        return fedKgS;
    }

    /** By part. */
    double[] drawnKgS() {
        return outlets.drawnKgS(taken.draws());
    }

    boolean converged() {
        return state.converged() && keptSettled;
    }

    double differentialKpa(int node) {
        return kpa(Line.SUPPLY, node) - kpa(Line.RETURN, node);
    }

    /** Over the return at the holder. */
    double kpa(Line line, int node) {
        return state.pressurePa(line == Line.SUPPLY ? node : inReturn(node)) / 1000;
    }

    /** On the pipe's side of a device, over the return at the holder. */
    double pipeEndKpa(LaidDevice device) {
        int pipe = device.pipe();
        int b = branch(device.line(), pipe);
        double fallKpa = bare.get(b).law().at(state.flowKgS(b)).pa() / 1000;
        return kpa(device.line(), topology.other(pipe, device.node()))
                + (device.node() == model.from(pipe) ? fallKpa : -fallKpa);
    }

    /** The last solution, with its mass balanced. */
    HydraulicState result(Temperatures.Held water, PumpWater pumped, int unsettledNode) {
        SourceShares.Feeds feeds = feeds();
        Running running = new Running(
                Values.of(topology.partCount(), part -> differentialKpa(topology.fixedNode(part))),
                Values.of(model.devices().size(), d -> {
                    LaidDevice device = model.devices().get(d);
                    return topology.isLive(device.pipe())
                            ? 1000 * (pipeEndKpa(device) - atHolderKpa(device.line(), device.node()))
                            : Double.NaN;
                }),
                taken.passedKgS(),
                pumped);
        return new HydraulicState(
                wanted,
                taken.draws(),
                water,
                feeds.fedKgS(),
                feeds.takenBackKgS(),
                line(Line.SUPPLY, feeds),
                line(Line.RETURN, feeds),
                new HydraulicState.Coupling(iterations, unsettledNode),
                running);
    }

    private double atHolderKpa(Line line, int node) {
        return kpa(line, topology.fixedNode(topology.part(node)));
    }

    /** The pipes that close rings keep their flows, and the spanning forest carries the rest. */
    private LineFlows line(Line line, SourceShares.Feeds feeds) {
        double[] inflowKgS = lines.inflowKgS(line, taken.draws(), feeds, outlets.added);
        int[] chords = Arrays.stream(pipes).filter(p -> !topology.isTreePipe(p)).toArray();
        for (int p : chords) {
            inflowKgS[model.from(p)] -= state.flowKgS(branch(line, p));
            inflowKgS[model.to(p)] += state.flowKgS(branch(line, p));
        }
        double[] flowsKgS = topology.treeFlowsKgS(inflowKgS);
        Arrays.stream(chords).forEach(p -> flowsKgS[p] = state.flowKgS(branch(line, p)));
        double[] dropsPa = new double[flowsKgS.length];
        for (int p : pipes) {
            if (Math.abs(flowsKgS[p]) <= noFlowKgS() || isShut(line, p)) {
                flowsKgS[p] = 0;
            }
            Branch.Law law = bare.get(branch(line, p)).law();
            dropsPa[p] = Math.abs(law.at(flowsKgS[p]).pa() - law.at(0).pa());
        }
        Values pressuresPa = Values.of(
                model.nodeCount(),
                node -> topology.isCutOff(node) ? Double.NaN : 1000 * (kpa(line, node) - atHolderKpa(line, node)));
        return new LineFlows(Values.copyOf(flowsKgS), Values.copyOf(dropsPa), pressuresPa, true, 0, 0, List.of());
    }

    boolean isShut(Line line, int pipe) {
        int d = model.deviceIn(line, pipe);
        return d != Topology.NONE && real(model.devices().get(d).direction() * state.flowKgS(branch(line, pipe))) == 0;
    }
}
