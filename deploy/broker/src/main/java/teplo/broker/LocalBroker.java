package teplo.broker;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** A one-node Kafka cluster on loopback. */
public final class LocalBroker {
    private LocalBroker() {}

    /** Runs until the process is told to end. The arguments are the data folder, the clients' port and the controller's. */
    public static void main(String[] args) throws Exception {
        Path data = Path.of(args[0]);
        KafkaConfig config = KafkaConfig.fromProps(properties(data, args[1], args[2]), false);
        if (!Files.exists(data.resolve("meta.properties"))) {
            format(data, config.nodeId());
        }
        KafkaRaftServer server = new KafkaRaftServer(config, Time.SYSTEM);
        // Kafka's own threads would keep a broker that failed to start alive, and so hide the failure.
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            thread.getThreadGroup().uncaughtException(thread, failure);
            Runtime.getRuntime().halt(1);
        });
        server.startup();
        Runtime.getRuntime().addShutdownHook(new Thread(server::shutdown));
        server.awaitShutdown();
    }

    private static Properties properties(Path data, String port, String controllerPort) throws IOException {
        Properties properties = new Properties();
        try (InputStream in = Objects.requireNonNull(LocalBroker.class.getResourceAsStream("/broker.properties"))) {
            properties.load(in);
        }
        String clients = "PLAINTEXT://127.0.0.1:" + port;
        properties.setProperty("log.dirs", data.toString());
        properties.setProperty("listeners", clients + ",CONTROLLER://127.0.0.1:" + controllerPort);
        properties.setProperty("advertised.listeners", clients);
        properties.setProperty("controller.quorum.voters", "1@127.0.0.1:" + controllerPort);
        return properties;
    }

    private static void format(Path data, int nodeId) throws Exception {
        new Formatter()
                .setPrintStream(System.out)
                .setNodeId(nodeId)
                .setClusterId(Uuid.randomUuid().toString())
                .setDirectories(List.of(data.toString()))
                .setMetadataLogDirectory(data.toString())
                .setControllerListenerName("CONTROLLER")
                .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                .run();
    }
}
