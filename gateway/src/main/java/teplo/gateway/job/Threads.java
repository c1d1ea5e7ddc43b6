package teplo.gateway.job;

import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The threads on which the jobs of each lane take their steps. */
@Singleton
class Threads {
    private final Map<Lane, ExecutorService> lanes = new ConcurrentHashMap<>();
    private volatile boolean stopped;

    void execute(Lane lane, Runnable step) {
        if (!stopped) {
            lanes.computeIfAbsent(lane, unused -> Executors.newFixedThreadPool(lane.heavy() ? 1 : 2))
                    .execute(step);
        }
    }

    /** A step that fails from now on says nothing about its job. */
    void stop() {
        stopped = true;
        lanes.values().forEach(ExecutorService::shutdownNow);
    }

    boolean stopped() {
        return stopped;
    }
}
