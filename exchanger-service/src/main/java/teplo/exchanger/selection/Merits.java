package teplo.exchanger.selection;

import java.util.List;
import java.util.Map;

/** What speaks for and against each type of exchanger. */
final class Merits {
    private static final String VESSEL_AGAINST =
            "Against: a low coefficient, uneven heating, and losses from the outer wall";

    private static final Map<String, List<String>> BY_TYPE = Map.ofEntries(
            entry(
                    "plate",
                    "small and light, and its thin plates can be packed for any flow scheme",
                    "gaskets limit it to 2 MPa and 150 °C, cleaning takes care, and sizes are few"),
            entry(
                    "fixed-tubesheet",
                    "no joint between the streams, and the most tubes in a shell (type TN)",
                    "only chemicals clean the shell side, so put the dirty stream in the tubes; check expansion at start and stop"),
            entry(
                    "expansion-joint",
                    "a fixed-tubesheet unit that bears a difference over 50 K; each lens takes 4-5 mm (type TK)",
                    "the lens lowers the pressure that the shell may hold"),
            entry(
                    "u-tube",
                    "the bundle expands freely and pulls out, with no joint between the streams (type TU)",
                    "only chemicals clean the tubes, so put the dirty stream in the shell; a failed inner tube can only be plugged"),
            entry(
                    "sectional",
                    "pure counterflow without baffles, so little loss and fouling; good at high pressure",
                    "takes more room, metal and money than one shell"),
            entry(
                    "floating-head",
                    "both sides open for cleaning, and the bundle expands freely and can be replaced (type TP)",
                    "a leak at the inner joint mixes the streams; the fewest tubes in a shell"),
            entry(
                    "double-pipe",
                    "suits small areas and viscous liquids, and is easily cleaned or extended",
                    "the most metal and cost for a square metre"),
            entry(
                    "irrigation",
                    "simple and open for cleaning; evaporation adds to the cooling",
                    "one liquid is exposed, must be spread evenly, and needs a tray"),
            entry("air-heater", "fins make up for the poor film of a gas", "a low coefficient, so a large surface"),
            entry("coil-vessel", "cheap and easy to reach", "bulky, with a modest coefficient"),
            Map.entry(
                    "jacket-vessel",
                    List.of(
                            "For: the batch stays in its vessel, with nothing inside",
                            VESSEL_AGAINST + "; a plain jacket takes only 0.5 MPa")),
            Map.entry(
                    "welded-coil-vessel",
                    List.of("For: the batch stays in its vessel, and the coil takes 7 MPa", VESSEL_AGAINST)));

    private Merits() {}

    static List<String> of(String type) {
        return BY_TYPE.getOrDefault(type, List.of("For: within all the limits given for it"));
    }

    private static Map.Entry<String, List<String>> entry(String type, String merit, String fault) {
        return Map.entry(type, List.of("For: " + merit, "Against: " + fault));
    }
}
