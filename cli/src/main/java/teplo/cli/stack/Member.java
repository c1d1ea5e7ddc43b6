package teplo.cli.stack;

import java.util.List;

/** One process of the stack. Replicas count from 1. */
public record Member(String service, int replica) {
    public static final Member GATEWAY = new Member("gateway", 1);
    public static final Member KAFKA = new Member("kafka", 1);
    public static final Member POSTGRES = new Member("postgres", 1);

    /** The services that can run in several replicas. */
    public static final List<String> SERVICES =
            List.of("gateway", "demand-service", "exchanger-service", "network-service");

    /** The service's name; later replicas add their number, as in {@code exchanger-service-2}. */
    public String name() {
        return replica == 1 ? service : service + "-" + replica;
    }

    /** Whether this is one of Teplo's own services, not the broker or the database. */
    public boolean isService() {
        return SERVICES.contains(service);
    }

    boolean isGateway() {
        return service.equals(GATEWAY.service);
    }
}
