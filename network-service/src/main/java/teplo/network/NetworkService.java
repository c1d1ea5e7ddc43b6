package teplo.network;

import java.util.List;
import teplo.contracts.calculation.Service;
import teplo.contracts.calculation.Subject;
import teplo.contracts.stage.Stage;

/** The calculations and stages that this service offers. */
public final class NetworkService implements Service {
    @Override
    public String name() {
        return Stage.NETWORK_SERVICE;
    }

    @Override
    public List<Subject> subjects() {
        return List.of();
    }

    @Override
    public List<Stage.Handler<?, ?>> stages() {
        return List.of();
    }
}
