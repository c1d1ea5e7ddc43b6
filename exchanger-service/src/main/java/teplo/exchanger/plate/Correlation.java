package teplo.exchanger.plate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teplo.contracts.calculation.Worksheet;
import teplo.contracts.input.Default;
import teplo.contracts.input.Range;
import teplo.text.Message;

/**
 * The heat transfer and friction of one plate's channel in one regime: a row of {@code plate-channels}. An absent bound
 * is no bound.
 *
 * @param euPerMetre whether the Euler number is that of one metre of channel
 * @param equations where the laws are printed
 * @param reliability {@code read}, {@code restored}, {@code doubtful}, {@code borrowed}, or the user's {@code given}
 */
public record Correlation(
        String plate,
        Regime regime,
        @Range(above = 0) @Nullable Double plateAreaM2,
        @Range(above = 0, max = 1) @Nullable Double equivalentDiameterM,
        @Range(above = 0) @Nullable Double channelSectionM2,
        @Range(above = 0) @Nullable Double channelLengthM,
        @Nullable Double reMin,
        @Nullable Double reMax,
        @Range(above = 0) double nuFactor,
        @Range(min = 0, max = 2) double nuRePower,
        @Range(min = 0, max = 2) double nuPrPower,
        @Default("0") @Range(min = 0, max = 2) double nuWallPower,
        @Default("0") @Range(min = 0, max = 2) double nuViscosityPower,
        @Range(above = 0) @Nullable Double euFactor,
        @Default("0") @Range(min = 0, max = 2) double euRePower,
        @Default("false") boolean euPerMetre,
        @Range(above = 0) @Nullable Double frictionFactor,
        @Default("0") @Range(min = 0, max = 2) double frictionRePower,
        @Nullable Double frictionReMin,
        @Nullable Double frictionReMax,
        @Nullable Double prMin,
        @Nullable Double prMax,
        @Default("the user's data") String equations,
        @Default("given") String reliability) {

    /** The fluid in the channel, against the same fluid at the wall. */
    record Fluid(double prandtl, double wallPrandtl, double viscosityRatio) {}

    /** A law of the form factor / Re^power. */
    record Friction(double factor, double power) {
        double at(double reynolds, Worksheet sheet) {
            return sheet.step("Friction factor", "xi = B / Re^b")
                    .with("B", factor)
                    .with("Re", reynolds)
                    .with("b", power)
                    .is(factor / Math.pow(reynolds, power));
        }
    }

    double nusselt(double reynolds, Fluid fluid, Worksheet sheet) {
        boolean viscous = nuViscosityPower != 0;
        Worksheet.Entry step = viscous
                ? sheet.step("Nusselt number", "Nu = C * Re^n * Pr^p * (Pr / Prw)^s * M^v")
                        .with("M", fluid.viscosityRatio)
                        .with("v", nuViscosityPower)
                : sheet.step("Nusselt number", "Nu = C * Re^n * Pr^p * (Pr / Prw)^s");
        return step.with("C", nuFactor)
                .with("Re", reynolds)
                .with("n", nuRePower)
                .with("Pr", fluid.prandtl)
                .with("p", nuPrPower)
                .with("Prw", fluid.wallPrandtl)
                .with("s", nuWallPower)
                .is(nuFactor
                        * Math.pow(reynolds, nuRePower)
                        * Math.pow(fluid.prandtl, nuPrPower)
                        * Math.pow(fluid.prandtl / fluid.wallPrandtl, nuWallPower)
                        * (viscous ? Math.pow(fluid.viscosityRatio, nuViscosityPower) : 1));
    }

    /** The printed law of the friction factor, else the one that follows from Eu = xi L / (2 d), if either does. */
    @Nullable
    Friction friction() {
        if (frictionFactor != null) {
            return new Friction(frictionFactor, frictionRePower);
        }
        if (euFactor == null || channelLengthM == null || equivalentDiameterM == null) {
            return null;
        }
        return new Friction(euFactor * 2 * equivalentDiameterM / (euPerMetre ? 1 : channelLengthM), euRePower);
    }

    /** Whether the laws were tested here; warns of each bound that is passed. */
    boolean inRange(double reynolds, double prandtl, Worksheet sheet) {
        List<Message> passed = new ArrayList<>();
        if (reMin != null && reynolds < reMin) {
            passed.add(Message.of("plate.range.heat-reynolds-below")
                    .number("reynolds", reynolds)
                    .number("least", reMin)
                    .term("regime", regime)
                    .name("plate", plate));
        } else if (reMax != null && reynolds > reMax) {
            passed.add(Message.of("plate.range.heat-reynolds-above")
                    .number("reynolds", reynolds)
                    .number("most", reMax)
                    .term("regime", regime)
                    .name("plate", plate));
        }
        if (frictionReMin != null && reynolds < frictionReMin) {
            passed.add(Message.of("plate.range.friction-reynolds-below")
                    .number("reynolds", reynolds)
                    .number("least", frictionReMin)
                    .term("regime", regime)
                    .name("plate", plate));
        } else if (frictionReMax != null && reynolds > frictionReMax) {
            passed.add(Message.of("plate.range.friction-reynolds-above")
                    .number("reynolds", reynolds)
                    .number("most", frictionReMax)
                    .term("regime", regime)
                    .name("plate", plate));
        }
        if (prMin != null && prandtl < prMin) {
            passed.add(Message.of("plate.range.heat-prandtl-below")
                    .number("prandtl", prandtl)
                    .number("least", prMin)
                    .term("regime", regime)
                    .name("plate", plate));
        } else if (prMax != null && prandtl > prMax) {
            passed.add(Message.of("plate.range.heat-prandtl-above")
                    .number("prandtl", prandtl)
                    .number("most", prMax)
                    .term("regime", regime)
                    .name("plate", plate));
        }
        passed.forEach(sheet::warn);
        return passed.isEmpty();
    }

    /** Says so if the laws cannot be trusted as printed ones can. */
    void qualify(Worksheet sheet) {
        if (reliability.equals("doubtful")) {
            sheet.assume(Message.of("plate.law-doubtful").term("regime", regime).name("plate", plate));
        } else if (reliability.equals("borrowed")) {
            sheet.assume(Message.of("plate.law-borrowed").term("regime", regime).name("plate", plate));
        }
    }

    /** The source, in words. */
    String source() {
        return equations
                .replace("album", "Album of plate exchangers, equations")
                .replace("guide", "Exchanger design guide, equation");
    }
}
