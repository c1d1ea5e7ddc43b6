package teplo.contracts.service;

import java.util.List;
import teplo.contracts.stage.Stage;

/** All that one service can do, with no framework in it. The worker loop finds it with {@code ServiceLoader}. */
public interface Service {
    /** The name of its module, such as {@code demand-service}. */
    String name();

    List<Subject> subjects();

    /** Its parts of the design pipeline. */
    List<Stage.Handler<?, ?>> stages();
}
