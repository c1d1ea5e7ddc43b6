package teplo.exchanger.tubular;

import static teplo.text.Quantity.LENGTH_MM;

import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Default;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.text.Message;

/** The metal of a tube and the deposits on both its faces. */
public record TubeWall(
        @Doc("Conductivity of the wall") @Default("46.5") @Range(above = 0)
        double wallConductivityWMK,

        @Doc("Fouling of both sides") @Default("0.0002") @Range(min = 0)
        double foulingM2KW) {
    /** Referred to the outer surface. */
    double overallWM2K(double outsideWM2K, double insideWM2K, double outerM, double boreM, Worksheet sheet) {
        return sheet.step("Overall coefficient", "k = 1 / (1 / ao + D / (d * ai) + D * ln(D / d) / (2 * lambda) + Rf)")
                .with("ao", outsideWM2K, "W/(m²·K)")
                .with("ai", insideWM2K, "W/(m²·K)")
                .with("D", outerM, "m")
                .with("d", boreM, "m")
                .with("lambda", wallConductivityWMK, "W/(m·K)")
                .with("Rf", foulingM2KW, "m²·K/W")
                .is(
                        1
                                / (1 / outsideWM2K
                                        + outerM / (boreM * insideWM2K)
                                        + outerM * Math.log(outerM / boreM) / (2 * wallConductivityWMK)
                                        + foulingM2KW),
                        "W/(m²·K)");
    }

    static double boreM(String field, double outerMm, double wallMm) {
        if (2 * wallMm >= outerMm) {
            throw Refusal.of(field, Message.of("tubular.no-bore").quantity("tube", LENGTH_MM, outerMm));
        }
        return (outerMm - 2 * wallMm) / 1000;
    }
}
