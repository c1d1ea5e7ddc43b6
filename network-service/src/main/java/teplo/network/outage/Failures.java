package teplo.network.outage;

import static teplo.text.Quantity.TIME_HOURS;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import teplo.contracts.project.PipeFailures;
import teplo.contracts.project.SourceOperation;
import teplo.contracts.stage.Findings;
import teplo.network.model.NetworkModel;
import teplo.network.model.PipeSizes;
import teplo.text.Message;

/**
 * How often each pipe and source fails, and how long its repair takes. The ageing law and the time of a repair follow the
 * method of the Russian Ministry of Energy for heat-supply schemes, which is unconfirmed.
 */
final class Failures {
    static final double HOURS_A_YEAR = 8760;

    private static final double USUAL_AGE_YEARS = 10;
    private static final double USUAL_PER_KM_YEAR = 0.05;
    private static final double USUAL_SOURCE_REPAIR_H = 24;
    private static final int LINES = 2;

    private final NetworkModel model;
    private final PipeFailures defaults;
    private final PipeSizes sizes;

    Failures(NetworkModel model, PipeFailures defaults, PipeSizes sizes) {
        this.model = model;
        this.defaults = defaults;
        this.sizes = sizes;
    }

    double perYear(Outage outage) {
        if (!outage.isPipe()) {
            return Objects.requireNonNullElse(operation(outage).failuresPerYear(), 0.0);
        }
        double perKm = Objects.requireNonNullElse(given(outage, PipeFailures::failuresPerKmYear), USUAL_PER_KM_YEAR);
        double ageYears = Objects.requireNonNullElse(given(outage, PipeFailures::ageYears), USUAL_AGE_YEARS);
        return perKm * ageing(ageYears) * LINES * model.lengthM(outage.pipe()) / 1000;
    }

    /** The rate over that at ten years: a Weibull law, which holds from 1 to 25 years and is level beyond. */
    private static double ageing(double ageYears) {
        double years = Math.max(1, Math.min(25, ageYears));
        double shape = years <= 3 ? 0.8 : years <= 17 ? 1 : 0.5 * Math.exp(years / 20);
        return Math.pow(0.1 * years, shape - 1);
    }

    double repairH(Outage outage) {
        if (!outage.isPipe()) {
            return Objects.requireNonNullElse(operation(outage).repairH(), USUAL_SOURCE_REPAIR_H);
        }
        Double givenH = given(outage, PipeFailures::repairH);
        return givenH != null
                ? givenH
                : 2.91 * (1 + 19.01 * Math.pow(sizes.tube(outage.pipe()).boreM(), 1.2));
    }

    /** Lists the defaults and the laws that an outage's figures rest on. */
    void assume(Outage outage, Findings.Builder findings) {
        if (!outage.isPipe()) {
            if (operation(outage).failuresPerYear() == null) {
                findings.assume(Message.of("outage.assumed-sound-source"));
            }
            if (operation(outage).repairH() == null) {
                findings.assume(Message.of("outage.assumed-source-repair")
                        .quantity("repair", TIME_HOURS, USUAL_SOURCE_REPAIR_H));
            }
            return;
        }
        if (given(outage, PipeFailures::failuresPerKmYear) == null) {
            findings.assume(Message.of("outage.assumed-rate").number("rate", USUAL_PER_KM_YEAR));
        }
        findings.assume(
                given(outage, PipeFailures::ageYears) == null
                        ? Message.of("outage.assumed-age").number("years", USUAL_AGE_YEARS)
                        : Message.of("outage.assumed-ageing"));
        if (given(outage, PipeFailures::repairH) == null) {
            findings.assume(Message.of("outage.assumed-repair"));
        }
    }

    private @Nullable Double given(Outage outage, Function<PipeFailures, @Nullable Double> field) {
        Double own = field.apply(model.pipe(outage.pipe()).settings().failures());
        return own != null ? own : field.apply(defaults);
    }

    private SourceOperation operation(Outage outage) {
        return model.source(outage.source()).operation();
    }
}
