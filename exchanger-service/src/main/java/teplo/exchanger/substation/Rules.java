package teplo.exchanger.substation;

import static teplo.contracts.stage.Findings.Rule.error;
import static teplo.contracts.stage.Findings.Rule.warning;

import teplo.contracts.stage.Findings;

/** The checks that substations report. */
final class Rules {
    static final Findings.Rule OVER_PRESSURE = error(
            "over-pressure", "Lower the network's pressure there, or choose equipment or a connection that bears it.");
    static final Findings.Rule DRAINED =
            error("drained", "Raise the return pressure, or connect these buildings through an exchanger.");
    static final Findings.Rule UNDERSIZED =
            error("undersized", "Add plates or sections to these heaters, or leave them to be chosen.");
    static final Findings.Rule NO_EQUIPMENT =
            error("no-equipment", "Loosen these buildings' substation choices, or add equipment to the catalogues.");
    static final Findings.Rule STARVED =
            error("starved", "Raise the differential at these buildings, or allow their heaters less pressure drop.");
    static final Findings.Rule UNDERHEATED = error("underheated", "Raise the building's flowKgS, or leave it out.");
    static final Findings.Rule CHOICE_CHANGED =
            warning("choice-changed", "Accept the replacement, or give the equipment in full to have it rated.");
    static final Findings.Rule LOW_DIFFERENTIAL =
            warning("low-differential", "Raise requiredDifferentialKpa, or leave it out.");
    static final Findings.Rule COOL_RADIATORS = warning(
            "cool-radiators", "Size the radiators for these temperatures: they give less than at the regime's.");
    static final Findings.Rule HOT_RADIATORS =
            warning("hot-radiators", "Mix the supply down with an elevator or a pump.");
    static final Findings.Rule ELEVATOR_MISMATCH =
            warning("elevator-mismatch", "Change the elevator, or drill its nozzle to the size needed.");
    static final Findings.Rule HEATING_AT_PEAK =
            warning("heating-at-peak", "Take the two-stage mixed scheme, or add a tank.");
    static final Findings.Rule ROOMS =
            warning("rooms", "Check the rooms' loads, or share a room's load between more places.");
    static final Findings.Rule COIL_FREEZING =
            warning("coil-freezing", "Give these air heaters a circulating pump and a frost thermostat.");

    private Rules() {}
}
