package teplo.exchanger.sectional;

import static teplo.text.Quantity.FLOW_KG_S;
import static teplo.text.Quantity.LENGTH_MM;
import static teplo.text.Quantity.VELOCITY_M_S;

import teplo.contracts.calculation.Worksheet;
import teplo.contracts.catalogue.Catalogue;
import teplo.contracts.input.Default;
import teplo.contracts.input.Range;
import teplo.contracts.input.Refusal;
import teplo.exchanger.balance.Flow;
import teplo.physics.Water;
import teplo.text.Message;

/** So many parallel strings of sections of one size. */
public record Shell(Size size, int strings) {
    public static final Catalogue<Size> SIZES = new Catalogue<>(
            "sectional-heaters",
            "Sectional heaters (GOST 27590)",
            Size.class,
            "confirmed; the drops are not",
            "shellDiameterMm");

    private static final int MOST_STRINGS = 10;

    /**
     * A size of section.
     *
     * @param shellDrop2mKpa in the shell of one section, at 1 m/s
     * @param selectable false for a size that is only taken when pinned
     */
    public record Size(
            @Range(min = 1) int shellDiameterMm,
            @Range(above = 0) double area2mM2,
            @Range(above = 0) double area4mM2,
            @Range(above = 0) double tubeSectionM2,
            @Range(above = 0) double shellSectionM2,
            @Range(above = 0) double shellEquivalentDiameterM,
            @Range(above = 0) double shellDrop2mKpa,
            @Range(above = 0) double shellDrop4mKpa,
            @Default("true") boolean selectable) {}

    /** The pinned size, or at the fewest strings that keep to the greatest velocity, that nearest the wanted one. */
    public static Shell choose(Flow tubes, Flow shell, Sections build, Worksheet sheet) {
        Integer pinnedMm = build.shellDiameterMm();
        Shell chosen = pinnedMm == null
                ? search(tubes, shell, build, sheet)
                : new Shell(SIZES.require(sheet, "shellDiameterMm", pinnedMm.toString()), build.parallelUnits());
        sheet.section("Size", SectionalHeater.NORM);
        sheet.note(
                "Size",
                pinnedMm == null
                        ? Message.of("sectional.size-chosen")
                                .quantity("shell", LENGTH_MM, chosen.size.shellDiameterMm)
                                .count("strings", chosen.strings)
                        : Message.of("sectional.size-given")
                                .quantity("shell", LENGTH_MM, chosen.size.shellDiameterMm)
                                .count("strings", chosen.strings));
        return chosen;
    }

    private static Shell search(Flow tubes, Flow shell, Sections build, Worksheet sheet) {
        int mostStrings = Math.max(MOST_STRINGS, build.parallelUnits());
        for (int strings = build.parallelUnits(); strings <= mostStrings; strings++) {
            Shell best = null;
            double nearestMS = Double.POSITIVE_INFINITY;
            for (Size size : SIZES.rows(sheet)) {
                double tubeMS = velocityMS(tubes, strings, size.tubeSectionM2);
                double fastestMS = Math.max(tubeMS, velocityMS(shell, strings, size.shellSectionM2));
                if (size.selectable
                        && fastestMS <= build.maxVelocityMS()
                        && Math.abs(tubeMS - build.velocityMS()) < nearestMS) {
                    best = new Shell(size, strings);
                    nearestMS = Math.abs(tubeMS - build.velocityMS());
                }
            }
            if (best != null) {
                return best;
            }
        }
        throw Refusal.of(
                "shellDiameterMm",
                Message.of("sectional.no-size")
                        .count("mostStrings", mostStrings)
                        .quantity("tubeFlow", FLOW_KG_S, tubes.flowKgS())
                        .quantity("shellFlow", FLOW_KG_S, shell.flowKgS())
                        .quantity("mostVelocity", VELOCITY_M_S, build.maxVelocityMS()));
    }

    static double velocityMS(Flow flow, int strings, double sectionM2) {
        return flow.flowKgS() / (Water.densityKgM3(flow.meanC()) * strings * sectionM2);
    }
}
