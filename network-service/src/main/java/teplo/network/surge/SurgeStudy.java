package teplo.network.surge;

import static teplo.text.Quantity.LENGTH_M;
import static teplo.text.Quantity.STRESS_MPA;
import static teplo.text.Quantity.TEMPERATURE_C;
import static teplo.text.Quantity.TIME_SECONDS;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teplo.contracts.design.ElementKind;
import teplo.contracts.input.Problems;
import teplo.contracts.stage.Findings;
import teplo.contracts.study.StudyKind;
import teplo.contracts.study.SurgeRequest;
import teplo.contracts.study.SurgeResult;
import teplo.contracts.study.SurgeResult.Envelope;
import teplo.contracts.study.SurgeResult.Place;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.state.NetworkState;
import teplo.network.state.StateChecks;
import teplo.network.study.Hour;
import teplo.network.study.Ids;
import teplo.network.study.SplitStudy;
import teplo.network.study.Studied;
import teplo.network.study.Switched;
import teplo.text.Message;

/** Follows the pressures after pumps trip. Each step needs the one before, so the study is a single part. */
public final class SurgeStudy implements SplitStudy<Integer, SurgeResult> {
    private static final Findings.Rule SHORT_PIPES =
            Findings.Rule.warning("short-pipes", Message.of("surge.remedy.short-pipes"));

    /** Stretching short pipes may add this share to the length of the lines before it is a doubt. */
    private static final double MOST_ADDED_SHARE = 0.05;

    private final Studied studied;
    private final NetworkModel model;
    private final SurgeRequest request;

    public SurgeStudy(Studied studied, SurgeRequest request) {
        this.studied = studied;
        this.request = request;
        model = studied.model();
    }

    @Override
    public Class<Integer> openingType() {
        return Integer.class;
    }

    @Override
    public Class<SurgeResult> partType() {
        return SurgeResult.class;
    }

    @Override
    public Integer open() {
        return 0;
    }

    @Override
    public int partCount(Integer opening) {
        return 1;
    }

    @Override
    public SurgeResult close(Integer opening, List<SurgeResult> parts) {
        return parts.get(0);
    }

    @Override
    public SurgeResult part(Integer opening, int index) {
        Findings.Builder findings = new Findings.Builder();
        Switched switched = studied.switched(request.switching());
        Set<Integer> tripped = tripped();
        FirstState first = firstState(switched, findings);
        Grid grid = new Grid(first, request);
        Passages passages = new Passages(first, tripped, request.rundownS(), findings);
        listMethod(first, findings);
        listTrip(tripped, passages, findings);

        Junctions junctions = new Junctions(first, passages::ofSource, passages::ofDevice, request.vessel());
        Waves waves = new Waves(first, grid, junctions);
        Gauges gauges = new Gauges(first, grid, waves, junctions);
        for (int step = 1; step <= grid.stepCount(); step++) {
            waves.advance(step * grid.stepS());
            gauges.read(step * grid.stepS());
        }

        Findings.Builder rules = first.plantIsOff() ? new Findings.Builder() : findings;
        SurgeChecks.Worst worst = new SurgeChecks(first, gauges, rules).check();
        checkStretch(grid, rules);
        gauges.boilsAtS()
                .ifPresent(timeS ->
                        findings.assume(Message.of("surge.after-boiling").quantity("time", TIME_SECONDS, timeS)));
        return result(first, grid, gauges, new SurgeRoute(first, grid, gauges).through(worst), findings.build());
    }

    /** Numbered as by {@link Ids#ofPumps}. */
    private Set<Integer> tripped() {
        List<String> ids = request.trip();
        if (ids == null) {
            return new TreeSet<>(IntStream.range(0, model.sourceCount()).boxed().toList());
        }
        Problems problems = new Problems();
        Set<Integer> named = new TreeSet<>(Ids.ofPumps(model).numbers("trip", ids, problems));
        problems.throwIfAny();
        return named;
    }

    FirstState firstState(Switched switched, Findings.Builder findings) {
        Hour hour = Hour.of(studied, request.conditions());
        NetworkState heated = studied.solve(switched.at(hour), studied.plain());
        NetworkState held = studied.solve(Studied.hydraulicsOnly(heated, hour), heated);
        StateChecks.converged(List.of(heated, held), findings);
        StateChecks checks = new StateChecks(held, findings);
        IntStream.range(0, model.tapCount()).forEach(tap -> checks.cutOff(tap, 0));
        return new FirstState(studied, hour, held);
    }

    private void listMethod(FirstState first, Findings.Builder findings) {
        findings.assume(Message.of("surge.water")
                .quantity("supply", TEMPERATURE_C, first.waterC(Line.SUPPLY))
                .quantity("return", TEMPERATURE_C, first.waterC(Line.RETURN)));
        findings.assume(Message.of("surge.no-cavities"));
        findings.assume(Message.of("surge.no-control"));
        findings.assume(request.vessel() ? Message.of("surge.vessel") : Message.of("surge.no-vessel"));
        if (request.waveSpeedMS() == null
                && first.livePipes().anyMatch(pipe -> model.spec(pipe).plastic())) {
            findings.assume(
                    Message.of("surge.plastic-modulus").quantity("modulus", STRESS_MPA, Grid.PLASTIC_MODULUS_PA / 1e6));
        }
        if (first.livePipes().count() < model.pipeCount()) {
            findings.assume(Message.of("surge.left-out"));
        }
    }

    private void listTrip(Set<Integer> tripped, Passages passages, Findings.Builder findings) {
        List<String> running =
                tripped.stream().filter(passages::run).map(this::pumpsId).toList();
        List<String> idle = tripped.stream()
                .filter(number -> !passages.run(number))
                .map(this::pumpsId)
                .toList();
        findings.assume(
                running.isEmpty()
                        ? Message.of("surge.no-trip")
                        : Message.of("surge.trip").names("pumps", running));
        if (request.trip() != null && !idle.isEmpty()) {
            findings.assume(Message.of("surge.idle").names("pumps", idle));
        }
    }

    private String pumpsId(int number) {
        return number < model.sourceCount()
                ? model.source(number).id()
                : model.devices().get(number - model.sourceCount()).id();
    }

    /** A pipe that is shorter than a reach has the water of a whole one. */
    private void checkStretch(Grid grid, Findings.Builder findings) {
        int[] stretched = IntStream.range(0, grid.columnCount())
                .filter(c -> model.lengthM(grid.pipe(c)) < grid.reachM(c))
                .toArray();
        double addedM = IntStream.of(stretched)
                .mapToDouble(c -> grid.reachM(c) - model.lengthM(grid.pipe(c)))
                .sum();
        double wholeM = IntStream.range(0, grid.columnCount())
                .mapToDouble(c -> model.lengthM(grid.pipe(c)))
                .sum();
        if (addedM <= MOST_ADDED_SHARE * wholeM) {
            return;
        }
        for (int column : stretched) {
            int pipe = grid.pipe(column);
            Message text = Message.of("surge.short-pipe")
                    .name("pipe", model.pipeId(pipe))
                    .quantity("length", LENGTH_M, model.lengthM(pipe))
                    .quantity("reach", LENGTH_M, grid.reachM(column))
                    .quantity("added", LENGTH_M, addedM / 2)
                    .quantity("whole", LENGTH_M, wholeM / 2);
            findings.fail(
                    SHORT_PIPES, ElementKind.PIPE, model.pipeId(pipe), grid.reachM(column) - model.lengthM(pipe), text);
        }
    }

    private SurgeResult result(
            FirstState first, Grid grid, Gauges gauges, List<SurgeResult.Station> route, Findings found) {
        List<Place> nodes = first.reachedNodes()
                .mapToObj(node -> new Place(
                        model.nodeId(node),
                        gauges.atNode(node, Line.SUPPLY).envelope(),
                        gauges.atNode(node, Line.RETURN).envelope()))
                .toList();
        List<Place> pipes = first.livePipes()
                .mapToObj(pipe -> new Place(
                        model.pipeId(pipe), gauges.ofPipe(pipe, Line.SUPPLY), gauges.ofPipe(pipe, Line.RETURN)))
                .toList();
        List<Envelope> all = Stream.concat(nodes.stream(), pipes.stream())
                .flatMap(place -> Stream.of(place.supply(), place.returnLine()))
                .toList();
        OptionalDouble boilsAtS = gauges.boilsAtS();
        return new SurgeResult(
                StudyKind.SURGE,
                new SurgeResult.Summary(
                        grid.stepCount() * grid.stepS(),
                        all.stream().mapToDouble(Envelope::leastKpa).min().orElse(0),
                        all.stream().mapToDouble(Envelope::mostKpa).max().orElse(0),
                        boilsAtS.isPresent() ? boilsAtS.getAsDouble() : null,
                        first.boilsKpa(Line.SUPPLY),
                        first.boilsKpa(Line.RETURN),
                        SurgeChecks.ratingKpa(model)),
                found.failed().stream().map(Findings.Failed::check).toList(),
                found.assumptions().stream().map(Message::english).toList(),
                found.assumptions(),
                nodes,
                pipes,
                route);
    }
}
