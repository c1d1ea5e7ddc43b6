package teplo.network.design;

import static teplo.contracts.stage.Findings.Rule.error;
import static teplo.contracts.stage.Findings.Rule.warning;

import teplo.contracts.stage.Findings;

/** The checks that the network reports. */
final class Rules {
    static final Findings.Rule BOILING = error(
            "boiling", "Raise the source's returnPressureKpa, lower the supply temperature, or add a booster pump.");
    static final Findings.Rule VACUUM =
            error("vacuum", "Raise the source's returnPressureKpa, or fit a back-pressure valve in the return.");
    static final Findings.Rule FREEZING =
            error("freezing", "Give these pipes a bypass flow or more insulation, or close and drain them.");
    static final Findings.Rule OVER_PRESSURE = error(
            "over-pressure",
            "Lower the source's pressures, enlarge the mains, or split the network into pressure zones.");
    static final Findings.Rule STARVED = error(
            "starved", "Raise the source's differentialKpa, enlarge the pipes on the route, or add a booster pump.");
    static final Findings.Rule UNDERHEATED =
            error("underheated", "Raise the building's flow, or shorten or better insulate its route.");
    static final Findings.Rule CUT_OFF =
            error("cut-off", "Open a closed pipe on the way to these buildings, or join them by another.");
    static final Findings.Rule NO_CONVERGENCE =
            error("no-convergence", "Check the sizes, roughness and friction law of the pipes at these nodes.");
    static final Findings.Rule OVERLOAD = warning(
            "overload",
            "Enlarge these pipes or leave their size to be chosen; past the largest size, lay a parallel pipe.");
    static final Findings.Rule COOL_SUPPLY =
            warning("cool-supply", "Insulate the route better, or add a bypass at its end.");
    static final Findings.Rule THIN_MARGIN =
            warning("thin-margin", "See the table of pressure margins for each rule's remedy.");
    static final Findings.Rule HIGH_PRESSURE = warning(
            "high-pressure",
            "Order pipes and valves for 2.5 MPa and set network.rules.pipeRatingKpa, or lower the pressures.");
    static final Findings.Rule SOURCE_SETTING = warning(
            "source-setting",
            "In each connected part, give pressures to one source, and flows or shares to the others.");
    static final Findings.Rule INSULATION =
            warning("insulation", "Choose another material, laying or thickness for these pipes.");
    static final Findings.Rule NO_FIT =
            warning("pipe-fit", "Enlarge the duct, or lay these pipes deeper or further apart.");
    static final Findings.Rule COMPENSATOR = warning(
            "compensator-changed",
            "Accept the replacement; a natural bend needs one corner in bends that suffices, and bellows a size in their catalogue.");
    static final Findings.Rule NO_ELEVATION = warning("missing-elevation", "Give every node its elevationM.");
    static final Findings.Rule UNCONNECTED = warning("unconnected", "Join these nodes to a source, or remove them.");
    static final Findings.Rule REGULATOR = warning(
            "regulator", "Fit a differential-pressure regulator at these buildings; it is in the bill of materials.");

    private Rules() {}
}
