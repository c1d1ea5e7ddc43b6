package teplo.exchanger.boiler;

import static teplo.text.Quantity.HEAT_KW;

import java.util.Objects;
import teplo.contracts.design.ElementKind;
import teplo.contracts.project.Source;
import teplo.contracts.stage.Findings;
import teplo.contracts.stage.PlantStage;
import teplo.text.Message;

/** A source's duty against its {@code maxHeatKw}. */
final class HeatLimit {
    private static final String RULE = "source-limit";
    private static final Findings.Rule OVER = Findings.Rule.error(RULE, Message.of("plant.over-limit-remedy"));
    private static final Findings.Rule OVER_AT_PEAK =
            Findings.Rule.warning(RULE, Message.of("plant.peak-over-limit-remedy"));
    /** A source that runs at its limit is not over it. */
    private static final double SLACK = 1.01;

    private final Source source;
    private final PlantStage.Duty duty;
    private final Findings.Builder findings;
    private final double mostKw;
    private final double wholeKw;

    HeatLimit(Source source, PlantStage.Duty duty, Findings.Builder findings) {
        this.source = source;
        this.duty = duty;
        this.findings = findings;
        mostKw = Objects.requireNonNullElse(source.operation().maxHeatKw(), Double.POSITIVE_INFINITY);
        wholeKw = duty.heatingKw() + duty.ventilationKw() + duty.hotWaterKw() + duty.lossKw();
    }

    double dutyKw() {
        return Math.min(wholeKw, mostKw);
    }

    /** The duty with its loads cut alike to the limit. */
    PlantStage.Duty boilersDuty() {
        double share = wholeKw > mostKw ? mostKw / wholeKw : 1;
        if (wholeKw > SLACK * mostKw) {
            findings.assume(Message.of("plant.boilers-for-limit")
                    .name("source", source.id())
                    .quantity("limit", HEAT_KW, mostKw)
                    .quantity("duty", HEAT_KW, wholeKw));
        }
        return new PlantStage.Duty(
                share * duty.heatingKw(),
                share * duty.ventilationKw(),
                share * duty.hotWaterKw(),
                share * duty.lossKw(),
                Math.min(duty.peakKw(), mostKw),
                duty.bearableKpa(),
                duty.circuit());
    }

    /** A network keeps to the limit, and has checks of its own for what is then lacking. */
    void check() {
        if (duty.circuit() != null) {
            return;
        }
        if (wholeKw > SLACK * mostKw) {
            findings.fail(
                    OVER,
                    ElementKind.SOURCE,
                    source.id(),
                    wholeKw - mostKw,
                    Message.of("plant.over-limit")
                            .name("source", source.id())
                            .quantity("duty", HEAT_KW, wholeKw)
                            .quantity("limit", HEAT_KW, mostKw));
        } else if (duty.peakKw() > SLACK * mostKw) {
            findings.fail(
                    OVER_AT_PEAK,
                    ElementKind.SOURCE,
                    source.id(),
                    duty.peakKw() - mostKw,
                    Message.of("plant.peak-over-limit")
                            .name("source", source.id())
                            .quantity("peak", HEAT_KW, duty.peakKw())
                            .quantity("limit", HEAT_KW, mostKw));
        }
    }
}
