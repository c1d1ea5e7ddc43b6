package teplo.exchanger;

import java.util.List;
import teplo.contracts.calculation.Subject;
import teplo.exchanger.plate.PlateChannel;
import teplo.exchanger.plate.PlateExchanger;
import teplo.exchanger.plate.PlateHeater;
import teplo.exchanger.plate.PlateTables;
import teplo.exchanger.sectional.SectionalHeater;
import teplo.exchanger.sectional.Shell;
import teplo.exchanger.twostage.TwoStageHeater;

/** The calculations of plate and sectional heaters, as the lists group them. */
final class SubstationSubjects {
    static final Subject PLATES = new Subject(
            "Plate exchangers",
            List.of(PlateExchanger.CALCULATION, PlateHeater.CALCULATION, PlateChannel.CALCULATION),
            List.of(PlateTables.CHANNELS, PlateTables.UNITS, PlateTables.FRAMES, PlateTables.GASKETS));

    static final Subject SECTIONS = new Subject(
            "Sectional heaters", List.of(SectionalHeater.CALCULATION, TwoStageHeater.CALCULATION), List.of(Shell.SIZES));

    private SubstationSubjects() {}
}
