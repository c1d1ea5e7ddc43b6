package teplo.network.mechanics;

import static teplo.text.Quantity.TEMPERATURE_C;

import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.text.Message;

/** The range of temperature that a steel pipe goes through. */
public record Expansion(
        @Doc("Highest supply") @Range(min = 1, max = 200) double supplyC,

        @Doc("Design outdoor temperature") @Range(min = -70, max = 30)
        double designOutdoorC,

        @Doc("Expansion of the steel") @Default("0.0125") @Range(above = 0, max = 1)
        double expansionMmMK) {
    public Expansion {
        if (supplyC <= designOutdoorC) {
            throw Refusal.of(
                    "supplyC",
                    Message.of("mechanics.supply-not-above-outdoor")
                            .quantity("supply", TEMPERATURE_C, supplyC)
                            .quantity("outdoor", TEMPERATURE_C, designOutdoorC));
        }
    }

    public double mmPerM() {
        return expansionMmMK * (supplyC - designOutdoorC);
    }

    double elongationMm(double lengthM, Worksheet sheet) {
        sheet.assume(Burden.PRELIMINARY);
        return sheet.step("Elongation", "dL = alpha * (t - td) * L")
                .with("alpha", expansionMmMK, "mm/(m·K)")
                .with("t", supplyC, "°C")
                .with("td", designOutdoorC, "°C")
                .with("L", lengthM, "m")
                .is(mmPerM() * lengthM, "mm");
    }
}
