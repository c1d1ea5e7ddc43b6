package teplo.gateway.pipeline;

import static teplo.text.Quantity.FLOW_KG_S;
import static teplo.text.Quantity.SHARE_PERCENT;
import static teplo.text.Quantity.TEMPERATURE_C;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.binding.Unused;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.ElementKind;
import teplo.contracts.design.Site;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.design.Substation;
import teplo.contracts.project.Connection;
import teplo.contracts.project.Source;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.PlantStage;
import teplo.text.Message;

/** The sources of a project with no network: they stand at the buildings and share the load. */
final class LocalSources {
    private static final double ROUNDING_SHARE = 1e-8;
    /** A given flow counts as kept within this share of itself. */
    private static final double FLOW_TOLERANCE = 0.01;

    private static final double RADIATORS_KPA = 600;

    private static final Findings.Rule IDLE =
            Findings.Rule.warning("idle-source", Message.of("design.idle-source-remedy"));
    private static final String SETTING = "source-setting";
    private static final Findings.Rule FLOW = Findings.Rule.warning(SETTING, Message.of("design.source-flow-remedy"));
    private static final Findings.Rule SUPPLY =
            Findings.Rule.warning(SETTING, Message.of("design.source-supply-remedy"));
    private static final Findings.Rule DIFFERENTIAL =
            Findings.Rule.warning(SETTING, Message.of("design.source-differential-remedy"));

    private final List<Source> sources;
    private final Site site;
    private final List<BuildingDesign> buildings;
    private final double flowKgS;
    private final double[] shares;

    LocalSources(List<Source> sources, Site site, List<BuildingDesign> buildings) {
        this.sources = sources;
        this.site = site;
        this.buildings = buildings;
        flowKgS = sum(BuildingDesign::flowKgS);
        shares = sources.stream().mapToDouble(this::share).toArray();
    }

    List<PlantStage.Duty> duties() {
        double heatingKw = sum(BuildingDesign::heatingKw);
        double ventilationKw = sum(BuildingDesign::ventilationKw);
        double hotWaterKw = sum(BuildingDesign::hotWaterKw);
        double peakKw = site.atBreakPointKw(heatingKw, ventilationKw) + tapsPeakKw(hotWaterKw);
        double bearableKpa = radiatorsKpa();
        return IntStream.range(0, shares.length)
                .mapToObj(s -> new PlantStage.Duty(
                        shares[s] * heatingKw,
                        shares[s] * ventilationKw,
                        shares[s] * hotWaterKw,
                        0,
                        shares[s] * peakKw,
                        bearableKpa,
                        null))
                .toList();
    }

    /** The least rating of the radiators that the sources' water enters. */
    private double radiatorsKpa() {
        return buildings.stream()
                .map(BuildingDesign::substation)
                .filter(substation -> substation.heating() != null && substation.connection() != Connection.INDEPENDENT)
                .mapToDouble(substation -> Objects.requireNonNullElse(substation.radiatorRatingKpa(), RADIATORS_KPA))
                .min()
                .orElse(RADIATORS_KPA);
    }

    /**
     * Each building takes its share of the diversified peak, or its heaters' duty if that is less, as beside a tank. The
     * one whose duty exceeds its share most takes that duty.
     */
    private double tapsPeakKw(double meanKw) {
        double factor = meanKw > 0 ? site.diversifiedPeakKw(meanKw) / meanKw : 0;
        double sharedKw = 0;
        double beyondKw = 0;
        for (BuildingDesign building : buildings) {
            Substation.TapWater taps = building.substation().tapWater();
            if (taps != null) {
                double shareKw = Math.min(taps.dutyKw(), factor * building.hotWaterKw());
                sharedKw += shareKw;
                beyondKw = Math.max(beyondKw, taps.dutyKw() - shareKw);
            }
        }
        return sharedKw + beyondKw;
    }

    List<SourceDesign> designs() {
        double returnKgS = sum(BuildingDesign::returnFlowKgS);
        double heatKw = sum(BuildingDesign::heatKw);
        double returnC = returnKgS > 0 ? sum(one -> one.returnFlowKgS() * one.returnC()) / returnKgS : site.returnC();
        return IntStream.range(0, shares.length)
                .mapToObj(s -> new SourceDesign(
                        sources.get(s).id(),
                        sources.get(s).name(),
                        sources.get(s).node(),
                        shares[s] * flowKgS,
                        shares[s] * returnKgS,
                        shares[s] * heatKw,
                        site.supplyC(),
                        returnC,
                        sources.get(s).differentialKpa(),
                        sources.get(s).returnPressureKpa(),
                        false,
                        null,
                        List.of(),
                        null,
                        null,
                        null,
                        null))
                .toList();
    }

    /** Names the sources that carry nothing, and what is given about the sources and does not count as it is. */
    void check(Findings.Builder findings) {
        for (int s = 0; s < shares.length; s++) {
            Source source = sources.get(s);
            if (shares[s] == 0) {
                fail(findings, IDLE, source, Message.of("design.idle-source").name("source", source.id()));
            }
            checkShare(source, shares[s], findings);
            checkSettings(source, findings);
        }
    }

    private void checkShare(Source source, double share, Findings.Builder findings) {
        Double givenPercent = source.sharePercent();
        if (givenPercent != null && Math.abs(share - givenPercent / 100) > ROUNDING_SHARE) {
            findings.assume(Message.of("design.share-scaled")
                    .name("source", source.id())
                    .quantity("share", SHARE_PERCENT, 100 * share)
                    .quantity("given", SHARE_PERCENT, givenPercent));
        }
        Double givenKgS = source.flowKgS();
        if (givenKgS != null && Math.abs(share * flowKgS - givenKgS) > FLOW_TOLERANCE * givenKgS) {
            fail(
                    findings,
                    FLOW,
                    source,
                    Message.of("design.source-flow")
                            .name("source", source.id())
                            .quantity("feeds", FLOW_KG_S, share * flowKgS)
                            .quantity("given", FLOW_KG_S, givenKgS)
                            .quantity("whole", FLOW_KG_S, flowKgS));
        }
    }

    private void checkSettings(Source source, Findings.Builder findings) {
        Unused.in(source)
                .when(true, Unused.without("network"), "returnPressureKpa")
                .messages()
                .forEach(findings::assume);
        Double supplyC = source.supplyC();
        Double mostC = source.operation().maxSupplyC();
        if (supplyC == null && mostC != null && mostC < site.supplyC()) {
            fail(
                    findings,
                    SUPPLY,
                    source,
                    Message.of("operation.cap-with-no-network")
                            .name("source", source.id())
                            .quantity("given", TEMPERATURE_C, mostC)
                            .quantity("regime", TEMPERATURE_C, site.supplyC()));
        }
        if (supplyC != null && supplyC != site.supplyC()) {
            fail(
                    findings,
                    SUPPLY,
                    source,
                    Message.of("design.source-supply")
                            .name("source", source.id())
                            .quantity("given", TEMPERATURE_C, supplyC)
                            .quantity("regime", TEMPERATURE_C, site.supplyC()));
        }
        if (source.differentialKpa() != null) {
            fail(
                    findings,
                    DIFFERENTIAL,
                    source,
                    Message.of("design.source-differential").name("source", source.id()));
        }
    }

    private static void fail(Findings.Builder findings, Findings.Rule rule, Source source, Message text) {
        findings.fail(rule, ElementKind.SOURCE, source.id(), 0, text);
    }

    private double sum(ToDoubleFunction<BuildingDesign> figure) {
        return buildings.stream().mapToDouble(figure).sum();
    }

    /** A given share or flow is kept, as far as the shares can add up to the whole; the other sources split the rest. */
    private double share(Source source) {
        List<Double> given =
                sources.stream().map(this::givenShare).filter(Objects::nonNull).toList();
        double givenShare = given.stream().mapToDouble(Double::doubleValue).sum();
        int others = sources.size() - given.size();
        Double own = givenShare(source);
        if (own == null) {
            return givenShare > 1 - ROUNDING_SHARE ? 0 : (1 - givenShare) / others;
        }
        if (others > 0) {
            return own / Math.max(1, givenShare);
        }
        return givenShare > 0 ? own / givenShare : 1.0 / sources.size();
    }

    private @Nullable Double givenShare(Source source) {
        if (source.sharePercent() != null) {
            return source.sharePercent() / 100;
        }
        if (source.flowKgS() != null && flowKgS > 0) {
            return source.flowKgS() / flowKgS;
        }
        return null;
    }
}
