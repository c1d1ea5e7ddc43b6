package teplo.gateway.job;

import io.quarkus.arc.All;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** The kinds of job that this gateway runs. It leaves jobs of any other kind to the gateways that know it. */
@Singleton
public class Kinds {
    private final List<JobKind> all;

    @Inject
    Kinds(@All List<JobKind> all) {
        this.all = all;
    }

    List<JobKind> all() {
        return all;
    }

    Optional<JobKind> of(Job job) {
        return all.stream().filter(kind -> kind.name().equals(job.kind())).findFirst();
    }

    List<Lane> lanes() {
        return all.stream().flatMap(kind -> kind.lanes().stream()).distinct().toList();
    }

    /** A job of another version may name a lane that is no more; it starts again from its kind's first. */
    static Lane lane(JobKind kind, Job job) {
        return kind.lanes().stream()
                .filter(lane -> lane.name().equals(job.lane()))
                .findFirst()
                .orElse(kind.lanes().get(0));
    }
}
