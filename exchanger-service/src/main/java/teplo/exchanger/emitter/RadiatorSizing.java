package teplo.exchanger.emitter;

import static teplo.text.Quantity.HEAT_KW;
import static teplo.text.Quantity.HEAT_W;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Calculation;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.catalogue.Catalogue;
import teplo.contracts.input.Default;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.contracts.project.Placing;
import teplo.exchanger.emitter.RadiatorsResult.Place;
import teplo.exchanger.sizing.Sizing;
import teplo.physics.MeanDifference;
import teplo.physics.Water;
import teplo.text.Message;

/**
 * Counts the sections or appliances that give a room its heat, by the output law of EN 442. The small effect of the
 * flow rate on output is ignored.
 */
public final class RadiatorSizing {
    public static final Calculation<RadiatorsInput> CALCULATION = new Calculation<>(
            "radiators",
            "Radiators and convectors",
            "Sections or appliances at each place of a one-pipe or two-pipe system, by the output law of EN 442.",
            RadiatorsInput.class,
            RadiatorSizing::size);

    public static final Catalogue<Model> MODELS =
            new Catalogue<>("emitters", "Radiators and convectors", Model.class, Sizing.UNCONFIRMED, "model");

    private static final String NORM = "EN 442-2";
    private static final int MOST_SECTIONS = 25;
    private static final double MOST_UNITS_AT_A_PLACE = 1e6;
    private static final double ARITHMETIC_FROM_RATIO = 0.7;

    /**
     * A catalogue emitter.
     *
     * @param unit what is counted: {@code section} or {@code appliance}
     */
    public record Model(
            String model,
            @Nullable String title,
            @Default("section") String unit,
            @Range(above = 0) @Nullable Double areaM2,
            @Range(above = 0) double ratedOutputW,
            @Range(min = 1, max = 200) double ratedDifferenceK,
            @Default("1.3") @Range(above = 0, max = 3) double exponent,
            String status) {}

    private RadiatorSizing() {}

    public static RadiatorsResult size(RadiatorsInput in, Worksheet sheet) {
        sheet.section("Emitters", NORM);
        Model model = in.model() == null ? null : MODELS.require(sheet, "model", in.model());
        Emitter emitter = model == null ? Objects.requireNonNull(in.emitter()) : emitter(model, sheet);
        double loadW = loadPerPlaceW(in, sheet);
        Placing placing = in.placing();
        List<Place> places = placing.system() == Placing.Piping.ONE_PIPE
                ? inSeries(in, emitter, loadW, sheet)
                : Collections.nCopies(
                        placing.placeCount(), place(in, emitter, loadW, in.supplyC(), in.returnC(), sheet));
        double requiredUnits = 0;
        int units = 0;
        int most = 0;
        for (Place place : places) {
            requiredUnits += place.requiredUnits();
            units += place.units();
            most = Math.max(most, place.units());
        }
        if (most > MOST_SECTIONS) {
            sheet.warn(crowded(most, model == null ? "section" : model.unit()));
        }
        sheet.section("All places", NORM);
        sheet.found("Units to install", "the sum over the places").is(units);
        Double unitM2 = emitter.areaM2();
        Double areaM2 = null;
        if (unitM2 != null) {
            areaM2 = sheet.step("Required area", "Ar = Nr * a")
                    .with("Nr", requiredUnits)
                    .with("a", unitM2, "m²")
                    .is(requiredUnits * unitM2, "m²");
        }
        double cp = Water.heatCapacityJKgK((in.supplyC() + in.returnC()) / 2);
        double flowKgS = sheet.step("Water flow", "G = 1000 * Q / (cp * (t1 - t2))")
                .with("Q", in.heatingKw(), "kW")
                .with("cp", cp, "J/(kg·K)")
                .with("t1", in.supplyC(), "°C")
                .with("t2", in.returnC(), "°C")
                .is(1000 * in.heatingKw() / (cp * (in.supplyC() - in.returnC())), "kg/s");
        return new RadiatorsResult(places, requiredUnits, units, areaM2, flowKgS);
    }

    /** A user's own row of the catalogue may count its emitter in any unit. */
    private static Message crowded(int count, String unit) {
        return switch (unit) {
            case "section" ->
                Message.of("emitter.many-sections").count("count", count).count("most", MOST_SECTIONS);
            case "appliance" ->
                Message.of("emitter.many-appliances").count("count", count).count("most", MOST_SECTIONS);
            default ->
                Message.of("emitter.many-units")
                        .count("count", count)
                        .name("unit", unit)
                        .count("most", MOST_SECTIONS);
        };
    }

    private static Emitter emitter(Model model, Worksheet sheet) {
        if (model.status().equals(Sizing.UNCONFIRMED)) {
            sheet.assume(Message.of("emitter.assumed-rating").name("model", model.model()));
        }
        return new Emitter(model.ratedOutputW(), model.ratedDifferenceK(), model.exponent(), model.areaM2(), null);
    }

    private static double loadPerPlaceW(RadiatorsInput in, Worksheet sheet) {
        Placing placing = in.placing();
        double installation = in.factors().installationFactor();
        double cooling = in.factors().coolingFactor();
        double leftKw = Math.max(in.heatingKw() - 0.9 * placing.pipeHeatKw(), 0);
        return sheet.step("Load at one place", "Qp = 1000 * max(Q - 0.9 * Qpipes, 0) / n * fi * fw")
                .with("Q", in.heatingKw(), "kW")
                .with("Qpipes", placing.pipeHeatKw(), "kW")
                .with("n", placing.placeCount())
                .with("fi", installation)
                .with("fw", cooling)
                .is(1000 * leftKw / placing.placeCount() * installation * cooling, "W");
    }

    private static List<Place> inSeries(RadiatorsInput in, Emitter emitter, double loadW, Worksheet sheet) {
        int count = in.placing().placeCount();
        double share = in.placing().flowShare();
        double stepK = sheet.step("Cooling of the riser at each place", "D = (t1 - t2) / n")
                .with("t1", in.supplyC(), "°C")
                .with("t2", in.returnC(), "°C")
                .with("n", count)
                .is((in.supplyC() - in.returnC()) / count, "K");
        double lastInletC = in.supplyC() - (count - 1) * stepK;
        if (!(lastInletC - stepK / share > in.indoorC())) {
            throw Refusal.of(
                    "flowShare",
                    Message.of("emitter.flow-share-too-small")
                            .number("value", share)
                            .number("least", stepK / (lastInletC - in.indoorC())));
        }
        List<Place> places = new ArrayList<>(count);
        for (int j = 0; j < count; j++) {
            sheet.section(Message.of("emitter.place-heading").count("number", j + 1L), NORM);
            double inletC = sheet.step("Water in", "tin = t1 - j * D")
                    .with("t1", in.supplyC(), "°C")
                    .with("j", j)
                    .with("D", stepK, "K")
                    .is(in.supplyC() - j * stepK, "°C");
            double outletC = sheet.step("Water out", "tout = tin - D / share")
                    .with("tin", inletC, "°C")
                    .with("D", stepK, "K")
                    .with("share", share)
                    .is(inletC - stepK / share, "°C");
            places.add(place(in, emitter, loadW, inletC, outletC, sheet));
        }
        return places;
    }

    private static Place place(
            RadiatorsInput in, Emitter emitter, double loadW, double inletC, double outletC, Worksheet sheet) {
        double a = inletC - in.indoorC();
        double b = outletC - in.indoorC();
        boolean arithmetic = b / a >= ARITHMETIC_FROM_RATIO;
        double differenceK = sheet.step(
                        "Mean difference to the room",
                        arithmetic ? "dt = (tin + tout) / 2 - ti" : "dt = (tin - tout) / ln((tin - ti) / (tout - ti))")
                .with("tin", inletC, "°C")
                .with("tout", outletC, "°C")
                .with("ti", in.indoorC(), "°C")
                .is(arithmetic ? (a + b) / 2 : MeanDifference.logMeanK(a, b), "K");
        double outputW = emitter.outputW(differenceK, in.factors().connectionFactor(), sheet);
        double required = sheet.step("Units needed", "N = Qp / q")
                .with("Qp", loadW, "W")
                .with("q", outputW, "W")
                .is(loadW / outputW);
        if (!(required <= MOST_UNITS_AT_A_PLACE)) {
            throw Refusal.of(
                    "heatingKw",
                    Message.of("emitter.load-too-large")
                            .quantity("value", HEAT_KW, in.heatingKw())
                            .quantity("output", HEAT_W, outputW));
        }
        int units = Sizing.wholeUnits(required);
        sheet.found("Units at the place", "N rounded up").is(units);
        return new Place(differenceK, outputW, required, units);
    }
}
