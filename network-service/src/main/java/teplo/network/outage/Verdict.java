package teplo.network.outage;

import static teplo.text.Quantity.SHARE_PERCENT;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import teplo.contracts.design.ElementKind;
import teplo.contracts.project.SourceControl;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.SeasonCurve;
import teplo.contracts.study.OutagesRequest;
import teplo.contracts.study.OutagesResult;
import teplo.contracts.study.StudyKind;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSizes;
import teplo.network.pipe.Tube;
import teplo.network.state.StateChecks;
import teplo.network.study.Studied;
import teplo.text.Message;

/** Gathers the outages into the result: each building's reliability, the checks and the assumptions. */
final class Verdict {
    private static final Findings.Rule OUTAGE = Findings.Rule.warning("outage", Message.of("outage.remedy.short"));
    private static final Findings.Rule RELIABILITY =
            Findings.Rule.warning("reliability", Message.of("outage.remedy.reliability"));
    private static final Findings.Rule RESIZE = Findings.Rule.warning("resize", Message.of("outage.remedy.resize"));
    private static final Findings.Rule ALREADY_SHORT =
            Findings.Rule.warning("already-short", Message.of("outage.remedy.already-short"));
    private static final Findings.Rule CUT_OFF = Findings.Rule.error("cut-off", Message.of("outage.remedy.cut-off"));
    private static final Findings.Rule NO_CONVERGENCE =
            Findings.Rule.error("no-convergence", Message.of("outage.remedy.no-convergence"));

    /** SNiP 41-02-2003, at second hand. */
    private static final double LEAST_PROBABILITY = 0.9;

    private static final double LEAST_AVAILABILITY = 0.97;

    private final Studied studied;
    private final OutagesRequest request;
    private final Emergency emergency;
    private final NetworkModel model;
    private final Findings.Builder findings = new Findings.Builder();
    private final List<OutagesResult.Outage> pipes = new ArrayList<>();
    private final List<OutagesResult.Outage> sources = new ArrayList<>();
    private final double[] coldFailures;
    private final double[] downShare;
    private double failuresPerYear;

    /** The hours of repair for each hour with nothing out. */
    private double repairShare;

    Verdict(Studied studied, OutagesRequest request, Emergency emergency) {
        this.studied = studied;
        this.request = request;
        this.emergency = emergency;
        model = studied.model();
        coldFailures = new double[model.tapCount()];
        downShare = new double[model.tapCount()];
        StateChecks.converged(List.of(emergency.state), findings);
        emergency.needs.assume(SeasonCurve.of(model.site()).isPresent(), findings);
        if (model.sourceCount() > 1 || model.source(0).operation().control() == SourceControl.WORST_BUILDING) {
            findings.assume(Message.of("outage.all-hold"));
        }
        IntStream.range(0, model.tapCount()).forEach(this::withNothingOut);
    }

    private void withNothingOut(int tap) {
        Outcome intact = emergency.outages.intact();
        double share = intact.share(tap);
        String id = model.tapId(tap);
        if (Double.isNaN(share)) {
            findings.fail(
                    CUT_OFF,
                    ElementKind.BUILDING,
                    id,
                    model.consumer(tap).loadKw(),
                    Message.of("outage.already-cut-off").name("building", id));
        } else if (intact.converged() && emergency.needs.isShort(tap, share)) {
            findings.fail(
                    ALREADY_SHORT,
                    ElementKind.BUILDING,
                    id,
                    -share,
                    Message.of("outage.already-short")
                            .name("building", id)
                            .quantity("share", SHARE_PERCENT, 100 * share));
        }
    }

    /** Takes the cases in their order. */
    void outage(Outage outage, OutagesResult.Outage found, boolean converged) {
        (outage.isPipe() ? pipes : sources).add(found);
        failuresPerYear += found.failuresPerYear();
        repairShare += found.failuresPerYear() / Failures.HOURS_A_YEAR * found.repairH();
        emergency.failures.assume(outage, findings);
        if (!converged) {
            findings.fail(
                    NO_CONVERGENCE,
                    outage.kind(),
                    found.id(),
                    0,
                    Message.of("outage.unsettled").name("id", found.id()));
        }
        if (found.shortCount() > 0) {
            double leastPercent = Objects.requireNonNull(found.leastSharePercent());
            findings.fail(
                    OUTAGE,
                    outage.kind(),
                    found.id(),
                    found.lostKw(),
                    Message.of("outage.leaves-short")
                            .name("id", found.id())
                            .count("count", found.shortCount())
                            .name("worst", found.shortOfFlow().get(0))
                            .quantity("least", SHARE_PERCENT, leastPercent));
        }
    }

    /** Adds a part's sums, by tap. */
    void add(List<Double> moreColdFailures, List<Double> moreDownShare) {
        for (int tap = 0; tap < downShare.length; tap++) {
            coldFailures[tap] += moreColdFailures.get(tap);
            downShare[tap] += moreDownShare.get(tap);
        }
    }

    OutagesResult result() {
        List<OutagesResult.Building> buildings =
                SeasonCurve.of(model.site()).map(this::buildings).orElse(null);
        findings.assume(
                buildings == null
                        ? Message.of("outage.no-season")
                        : Message.of("outage.assumed-method")
                                .number("probability", LEAST_PROBABILITY)
                                .number("availability", LEAST_AVAILABILITY));
        boolean holds = pipes.stream().allMatch(pipe -> pipe.shortCount() == 0);
        PipeSizes sizes = emergency.outages.sizes();
        int[] widened = IntStream.range(0, model.pipeCount())
                .filter(p -> !sizes.tube(p).equals(studied.sizes().tube(p)))
                .toArray();
        if (request.resize() && !holds) {
            findings.fail(RESIZE, ElementKind.PROJECT, "resize", 0, Message.of("outage.no-sizes-hold"));
        }
        if (widened.length > 0) {
            findings.assume(Message.of("outage.resized"));
        }
        if (IntStream.of(widened).anyMatch(p -> studied.sizes().tube(p).series() == null)) {
            findings.assume(Message.of("outage.resized-into-series"));
        }
        double addedM2 = IntStream.of(widened)
                .mapToDouble(
                        p -> (sizes.tube(p).boreM() - studied.sizes().tube(p).boreM()) * model.lengthM(p))
                .sum();
        Findings found = findings.build();
        return new OutagesResult(
                StudyKind.OUTAGES,
                new OutagesResult.Summary(failuresPerYear, holds, request.resize() ? addedM2 : null),
                found.failed().stream().map(Findings.Failed::check).toList(),
                found.assumptions().stream().map(Message::english).toList(),
                found.assumptions(),
                pipes,
                sources,
                buildings,
                request.resize()
                        ? IntStream.of(widened)
                                .mapToObj(p -> resized(p, sizes.tube(p)))
                                .toList()
                        : null);
    }

    private OutagesResult.Resized resized(int pipe, Tube tube) {
        return new OutagesResult.Resized(model.pipeId(pipe), tube.nominalDiameterMm(), tube.outerMm());
    }

    private List<OutagesResult.Building> buildings(SeasonCurve season) {
        double allSound = 1 / (1 + repairShare);
        List<OutagesResult.Building> buildings = IntStream.range(0, model.tapCount())
                .mapToObj(tap -> new OutagesResult.Building(
                        model.tapId(tap),
                        Math.exp(-allSound * coldFailures[tap]),
                        season.hours() * allSound * downShare[tap],
                        1 - allSound * downShare[tap]))
                .toList();
        buildings.forEach(this::check);
        return buildings;
    }

    private void check(OutagesResult.Building building) {
        if (building.failureFreeProbability() < LEAST_PROBABILITY) {
            findings.fail(
                    RELIABILITY,
                    ElementKind.BUILDING,
                    building.id(),
                    LEAST_PROBABILITY - building.failureFreeProbability(),
                    Message.of("outage.too-likely-cold")
                            .name("building", building.id())
                            .number("probability", building.failureFreeProbability())
                            .number("least", LEAST_PROBABILITY));
        }
        if (building.availability() < LEAST_AVAILABILITY) {
            findings.fail(
                    RELIABILITY,
                    ElementKind.BUILDING,
                    building.id(),
                    LEAST_AVAILABILITY - building.availability(),
                    Message.of("outage.too-often-short")
                            .name("building", building.id())
                            .number("availability", building.availability())
                            .number("least", LEAST_AVAILABILITY));
        }
    }
}
