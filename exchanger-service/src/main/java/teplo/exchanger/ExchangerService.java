package teplo.exchanger;

import java.util.List;
import teplo.contracts.service.Service;
import teplo.contracts.service.Subject;
import teplo.contracts.stage.Fuelling;
import teplo.contracts.stage.PlantStage;
import teplo.contracts.stage.Stage;
import teplo.contracts.stage.SubstationStage;
import teplo.exchanger.air.AirHeater;
import teplo.exchanger.air.AirModel;
import teplo.exchanger.boiler.BoilerChoice;
import teplo.exchanger.boiler.Plants;
import teplo.exchanger.device.HeatMeters;
import teplo.exchanger.elevator.ElevatorSizing;
import teplo.exchanger.emitter.RadiatorSizing;
import teplo.exchanger.plate.PlateChannel;
import teplo.exchanger.plate.PlateExchanger;
import teplo.exchanger.plate.PlateHeater;
import teplo.exchanger.plate.PlateTables;
import teplo.exchanger.rating.ExchangerRating;
import teplo.exchanger.regenerator.RegeneratorRating;
import teplo.exchanger.sectional.SectionalHeater;
import teplo.exchanger.sectional.Shell;
import teplo.exchanger.selection.TypeChoice;
import teplo.exchanger.selection.TypeTables;
import teplo.exchanger.shell.ShellAndTube;
import teplo.exchanger.shell.ShellTables;
import teplo.exchanger.storage.StorageHeater;
import teplo.exchanger.stove.StoveSizing;
import teplo.exchanger.stove.StoveTables;
import teplo.exchanger.substation.Substations;
import teplo.exchanger.tubular.BaffledShell;
import teplo.exchanger.tubular.DoublePipe;
import teplo.exchanger.tubular.IrrigationCooler;
import teplo.exchanger.tubular.VesselHeater;
import teplo.exchanger.twostage.TwoStageHeater;
import teplo.exchanger.valve.ControlValve;
import teplo.exchanger.valve.Valve;
import teplo.exchanger.vessel.ExpansionVessel;

/** The calculations and stages that this service offers. */
public final class ExchangerService implements Service {
    @Override
    public String name() {
        return Stage.EXCHANGER_SERVICE;
    }

    @Override
    public List<Subject> subjects() {
        return List.of(
                new Subject(
                        "Plate exchangers",
                        List.of(PlateExchanger.CALCULATION, PlateHeater.CALCULATION, PlateChannel.CALCULATION),
                        List.of(PlateTables.CHANNELS, PlateTables.UNITS, PlateTables.FRAMES, PlateTables.GASKETS)),
                new Subject(
                        "Tubular heaters",
                        List.of(ShellAndTube.CALCULATION, SectionalHeater.CALCULATION, TwoStageHeater.CALCULATION),
                        List.of(
                                ShellTables.UNITS,
                                ShellTables.PITCHES,
                                ShellTables.METALS,
                                ShellTables.FOULING,
                                ShellTables.TYPICAL,
                                Shell.SIZES)),
                new Subject(
                        "Rating and special exchangers",
                        List.of(
                                ExchangerRating.CALCULATION,
                                TypeChoice.CALCULATION,
                                DoublePipe.CALCULATION,
                                BaffledShell.CALCULATION,
                                IrrigationCooler.CALCULATION,
                                VesselHeater.CALCULATION,
                                RegeneratorRating.CALCULATION),
                        List.of(
                                ExchangerRating.FILMS,
                                TypeTables.TYPES,
                                TypeTables.COEFFICIENTS,
                                TypeTables.SHELL_RANGES,
                                TypeTables.PLATE_RANGES,
                                DoublePipe.DESIGNS,
                                BaffledShell.BANKS,
                                VesselHeater.COILS,
                                VesselHeater.STIRRERS)),
                new Subject(
                        "Valves and vessels",
                        List.of(ControlValve.CALCULATION, ExpansionVessel.CALCULATION),
                        List.of(Valve.SIZES)),
                new Subject(
                        "Heaters and boilers",
                        List.of(
                                RadiatorSizing.CALCULATION,
                                StoveSizing.CALCULATION,
                                BoilerChoice.CALCULATION,
                                ElevatorSizing.CALCULATION,
                                StorageHeater.CALCULATION,
                                AirHeater.CALCULATION),
                        List.of(
                                RadiatorSizing.MODELS,
                                StoveTables.CONSTRUCTIONS,
                                StoveTables.FUELS,
                                Fuelling.KINDS,
                                ElevatorSizing.SIZES,
                                HeatMeters.SIZES,
                                StorageHeater.MODELS,
                                AirModel.COILS,
                                AirModel.UNITS)));
    }

    @Override
    public List<Stage.Handler<?, ?>> stages() {
        return List.of(
                SubstationStage.NEEDS.handledBy(Substations::needs),
                SubstationStage.SETTLE.handledBy(Substations::settle),
                SubstationStage.STORED.handledBy(Substations::stored),
                PlantStage.STAGE.handledBy(Plants::answer));
    }
}
