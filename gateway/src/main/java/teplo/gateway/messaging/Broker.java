package teplo.gateway.messaging;

import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewTopic;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import teplo.contracts.event.Topics;

/** Creates the topics. */
@Singleton
public class Broker {
    private static final Logger LOG = Logger.getLogger(Broker.class);

    private final Map<String, Object> settings;
    private final int partitions;

    @Inject
    Broker(
            @Identifier("default-kafka-broker") Map<String, Object> settings,
            @ConfigProperty(name = "teplo.partitions", defaultValue = "6") int partitions) {
        this.settings = settings;
        this.partitions = partitions;
    }

    /** Creates what is missing, with the broker's default number of replicas; says whether all is there. */
    public boolean ensureTopics() {
        Map<String, Object> own = new HashMap<>(settings);
        own.keySet().retainAll(AdminClientConfig.configNames());
        own.putAll(Map.of(
                AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG,
                10_000,
                AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG,
                10_000));
        try (Admin admin = Admin.create(own)) {
            Set<String> existing = admin.listTopics().names().get();
            admin.createTopics(topics().stream()
                            .filter(topic -> !existing.contains(topic.name()))
                            .toList())
                    .all()
                    .get();
            return true;
        } catch (ExecutionException | RuntimeException e) {
            LOG.warnf("The topics are not there yet: %s", e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return false;
    }

    private List<NewTopic> topics() {
        Map<String, String> brief = keeping(Duration.ofMinutes(10));
        Map<String, String> work = keeping(Duration.ofHours(6));
        List<NewTopic> topics = new ArrayList<>(List.of(
                topic(Topics.RESULTS, partitions, work),
                topic(Topics.REPLIES, 1, brief),
                topic(Topics.ABANDONED, 1, keeping(Duration.ofDays(2))),
                topic(Topics.SERVICES, 1, Map.of("cleanup.policy", "compact", "segment.ms", "600000"))));
        for (String service : Topics.SERVICE_NAMES) {
            for (Topics.Lane lane : Topics.lanes(service)) {
                topics.add(
                        topic(Topics.of(service, lane), partitions, lane == Topics.Lane.CALCULATIONS ? brief : work));
            }
        }
        return topics;
    }

    private static Map<String, String> keeping(Duration time) {
        return Map.of("retention.ms", String.valueOf(time.toMillis()), "segment.ms", String.valueOf(time.toMillis()));
    }

    private static NewTopic topic(String name, int partitions, Map<String, String> settings) {
        return new NewTopic(name, Optional.of(partitions), Optional.empty()).configs(settings);
    }
}
