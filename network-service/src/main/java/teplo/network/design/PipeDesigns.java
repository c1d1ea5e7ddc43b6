package teplo.network.design;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.Worked;
import teplo.contracts.project.Pipe;
import teplo.contracts.stage.Findings;
import teplo.network.heat.PipePair;
import teplo.network.hydraulics.Limits;
import teplo.network.hydraulics.LossLaw;
import teplo.network.hydraulics.PipeHydraulics;
import teplo.network.pipe.Tube;
import teplo.network.solver.LineSolution;
import teplo.text.Text;

/** Each pipe as the design shows it, with its checks, its materials and, on the main line, its worked steps. */
final class PipeDesigns {
    private static final int EXPLAINED_PIPES = 12;

    private final Solved solved;
    private final Grid grid;
    private final Findings.Builder findings;
    private final Worksheet sheet;
    private final Pipework pipework;

    private PipeDesigns(Solved solved, Findings.Builder findings, Worksheet sheet) {
        this.solved = solved;
        this.findings = findings;
        this.sheet = sheet;
        grid = solved.grid();
        pipework = new Pipework(grid, findings);
    }

    static List<PipeDesign> of(Solved solved, List<String> mainLine, Findings.Builder findings, Worksheet sheet) {
        PipeDesigns designs = new PipeDesigns(solved, findings, sheet);
        Grid grid = solved.grid();
        Map<Build, Double> laidM = new LinkedHashMap<>();
        for (int p = 0; p < grid.pipes; p++) {
            laidM.merge(grid.build(p), grid.lengthM[p], Double::sum);
        }
        laidM.forEach(designs::list);
        List<PipeDesign> pipes =
                IntStream.range(0, grid.pipes).mapToObj(designs::design).toList();
        Map<String, Integer> numbers =
                IntStream.range(0, grid.pipes).boxed().collect(Collectors.toMap(grid::pipeId, p -> p));
        Set<Build> shown = new HashSet<>();
        mainLine.stream()
                .map(id -> Objects.requireNonNull(numbers.get(id)))
                .filter(p -> shown.add(grid.build(p)))
                .limit(EXPLAINED_PIPES)
                .forEach(designs::explain);
        return pipes;
    }

    private void list(Build build, double lengthM) {
        Tube tube = build.tube;
        if (tube.preInsulated()) {
            findings.material(
                    "Pipes",
                    Text.fill(
                            "Pre-insulated pipe {}, {}, casing {} mm",
                            build.label,
                            Objects.requireNonNull(tube.series()),
                            tube.casingMm()),
                    2 * lengthM,
                    "m");
            return;
        }
        findings.material(
                "Pipes", (build.kind.plastic() ? "Plastic pipe " : "Steel pipe ") + build.label, 2 * lengthM, "m");
        for (double thicknessMm : new double[] {build.insulation.supplyMm(), build.insulation.returnMm()}) {
            if (thicknessMm > 0) {
                findings.material(
                        "Insulation",
                        Text.fill("{} for {}, {} mm", build.insulation.material(), build.label, thicknessMm),
                        lengthM,
                        "m");
            }
        }
    }

    private PipeDesign design(int p) {
        Pipe pipe = grid.request.network().pipes().get(p);
        Build build = grid.build(p);
        Winter winter = solved.winter();
        Flows flows = winter.flows();
        if (build.insulationFault != null) {
            findings.fail(
                    Rules.INSULATION, pipe.id(), 0, () -> "On pipe " + pipe.id() + ", " + build.insulationFault + ".");
        }
        if (build.fitFault != null) {
            findings.fail(
                    Rules.NO_FIT,
                    pipe.id(),
                    0,
                    () -> "Pipe " + pipe.id() + " does not fit (" + build.fitFault
                            + "); its loss is for a duct or trench that does.");
        }
        Pipework.Parts parts = parts(p, sheet);
        Tube tube = build.tube;
        return new PipeDesign(
                pipe.id(),
                pipe.from(),
                pipe.to(),
                grid.lengthM[p],
                pipe.bends(),
                pipe.closed(),
                grid.roles[p],
                build.kind.laying,
                tube.series() == null ? null : Text.name(tube.series()),
                tube.nominalDiameterMm(),
                tube.outerMm(),
                tube.wallMm(),
                tube.boreMm(),
                build.kind.law.roughnessMm(),
                solved.sizingFlowKgS()[p],
                line(p, flows.supply, winter.supplyWaterC[p], winter.supply.lossW[p]),
                line(p, flows.back, winter.returnWaterC[p], winter.back.lossW[p]),
                new PipeDesign.Peak(
                        peakLine(p, solved.peak().supply, solved.peakSupplyC()[p]),
                        peakLine(p, solved.peak().back, solved.peakReturnC()[p])),
                build.insulation,
                parts.supports(),
                parts.compensators(),
                parts.anchors());
    }

    private Pipework.Parts parts(int p, Worksheet on) {
        Levels levels = solved.levels();
        double supplyKpa = Math.max(levels.staticKpa(grid.from[p]), levels.staticKpa(grid.to[p]));
        double returnKpa = supplyKpa;
        for (Flows state : solved.states()) {
            supplyKpa = Math.max(
                    supplyKpa, Math.max(levels.supplyKpa(state, grid.from[p]), levels.supplyKpa(state, grid.to[p])));
            returnKpa = Math.max(
                    returnKpa, Math.max(levels.returnKpa(state, grid.from[p]), levels.returnKpa(state, grid.to[p])));
        }
        int far = solved.forest().child[p];
        return pipework.of(p, supplyKpa, returnKpa, far != Forest.NONE && grid.topology.degree(far) == 1, on);
    }

    private PipeDesign.Line line(int p, LineSolution line, double waterC, double lossW) {
        LossLaw.Loss loss = checked(p, line, waterC);
        return new PipeDesign.Line(
                line.flowsKgS()[p],
                loss.velocityMS(),
                loss.specificLossPaM(),
                loss.equivalentLengthM(),
                line.dropsPa()[p] / 1000,
                lossW);
    }

    private PipeDesign.PeakLine peakLine(int p, LineSolution line, double waterC) {
        LossLaw.Loss loss = checked(p, line, waterC);
        return new PipeDesign.PeakLine(
                line.flowsKgS()[p], loss.velocityMS(), loss.specificLossPaM(), line.dropsPa()[p] / 1000);
    }

    private LossLaw.Loss checked(int p, LineSolution line, double waterC) {
        LossLaw.Loss loss =
                grid.kinds[p].law.at(grid.tube(p), grid.lengthM[p], Math.abs(line.flowsKgS()[p]), waterC, sheet);
        Limits limits = grid.limits(p);
        if (!limits.hold(loss)) {
            findings.fail(
                    Rules.OVERLOAD,
                    grid.pipeId(p),
                    Math.max(
                            loss.specificLossPaM() / limits.specificLossPaM(), loss.velocityMS() / limits.velocityMS()),
                    () -> Text.fill(
                            "Pipe {} loses {} Pa/m at {} m/s; as a {} it may lose {} Pa/m and run at {} m/s.",
                            grid.pipeId(p),
                            loss.specificLossPaM(),
                            loss.velocityMS(),
                            grid.roles[p],
                            limits.specificLossPaM(),
                            limits.velocityMS()));
        }
        return loss;
    }

    private void explain(int p) {
        Worksheet steps = new Worksheet(sheet.overrides(), true);
        Build build = grid.build(p);
        Winter winter = solved.winter();
        steps.section("Supply line in winter", PipeHydraulics.NORM);
        steps.note(
                "Size",
                "{}, {} for {} kg/s",
                build.label,
                build.kind.name.pinned() ? "given, and checked" : "chosen",
                solved.sizingFlowKgS()[p]);
        build.kind.law.at(
                build.tube,
                grid.lengthM[p],
                Math.abs(winter.flows().supply.flowsKgS()[p]),
                winter.supplyWaterC[p],
                steps);
        if (!build.insulation.governedBy().equals("fallback")) {
            build.insulation(build.pair, grid.site, steps);
        }
        steps.section("Heat loss in winter", PipePair.NORM);
        build.pair.at(winter.supply.pipeC[p], winter.back.pipeC[p], build.kind.ambientC, steps);
        parts(p, steps);
        findings.take(steps, Worked.Kind.PIPE, grid.pipeId(p), "Pipe " + grid.pipeId(p));
    }
}
