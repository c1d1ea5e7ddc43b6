package teplo.cli.stack;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What should be running in a home. It is kept from the start of a stack to its stop.
 *
 * @param temporary whether the stack is to stop when the last command that uses it ends
 * @param replicas the number of processes of each service; 1 for a service that is not listed
 */
record Plan(boolean temporary, Map<String, Integer> replicas, Settings settings) {
    private static final String FILE = "plan.json";
    private static final ObjectMapper JSON = new ObjectMapper();

    static Optional<Plan> read(Home home) throws IOException {
        try {
            return Optional.of(JSON.readValue(Files.readString(home.run(FILE)), Plan.class));
        } catch (NoSuchFileException | JacksonException e) {
            return Optional.empty();
        }
    }

    static void forget(Home home) throws IOException {
        Files.deleteIfExists(home.run(FILE));
    }

    void save(Home home) throws IOException {
        Home.replace(home.run(FILE), JSON.writeValueAsString(this));
    }

    /** This plan as a lasting one, with what a further {@code up} adds to it. */
    Plan amended(Map<String, Integer> scale, Settings newer) {
        Map<String, Integer> merged = new TreeMap<>(replicas);
        merged.putAll(scale);
        return new Plan(false, merged, settings.overriddenBy(newer));
    }

    /** The processes to run: the services, then the broker and the database unless outside ones are named. */
    List<Member> members() {
        List<Member> members = new ArrayList<>();
        for (String service : Member.SERVICES) {
            for (int replica = 1; replica <= replicas.getOrDefault(service, 1); replica++) {
                members.add(new Member(service, replica));
            }
        }
        if (settings.find(Settings.KAFKA).isEmpty()) {
            members.add(Member.KAFKA);
        }
        if (settings.find(Settings.DATABASE_URL).isEmpty()) {
            members.add(Member.POSTGRES);
        }
        return members;
    }
}
