package teplo.network.design;

import static teplo.text.Quantity.DIFFERENTIAL_KPA;
import static teplo.text.Quantity.SHARE_PERCENT;
import static teplo.text.Quantity.VOLUME_M3;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Overrides;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.ElementKind;
import teplo.contracts.design.InstalledPumps;
import teplo.contracts.design.Pump;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.design.Worked;
import teplo.contracts.project.HotWaterSystem;
import teplo.contracts.project.Source;
import teplo.contracts.project.SourceControl;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.PlantStage;
import teplo.network.construction.Pumps;
import teplo.network.model.Connectivity;
import teplo.network.model.NetworkModel;
import teplo.network.plant.PumpSet;
import teplo.network.pressure.PressureLevels;
import teplo.network.pressure.SourcePressures;
import teplo.network.sizing.SizedNetwork;
import teplo.network.state.Duties;
import teplo.network.state.NetworkState;
import teplo.network.state.PeakLoads;
import teplo.network.state.ThermalState;
import teplo.text.Message;

/** Each source as the design shows it, with its pumps, its worked steps and its share of the loads. */
final class SourceDesigns {
    private static final double CLOSED_M3_PER_MW = 65;
    private static final double OPEN_M3_PER_MW = 70;
    private static final double SAME_KPA = 0.01;

    private final SizedNetwork network;
    private final NetworkModel model;
    private final Connectivity drawn;
    private final PressureLevels levels;
    private final ThermalState heat;
    private final Findings.Builder findings;
    private final List<Part> parts;
    private final double perMwM3;

    /** The sums over one connected part. */
    private static final class Part {
        double heatingKw;
        double ventilationKw;
        double hotWaterKw;
        double lossKw;
        double peakKw;
        double peakKgS;
        double givenKw;
        double pipesM3;
    }

    SourceDesigns(SizedNetwork network, PressureLevels levels, Findings.Builder findings) {
        this.network = network;
        this.levels = levels;
        this.findings = findings;
        model = network.model();
        drawn = model.asDrawn();
        heat = network.winter().requireHeat();
        parts = Stream.generate(Part::new).limit(drawn.partCount()).toList();
        perMwM3 = model.site().system() == HotWaterSystem.OPEN ? OPEN_M3_PER_MW : CLOSED_M3_PER_MW;
        addUpParts();
        findings.assume(Message.of("network.default.volume")
                .quantity("perMw", VOLUME_M3, perMwM3)
                .quantity("leakage", SHARE_PERCENT, Pumps.LEAKAGE_PERCENT));
        if (IntStream.range(0, model.sourceCount()).anyMatch(s -> model.pumps(s) == null)) {
            findings.assume(Message.of("network.default.pumps")
                    .quantity("plantLoss", DIFFERENTIAL_KPA, model.rules().plantLossKpa())
                    .number("efficiency", model.rules().pumpEfficiency()));
        }
    }

    private void addUpParts() {
        for (int p = 0; p < model.pipeCount(); p++) {
            if (drawn.topology().isLive(p)) {
                Part part = parts.get(drawn.topology().part(model.from(p)));
                part.pipesM3 += 2 * network.sizes().tube(p).areaM2() * model.lengthM(p);
                part.lossKw +=
                        (heat.supply().lossW().get(p) + heat.back().lossW().get(p)) / 1000;
            }
        }
        PeakLoads peakLoads = PeakLoads.of(model);
        for (int tap = 0; tap < model.tapCount(); tap++) {
            if (drawn.reaches(tap)) {
                Part part = parts.get(drawn.partOfTap(tap));
                part.heatingKw += model.consumer(tap).heatingKw();
                part.ventilationKw += model.consumer(tap).ventilationKw();
                part.hotWaterKw += model.consumer(tap).hotWaterKw();
                part.peakKw += peakLoads.wholeKw(tap);
            }
        }
        for (int s = 0; s < model.sourceCount(); s++) {
            partOf(s).givenKw += heat.sourceKw().get(s);
            partOf(s).peakKgS += peakKgS(s);
        }
    }

    private double peakKgS(int source) {
        return network.peak().hydraulics().fedKgS().get(source);
    }

    private Part partOf(int source) {
        return parts.get(drawn.partOfSource(source));
    }

    double volumeM3() {
        return parts.stream().mapToDouble(this::volumeM3).sum();
    }

    private double volumeM3(Part part) {
        return Math.max(part.pipesM3, perMwM3 * (part.heatingKw + part.ventilationKw + part.hotWaterKw) / 1000);
    }

    /** A source's part of its network's loads and loss, in proportion to the heat that it gives. */
    List<PlantStage.Duty> duties() {
        SourcePressures pressures = new SourcePressures(levels, network.states());
        return IntStream.range(0, model.sourceCount())
                .mapToObj(s -> {
                    Part part = partOf(s);
                    double share = part.givenKw > 0 ? heat.sourceKw().get(s) / part.givenKw : 0;
                    int node = model.sourceNode(s);
                    double heldKpa = Math.max(most(state -> levels.returnKpa(state, node)), levels.staticKpa(node));
                    return new PlantStage.Duty(
                            share * part.heatingKw,
                            share * part.ventilationKw,
                            share * part.hotWaterKw,
                            share * Math.max(0, part.lossKw),
                            part.peakKgS > 0 ? part.peakKw * peakKgS(s) / part.peakKgS : 0,
                            pressures.bearableKpa(s),
                            new PlantStage.Circuit(volumeM3(part), pressures.outletKpa(s), heldKpa));
                })
                .toList();
    }

    SourceDesign design(int s) {
        Source source = model.source(s);
        int node = model.sourceNode(s);
        NetworkState winter = network.winter();
        NetworkState peak = network.peak();
        double neededKpa = most(state -> levels.differentialKpa(state, node));
        Worksheet sheet = new Worksheet(Overrides.NONE, true);
        explainPressures(s, neededKpa, sheet);
        new SourceChecks(network, findings).check(s, neededKpa);
        InstalledPumps installed = installed(s, sheet);
        List<Pump> pumps = pumps(s, neededKpa, sheet);
        findings.take(
                sheet,
                Worked.Kind.SOURCE,
                source.id(),
                Message.of("network.worked-source").name("source", source.id()));
        return new SourceDesign(
                source.id(),
                source.name(),
                source.node(),
                winter.hydraulics().fedKgS().get(s),
                winter.hydraulics().takenBackKgS().get(s),
                heat.sourceKw().get(s),
                heat.sourceC().get(s),
                heat.back().nodeC().get(node),
                levels.differentialKpa(winter, node),
                levels.returnKpa(winter, node),
                drawn.holdsPressure(s),
                new SourceDesign.Peak(peak.hydraulics().fedKgS().get(s), levels.differentialKpa(peak, node)),
                pumps,
                installed,
                null,
                null,
                null);
    }

    private double most(ToDoubleFunction<NetworkState> figure) {
        return network.states().stream().mapToDouble(figure).max().orElseThrow();
    }

    private void explainPressures(int s, double neededKpa, Worksheet sheet) {
        Source source = model.source(s);
        int node = model.sourceNode(s);
        boolean holds = drawn.holdsPressure(s);
        sheet.section("Pressures", "SP 124.13330");
        if (holds && model.isControlled()) {
            sheet.found("Differential in winter", origin(network.winter(), s))
                    .is(levels.differentialKpa(network.winter(), node), "kPa");
            sheet.found("Differential at peak flow", origin(network.peak(), s))
                    .is(levels.differentialKpa(network.peak(), node), "kPa");
        } else {
            sheet.found("Differential", holds ? origin(network.peak(), s) : "what its flow takes, in the harder state")
                    .is(neededKpa, "kPa");
        }
        sheet.found(
                        "Return pressure",
                        !holds
                                ? "follows from the source that holds it"
                                : source.returnPressureKpa() != null
                                        ? "given"
                                        : "the lowest that keeps the water liquid and suits most buildings")
                .is(levels.returnKpa(network.winter(), node), "kPa");
        sheet.found("Pressure at standstill", "the lowest that keeps the high points and most buildings full")
                .is(levels.staticKpa(node), "kPa");
    }

    /** Where the differential of a source that holds the pressure comes from. */
    private String origin(NetworkState state, int s) {
        Source source = model.source(s);
        Double givenKpa = source.differentialKpa();
        double hasKpa = levels.differentialKpa(state, model.sourceNode(s));
        SourceControl control = source.operation().control();
        if (givenKpa != null && control != SourceControl.CURVE && Math.abs(hasKpa - givenKpa) < SAME_KPA) {
            return "given";
        }
        return switch (SourceLimit.of(state, s)) {
            case CURVE -> "what all its pumps give at full speed, less the plant's loss";
            case HEAT -> "lowered until its flow takes no more than maxHeatKw";
            case NONE -> {
                if (model.isControlled()
                        && state.hydraulics().fedKgS().get(s) == 0
                        && hasKpa > state.point().differentialKpa().get(s) + SAME_KPA) {
                    yield "what the other sources bring, as it feeds nothing";
                }
                if (control == SourceControl.WORST_BUILDING) {
                    yield "what brings the worst building to its need";
                }
                yield model.devices().isEmpty()
                        ? "the worst building's need and the losses on its route, in the harder state"
                        : "the least that feeds every building that can be fed, with the devices at work, in the harder state";
            }
        };
    }

    private @Nullable InstalledPumps installed(int s, Worksheet sheet) {
        PumpSet pumps = model.pumps(s);
        if (pumps == null) {
            return null;
        }
        sheet.assume(Message.of("running.plant-loss")
                .quantity("loss", DIFFERENTIAL_KPA, model.rules().plantLossKpa()));
        return new PumpDuties(ElementKind.SOURCE, model.source(s).id(), pumps, findings, sheet)
                .design(demand(network.winter(), s), demand(network.peak(), s));
    }

    private PumpDuties.Demand demand(NetworkState state, int s) {
        Duties duties = new Duties(state);
        return new PumpDuties.Demand(
                state.point().name(),
                state.hydraulics().fedKgS().get(s),
                state.hydraulics().requireRunning().water().sourceKgM3(s),
                duties.differentialKpa(model.sourceNode(s)),
                duties.plantLossKpa(s),
                duties.source(s));
    }

    private List<Pump> pumps(int s, double differentialKpa, Worksheet sheet) {
        int node = model.sourceNode(s);
        Pumps choice = new Pumps(model, findings);
        List<Pump> pumps = new ArrayList<>();
        double flowKgS = most(state -> state.hydraulics().fedKgS().get(s));
        if (flowKgS > 0 && model.pumps(s) == null) {
            pumps.add(choice.network(flowKgS, differentialKpa, sheet));
        }
        double drawnM3H = 3.6
                * most(state -> state.hydraulics().fedKgS().get(s)
                        - state.hydraulics().takenBackKgS().get(s));
        double leakingM3 = drawn.holdsPressure(s) ? volumeM3(partOf(s)) : 0;
        if (leakingM3 + drawnM3H > 0) {
            double runningKpa = most(state -> levels.returnKpa(state, node));
            pumps.add(choice.makeUp(leakingM3, drawnM3H, runningKpa, levels.staticKpa(node), sheet));
        }
        return pumps;
    }
}
