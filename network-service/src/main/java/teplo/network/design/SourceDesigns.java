package teplo.network.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import teplo.contracts.calculation.Overrides;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.Pump;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.design.Worked;
import teplo.contracts.project.HotWaterSystem;
import teplo.contracts.project.Source;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.PlantStage;
import teplo.physics.Water;
import teplo.text.Text;

/** The sources of a solved network, with their pumps. */
final class SourceDesigns {
    private static final double LARGEST_PUMP_M3H = 1250;
    private static final int PUMPS_NEEDING_NO_SPARE = 5;
    private static final double MAKE_UP_LINE_KPA = 40;

    /** By connected part. */
    final double[] volumeM3;

    private final Solved solved;
    private final Grid grid;
    private final Findings.Builder findings;
    private final double[][] loadsKw;

    SourceDesigns(Solved solved, Findings.Builder findings) {
        this.solved = solved;
        this.findings = findings;
        grid = solved.grid();
        loadsKw = new double[grid.holders.length][4];
        volumeM3 = new double[grid.holders.length];
        for (int p = 0; p < grid.pipes; p++) {
            if (grid.topology.isLive(p)) {
                volumeM3[grid.topology.part(grid.from[p])] += 2 * grid.tube(p).areaM2() * grid.lengthM[p];
                loadsKw[grid.topology.part(grid.from[p])][3] +=
                        (solved.winter().supply.lossW[p] + solved.winter().back.lossW[p]) / 1000;
            }
        }
        for (int tap = 0; tap < grid.consumers.length; tap++) {
            if (grid.reached(tap)) {
                loadsKw[grid.part(tap)][0] += grid.consumers[tap].heatingKw();
                loadsKw[grid.part(tap)][1] += grid.consumers[tap].ventilationKw();
                loadsKw[grid.part(tap)][2] += grid.consumers[tap].hotWaterKw();
            }
        }
        double perMwM3 = grid.site.system() == HotWaterSystem.OPEN ? 70 : 65;
        Arrays.setAll(
                volumeM3,
                part -> Math.max(
                        volumeM3[part], perMwM3 * (loadsKw[part][0] + loadsKw[part][1] + loadsKw[part][2]) / 1000));
        findings.assume(
                "The system holds {} m³ for each MW, or its pipes' volume if that is more; make-up pumps are sized for 0.75 % of it an hour (unconfirmed).",
                perMwM3);
        findings.assume(
                "Network pumps also overcome {} kPa in the plant, at an efficiency of {} (network.rules). Water hammer and emergency flows are not checked.",
                grid.rules().plantLossKpa(),
                grid.rules().pumpEfficiency());
    }

    /** A source's part of its network's loads and loss, in proportion to the heat that it gives. */
    List<PlantStage.Duty> duties() {
        double[] givenKw = new double[grid.holders.length];
        for (int s = 0; s < grid.sourceNodes.length; s++) {
            givenKw[part(s)] += solved.winter().sourceKw(s);
        }
        return IntStream.range(0, grid.sourceNodes.length)
                .mapToObj(s -> {
                    double share = givenKw[part(s)] > 0 ? solved.winter().sourceKw(s) / givenKw[part(s)] : 0;
                    double[] kw = loadsKw[part(s)];
                    return new PlantStage.Duty(share * kw[0], share * kw[1], share * kw[2], share * Math.max(0, kw[3]));
                })
                .toList();
    }

    private int part(int source) {
        return grid.topology.part(grid.sourceNodes[source]);
    }

    SourceDesign design(int s) {
        Source source = grid.request.sources().get(s);
        int node = grid.sourceNodes[s];
        Levels levels = solved.levels();
        Flows winter = solved.winter().flows();
        boolean holds = grid.holders[part(s)] == s;
        Worksheet sheet = new Worksheet(Overrides.NONE, true);
        sheet.section("Pressures", "SP 124.13330");
        double neededKpa = Math.max(levels.differentialKpa(winter, node), levels.differentialKpa(solved.peak(), node));
        sheet.found(
                        "Differential",
                        !holds
                                ? "what its flow takes, in the harder state"
                                : source.differentialKpa() != null
                                        ? "given"
                                        : "the worst building's need and the losses on its route, in the harder state")
                .is(neededKpa, "kPa");
        sheet.found(
                        "Return pressure",
                        !holds
                                ? "follows from the source that holds it"
                                : source.returnPressureKpa() != null
                                        ? "given"
                                        : "the lowest that keeps the water liquid and suits most buildings")
                .is(levels.returnKpa(winter, node), "kPa");
        sheet.found("Pressure at standstill", "the lowest that keeps the high points and most buildings full")
                .is(levels.staticKpa(node), "kPa");
        checkSettings(source, s, holds, neededKpa);
        List<Pump> pumps = pumps(s, holds, neededKpa, sheet);
        findings.take(sheet, Worked.Kind.SOURCE, source.id(), "Pressures and pumps of " + source.id());
        return new SourceDesign(
                source.id(),
                source.name(),
                source.node(),
                winter.fedKgS[s],
                winter.takenBackKgS[s],
                solved.winter().sourceKw(s),
                grid.site.supplyC(),
                solved.winter().back.nodeC[node],
                levels.differentialKpa(winter, node),
                levels.returnKpa(winter, node),
                holds,
                new SourceDesign.Peak(solved.peak().fedKgS[s], levels.differentialKpa(solved.peak(), node)),
                pumps,
                null);
    }

    private void checkSettings(Source source, int s, boolean holds, double neededKpa) {
        double fedKgS = solved.winter().flows().fedKgS[s];
        double wholeKgS = IntStream.range(0, grid.sourceNodes.length)
                .filter(other -> part(other) == part(s))
                .mapToDouble(other -> solved.winter().flows().fedKgS[other])
                .sum();
        double setKgS = source.flowKgS() != null
                ? source.flowKgS()
                : source.sharePercent() != null ? wholeKgS * source.sharePercent() / 100 : fedKgS;
        if (Math.abs(fedKgS - setKgS) > 0.01 * setKgS + 1e-9) {
            findings.fail(
                    Rules.SOURCE_SETTING,
                    source.id(),
                    0,
                    () -> Text.fill(
                            "{} feeds {} kg/s, not the {} that it is set to: the buildings take {} in all.",
                            source.id(),
                            fedKgS,
                            setKgS,
                            wholeKgS));
        }
        if (!holds && source.differentialKpa() != null && neededKpa > source.differentialKpa()) {
            findings.fail(
                    Rules.SOURCE_SETTING,
                    source.id(),
                    0,
                    () -> Text.fill(
                            "{} needs {} kPa to feed its flow, more than the differential that it is given.",
                            source.id(),
                            neededKpa));
        }
        if (!holds && !Holders.hasSetFlow(source)) {
            findings.assume("A source with no flowKgS or sharePercent feeds the flow of the buildings nearest to it.");
        }
        if (holds && source.returnPressureKpa() == null) {
            findings.assume(
                    "The return pressure is the lowest that meets the pressure rules with their margins (network.rules), which are customary and unconfirmed.");
        }
    }

    private List<Pump> pumps(int s, boolean holds, double differentialKpa, Worksheet sheet) {
        int node = grid.sourceNodes[s];
        List<Pump> pumps = new ArrayList<>();
        double density = Water.densityKgM3(grid.site.returnC());
        double flowKgS = Math.max(solved.peak().fedKgS[s], solved.winter().flows().fedKgS[s]);
        if (flowKgS > 0) {
            sheet.section("Network pumps", "SP 124.13330");
            double flowM3H = sheet.step("Flow", "V = 3600 * G / rho")
                    .with("G", flowKgS, "kg/s")
                    .with("rho", density, "kg/m³")
                    .is(3600 * flowKgS / density, "m³/h");
            double headKpa = sheet.step("Head", "dp = max(0, dpn) + dps")
                    .with("dpn", differentialKpa, "kPa")
                    .with("dps", grid.rules().plantLossKpa(), "kPa")
                    .is(Math.max(0, differentialKpa) + grid.rules().plantLossKpa(), "kPa");
            pumps.add(pump("network", (int) Math.ceil(flowM3H / LARGEST_PUMP_M3H), flowM3H, headKpa, sheet));
        }
        double drawnM3H = 3.6
                * solved.states().stream()
                        .mapToDouble(state -> state.fedKgS[s] - state.takenBackKgS[s])
                        .max()
                        .orElseThrow();
        double leakingM3 = holds ? volumeM3[part(s)] : 0;
        if (leakingM3 + drawnM3H > 0) {
            sheet.section("Make-up pumps", "SP 124.13330");
            double flowM3H = sheet.step("Flow", "V = 0.0075 * Vsystem + Vdraw")
                    .with("Vsystem", leakingM3, "m³")
                    .with("Vdraw", drawnM3H, "m³/h")
                    .is(0.0075 * leakingM3 + drawnM3H, "m³/h");
            double runningKpa = Math.max(
                    solved.levels().returnKpa(solved.peak(), node),
                    solved.levels().returnKpa(solved.winter().flows(), node));
            double staticKpa = solved.levels().staticKpa(node);
            double headKpa = sheet.step("Head", "dp = max(pr, ps) + dpl")
                    .with("pr", runningKpa, "kPa")
                    .with("ps", staticKpa, "kPa")
                    .with("dpl", MAKE_UP_LINE_KPA, "kPa")
                    .is(Math.max(runningKpa, staticKpa) + MAKE_UP_LINE_KPA, "kPa");
            pumps.add(pump("make-up", grid.site.system() == HotWaterSystem.OPEN ? 2 : 1, flowM3H, headKpa, sheet));
        }
        return pumps;
    }

    private Pump pump(String role, int working, double flowM3H, double headKpa, Worksheet sheet) {
        double eachM3H = flowM3H / working;
        double efficiency = grid.rules().pumpEfficiency();
        double powerKw = sheet.step("Shaft power of each", "N = V / n / 3600 * dp / eta")
                .with("V", flowM3H, "m³/h")
                .with("n", working)
                .with("dp", headKpa, "kPa")
                .with("eta", efficiency)
                .is(eachM3H / 3600 * headKpa / efficiency, "kW");
        int spare = working >= PUMPS_NEEDING_NO_SPARE ? 0 : 1;
        findings.material(
                "Pumps",
                Text.fill(
                        "{} pump, {} m³/h at {} m",
                        role.equals("network") ? "Network" : "Make-up",
                        Text.number(eachM3H, 3),
                        Text.number(headKpa / Water.GRAVITY_MS2, 3)),
                working + spare,
                "pcs");
        return new Pump(role, working, spare, eachM3H, headKpa, headKpa / Water.GRAVITY_MS2, powerKw);
    }
}
