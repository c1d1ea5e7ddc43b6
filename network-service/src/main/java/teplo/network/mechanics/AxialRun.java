package teplo.network.mechanics;

import static teplo.text.Quantity.PRESSURE_MPA;
import static teplo.text.Quantity.TEMPERATURE_C;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Inline;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.contracts.project.PipeName;
import teplo.physics.Water;
import teplo.text.Message;

/** A straight run whose elongation is shared by equal axial compensators, each between its own anchors. */
public record AxialRun(
        @Inline PipeName pipe,

        @Doc("Length between anchors") @Range(above = 0, max = 1e6)
        double lengthM,

        @Inline Expansion expansion,
        @Doc("Pressure") @Range(min = 0, max = 2.5) double pressureMpa,

        @Doc(value = "Temperature at fitting", help = "10 °C, if left out") @Range(min = -70, max = 200) @Nullable
        Double installationC) {
    record Share(double elongationMm, double maxLengthM, int count, double travelMm) {}

    public AxialRun {
        if (installationC != null
                && (installationC < expansion.designOutdoorC() || installationC > expansion.supplyC())) {
            throw Refusal.of(
                    "installationC",
                    Message.of("mechanics.fitting-temperature-outside")
                            .quantity("outdoor", TEMPERATURE_C, expansion.designOutdoorC())
                            .quantity("supply", TEMPERATURE_C, expansion.supplyC()));
        }
    }

    /** How far through its travel a unit is when it is fitted. */
    double fittedShare() {
        double fittedC = Objects.requireNonNullElse(
                installationC, Math.min(expansion.supplyC(), Math.max(10, expansion.designOutdoorC())));
        return (fittedC - expansion.designOutdoorC()) / (expansion.supplyC() - expansion.designOutdoorC());
    }

    Share share(double usableMm, Worksheet sheet) {
        if (1000 * pressureMpa + Water.ATMOSPHERE_KPA < Water.saturationKpa(expansion.supplyC())) {
            sheet.warn(Message.of("mechanics.supply-boils").quantity("pressure", PRESSURE_MPA, pressureMpa));
        }
        double elongationMm = expansion.elongationMm(lengthM, sheet);
        double longestM = sheet.step("Longest run for one unit", "Lmax = X / x")
                .with("X", usableMm, "mm")
                .with("x", expansion.mmPerM(), "mm/m")
                .is(usableMm / expansion.mmPerM(), "m");
        int count = (int) sheet.found("Units", "the length over that, rounded up")
                .is(Math.max(1, Math.ceil(lengthM / longestM - 1e-9)));
        return new Share(
                elongationMm,
                longestM,
                count,
                sheet.step("Travel of each", "x = dL / n")
                        .with("dL", elongationMm, "mm")
                        .with("n", count)
                        .is(elongationMm / count, "mm"));
    }
}
