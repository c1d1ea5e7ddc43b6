package teplo.demand.load;

import static teplo.text.Quantity.TEMPERATURE_C;
import static teplo.text.Quantity.VOLUME_M3;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Refusal;
import teplo.contracts.project.BuildingUse;
import teplo.demand.water.HotWaterDemand;
import teplo.text.Message;

/** The loads of one entry of a list of buildings, its count included. */
public record BuildingLoad(
        @Nullable String name,
        double heatingKw,
        double ventilationKw,
        double hotWaterKw,
        double indoorC,
        @Nullable Double occupants) {
    private static final double USUAL_INDOOR_C = 18;
    private static final double HARSH_CLIMATE_C = -31;
    private static final Message VOLUME_WITHOUT_USE = Message.of("loads.volume-without-use");
    private static final Message OCCUPANTS_WITHOUT_USE = Message.of("loads.occupants-without-use");

    /** What all buildings of a site share. The outdoor temperatures are absent when no climate is given. */
    public record Conditions(
            @Nullable Double designOutdoorC,
            @Nullable Double ventilationOutdoorC,
            double hotWaterRiseK,
            double hotWaterLossPercent) {}

    /** Works the loads out; with {@code countsOccupants} off, hot water is only what is given as a load. */
    public static BuildingLoad of(
            @Nullable String name, BuildingUse in, Conditions site, boolean countsOccupants, Worksheet sheet) {
        Uses.Use use = in.use() == null ? null : Uses.USES.require(sheet, "use", in.use());
        double indoorC = indoorC(in, use, site);
        double heatingKw = 0;
        double ventilationKw = 0;
        Double volumeM3 = in.volumeM3();
        if (volumeM3 != null && site.designOutdoorC != null && site.ventilationOutdoorC != null) {
            if (indoorC <= site.ventilationOutdoorC) {
                throw Refusal.of(
                        "indoorC",
                        Message.of("loads.indoor-not-above-outdoor")
                                .quantity("indoor", TEMPERATURE_C, indoorC)
                                .quantity("outdoor", TEMPERATURE_C, site.ventilationOutdoorC));
            }
            heatingKw = in.heatingKw() != null ? 0 : heatingKw(in, use, volumeM3, indoorC, site.designOutdoorC, sheet);
            ventilationKw = in.ventilationKw() != null
                    ? 0
                    : ventilationKw(in, use, volumeM3, indoorC, site.ventilationOutdoorC, sheet);
        }
        Double occupants = in.occupants();
        double hotWaterKw = 0;
        if (in.hotWaterKw() == null && countsOccupants) {
            if (occupants == null && use != null && volumeM3 != null) {
                sheet.assume(Message.of("loads.occupants-from-volume")
                        .name("use", use.use())
                        .quantity("volume", VOLUME_M3, use.volumePerOccupantM3()));
                occupants = sheet.step("Occupants", "U = V / Vu")
                        .with("V", volumeM3, "m³")
                        .with("Vu", use.volumePerOccupantM3(), "m³")
                        .norm("planning assumption")
                        .is(volumeM3 / use.volumePerOccupantM3());
            }
            hotWaterKw = occupants == null ? 0 : hotWaterKw(in, use, occupants, site, sheet);
        }
        return new BuildingLoad(
                name,
                given("Heating load", in.heatingKw(), in, heatingKw, sheet),
                given("Ventilation load", in.ventilationKw(), in, ventilationKw, sheet),
                given("Mean hot-water load", in.hotWaterKw(), in, hotWaterKw, sheet),
                indoorC,
                occupants == null ? null : occupants * in.count());
    }

    /** Whether the entry says enough to have any load. */
    public static boolean described(BuildingUse in) {
        return in.volumeM3() != null || in.heatingKw() != null || in.ventilationKw() != null || in.hotWaterKw() != null;
    }

    private static double given(
            String name, @Nullable Double givenKw, BuildingUse in, double computedKw, Worksheet sheet) {
        return givenKw == null
                ? computedKw
                : sheet.step(name, "Q = n * Q1")
                        .with("n", in.count())
                        .with("Q1", givenKw, "kW")
                        .norm("as given")
                        .is(in.count() * givenKw, "kW");
    }

    private static double indoorC(BuildingUse in, Uses.@Nullable Use use, Conditions site) {
        if (in.indoorC() != null) {
            return in.indoorC();
        }
        if (use == null) {
            return USUAL_INDOOR_C;
        }
        boolean harsh = site.designOutdoorC != null && site.designOutdoorC <= HARSH_CLIMATE_C;
        return harsh && use.use().startsWith("residential") ? Math.max(20, use.indoorC()) : use.indoorC();
    }

    private static double heatingKw(
            BuildingUse in, Uses.@Nullable Use use, double volumeM3, double indoorC, double outdoorC, Worksheet sheet) {
        Double characteristic = in.heatingCharacteristicWM3K();
        if (characteristic == null && use == null) {
            sheet.assume(VOLUME_WITHOUT_USE);
            return 0;
        }
        if (characteristic == null) {
            double tabulated = Uses.characteristic(Objects.requireNonNull(use), volumeM3, sheet)
                    .heatingCharacteristicWM3K();
            double factor = Uses.climateFactor(outdoorC, sheet);
            characteristic = sheet.step("Heating characteristic", "q0 = q30 * a")
                    .with("q30", tabulated, "W/(m³·K)")
                    .with("a", factor)
                    .is(tabulated * factor, "W/(m³·K)");
        }
        double infiltration =
                Objects.requireNonNullElse(in.infiltrationPercent(), use == null ? 0 : use.infiltrationPercent());
        return sheet.step("Heating load", "Qo = n * q0 * V * (ti - td) * (1 + inf / 100) / 1000")
                .with("n", in.count())
                .with("q0", characteristic, "W/(m³·K)")
                .with("V", volumeM3, "m³")
                .with("ti", indoorC, "°C")
                .with("td", outdoorC, "°C")
                .with("inf", infiltration, "%")
                .is(
                        in.count() * characteristic * volumeM3 * (indoorC - outdoorC) * (1 + infiltration / 100) / 1000,
                        "kW");
    }

    private static double ventilationKw(
            BuildingUse in, Uses.@Nullable Use use, double volumeM3, double indoorC, double outdoorC, Worksheet sheet) {
        Double characteristic = in.ventilationCharacteristicWM3K();
        if (characteristic == null) {
            characteristic =
                    use == null ? 0 : Uses.characteristic(use, volumeM3, sheet).ventilationCharacteristicWM3K();
        }
        if (characteristic == 0) {
            return 0;
        }
        return sheet.step("Ventilation load", "Qv = n * qv * V * (ti - tv) / 1000")
                .with("n", in.count())
                .with("qv", characteristic, "W/(m³·K)")
                .with("V", volumeM3, "m³")
                .with("ti", indoorC, "°C")
                .with("tv", outdoorC, "°C")
                .is(in.count() * characteristic * volumeM3 * (indoorC - outdoorC) / 1000, "kW");
    }

    private static double hotWaterKw(
            BuildingUse in, Uses.@Nullable Use use, double occupants, Conditions site, Worksheet sheet) {
        if (in.hotWaterDailyL() == null && use == null) {
            sheet.assume(OCCUPANTS_WITHOUT_USE);
            return 0;
        }
        double dailyL = in.hotWaterDailyL() != null
                ? in.hotWaterDailyL()
                : Objects.requireNonNull(use).hotWaterDailyL();
        return sheet.step("Mean hot-water load", "Qm = n * 1.16 * U * qu / 24000 * dt * (1 + loss / 100)")
                .with("n", in.count())
                .with("U", occupants)
                .with("qu", dailyL, "l/day")
                .with("dt", site.hotWaterRiseK, "K")
                .with("loss", site.hotWaterLossPercent, "%")
                .norm("SP 30.13330")
                .is(
                        in.count()
                                * HotWaterDemand.KWH_M3K
                                * occupants
                                * dailyL
                                / 24_000
                                * site.hotWaterRiseK
                                * (1 + site.hotWaterLossPercent / 100),
                        "kW");
    }
}
