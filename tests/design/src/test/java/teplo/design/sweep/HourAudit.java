package teplo.design.sweep;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import teplo.contracts.design.BuildingDesign;
import teplo.contracts.design.Design;
import teplo.contracts.design.DeviceDesign;
import teplo.contracts.design.NodeDesign;
import teplo.contracts.design.PipeDesign;
import teplo.contracts.design.SourceDesign;
import teplo.contracts.json.Json;
import teplo.contracts.study.StateResult;
import teplo.contracts.study.StudyResult;
import teplo.contracts.study.YearResult;
import teplo.design.DirectStudy;

/** Holds the studies {@code state} and {@code year} of a design against the design, against physics and against each other. */
final class HourAudit {
    private static final List<String> MODES = List.of("regulated", "fixed", "measured");

    private final DirectStudy studied;
    private final Design design;
    private final List<String> faults = new ArrayList<>();
    private String request = "";
    private int unsettled;

    HourAudit(DirectStudy studied) {
        this.studied = studied;
        design = studied.design();
    }

    List<String> faults() {
        return faults;
    }

    /** Of the random states, those that say that they did not converge. */
    int unsettled() {
        return unsettled;
    }

    /** Gives some buildings a Kv and measurements, not all of them sensible. */
    static ObjectNode surveyed(ObjectNode project, SplittableRandom random) {
        for (JsonNode each : project.path("buildings")) {
            ObjectNode building = (ObjectNode) each;
            double loadKw = building.path("heatingKw").asDouble(50);
            if (random.nextInt(3) == 0) {
                building.put("kvM3H", (1 + loadKw) * random.nextDouble(0.002, 0.04));
            }
            if (random.nextBoolean()) {
                boolean heat = random.nextBoolean();
                building.putObject("measured")
                        .put("flowKgS", loadKw * random.nextInt(5) / 400)
                        .put(heat ? "heatKw" : "returnC", heat ? loadKw * random.nextDouble(2) : random.nextInt(90));
            }
        }
        return project;
    }

    HourAudit plainState() {
        StateResult state = study("{kind: state}", StateResult.class);
        if (!Objects.requireNonNull(design.hydraulics()).converged() || has(state, "unsteady-ring")) {
            return this;
        }
        require(!has(state, "no-convergence"), "it does not converge");
        for (int i = 0; i < state.buildings().size(); i++) {
            StateResult.Building is = state.buildings().get(i);
            BuildingDesign was = design.buildings().get(i);
            near(is.id() + " flow", is.flowKgS(), was.flowKgS(), 0.005 * was.flowKgS() + 1e-4);
            near(is.id() + " heat", is.heatKw(), was.heatKw(), 0.005 * was.heatKw() + 0.05);
            if (was.flowKgS() > 1e-3) {
                near(is.id() + " supply", is.supplyC(), was.supplyC(), 0.1);
                near(is.id() + " return", is.returnC(), was.returnC(), 0.1);
            }
        }
        for (int i = 0; i < state.nodes().size(); i++) {
            StateResult.Node is = state.nodes().get(i);
            NodeDesign was = design.nodes().get(i);
            near(is.id() + " supply pressure", is.supplyPressureKpa(), was.supplyPressureKpa(), 1);
            near(is.id() + " return pressure", is.returnPressureKpa(), was.returnPressureKpa(), 1);
        }
        double roundingKgS = 0.002 * state.summary().flowKgS() + 1e-4;
        for (int i = 0; i < state.pipes().size(); i++) {
            PipeDesign was = design.pipes().get(i);
            near(
                    was.id() + " flow",
                    state.pipes().get(i).supply().flowKgS(),
                    was.supply().flowKgS(),
                    roundingKgS);
        }
        for (int i = 0; i < state.sources().size(); i++) {
            SourceDesign was = design.sources().get(i);
            near(was.id() + " heat", state.sources().get(i).heatKw(), was.heatKw(), 0.005 * was.heatKw() + 0.05);
        }
        for (int i = 0; i < state.devices().size(); i++) {
            DeviceDesign was = design.lineDevices().get(i);
            near(was.id() + " flow", state.devices().get(i).flowKgS(), was.flowKgS(), roundingKgS);
            near(was.id() + " outlet", state.devices().get(i).outletKpa(), was.outletKpa(), 1);
        }
        return this;
    }

    /** Any weather, mode and switching that a request may have, with its extremes often. */
    HourAudit anyState(SplittableRandom random) {
        ObjectNode asked = Json.object().put("kind", "state").put("buildings", MODES.get(random.nextInt(3)));
        asked.put("outdoorC", random.nextInt(4) == 0 ? -60 + 105 * random.nextInt(2) : random.nextDouble(-35, 15));
        asked.put("hotWaterFactor", random.nextInt(4) == 0 ? 10 * random.nextInt(2) : random.nextDouble(2.5));
        if (random.nextInt(5) == 0) {
            asked.put("supplyC", random.nextBoolean() ? 20 : random.nextInt(30, 200));
        }
        if (random.nextInt(5) == 0) {
            asked.putArray("closedPipes")
                    .add(design.pipes()
                            .get(random.nextInt(design.pipes().size()))
                            .id());
        }
        design.sources().stream()
                .filter(source -> random.nextInt(10) == 0)
                .forEach(source -> asked.withArray("stopped").add(source.id()));
        StateResult state = study(asked.toString(), StateResult.class);
        unsettled += has(state, "no-convergence") ? 1 : 0;
        balances(state);
        state.buildings()
                .forEach(building ->
                        building(building, state, asked.path("buildings").asText()));
        return this;
    }

    private void balances(StateResult state) {
        StateResult.Summary sums = state.summary();
        near("heat", sums.sourceKw(), sums.heatKw() + sums.networkLossKw(), 1e-4 * sums.sourceKw() + 0.01);
        require(sums.electricityKw() >= 0, "electricity is negative");
        Map<String, Double> leftKgS = new HashMap<>();
        for (int i = 0; i < state.pipes().size(); i++) {
            double flowKgS = state.pipes().get(i).supply().flowKgS();
            leftKgS.merge(design.pipes().get(i).from(), -flowKgS, Double::sum);
            leftKgS.merge(design.pipes().get(i).to(), flowKgS, Double::sum);
        }
        for (int i = 0; i < state.sources().size(); i++) {
            StateResult.Source source = state.sources().get(i);
            require(source.flowKgS() >= 0 && source.heatKw() > -0.01, source.id() + " runs backwards");
            leftKgS.merge(design.sources().get(i).node(), source.flowKgS(), Double::sum);
        }
        for (int i = 0; i < state.buildings().size(); i++) {
            leftKgS.merge(
                    design.buildings().get(i).node(), -state.buildings().get(i).flowKgS(), Double::sum);
        }
        leftKgS.forEach((node, kgS) -> near("mass at " + node, kgS, 0, 1e-4 + 1e-5 * sums.flowKgS()));
    }

    private void building(StateResult.Building is, StateResult state, String mode) {
        double returnedKgS = Objects.requireNonNullElse(is.returnFlowKgS(), is.flowKgS());
        double givenKw = is.flowKgS() * SteamTable.enthalpyKjKg(is.supplyC())
                - returnedKgS * SteamTable.enthalpyKjKg(is.returnC())
                - (is.flowKgS() - returnedKgS) * SteamTable.enthalpyKjKg(Math.min(5, is.supplyC()));
        near(is.id() + " heat", is.heatKw(), givenKw, 0.2 * is.flowKgS() + 1e-6);
        require(is.flowKgS() >= 0 && is.heatKw() > -1e-6, is.id() + " gives back");
        require(is.returnC() >= 0 && is.returnC() <= is.supplyC() + 1e-6, is.id() + " returns " + is.returnC());
        if (mode.equals("regulated") && returnedKgS == is.flowKgS()) {
            require(is.heatKw() <= is.demandKw() + 1e-6, is.id() + " takes more than its load");
        }
        Double indoorC = is.indoorC();
        require(indoorC == null || indoorC >= state.outdoorC() - 1e-6, is.id() + " is colder than outdoors");
        if (indoorC != null && mode.equals("fixed")) {
            require(indoorC <= Math.max(is.supplyC(), state.outdoorC()) + 1e-6, is.id() + " is hotter than its water");
        }
    }

    /** Holds the table against every hour, on some weeks of any weather with a daily course of hot water. */
    HourAudit year(SplittableRandom random, int hourCount) {
        ObjectNode asked = Json.object().put("kind", "year").put("buildings", MODES.get(random.nextInt(2)));
        ObjectNode hours = asked.putObject("hours");
        ArrayNode outdoorC = hours.putArray("outdoorC");
        ArrayNode factors = hours.putArray("hotWaterFactor");
        double coldestC = random.nextDouble(-35, 5);
        double swing = 0.9 * random.nextInt(2);
        for (int hour = 0; hour < hourCount; hour++) {
            outdoorC.add(coldestC + random.nextDouble(20));
            factors.add(1 + swing * Math.sin(hour % 24 * 0.26));
        }
        YearResult table = study(asked.toString(), YearResult.class);
        YearResult exact = study(asked.put("exact", true).toString(), YearResult.class);
        request = "a " + asked.path("buildings").asText() + " year from " + coldestC + " with a swing of " + swing;
        require(!has(exact, "no-convergence"), "it does not converge");
        YearResult.Summary sums = exact.summary();
        Map.<String, ToDoubleFunction<YearResult.Summary>>of(
                        "demand", YearResult.Summary::demandMwh,
                        "heat", YearResult.Summary::heatMwh,
                        "loss", YearResult.Summary::networkLossMwh,
                        "fuel", YearResult.Summary::fuelMwh,
                        "peak", YearResult.Summary::peakKw)
                .forEach((what, figure) ->
                        close(what, figure.applyAsDouble(table.summary()), figure.applyAsDouble(sums)));
        near("unserved", table.summary().unservedMwh(), sums.unservedMwh(), 0.001 * sums.demandMwh());
        near("electricity", table.summary().electricityMwh(), sums.electricityMwh(), 0.01 * sums.electricityMwh());
        for (int i = 0; i < exact.sources().size(); i++) {
            YearResult.Source is = table.sources().get(i);
            YearResult.Source was = exact.sources().get(i);
            close(is.id() + " heat", is.heatMwh(), was.heatMwh());
            close(is.id() + " peak", is.peakKw(), was.peakKw());
            near(is.id() + " electricity", is.electricityMwh(), was.electricityMwh(), 0.01 * sums.electricityMwh());
        }
        for (int i = 0; i < exact.buildings().size(); i++) {
            YearResult.Building was = exact.buildings().get(i);
            close(was.id(), table.buildings().get(i).heatMwh(), was.heatMwh());
        }
        return this;
    }

    private <R extends StudyResult> R study(String asked, Class<R> type) {
        request = asked;
        return studied.study(asked, type);
    }

    private static boolean has(StudyResult result, String rule) {
        return result.checks().stream().anyMatch(check -> check.rule().equals(rule));
    }

    private void close(String what, double is, double wanted) {
        near(what, is, wanted, 0.005 * Math.abs(wanted) + 1e-3);
    }

    private void near(String what, double is, double wanted, double tolerance) {
        require(Math.abs(is - wanted) <= tolerance + 1e-9, what + " is " + is + ", not " + wanted);
    }

    private void require(boolean holds, String fault) {
        if (!holds) {
            faults.add(fault + ", in " + request);
        }
    }
}
