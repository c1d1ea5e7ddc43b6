package teplo.documents.report;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import teplo.contracts.study.OutagesResult;
import teplo.contracts.study.OutagesResult.Outage;
import teplo.contracts.study.SurgeResult;
import teplo.contracts.study.YearResult;
import teplo.documents.drawing.CapacityPlan;
import teplo.documents.drawing.DurationCurve;
import teplo.documents.drawing.OutagePlan;
import teplo.documents.drawing.StatePlan;
import teplo.documents.drawing.SurgeEnvelope;
import teplo.documents.study.Answer;
import teplo.documents.study.Harms;
import teplo.documents.study.Harms.Harm;
import teplo.documents.study.Served;
import teplo.documents.study.Study;
import teplo.documents.table.CapacityTables;
import teplo.documents.table.OutageTables;
import teplo.documents.table.StateTables;
import teplo.documents.table.SurgeTables;
import teplo.documents.table.Table;
import teplo.documents.table.YearTables;
import teplo.text.Language;
import teplo.text.Message;

/** The chapters of a study's report that differ by its kind. */
final class StudyChapters {
    private final Study study;
    private final Page page;
    private final Language language;

    StudyChapters(Study study, Page page, Language language) {
        this.study = study;
        this.page = page;
        this.language = language;
    }

    void picture() {
        switch (study.result().kind()) {
            case STATE -> statePlan();
            case YEAR -> durationCurve((YearResult) study.result());
            case OUTAGES -> {
                page.chapter("picture", "Harm of each outage");
                page.figure(OutagePlan.draw(study, language), Message.of("study-report.outages.plan"));
            }
            case CAPACITY -> {
                page.chapter("picture", "Spare capacity");
                page.figure(CapacityPlan.draw(study, language), Message.of("study-report.capacity.plan"));
            }
            case SURGE -> envelopes((SurgeResult) study.result());
            case VARIANTS -> new VariantChapters(study, page, language).comparison();
        }
    }

    void tables() {
        if (study.result() instanceof SurgeResult surge && surge.pipes().isEmpty()) {
            return;
        }
        page.chapter("tables", "Tables");
        switch (study.result().kind()) {
            case STATE -> state(new StateTables(study, language));
            case YEAR -> year(new YearTables(study, language));
            case OUTAGES -> outages(new OutageTables(study, language));
            case CAPACITY -> capacity(new CapacityTables(study, language));
            case SURGE -> surge(new SurgeTables(study, language), ((SurgeResult) study.result()).summary());
            case VARIANTS -> new VariantChapters(study, page, language).tables();
        }
    }

    private void statePlan() {
        List<Served> buildings = Served.all(study);
        if (buildings.stream().anyMatch(building -> building.excessK() != null)) {
            page.chapter("picture", "Indoor temperatures");
            page.figure(StatePlan.byRooms(study, buildings, language), Message.of("study-report.state.plan"));
        } else {
            page.chapter("picture", "Heat delivered");
            page.figure(StatePlan.byHeat(study, buildings, language), Message.of("study-report.state.heat-plan"));
        }
    }

    private void durationCurve(YearResult result) {
        if (result.summary().peakKw() > 0) {
            page.chapter("picture", "Duration curve");
            page.figure(DurationCurve.draw(result, language), Message.of("study-report.year.curve"));
        }
    }

    private void envelopes(SurgeResult result) {
        if (result.route().stream().allMatch(station -> station.distanceM() == 0)) {
            return;
        }
        page.chapter("picture", "Pressures along the worst route");
        page.text(Message.of("study-report.surge.route"));
        Double boilsAtS = result.summary().boilsAtS();
        if (boilsAtS != null) {
            page.body().element("p", language.render(Answer.onlyAWarning(boilsAtS)), "class", "check error");
        }
        page.figure(SurgeEnvelope.supply(result, language), Message.of("study-report.surge.supply"));
        page.figure(SurgeEnvelope.returnLine(result, language), Message.of("study-report.surge.return"));
    }

    private void state(StateTables tables) {
        page.worst(tables.sources(), "most-heat", comparingDouble(source -> -source.heatKw()));
        page.worst(tables.devices(), "most-flow", comparingDouble(device -> -device.flowKgS()));
        // A check lists those that are cut off.
        // What differs only beyond the digits shown must not hide which building has the least pressure to spare.
        page.worst(
                tables.buildings(),
                "worst-served",
                Comparator.<Served, Boolean>comparing(Served::cutOff)
                        .thenComparingLong(row -> -Math.round(10 * Math.abs(requireNonNullElse(row.excessK(), 0.0))))
                        .thenComparingLong(row -> Math.round(requireNonNullElse(row.heatPercent(), 100.0)))
                        .thenComparingDouble(row ->
                                row.got().differentialKpa() - row.designed().requiredDifferentialKpa()));
        page.worst(
                tables.pipes(),
                "steepest",
                comparingDouble(pipe -> -pipe.supply().specificLossPaM()));
    }

    private void year(YearTables tables) {
        page.worst(tables.sources(), "most-heat", comparingDouble(source -> -source.heatMwh()));
        page.worst(tables.devices(), "most-electricity", comparingDouble(device -> -device.electricityMwh()));
        page.worst(tables.buildings(), "most-heat", comparingDouble(building -> -building.heatMwh()));
    }

    private void outages(OutageTables tables) {
        Comparator<Outage> byHarm = Comparator.<Outage>comparingDouble(outage -> -outage.lostKw())
                .thenComparingDouble(outage -> requireNonNullElse(outage.leastSharePercent(), 0.0));
        page.worst(tables.resized(), "widest", comparingDouble(pipe -> -pipe.outerDiameterMm()));
        Harms harms = Harms.of(study);
        // Dead ends would crowd out the rings, whose outages are those that wider pipes can mend.
        Table<Outage> pipes = tables.pipes();
        Table<Outage> leavingShort = pipes.only(
                language.label("Pipes whose outage leaves buildings short"), pipe -> harms.of(pipe) == Harm.SHORT);
        page.worst(leavingShort, "most-harm", byHarm);
        page.worst(
                pipes.only(
                        language.label("Pipes whose outage only cuts buildings off"),
                        pipe -> harms.of(pipe) == Harm.CUT_OFF),
                "most-harm",
                byHarm);
        if (leavingShort.rows().isEmpty()) {
            page.worst(
                    pipes.only(language.label("Pipes whose outage harms nobody"), pipe -> harms.of(pipe) == Harm.NONE),
                    "least-flow",
                    byHarm);
        }
        page.worst(tables.sources(), "most-harm", byHarm);
        page.worst(
                tables.buildings(),
                "least-reliable",
                comparingDouble(OutagesResult.Building::failureFreeProbability)
                        .thenComparingDouble(OutagesResult.Building::availability));
    }

    private void capacity(CapacityTables tables) {
        page.worst(tables.bottlenecks(), "most-limiting", comparingDouble(bottleneck -> -bottleneck.nodes()));
        page.worst(
                tables.nodes(),
                "least-spare",
                comparingDouble(node -> requireNonNullElse(node.spareKw(), Double.POSITIVE_INFINITY)));
    }

    private void surge(SurgeTables tables, SurgeResult.Summary limits) {
        page.worst(tables.pipes(), "nearest-limit", comparingDouble(pipe -> marginKpa(pipe, limits)));
    }

    private static double marginKpa(SurgeResult.Place pipe, SurgeResult.Summary limits) {
        double overBoilingKpa = Math.min(
                pipe.supply().leastKpa() - limits.supplyBoilsKpa(),
                pipe.returnLine().leastKpa() - limits.returnBoilsKpa());
        double mostKpa = Math.max(pipe.supply().mostKpa(), pipe.returnLine().mostKpa());
        return Math.min(overBoilingKpa, limits.ratingKpa() - mostKpa);
    }
}
