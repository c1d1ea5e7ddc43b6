package teplo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Check;
import teplo.contracts.design.Design;
import teplo.contracts.design.NodeDesign;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.Severity;
import teplo.contracts.design.SourceDesign;
import teplo.physics.Water;

/** Checks a design against physics from its own figures, by other means than the product's. */
final class Audit {
    private Audit() {}

    static void sound(Design design) {
        Map<String, NodeDesign> nodes = design.nodes().stream().collect(Collectors.toMap(NodeDesign::id, node -> node));
        Map<String, double[]> surplus = new HashMap<>();
        Function<String, double[]> at = node -> surplus.computeIfAbsent(node, unused -> new double[2]);
        for (PipeDesign pipe : design.pipes()) {
            for (int line = 0; line < 2; line++) {
                PipeDesign.Line state = line == 0 ? pipe.supply() : pipe.returnLine();
                at.apply(pipe.from())[line] -= state.flowKgS();
                at.apply(pipe.to())[line] += state.flowKgS();
                if (!pipe.closed()) {
                    along(design, pipe, state, nodes.get(pipe.from()), nodes.get(pipe.to()), line == 0);
                }
            }
        }
        double givenKw = 0;
        for (SourceDesign source : design.sources()) {
            at.apply(source.node())[0] += source.flowKgS();
            at.apply(source.node())[1] -= source.returnFlowKgS();
            givenKw += source.heatKw();
        }
        for (BuildingDesign building : design.joinedBuildings()) {
            at.apply(building.node())[0] -= building.flowKgS();
            at.apply(building.node())[1] += building.returnFlowKgS();
            double carriedW = building.flowKgS() * Water.enthalpyJKg(building.supplyC())
                    - building.returnFlowKgS() * Water.enthalpyJKg(building.returnC())
                    - (building.flowKgS() - building.returnFlowKgS()) * Water.enthalpyJKg(5);
            assertThat(carriedW / 1000)
                    .as("heat of %s", building.id())
                    .isCloseTo(building.heatKw(), within(1e-6 * building.heatKw() + 1e-6));
            assertThat(building.differentialKpa() >= building.requiredDifferentialKpa() - 0.1
                            || names(design, "starved", building.id()))
                    .as("%s is fed", building.id())
                    .isTrue();
        }
        // The solver lets a trickle back through a shut device, which is reported as no flow.
        double lostKgS = design.devices() == null ? 1e-6 : 1e-4;
        surplus.forEach((node, flows) -> assertThat(Math.abs(flows[0]) + Math.abs(flows[1]))
                .as("mass at %s", node)
                .isLessThan(lostKgS));
        assertThat(givenKw).as("energy").isCloseTo(design.summary().sourceKw(), within(1e-4 * givenKw + 1e-6));
    }

    /** Darcy-Weisbach with Haaland's formula, which is within 2 % of Colebrook's. */
    private static void along(
            Design design, PipeDesign pipe, PipeDesign.Line line, NodeDesign from, NodeDesign to, boolean supply) {
        double waterC = supply ? (from.supplyC() + to.supplyC()) / 2 : (line.flowKgS() > 0 ? from : to).returnC();
        double density = Water.densityKgM3(waterC);
        double boreM = pipe.innerDiameterMm() / 1000;
        double velocity = Math.abs(line.flowKgS()) / density / (Math.PI / 4 * boreM * boreM);
        double reynolds = velocity * boreM / Water.kinematicViscosityM2S(waterC);
        double liftKpa = density * 9.81 * (to.elevationM() - from.elevationM()) / 1000;
        double fallKpa = DeviceAudit.endKpa(design, pipe, from, supply, false)
                - DeviceAudit.endKpa(design, pipe, to, supply, false);
        assertThat(fallKpa)
                .as("pressure along %s, from %s to %s", pipe, from, to)
                .isCloseTo(
                        liftKpa + Math.signum(line.flowKgS()) * line.pressureDropKpa(),
                        within((reynolds > 1e4 ? 0.012 : 0.07) * Math.abs(liftKpa) + 0.01));
        if (reynolds > 1e4) {
            double factor =
                    Math.pow(-1.8 * Math.log10(Math.pow(pipe.roughnessMm() / 3700 / boreM, 1.11) + 6.9 / reynolds), -2);
            assertThat(line.pressureDropKpa())
                    .as("friction in %s", pipe.id())
                    .isCloseTo(
                            factor
                                    * (pipe.lengthM() + line.equivalentLengthM())
                                    / boreM
                                    * density
                                    * velocity
                                    * velocity
                                    / 2000,
                            withinPercentage(3));
        }
    }

    static boolean names(Design design, String rule, String subject) {
        return design.checks().stream()
                .anyMatch(check -> check.rule().equals(rule) && check.subjects().contains(subject));
    }

    static List<Check> errors(Design design) {
        return design.checks().stream()
                .filter(check -> check.severity() == Severity.ERROR)
                .toList();
    }
}
