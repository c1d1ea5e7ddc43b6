package teplo.network.capacity;

import static teplo.text.Quantity.FLOW_KG_S;
import static teplo.text.Quantity.HEAT_KW;
import static teplo.text.Quantity.TEMPERATURE_C;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.design.ElementKind;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Refusal;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.SeasonCurve;
import teplo.contracts.study.CapacityRequest;
import teplo.contracts.study.CapacityResult;
import teplo.contracts.study.CapacityResult.Limit;
import teplo.contracts.study.StudyKind;
import teplo.network.model.NetworkModel;
import teplo.network.state.NetworkState;
import teplo.network.state.StateChecks;
import teplo.network.study.Hour;
import teplo.network.study.Ids;
import teplo.network.study.SplitStudy;
import teplo.network.study.Studied;
import teplo.text.Message;

/** For each node alone, the largest design heating load that can join there. */
public final class CapacityStudy implements SplitStudy<CapacityStudy.Opening, CapacityStudy.Part> {
    /** The most work, as {@link SpareLoads#work} counts it. */
    static final long MOST_WORK = 2_000_000_000L;

    private static final long PART_WORK = 20_000_000;
    private static final int MOST_PARTS = 32;
    /** A smaller study still has a few parts, for replicas to share, unless they would be smaller than this. */
    private static final long SMALL_PART_WORK = 350_000;

    private static final int FEW_PARTS = 4;

    /** Nodes that one thread takes in a row. */
    private static final int BATCH = 50;

    private static final double EXAMPLE_KW = 1000;
    private static final Findings.Rule NO_CONVERGENCE =
            Findings.Rule.error("no-convergence", Message.of("capacity.remedy.unsettled"));

    /** What is known before any node is tried. */
    public record Opening(int partCount, Findings findings) {}

    /** Some of the nodes. */
    public record Part(List<Spare> nodes) {}

    private final Studied studied;
    private final CapacityRequest request;
    private final NetworkModel model;
    private final boolean plainly;
    private @Nullable Prepared prepared;

    private record Prepared(Hour hour, NetworkState state, List<LoadCase> cases, SpareLoads loads) {}

    public CapacityStudy(Studied studied, CapacityRequest request) {
        this(studied, request, false);
    }

    private CapacityStudy(Studied studied, CapacityRequest request, boolean plainly) {
        this.studied = studied;
        this.request = request;
        this.plainly = plainly;
        model = studied.model();
    }

    /** The same study with the whole network solved for each load that is tried, to check and to time the quick way by. */
    public static CapacityStudy plain(Studied studied, CapacityRequest request) {
        return new CapacityStudy(studied, request, true);
    }

    @Override
    public Class<Opening> openingType() {
        return Opening.class;
    }

    @Override
    public Class<Part> partType() {
        return Part.class;
    }

    /** As the request lists them, each once. */
    private List<Integer> asked() {
        if (request.nodes() == null) {
            return IntStream.range(0, model.nodeCount()).boxed().toList();
        }
        Problems problems = new Problems();
        List<Integer> nodes = Ids.ofNodes(model).numbers("nodes", request.nodes(), problems);
        problems.throwIfAny();
        return nodes.stream().distinct().toList();
    }

    private synchronized Prepared prepared() {
        if (prepared == null) {
            Hour hour = Hour.of(studied, request.conditions());
            NetworkState state =
                    studied.solve(studied.switched(request.switching()).at(hour), studied.plain());
            List<LoadCase> cases = LoadCase.of(studied, request, hour, state);
            prepared = new Prepared(hour, state, cases, new SpareLoads(cases, plainly));
        }
        return prepared;
    }

    @Override
    public Opening open() {
        Double outdoorC = request.conditions().outdoorC();
        if (outdoorC != null && outdoorC > SeasonCurve.END_C) {
            throw Refusal.of(
                    "outdoorC", Message.of("capacity.summer").quantity("most", TEMPERATURE_C, SeasonCurve.END_C));
        }
        List<Integer> nodes = asked();
        long work = nodes.stream().mapToLong(prepared().loads::work).sum();
        return new Opening(plainly ? 1 : parts(work, nodes.size()), findings());
    }

    /** Into how many so much work is split; or it is refused. */
    static int parts(long work, int nodeCount) {
        if (work > MOST_WORK) {
            throw Refusal.of(
                    "nodes",
                    Message.of("capacity.too-many-nodes")
                            .count("most", nodeCount * MOST_WORK / work)
                            .count("count", nodeCount));
        }
        long parts = Math.max(Math.min(FEW_PARTS, work / SMALL_PART_WORK), work / PART_WORK);
        return (int) Math.max(1, Math.min(parts, Math.min(MOST_PARTS, nodeCount)));
    }

    private Findings findings() {
        Prepared ready = prepared();
        Findings.Builder findings = new Findings.Builder();
        List<NetworkState> states = new ArrayList<>(List.of(ready.state));
        ready.cases.forEach(load -> states.add(load.base));
        StateChecks.converged(states, findings);
        StateChecks checks = new StateChecks(ready.state, findings);
        IntStream.range(0, model.tapCount())
                .forEach(tap -> checks.cutOff(tap, model.consumer(tap).loadKw()));
        ready.loads.reportPassed(findings);
        findings.assume(Message.of("capacity.alone"))
                .assume(Message.of("capacity.hour")
                        .quantity("flow", FLOW_KG_S, EXAMPLE_KW * ready.cases.get(0).kgSPerKw)
                        .quantity("load", HEAT_KW, EXAMPLE_KW)
                        .quantity("supply", TEMPERATURE_C, ready.hour.supplyC())
                        .quantity("return", TEMPERATURE_C, ready.hour.returnC()));
        if (request.conditions().outdoorC() == null) {
            findings.assume(Message.of("capacity.peak"));
        }
        return findings.assume(Message.of("capacity.not-checked")).build();
    }

    @Override
    public int partCount(Opening opening) {
        return opening.partCount;
    }

    /** Batches of nodes with the same or near roots are dealt to the parts in turn. */
    @Override
    public Part part(Opening opening, int index) {
        SpareLoads loads = prepared().loads;
        List<Integer> nodes =
                asked().stream().sorted(Comparator.comparingInt(loads::root)).toList();
        int size = Math.max(1, Math.min(BATCH, nodes.size() / opening.partCount / FEW_PARTS));
        return new Part(IntStream.range(0, (nodes.size() + size - 1) / size)
                .filter(batch -> batch % opening.partCount == index)
                .mapToObj(batch -> nodes.subList(batch * size, Math.min(nodes.size(), (batch + 1) * size)))
                .toList()
                .parallelStream()
                .flatMap(batch -> loads.at(batch).stream())
                .toList());
    }

    @Override
    public CapacityResult close(Opening opening, List<Part> parts) {
        Map<Integer, Spare> found = parts.stream()
                .flatMap(part -> part.nodes.stream())
                .collect(Collectors.toMap(Spare::node, Function.identity()));
        List<Spare> spares = asked().stream().map(found::get).toList();
        Findings.Builder builder = new Findings.Builder().add(opening.findings);
        spares.stream().filter(spare -> !spare.settled()).forEach(spare -> {
            String id = model.nodeId(spare.node());
            builder.fail(
                    NO_CONVERGENCE,
                    ElementKind.NODE,
                    id,
                    0,
                    Message.of("capacity.unsettled")
                            .quantity("load", HEAT_KW, spare.kw().room())
                            .name("node", id));
        });
        Findings findings = builder.build();
        return new CapacityResult(
                StudyKind.CAPACITY,
                findings.checks(),
                findings.assumptions().stream().map(Message::english).toList(),
                findings.assumptions(),
                spares.stream().map(this::node).toList());
    }

    private CapacityResult.Node node(Spare spare) {
        Pinch kw = spare.kw();
        boolean placed = kw.limit() != Limit.NONE && kw.limit() != Limit.CUT_OFF;
        return new CapacityResult.Node(
                model.nodeId(spare.node()),
                kw.limit() == Limit.NONE ? null : kw.room(),
                kw.limit(),
                placed ? PassedLimits.subjectId(model, kw) : null,
                spare.atPeak());
    }
}
