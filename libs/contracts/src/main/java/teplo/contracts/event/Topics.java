package teplo.contracts.event;

import java.util.List;
import teplo.contracts.stage.Stage;
import teplo.text.Text;

/** The Kafka topics. The gateway creates them. */
public final class Topics {
    /** Answers to the tasks of jobs, keyed by project, for the gateways as one group. */
    public static final String RESULTS = "teplo.results";
    /** Answers to requests that someone is waiting on, for every gateway. */
    public static final String REPLIES = "teplo.replies";
    /** What each service offers, keyed by its name. */
    public static final String SERVICES = "teplo.services";
    /** Tasks that no worker may take up again, as they have killed several. */
    public static final String ABANDONED = "teplo.abandoned";

    public static final List<String> SERVICE_NAMES =
            List.of(Stage.DEMAND_SERVICE, Stage.EXCHANGER_SERVICE, Stage.NETWORK_SERVICE);

    /** Each service has a topic for each lane, so that short work never queues behind long work. */
    public enum Lane {
        CALCULATIONS,
        SMALL,
        LARGE
    }

    private Topics() {}

    public static String of(String service, Lane lane) {
        return of(service, Text.name(lane));
    }

    public static String of(String service, String lane) {
        return "teplo." + service + "." + lane;
    }
}
