package teplo.contracts.project;

import org.jspecify.annotations.Nullable;
import teplo.contracts.input.Doc;
import teplo.contracts.input.Key;
import teplo.contracts.input.Problems;
import teplo.contracts.input.Range;
import teplo.text.Message;

/** What the user fixes about one heater. With its whole build given it counts as installed, and is rated as it is. */
public record HeaterChoice(
        @Doc("What it heats") HeaterRole role,

        @Doc(value = "Type", help = "Left out, it follows from the other fields") @Nullable
        HeaterType type,

        @Doc("Units in parallel") @Range(min = 1, max = 100) @Nullable
        Integer parallelUnits,

        @Doc("Plate") @Key("plate-channels") @Nullable String plate,

        @Doc("Channels in a pass, for each stream") @Range(min = 1, max = 1000) @Nullable
        Integer channelsPerPass,

        @Doc("Passes") @Range(min = 1, max = 20) @Nullable Integer passes,
        @Doc("Shell diameter") @Range(min = 1) @Nullable Integer shellDiameterMm,

        @Doc("Outer diameter of the tubes of a shell-and-tube unit") @Range(min = 1) @Nullable
        Integer tubeOuterDiameterMm,

        @Doc("Length of a section, or of the tubes") @Range(above = 0) @Nullable
        Double lengthM,

        @Doc("Sections in series") @Range(min = 1, max = 100) @Nullable
        Integer sections) {

    public HeaterChoice {
        boolean pack = plate != null || channelsPerPass != null;
        boolean shell = shellDiameterMm != null || lengthM != null;
        if (type == null && (pack || sections != null || tubeOuterDiameterMm != null || shell)) {
            boolean bundle = tubeOuterDiameterMm != null || passes != null;
            type = pack ? HeaterType.PLATE : bundle ? HeaterType.SHELL_AND_TUBE : HeaterType.SECTIONAL;
        }
        if (type != null) {
            Message foreign = Message.of("project.foreign-to-heater").term("type", type);
            new Problems()
                    .require(!pack || type == HeaterType.PLATE, plate == null ? "channelsPerPass" : "plate", foreign)
                    .require(
                            !shell || type != HeaterType.PLATE,
                            lengthM == null ? "shellDiameterMm" : "lengthM",
                            foreign)
                    .require(passes == null || type != HeaterType.SECTIONAL, "passes", foreign)
                    .require(sections == null || type == HeaterType.SECTIONAL, "sections", foreign)
                    .require(
                            tubeOuterDiameterMm == null || type == HeaterType.SHELL_AND_TUBE,
                            "tubeOuterDiameterMm",
                            foreign)
                    .require(
                            sections == null || shellDiameterMm != null,
                            "shellDiameterMm",
                            Message.of("input.required-with").name("field", "sections"))
                    .throwIfAny();
        }
    }

    /** A heater about which nothing is fixed. */
    public static HeaterChoice free(HeaterRole role) {
        return new HeaterChoice(role, null, null, null, null, null, null, null, null, null);
    }
}
