package teplo.contracts.event;

import java.util.List;
import java.util.stream.Stream;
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
    /** Tasks that no worker may take up again, as they have killed several or their job is deleted. */
    public static final String ABANDONED = "teplo.abandoned";

    public static final List<String> SERVICE_NAMES =
            List.of(Stage.DEMAND_SERVICE, Stage.EXCHANGER_SERVICE, Stage.NETWORK_SERVICE);

    /** A service has a topic for each of its lanes, so that short work never queues behind long work. */
    public enum Lane {
        CALCULATIONS,
        SMALL,
        LARGE,
        STUDIES
    }

    private Topics() {}

    /** Only the network's service works on studies. */
    public static List<Lane> lanes(String service) {
        return Stream.of(Lane.values())
                .filter(lane -> lane != Lane.STUDIES || service.equals(Stage.NETWORK_SERVICE))
                .toList();
    }

    /** Where a service takes a task of a job in this lane. One that lacks the lane takes it with the large designs. */
    public static String ofTask(String service, String lane) {
        boolean lacking =
                lane.equals(Text.name(Lane.STUDIES)) && !lanes(service).contains(Lane.STUDIES);
        return lacking ? of(service, Lane.LARGE) : of(service, lane);
    }

    public static String of(String service, Lane lane) {
        return of(service, Text.name(lane));
    }

    public static String of(String service, String lane) {
        return "teplo." + service + "." + lane;
    }
}
