package teplo.network.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.Site;
import teplo.contracts.input.Problem;
import teplo.contracts.input.Refusal;
import teplo.contracts.project.NetworkRules;
import teplo.contracts.project.Node;
import teplo.contracts.project.Pipe;
import teplo.contracts.project.Point;
import teplo.contracts.project.PumpGroup;
import teplo.contracts.project.Source;
import teplo.contracts.project.SourceControl;
import teplo.contracts.stage.Consumer;
import teplo.contracts.stage.NetworkStage;
import teplo.network.hydraulics.LossLaw;
import teplo.network.plant.PumpSet;
import teplo.network.solver.Topology;
import teplo.text.Message;

/**
 * A network by numbers: nodes, pipes, sources and taps (buildings at their nodes) are counted from zero, in the order of
 * the request. It has no sizes and no weather. It never changes, so it serves any number of solves and threads.
 */
public final class NetworkModel {
    private final Site site;
    private final NetworkRules rules;
    private final List<Node> nodes;
    private final List<Pipe> pipes;
    private final List<Source> sources;
    private final List<NetworkStage.Tap> taps;
    private final int[] from;
    private final int[] to;
    private final int[] tapNodes;
    private final int[] sourceNodes;
    private final double[] elevationM;
    private final double[] lengthM;
    private final List<PipeSpec> specs;
    private final List<LossLaw> laws;
    private final LaidDevices devices;
    private final Connectivity asDrawn;

    private NetworkModel(NetworkStage.Request request, Worksheet sheet) {
        site = request.site();
        rules = request.network().rules();
        nodes = List.copyOf(request.network().nodes());
        pipes = List.copyOf(request.network().pipes());
        sources = List.copyOf(request.sources());
        taps = List.copyOf(request.taps());
        Map<String, Integer> numbers = new HashMap<>(2 * nodes.size());
        nodes.forEach(node -> numbers.put(node.id(), numbers.size()));
        from = numbered(pipes.stream().map(Pipe::from), numbers);
        to = numbered(pipes.stream().map(Pipe::to), numbers);
        tapNodes = numbered(taps.stream().map(NetworkStage.Tap::node), numbers);
        sourceNodes = numbered(sources.stream().map(Source::node), numbers);
        elevationM = nodes.stream()
                .mapToDouble(node -> Objects.requireNonNullElse(node.elevationM(), 0.0))
                .toArray();
        specs = PipeSpecs.of(request.network(), site, hottestSupplyC(), sheet);
        lengthM = IntStream.range(0, pipes.size()).mapToDouble(this::measuredM).toArray();
        if (pipes.stream().anyMatch(pipe -> pipe.lengthM() == null)) {
            sheet.assume(Message.of("network.default.lengths"));
        }
        laws = IntStream.range(0, pipes.size())
                .mapToObj(p -> isLink(p) ? linkLaw(p, sheet) : specs.get(p).law())
                .toList();
        devices = LaidDevices.of(request.network(), numbers);
        asDrawn = Connectivity.drawn(
                this,
                IntStream.range(0, pipes.size())
                        .filter(p -> pipes.get(p).closed())
                        .boxed()
                        .collect(Collectors.toSet()));
    }

    private NetworkModel(NetworkModel other, List<NetworkStage.Tap> taps) {
        this.taps = List.copyOf(taps);
        site = other.site;
        rules = other.rules;
        nodes = other.nodes;
        pipes = other.pipes;
        sources = other.sources;
        from = other.from;
        to = other.to;
        tapNodes = other.tapNodes;
        sourceNodes = other.sourceNodes;
        elevationM = other.elevationM;
        lengthM = other.lengthM;
        specs = other.specs;
        laws = other.laws;
        devices = other.devices;
        asDrawn = Connectivity.drawn(this, other.asDrawn.closedPipes());
    }

    /**
     * Reads a request, or refuses it.
     *
     * @param sheet gives the catalogues and takes the defaults that were used; the model does not keep it
     */
    public static NetworkModel of(NetworkStage.Request request, Worksheet sheet) {
        return new NetworkModel(request, sheet);
    }

    /** The same network with one building's flow pinned. */
    public NetworkModel pinning(int tap, double flowKgS) {
        List<NetworkStage.Tap> changed = new ArrayList<>(taps);
        NetworkStage.Tap before = taps.get(tap);
        changed.set(
                tap,
                new NetworkStage.Tap(
                        before.id(), before.node(), before.consumer().pinned(flowKgS)));
        return new NetworkModel(this, changed);
    }

    private static int[] numbered(Stream<String> nodeIds, Map<String, Integer> numbers) {
        return nodeIds.mapToInt(id -> Objects.requireNonNull(numbers.get(id))).toArray();
    }

    private double measuredM(int p) {
        Pipe pipe = pipes.get(p);
        if (pipe.lengthM() != null) {
            return pipe.lengthM();
        }
        List<Point> route = route(p);
        if (route.isEmpty()) {
            throw new Refusal(List.of(
                    Problem.of("network.pipes[" + p + "].lengthM", pipe.id(), Message.of("network.length-required"))));
        }
        return Point.lengthM(route);
    }

    /** The network's defaults for local losses are meant for pipes; a link has only those that it names itself. */
    private LossLaw linkLaw(int p, Worksheet sheet) {
        sheet.assume(Message.of("network.default.links"));
        LossLaw usual = specs.get(p).law();
        LossLaw own = LossLaw.of(pipes.get(p).settings().losses(), 0, sheet);
        return new LossLaw(usual.model(), usual.roughnessMm(), own.lossCoefficient(), own.extraLengthM(), 0);
    }

    /** With the project's own closed pipes. */
    public Connectivity asDrawn() {
        return asDrawn;
    }

    /**
     * With these pipes closed and all others open.
     *
     * @throws Refusal if that joins two sources that are each given a return pressure
     */
    public Connectivity withClosed(Set<Integer> closedPipes) {
        return closedPipes.equals(asDrawn.closedPipes()) ? asDrawn : Connectivity.drawn(this, closedPipes);
    }

    /** As a study may run it. Each part is held by a source that holds one as drawn, or else by its first that runs. */
    public Connectivity switched(Set<Integer> closedPipes, Set<Integer> stoppedSources) {
        return asDrawn.isSwitched(closedPipes, stoppedSources)
                ? asDrawn
                : Connectivity.switched(this, closedPipes, stoppedSources);
    }

    public Site site() {
        return site;
    }

    /** The regime's, or a source's own if that is hotter: what the pipes must bear. */
    public double hottestSupplyC() {
        return sources.stream().map(Source::supplyC).filter(Objects::nonNull).reduce(site.supplyC(), Math::max);
    }

    public NetworkRules rules() {
        return rules;
    }

    public int nodeCount() {
        return elevationM.length;
    }

    public Node node(int node) {
        return nodes.get(node);
    }

    public String nodeId(int node) {
        return nodes.get(node).id();
    }

    public double elevationM(int node) {
        return elevationM[node];
    }

    public int pipeCount() {
        return from.length;
    }

    public Pipe pipe(int pipe) {
        return pipes.get(pipe);
    }

    public String pipeId(int pipe) {
        return pipes.get(pipe).id();
    }

    public int from(int pipe) {
        return from[pipe];
    }

    public int to(int pipe) {
        return to[pipe];
    }

    public double lengthM(int pipe) {
        return lengthM[pipe];
    }

    /** Whether it has no length: a valve or a joint, as other programs draw them. */
    public boolean isLink(int pipe) {
        return lengthM[pipe] == 0;
    }

    public PipeSpec spec(int pipe) {
        return specs.get(pipe);
    }

    public LossLaw law(int pipe) {
        return laws.get(pipe);
    }

    /** From its first node through its bends to its second; empty if an end has no coordinates. */
    public List<Point> route(int pipe) {
        return pipes.get(pipe).route(nodes.get(from[pipe]), nodes.get(to[pipe]));
    }

    public int sourceCount() {
        return sourceNodes.length;
    }

    public Source source(int source) {
        return sources.get(source);
    }

    public int sourceNode(int source) {
        return sourceNodes[source];
    }

    /** None if the design chooses them. */
    public @Nullable PumpSet pumps(int source) {
        PumpGroup given = sources.get(source).operation().pumps();
        return given == null ? null : PumpSet.of(given, rules.pumpEfficiency());
    }

    public List<LaidDevice> devices() {
        return devices.all();
    }

    /** The number of the device in one line of a pipe, or {@link Topology#NONE}. */
    public int deviceIn(Line line, int pipe) {
        return devices.in(line, pipe);
    }

    /** Whether the project gives pumps, devices, controls, limits or an order of loading, which its own states must honour. */
    public boolean isControlled() {
        return !devices().isEmpty()
                || sources.stream()
                        .map(Source::operation)
                        .anyMatch(run -> run.pumps() != null
                                || (run.control() != null && run.control() != SourceControl.DIFFERENTIAL)
                                || run.maxHeatKw() != null
                                || run.priority() != null);
    }

    public int tapCount() {
        return tapNodes.length;
    }

    public String tapId(int tap) {
        return taps.get(tap).id();
    }

    public int tapNode(int tap) {
        return tapNodes[tap];
    }

    public Consumer consumer(int tap) {
        return taps.get(tap).consumer();
    }
}
