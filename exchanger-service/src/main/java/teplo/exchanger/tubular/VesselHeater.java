package teplo.exchanger.tubular;

import static teplo.text.Quantity.TEMPERATURE_C;
import static teplo.text.Quantity.TIME_HOURS;
import static teplo.text.Quantity.TRANSFER_W_M2_K;
import static teplo.text.Quantity.VOLUME_M3;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Calculation;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.catalogue.Catalogue;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.exchanger.balance.Film;
import teplo.exchanger.balance.Substance;
import teplo.exchanger.tubular.VesselInput.Coil;
import teplo.exchanger.tubular.VesselInput.Surface;
import teplo.physics.Steam;
import teplo.physics.Water;
import teplo.text.Message;
import teplo.text.Text;

/** Heats or cools a well-mixed batch through a coil or a jacket. Losses and the vessel's own mass are ignored. */
public final class VesselHeater {
    public static final Calculation<VesselInput> CALCULATION = new Calculation<>(
            "vessel-heater",
            "Batch vessel",
            "The time to heat or cool a stirred or still batch through a coil or a jacket, or the smallest catalogue coil that is fast enough.",
            VesselInput.class,
            VesselHeater::size);
    public static final Catalogue<CoilSize> COILS =
            new Catalogue<>("vessel-coils", "Coils for vessels", CoilSize.class, "textbook", "sizeM2");
    public static final Catalogue<Stirring> STIRRERS = new Catalogue<>(
            "stirrer-constants", "Heat transfer in stirred vessels", Stirring.class, "textbook", "stirrer", "surface");
    private static final String SOURCE = "similarity equations of stirred vessels; Churchill and Chu (1975)";
    private static final int STEPS = 40;
    private static final double BOILING_C = 100;

    private final VesselInput in;
    private final @Nullable Coil coil;
    private final Substance batch;
    private final Substance medium;
    private final double areaM2;
    private final double lengthM;

    /** A catalogue coil and the vessel that it is made for. */
    public record CoilSize(double sizeM2, @Inline Coil coil, double vesselDiameterMm, double vesselHeightMm) {}

    /** The constants of Nu = c Re^a Pr^(1/3). */
    public record Stirring(
            String stirrer,
            String surface,
            @Range(above = 0) double factor,
            @Range(above = 0, max = 1) double reynoldsExponent) {}

    /** The reply; the coefficients are at the batch's middle temperature. */
    public record Result(
            double areaM2,
            @Nullable Double coilSizeM2,
            double timeHours,
            double heatKwh,
            double startDutyKw,
            double meanDutyKw,
            @Nullable Double steamKg,
            double filmCoefficientWM2K,
            double overallCoefficientWM2K) {}

    private record State(double dutyW, double wallC, double filmWM2K, double overallWM2K) {}

    private VesselHeater(VesselInput in, @Nullable Coil coil) {
        this.in = in;
        this.coil = coil;
        batch = new Substance("batch", false, in.batch().properties());
        medium = in.medium().fluid().at("medium");
        batch.medium().require("batch.startC", in.batch().startC());
        batch.medium().require("batch.endC", in.batch().endC());
        medium.medium().require("medium.inletC", in.medium().inletC());
        lengthM = (coil == null ? Objects.requireNonNull(in.vesselDiameterMm()) : coil.outerDiameterMm()) / 1000;
        areaM2 = Math.PI * lengthM * (coil == null ? Objects.requireNonNull(in.heightM()) : coil.lengthM());
    }

    public static Result size(VesselInput in, Worksheet sheet) {
        if (in.surface() != Surface.COIL || in.coil() != null) {
            return new VesselHeater(in, in.surface() == Surface.COIL ? in.coil() : null).run(null, sheet);
        }
        Worksheet trial = sheet.scratch();
        List<CoilSize> sizes = COILS.rows(sheet).stream()
                .sorted(Comparator.comparingDouble(CoilSize::sizeM2))
                .toList();
        Double wantedM2 = in.coilSizeM2();
        CoilSize size = wantedM2 != null
                ? sizes.stream()
                        .filter(row -> row.sizeM2 == wantedM2)
                        .findFirst()
                        .orElseThrow(() -> Refusal.of(
                                "coilSizeM2",
                                Message.of("tubular.vessel.no-such-coil")
                                        .number("value", wantedM2)
                                        .names(
                                                "sizes",
                                                sizes.stream()
                                                        .map(row -> String.valueOf(row.sizeM2))
                                                        .toList())))
                : sizes.stream()
                        .filter(row -> new VesselHeater(in, row.coil).hours(trial)
                                <= Objects.requireNonNull(in.maxTimeHours()))
                        .findFirst()
                        .orElseThrow(() -> Refusal.of(
                                "maxTimeHours",
                                Message.of("tubular.vessel.too-slow")
                                        .quantity(
                                                "time",
                                                TIME_HOURS,
                                                new VesselHeater(in, sizes.get(sizes.size() - 1).coil).hours(trial))));
        VesselHeater heater = new VesselHeater(in, size.coil);
        double vesselM3 = Math.PI / 4 * Math.pow(size.vesselDiameterMm, 2) * size.vesselHeightMm / 1e9;
        if (in.batch().massKg() / heater.batch.densityKgM3(in.batch().startC()) > vesselM3) {
            sheet.warn(Message.of("tubular.vessel.batch-too-large").quantity("volume", VOLUME_M3, vesselM3));
        }
        return heater.run(size.sizeM2, sheet);
    }

    private Result run(@Nullable Double sizeM2, Worksheet sheet) {
        VesselInput.Batch contents = in.batch();
        double middleC = (contents.startC() + contents.endC()) / 2;
        Worksheet trial = sheet.scratch();
        sheet.section("At the batch's middle temperature", SOURCE);
        State middle = refined(middleC, at(middleC, trial), sheet);
        sheet.section("The whole batch", "heat balance of a well-mixed vessel");
        double changeK = Math.abs(contents.endC() - contents.startC());
        double heatKwh = sheet.step("Heat", "E = m * cp * dt / 3600000")
                .with("m", contents.massKg(), "kg")
                .with("cp", batch.heatCapacityJKgK(middleC), "J/(kg·K)")
                .with("dt", changeK, "K")
                .is(contents.massKg() * batch.heatCapacityJKgK(middleC) * changeK / 3.6e6, "kWh");
        double hours = sheet.found("Time", "the integral of m cp dt / Q, in 40 steps")
                .with("A", areaM2, "m²")
                .is(hours(trial), "h");
        State start = at(contents.startC(), trial);
        if (batch.water() && Math.max(start.wallC, at(contents.endC(), trial).wallC) > BOILING_C) {
            sheet.warn(Message.of("tubular.vessel.wall-boils").quantity("boiling", TEMPERATURE_C, BOILING_C));
        }
        if (in.maxTimeHours() != null && hours > in.maxTimeHours()) {
            sheet.warn(Message.of("tubular.vessel.over-time").quantity("allowed", TIME_HOURS, in.maxTimeHours()));
        }
        Double steamKg = medium.steam()
                ? heatKwh * 3.6e6 / Steam.latentHeatJKg(in.medium().inletC())
                : null;
        return new Result(
                areaM2,
                sizeM2,
                hours,
                heatKwh,
                Math.abs(start.dutyW) / 1000,
                heatKwh / hours,
                steamKg,
                middle.filmWM2K,
                middle.overallWM2K);
    }

    /** Midpoint steps in the logarithm of the batch's distance from the medium. */
    private double hours(Worksheet trial) {
        double mediumC = in.medium().inletC();
        double startK = mediumC - in.batch().startC();
        double step = Math.log(startK / (mediumC - in.batch().endC())) / STEPS;
        double seconds = 0;
        for (int i = 0; i < STEPS; i++) {
            double distanceK = startK * Math.exp(-(i + 0.5) * step);
            seconds += in.batch().massKg()
                    * batch.heatCapacityJKgK(mediumC - distanceK)
                    * distanceK
                    * step
                    / at(mediumC - distanceK, trial).dutyW;
        }
        return seconds / 3600;
    }

    private State at(double batchC, Worksheet trial) {
        State state = new State(0, (batchC + in.medium().inletC()) / 2, 0, 0);
        for (int round = 0; round < 30; round++) {
            state = refined(batchC, state, trial);
        }
        return state;
    }

    private State refined(double batchC, State last, Worksheet sheet) {
        double inletC = in.medium().inletC();
        double flowKgS = Objects.requireNonNullElse(in.medium().flowKgS(), 1.0);
        double mediumC =
                medium.steam() ? inletC : inletC - last.dutyW / (2 * flowKgS * medium.heatCapacityJKgK(inletC));
        double film = in.stirrer() == null
                ? still(batchC, last.wallC, sheet)
                : stirred(in.stirrer(), batchC, last.wallC, sheet);
        double inside = mediumFilm(mediumC, flowKgS, sheet);
        double overall = coil == null
                ? Film.overallWM2K(
                        inside,
                        in.wallMm() / 1000 / in.wall().wallConductivityWMK()
                                + in.wall().foulingM2KW(),
                        film,
                        1,
                        sheet)
                : in.wall().overallWM2K(film, inside, lengthM, boreM(coil), sheet);
        double capacityWK = medium.steam() ? 0 : flowKgS * medium.heatCapacityJKgK(mediumC);
        double dutyW = (medium.steam() ? overall * areaM2 : -capacityWK * Math.expm1(-overall * areaM2 / capacityWK))
                * (inletC - batchC);
        return new State(dutyW, batchC + dutyW / (film * areaM2), film, overall);
    }

    private static double boreM(Coil coil) {
        return TubeWall.boreM("coil.wallMm", coil.outerDiameterMm(), coil.wallMm());
    }

    private double mediumFilm(double meanC, double flowKgS, Worksheet sheet) {
        if (in.medium().filmCoefficientWM2K() != null) {
            return in.medium().filmCoefficientWM2K();
        }
        if (medium.steam() || coil == null) {
            double usual =
                    medium.steam() ? IrrigationCooler.STEAM_FILM_WM2K : in.surface() == Surface.JACKET ? 500 : 3000;
            sheet.assume(Message.of("tubular.vessel.assumed-film").quantity("film", TRANSFER_W_M2_K, usual));
            return usual;
        }
        double boreM = boreM(coil);
        double straight = PipeFilm.of(medium, meanC, flowKgS, Math.PI / 4 * boreM * boreM, boreM, coil.lengthM(), sheet)
                .filmWM2K();
        return sheet.step("In the helix", "a = a0 * (1 + 3.54 * d / Dc)")
                .with("a0", straight, "W/(m²·K)")
                .with("d", boreM, "m")
                .with("Dc", coil.coilDiameterMm() / 1000, "m")
                .is(straight * (1 + 3540 * boreM / coil.coilDiameterMm()), "W/(m²·K)");
    }

    private double stirred(VesselInput.Stirrer stirrer, double batchC, double wallC, Worksheet sheet) {
        double viscosity = batch.viscosityPaS(batchC) / batch.densityKgM3(batchC);
        double reynolds = sheet.step("Reynolds number of the stirrer", "Re = n / 60 * d^2 / nu")
                .with("n", stirrer.speedRpm(), "rpm")
                .with("d", stirrer.diameterMm() / 1000, "m")
                .with("nu", viscosity, "m²/s")
                .is(stirrer.speedRpm() / 60 * Math.pow(stirrer.diameterMm() / 1000, 2) / viscosity);
        double prandtl = batch.prandtl(batchC);
        double ratio = prandtl / batch.prandtl(wallC);
        double nusselt;
        if (stirrer.scrapes()) {
            boolean heating = in.medium().inletC() > batchC;
            nusselt = sheet.step("Nusselt number", "Nu = c * (Re * Pr^0.5 + 4000)^(2 / 3) * x^m")
                    .with("c", heating ? 0.33 : 0.23)
                    .with("Re", reynolds)
                    .with("Pr", prandtl)
                    .with("x", ratio)
                    .with("m", heating ? 0.02 : 0.14)
                    .is((heating ? 0.33 * Math.pow(ratio, 0.02) : 0.23 * Math.pow(ratio, 0.14))
                            * Math.pow(reynolds * Math.sqrt(prandtl) + 4000, 2.0 / 3));
        } else {
            Stirring row = STIRRERS.rows(sheet).stream()
                    .filter(one -> one.stirrer.equals(Text.name(stirrer.type()))
                            && one.surface.equals(coil == null ? "jacket" : "coil"))
                    .findFirst()
                    .orElseThrow();
            nusselt = sheet.step("Nusselt number", "Nu = c * Re^a * Pr^(1 / 3) * x^0.14")
                    .with("c", row.factor)
                    .with("Re", reynolds)
                    .with("a", row.reynoldsExponent)
                    .with("Pr", prandtl)
                    .with("x", ratio)
                    .is(row.factor
                            * Math.pow(reynolds, row.reynoldsExponent)
                            * Math.cbrt(prandtl)
                            * Math.pow(ratio, 0.14));
        }
        return PipeFilm.filmWM2K(nusselt, batch.conductivityWMK(batchC), lengthM, sheet);
    }

    private double still(double batchC, double wallC, Worksheet sheet) {
        double filmC = (batchC + wallC) / 2;
        double prandtl = batch.prandtl(filmC);
        double viscosity = batch.viscosityPaS(filmC) / batch.densityKgM3(filmC);
        double apartK = Math.max(1e-12, Math.abs(wallC - batchC));
        double rayleigh = sheet.step("Rayleigh number", "Ra = 9.81 * beta * dt * l^3 * Pr / nu^2")
                .with("beta", batch.expansionPerK(filmC), "1/K")
                .with("dt", apartK, "K")
                .with("l", lengthM, "m")
                .with("Pr", prandtl)
                .with("nu", viscosity, "m²/s")
                .is(Water.GRAVITY_MS2
                        * batch.expansionPerK(filmC)
                        * apartK
                        * Math.pow(lengthM, 3)
                        * prandtl
                        / (viscosity * viscosity));
        if (coil == null
                && (prandtl < 1
                        || prandtl > 8
                        || rayleigh * Math.pow(Objects.requireNonNull(in.heightM()) / lengthM, 3) < 2e7)) {
            sheet.warn(Message.of("tubular.vessel.convection-out-of-range"));
        }
        double nusselt = coil == null
                ? sheet.step("Nusselt number", "Nu = 0.137 * Ra^(1 / 3)")
                        .with("Ra", rayleigh)
                        .is(0.137 * Math.cbrt(rayleigh))
                : sheet.step(
                                "Nusselt number",
                                "Nu = (0.6 + 0.387 * Ra^(1 / 6) / (1 + (0.559 / Pr)^(9 / 16))^(8 / 27))^2")
                        .with("Ra", rayleigh)
                        .with("Pr", prandtl)
                        .is(Math.pow(
                                0.6
                                        + 0.387
                                                * Math.pow(rayleigh, 1.0 / 6)
                                                / Math.pow(1 + Math.pow(0.559 / prandtl, 9.0 / 16), 8.0 / 27),
                                2));
        return PipeFilm.filmWM2K(nusselt, batch.conductivityWMK(filmC), lengthM, sheet);
    }
}
