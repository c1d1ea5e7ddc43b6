package teplo.exchanger;

import java.util.List;
import teplo.contracts.calculation.Subject;
import teplo.exchanger.elevator.ElevatorSizing;
import teplo.exchanger.emitter.RadiatorSizing;
import teplo.exchanger.regenerator.RegeneratorRating;
import teplo.exchanger.selection.TypeChoice;
import teplo.exchanger.selection.TypeTables;
import teplo.exchanger.stove.StoveSizing;
import teplo.exchanger.stove.StoveTables;

/** The calculations of heaters and of exchangers other than plates and sections, as the lists group them. */
final class EquipmentSubjects {
    static final Subject HEATERS = new Subject(
            "Heaters",
            List.of(RadiatorSizing.CALCULATION, StoveSizing.CALCULATION, ElevatorSizing.CALCULATION),
            List.of(RadiatorSizing.MODELS, StoveTables.CONSTRUCTIONS, StoveTables.FUELS, ElevatorSizing.SIZES));

    static final Subject RATING = new Subject(
            "Exchanger rating and special constructions",
            List.of(TypeChoice.CALCULATION, RegeneratorRating.CALCULATION),
            List.of(TypeTables.TYPES, TypeTables.COEFFICIENTS, TypeTables.SHELL_RANGES, TypeTables.PLATE_RANGES));

    private EquipmentSubjects() {}
}
