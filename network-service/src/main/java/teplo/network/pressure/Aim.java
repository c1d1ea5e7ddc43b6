package teplo.network.pressure;

import teplo.network.state.StateChecks;
import teplo.text.Message;

/** A rule of the pressure diagram: a row of the table of margins. */
enum Aim {
    NO_BOILING,
    NO_VACUUM,
    PIPE_RATING,
    PLASTIC_RATING,
    PUMP_SUCTION,
    BOOSTER_SUCTION,
    PUMP_OUTLET,
    BUILDINGS_FED,
    BUILDINGS_FULL,
    RADIATORS_HOLD,
    TAPS_REACHED,
    TAPS_HOLD;

    Message remedy() {
        return switch (this) {
            case NO_BOILING -> Message.of("network.remedy.boiling");
            case NO_VACUUM, PUMP_SUCTION -> Message.of("network.remedy.vacuum");
            case BOOSTER_SUCTION -> Message.of("network.remedy.booster-suction");
            case PIPE_RATING, PUMP_OUTLET -> Message.of("network.remedy.over-pressure");
            case PLASTIC_RATING -> Message.of("network.remedy.plastic-rating");
            case BUILDINGS_FED -> StateChecks.STARVED.remedy();
            case BUILDINGS_FULL -> Message.of("network.remedy.buildings-full");
            case RADIATORS_HOLD -> Message.of("network.remedy.radiators-hold");
            case TAPS_REACHED -> Message.of("network.remedy.taps-reached");
            case TAPS_HOLD -> Message.of("network.remedy.taps-hold");
        };
    }
}
