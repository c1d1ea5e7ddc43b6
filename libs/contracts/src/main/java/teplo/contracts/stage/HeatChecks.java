package teplo.contracts.stage;

import static teplo.text.Quantity.FLOW_KG_S;
import static teplo.text.Quantity.HEAT_KW;
import static teplo.text.Quantity.TEMPERATURE_C;

import java.util.function.Function;
import teplo.contracts.design.ElementKind;
import teplo.text.Message;

/** Names a building that lacks heat or hot tap water, and says what would help. */
public record HeatChecks(String id, BuildingModel building, Uptake uptake, Findings.Builder findings) {
    private static final double UNDERHEATED_SHARE = 0.95;

    /** Asks for the cures of the building's shortfalls only. Where both are flows, each remedy names the larger. */
    public void report(Function<Shortfall, Cure> cures) {
        boolean lacksHeat = Shortfall.HEAT.afflicts(building, uptake);
        boolean hasCoolTaps = Shortfall.TAPS.afflicts(building, uptake);
        Cure forHeat = lacksHeat ? cures.apply(Shortfall.HEAT) : Cure.Other.UNKNOWN;
        Cure forTaps = hasCoolTaps ? cures.apply(Shortfall.TAPS) : Cure.Other.UNKNOWN;
        if (forHeat instanceof Cure.Flow heat && forTaps instanceof Cure.Flow taps) {
            forHeat = new Cure.Flow(Math.max(heat.flowKgS(), taps.flowKgS()));
            forTaps = forHeat;
        }
        if (lacksHeat) {
            heat(remedy(forHeat));
        }
        if (hasCoolTaps) {
            taps(remedy(forTaps));
        }
    }

    /** For a building that lacks heat. */
    public void heat(Message cure) {
        Consumer consumer = building.consumer();
        Message remedy = consumer.pinnedFlowKgS() != null && !consumer.heatAsGiven()
                ? Message.of("heat.remedy.or-as-given").message("remedy", cure)
                : cure;
        findings.fail(
                uptake.heatKw() < UNDERHEATED_SHARE * building.loadKw()
                        ? Findings.Rule.error("underheated", remedy)
                        : Findings.Rule.warning("short-heat", remedy),
                ElementKind.BUILDING,
                id,
                building.loadKw() - uptake.heatKw(),
                Message.of("heat.short")
                        .name("building", id)
                        .quantity("gets", HEAT_KW, uptake.heatKw())
                        .quantity("load", HEAT_KW, building.loadKw())
                        .quantity("flow", FLOW_KG_S, uptake.flowKgS())
                        .quantity("supply", TEMPERATURE_C, uptake.supplyC()));
    }

    /** For a building whose taps are cool. */
    public void taps(Message cure) {
        findings.fail(
                Findings.Rule.warning(
                        "cool-taps", Message.of("heat.remedy.or-local-heater").message("remedy", cure)),
                ElementKind.BUILDING,
                id,
                -uptake.tapC(),
                Message.of("heat.cool-taps")
                        .name("building", id)
                        .quantity("tap", TEMPERATURE_C, uptake.tapC())
                        .quantity("wanted", TEMPERATURE_C, building.site().hotWaterC())
                        .quantity("supply", TEMPERATURE_C, uptake.supplyC()));
    }

    private Message remedy(Cure cure) {
        if (cure instanceof Cure.Flow flow) {
            return Message.of("heat.remedy.flow").name("building", id).quantity("flow", FLOW_KG_S, flow.flowKgS());
        }
        return switch ((Cure.Other) cure) {
            case MORE_DIFFERENTIAL -> Message.of("heat.remedy.differential");
            case HOTTER_WATER -> Message.of("heat.remedy.hotter");
            case UNKNOWN -> Message.of("heat.remedy.any");
        };
    }
}
