package teplo.network.construction;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.Anchors;
import teplo.contracts.design.Compensators;
import teplo.contracts.design.Construction;
import teplo.contracts.design.Construction.Method;
import teplo.contracts.design.Fitting;
import teplo.contracts.design.Level;
import teplo.contracts.design.Supports;
import teplo.contracts.project.CompensatorKind;
import teplo.contracts.project.Laying;
import teplo.contracts.project.NetworkRules;
import teplo.contracts.stage.Article;
import teplo.contracts.stage.Findings;
import teplo.network.mechanics.BondedPipe;
import teplo.network.mechanics.BondedSteel;
import teplo.network.mechanics.SupportSpan;
import teplo.network.model.InsulatedPair;
import teplo.network.model.NetworkModel;
import teplo.text.Text;

/** Lays a sized network, string by string: its profile, its fittings, what takes its expansion, and its bill. */
public final class Pipework {
    private final Stock stock;
    private final NetworkModel model;
    private final Works works;
    private final Construction.Rules rules;
    private final List<Construction.PipeString> strings = new ArrayList<>();
    private final List<Construction.Run> runs = new ArrayList<>();
    private final List<Fitting> fittings = new ArrayList<>();
    private final Laid[] laid;

    /** What one pipe gets; a link has no supports, and a plastic pipe only its profile. */
    public record Parts(
            @Nullable Supports supports,
            @Nullable Compensators compensators,
            @Nullable Anchors anchors,
            @Nullable Double casingDiameterMm,
            List<Level> profile) {}

    /** What has been set on one pipe so far. */
    private static final class Laid {
        private List<Level> profile = List.of();
        private @Nullable Relieved run;
        private Fitting.@Nullable Kind compensator;
        private int compensators;
        private int anchors;
        private double anchorN;
        private int supports;
    }

    /** Adds its checks and its materials to the findings, and its assumptions to the sheet. */
    public Pipework(Stock stock, Findings.Builder findings, Worksheet sheet) {
        this.stock = stock;
        model = stock.model();
        NetworkRules given = model.rules();
        rules = new Construction.Rules(
                Objects.requireNonNullElse(given.installationC(), BondedSteel.USUAL_INSTALLATION_C),
                Objects.requireNonNullElse(given.allowedAxialMpa(), BondedSteel.ELASTIC_MPA));
        Junctions junctions = new Junctions(stock);
        works = new Works(
                stock,
                junctions,
                BondedSteel.of(model.hottestSupplyC(), rules.installationC(), sheet),
                rules.allowedAxialMpa(),
                new Reliefs(stock, sheet),
                new Spans(sheet),
                new Doubts(stock, findings),
                sheet);
        laid = new Laid[model.pipeCount()];
        List<Track> tracks = Tracks.of(stock, junctions);
        Outlets outlets = new Outlets(stock, junctions, sheet);
        Valves valves = new Valves(stock, junctions, outlets, sheet);
        Shapes shapes = new Shapes(stock, junctions);
        for (Track track : tracks) {
            Profile profile = new Profile(stock, junctions, track);
            Map<Track.Turn, Mark> bends = shapes.set(track);
            valves.set(track);
            outlets.set(track, profile);
            level(track, profile);
            Ends.set(works, track, relieve(track, profile), bends);
        }
        Chambers.set(stock, junctions, tracks);
        Numbering.apply(tracks, model.nodeCount());
        PipeBill bill = new PipeBill(stock, junctions, sheet);
        tracks.forEach(track -> gather(track, bill));
        bill.list(findings);
        Premises.list(works, runs, fittings);
    }

    public Construction construction() {
        return new Construction(rules, strings, runs, fittings);
    }

    public Parts of(int pipe) {
        Laid here = laid[pipe];
        Double casingMm = stock.laying(pipe) == Laying.BURIED ? Mark.rounded(stock.casingMm(pipe), 10) : null;
        Method method = stock.method(pipe);
        if (method == Method.PLASTIC) {
            return new Parts(null, null, null, casingMm, here.profile);
        }
        Supports supports = null;
        if (method == Method.FREE && !model.isLink(pipe)) {
            SupportSpan.Result span = works.spans().of(stock.pair(pipe));
            supports = new Supports(span.maxSpanM(), here.supports, span.supportLoadN(), span.governedBy());
        }
        boolean bends = method == Method.FREE && model.spec(pipe).compensator() != CompensatorKind.NONE;
        Enum<?> type = here.compensator != null
                ? here.compensator
                : bends ? CompensatorKind.NATURAL_BEND : CompensatorKind.NONE;
        double mmPerM = method == Method.FREE
                ? works.reliefs().expansion().mmPerM()
                : works.steel().mmPerM();
        return new Parts(
                supports,
                new Compensators(Text.name(type), here.compensators, Mark.rounded(mmPerM * model.lengthM(pipe), 1000)),
                new Anchors(here.anchors, here.anchorN),
                casingMm,
                here.profile);
    }

    /** Writes the steps of a pipe's size, and of the longest run that it lies in. */
    public void explain(int pipe, Worksheet steps) {
        Relieved run = laid[pipe].run;
        if (run == null || run.run().method() == Method.PLASTIC) {
            return;
        }
        if (run.run().method() == Method.FREE) {
            Spans.compute(stock.pair(pipe), steps);
        } else if (stock.pair(pipe).pair().depthM() > stock.casingMm(pipe) / 2000) {
            BondedPipe.compute(
                    new BondedPipe.Input(
                            Reliefs.steel(stock.tube(pipe)),
                            stock.casingMm(pipe),
                            null,
                            stock.pair(pipe).pair().depthM(),
                            null,
                            model.hottestSupplyC(),
                            rules.installationC(),
                            BondedSteel.allowedMpa(rules.allowedAxialMpa(), stock.sizeMm(pipe))),
                    steps);
        }
        run.steps().accept(steps);
    }

    private void level(Track track, Profile profile) {
        List<String> ids = new ArrayList<>(track.count());
        for (int i = 0; i < track.count(); i++) {
            int pipe = track.pipe(i);
            ids.add(model.pipeId(pipe));
            laid[pipe] = new Laid();
            laid[pipe].profile = profile.onPipe(i);
            if (stock.underground(pipe) && (!track.isLink(i) || profile.leastDepthM(i) > 0)) {
                works.doubts().cover(pipe, profile.leastDepthM(i));
            }
        }
        strings.add(new Construction.PipeString(model.nodeId(track.node(0)), ids));
    }

    private List<Relieved> relieve(Track track, Profile profile) {
        Runs cut = Runs.of(stock, track);
        cut.stiff().forEach(turn -> works.doubts().stiffCorner(track, turn));
        Arms arms = new Arms(works, track, cut.runs());
        Room room = new Room(works.junctions(), track);
        List<Relieved> relieved = new ArrayList<>(cut.runs().size());
        for (Runs.Run run : cut.runs()) {
            Relieved done = switch (run.method()) {
                case BONDED -> BondedRun.relieve(works, track, profile, run, room);
                case FREE -> FreeRun.relieve(works, track, arms, relieved.size(), run, room);
                case PLASTIC -> new Relieved(run, 0, 0, null, steps -> {});
            };
            relieved.add(done);
            record(track, done);
        }
        return relieved;
    }

    /** Sliding supports are counted along the run, so that a short pipe may have none of its own. */
    private void record(Track track, Relieved done) {
        Runs.Run run = done.run();
        List<String> ids = new ArrayList<>(run.last() - run.first() + 1);
        double spans = 0;
        for (int i = run.first(); i <= run.last(); i++) {
            int pipe = track.pipe(i);
            Laid here = laid[pipe];
            ids.add(model.pipeId(pipe));
            if (here.run == null || here.run.run().lengthM() < run.lengthM()) {
                here.run = done;
            }
            if (run.method() == Method.FREE && !track.isLink(i)) {
                int before = (int) Math.ceil(spans - 1e-9);
                spans += track.withinM(i, run.startM(), run.stopM())
                        / works.spans().of(stock.pair(pipe)).maxSpanM();
                here.supports += 2 * ((int) Math.ceil(spans - 1e-9) - before);
            }
        }
        runs.add(new Construction.Run(
                "run-" + (runs.size() + 1),
                ids,
                Mark.rounded(run.lengthM(), 1000),
                run.method(),
                done.stressMpa() == null ? null : Mark.rounded(done.stressMpa(), 10)));
    }

    private void gather(Track track, PipeBill bill) {
        for (int i = 0; i < track.count(); i++) {
            bill.pipe(track.pipe(i), laid[track.pipe(i)].supports);
        }
        for (Mark mark : track.marks()) {
            Fitting fitting = mark.fitting(model);
            Laid here = laid[mark.pipe()];
            fittings.add(fitting);
            bill.fitting(mark.pipe(), fitting);
            if (fitting.kind().compensates()) {
                here.compensator = fitting.kind();
                here.compensators += fitting.count();
            } else if (fitting.axialLoadN() != null) {
                here.anchors++;
                here.anchorN = Math.max(here.anchorN, fitting.axialLoadN());
            }
        }
    }

    /** The line of the bill that holds a pair's pipe with this much insulation. */
    public static Article article(InsulatedPair pair, double thicknessMm) {
        return new PipeItems(pair).pipe(thicknessMm).article();
    }
}
