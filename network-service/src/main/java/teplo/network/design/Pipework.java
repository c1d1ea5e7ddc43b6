package teplo.network.design;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.design.Anchors;
import teplo.contracts.design.Compensators;
import teplo.contracts.design.Supports;
import teplo.contracts.input.Refusal;
import teplo.contracts.project.CompensatorKind;
import teplo.contracts.project.Laying;
import teplo.contracts.project.Network;
import teplo.contracts.project.Pipe;
import teplo.contracts.project.PipeName;
import teplo.contracts.stage.Findings;
import teplo.network.mechanics.AnchorLoad;
import teplo.network.mechanics.AxialRun;
import teplo.network.mechanics.Bellows;
import teplo.network.mechanics.Burden;
import teplo.network.mechanics.Expansion;
import teplo.network.mechanics.Gland;
import teplo.network.mechanics.NaturalBend;
import teplo.network.mechanics.SupportSpan;
import teplo.network.mechanics.ULoop;
import teplo.text.Text;

/** The supports, compensators and anchors of steel pipes, and their lines in the bill of materials. */
final class Pipework {
    private static final double GUST_MS = 28;
    private static final double SLIDING_FRICTION = 0.3;
    /** EN 13941: a friction coefficient of 0.4 in soil of 18 kN/m³ at an earth pressure of 0.5. */
    private static final double SOIL_FRICTION_NM3 = 0.4 * Math.PI * 18_000 * 0.75;

    private final Grid grid;
    private final Findings.Builder findings;
    private final Expansion expansion;
    private final Map<Build, SupportSpan.Result> spans = new HashMap<>();
    private final Map<Run, Fitted> fitted = new HashMap<>();

    /** What one pipe gets. */
    record Parts(
            @Nullable Supports supports,
            @Nullable Compensators compensators,
            @Nullable Anchors anchors) {}

    /** Rounded up to whole metres and tenths of a megapascal, so that many pipes share one. */
    private record Run(Build build, double lengthM, double pressureMpa) {}

    /** The compensators of one line: the force of each on an anchor, and the area on which the pressure pushes it. */
    private record Fitted(CompensatorKind kind, String item, int count, double forceN, double thrustAreaM2) {}

    Pipework(Grid grid, Findings.Builder findings) {
        this.grid = grid;
        this.findings = findings;
        expansion = new Expansion(grid.site.supplyC(), grid.site.designOutdoorC(), 0.0125);
    }

    /** Takes the highest pressure of either line; an {@code end} pipe also owns the anchor at its far end. */
    Parts of(int pipe, double supplyKpa, double returnKpa, boolean end, Worksheet sheet) {
        Build build = grid.build(pipe);
        if (build.kind.plastic()) {
            sheet.assume(
                    "Plastic pipes get no supports, compensators or anchors here, and their pressure and temperature ratings are not checked: follow their maker.");
            return new Parts(null, null, null);
        }
        double lengthM = grid.lengthM[pipe];
        Supports supports = null;
        double frictionNM = SOIL_FRICTION_NM3 * build.pair.outsideM(build.insulation.supplyMm()) * build.pair.depthM();
        if (build.kind.laying == Laying.BURIED) {
            sheet.assume("The soil's friction on a buried pipe is that of a bonded pipe by EN 13941, unconfirmed.");
        } else {
            SupportSpan.Result span =
                    sheet.explains() ? span(build, sheet) : spans.computeIfAbsent(build, unused -> span(build, sheet));
            supports = new Supports(
                    span.maxSpanM(),
                    2 * (int) Math.ceil(lengthM / span.maxSpanM()),
                    span.supportLoadN(),
                    span.governedBy());
            frictionNM = SLIDING_FRICTION * span.verticalLoadNM();
        }
        Run run = new Run(build, Math.ceil(lengthM), Math.min(2.5, Math.max(1, Math.ceil(supplyKpa / 100)) / 10));
        Fitted unit = bend(pipe, build, sheet)
                .orElseGet(() -> sheet.explains()
                        ? straight(run, sheet)
                        : fitted.computeIfAbsent(run, unused -> straight(run, sheet)));
        CompensatorKind wanted = build.kind.compensator;
        if (wanted != null && wanted != unit.kind && !sheet.explains()) {
            String id = grid.pipeId(pipe);
            findings.fail(
                    Rules.COMPENSATOR,
                    id,
                    lengthM,
                    () -> Text.fill(
                            "Pipe {} cannot have the {} that it asks for, and has {} compensators.",
                            id,
                            Text.name(wanted),
                            Text.name(unit.kind)));
        }
        sheet.assume(
                "An anchor is given the load of one side alone, as with a valve closed, from both lines at their highest working pressures; check the test pressure too.");
        double loadN = anchorN(build, unit, lengthM / unit.count, frictionNM, supplyKpa, sheet)
                + anchorN(build, unit, lengthM / unit.count, frictionNM, returnKpa, sheet);
        sheet.found("Load from both lines", "the supply's, worked out first, and the return's")
                .is(loadN, "N");
        Parts parts = new Parts(
                supports,
                new Compensators(Text.name(unit.kind), 2 * unit.count, expansion.mmPerM() * lengthM),
                new Anchors(unit.count + (end ? 1 : 0), loadN));
        if (!sheet.explains()) {
            list(build, unit, parts);
        }
        return parts;
    }

    private void list(Build build, Fitted unit, Parts parts) {
        if (parts.supports != null) {
            findings.material(
                    "Supports and compensators", "Sliding support for " + build.label, parts.supports.count(), "pcs");
        }
        if (unit.kind != CompensatorKind.NATURAL_BEND) {
            findings.material("Supports and compensators", unit.item, 2.0 * unit.count, "pcs");
        }
        findings.material(
                "Supports and compensators",
                "Anchor for two pipes " + build.label,
                Objects.requireNonNull(parts.anchors).count(),
                "pcs");
    }

    private static double anchorN(
            Build build, Fitted unit, double runM, double frictionNM, double pressureKpa, Worksheet sheet) {
        // An axial compensator stands at one anchor, so the other takes the whole run's friction; a loop stands midway.
        double slidingM = unit.kind == CompensatorKind.U_LOOP ? runM / 2 : runM;
        AnchorLoad.Run side = new AnchorLoad.Run(
                steel(build), unit.kind, slidingM, unit.forceN, new Burden(0, 1, 0), frictionNM, unit.thrustAreaM2);
        return AnchorLoad.compute(
                        new AnchorLoad.Input(Math.max(0, pressureKpa) / 1000, false, SLIDING_FRICTION, List.of(side)),
                        sheet)
                .axialLoadN();
    }

    private static PipeName steel(Build build) {
        return new PipeName(null, null, build.tube.outerMm(), build.tube.wallMm());
    }

    private static SupportSpan.Result span(Build build, Worksheet sheet) {
        boolean outdoors = build.kind.laying == Laying.OVERHEAD;
        if (outdoors) {
            sheet.assume("Overhead spans are for a gust of {} m/s, with no snow or ice.", GUST_MS);
        }
        return SupportSpan.compute(
                build.tube,
                new Burden(build.insulation.supplyMm(), build.pair.insulant().densityKgM3(), 0),
                new SupportSpan.Rules(outdoors ? GUST_MS : 0, 35, null, 0.002, SLIDING_FRICTION, null),
                sheet);
    }

    private Optional<Fitted> bend(int pipe, Build build, Worksheet sheet) {
        Network network = grid.request.network();
        Pipe drawn = network.pipes().get(pipe);
        if (drawn.bends() == null
                || (build.kind.compensator != null && build.kind.compensator != CompensatorKind.NATURAL_BEND)) {
            return Optional.empty();
        }
        Course course = Course.of(
                drawn, network.nodes().get(grid.from[pipe]), network.nodes().get(grid.to[pipe]));
        double degrees = course.cornerDegrees();
        if (degrees < 89 || degrees > 135) {
            return Optional.empty();
        }
        double shortM = Math.min(course.legM(0), course.legM(1)) * grid.lengthM[pipe] / course.lengthM();
        NaturalBend.Result bend = NaturalBend.compute(
                new NaturalBend.Input(
                        steel(build),
                        Math.max(shortM, grid.lengthM[pipe] - shortM),
                        shortM,
                        Math.max(90, degrees),
                        expansion,
                        80),
                sheet);
        if (!bend.acceptable()) {
            return Optional.empty();
        }
        if (build.kind.laying == Laying.BURIED) {
            sheet.assume("A buried natural bend is free to move, in foam cushions or a niche.");
        }
        return Optional.of(new Fitted(
                CompensatorKind.NATURAL_BEND,
                "",
                1,
                Math.max(bend.shortArm().axialForceN(), bend.longArm().axialForceN()),
                0));
    }

    private Fitted straight(Run straight, Worksheet sheet) {
        Build build = straight.build;
        double lengthM = straight.lengthM;
        double pressurePa = 1e6 * straight.pressureMpa;
        CompensatorKind wanted = build.kind.compensator;
        boolean underground = build.kind.laying == Laying.BURIED || build.kind.laying == Laying.DUCT;
        PipeName name = build.tube.nominalDiameterMm() == null
                ? steel(build)
                : new PipeName(build.tube.nominalDiameterMm(), build.tube.series(), null, null);
        AxialRun run = new AxialRun(name, lengthM, expansion, straight.pressureMpa, null);
        if (wanted == CompensatorKind.GLAND) {
            Gland.Result gland = Gland.compute(new Gland.Input(run, 250, 50, null, 0.15, null, null), sheet);
            return new Fitted(
                    wanted,
                    "Gland compensator " + build.label,
                    gland.count(),
                    gland.frictionForceN(),
                    gland.pressureThrustN() / pressurePa);
        }
        if ((wanted == CompensatorKind.BELLOWS || (underground && wanted != CompensatorKind.U_LOOP))
                && Bellows.find(build.tube, sheet).isPresent()) {
            Bellows.Result bellows = Bellows.compute(new Bellows.Input(run, null, null, null, null), sheet);
            return new Fitted(
                    CompensatorKind.BELLOWS,
                    "Bellows compensator " + build.label,
                    bellows.count(),
                    bellows.springForceN(),
                    bellows.pressureThrustN() / pressurePa);
        }

        sheet.assume(
                "U-loops are pre-stretched by half, free to move, and at most 50 m apart plus 0.3 m for each mm of diameter, up to 200 m.");
        for (int count = (int) Math.ceil(lengthM / Math.min(200, 50 + 0.3 * build.tube.boreMm())); ; count *= 2) {
            try {
                ULoop.Result loop = ULoop.compute(
                        new ULoop.Input(steel(build), lengthM / count, expansion, null, null, null, null, 50, 110),
                        sheet);
                return new Fitted(
                        CompensatorKind.U_LOOP,
                        Text.fill("U-loop {}, outreach {} m", build.label, loop.heightM()),
                        count,
                        loop.elasticForceN(),
                        0);
            } catch (Refusal tooLong) {
                if (count > lengthM) {
                    throw tooLong;
                }
            }
        }
    }
}
