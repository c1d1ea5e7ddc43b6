package teplo.exchanger;

import java.util.List;
import teplo.contracts.calculation.Service;
import teplo.contracts.calculation.Subject;
import teplo.contracts.stage.Stage;
import teplo.exchanger.boiler.BoilerChoice;

/** The calculations and stages that this service offers. */
public final class ExchangerService implements Service {
    @Override
    public String name() {
        return Stage.EXCHANGER_SERVICE;
    }

    @Override
    public List<Subject> subjects() {
        return List.of(
                EquipmentSubjects.RATING,
                EquipmentSubjects.HEATERS,
                new Subject("Boilers", List.of(BoilerChoice.CALCULATION), List.of()));
    }

    @Override
    public List<Stage.Handler<?, ?>> stages() {
        return List.of();
    }
}
