package teplo.gateway.job;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import teplo.contracts.event.Packing;
import teplo.contracts.stage.Stage;
import teplo.contracts.stage.Task;
import teplo.gateway.store.Database;
import teplo.gateway.store.RevisionId;

/** A second kind of job, on a lane of its own: one wave squares the numbers from 1 to its input, and one adds them. */
record Tally(Jobs jobs, int version) implements JobKind {
    static final Lane LANE = new Lane("tallies", true);
    static final Stage<Long, Long> SQUARE = new Stage<>("square", "tally-service", Long.class, Long.class);
    static final Stage<long[], Long> ADD = new Stage<>("add", "tally-service", long[].class, Long.class);
    static final List<Stage.Handler<?, ?>> HANDLERS = List.of(
            SQUARE.handledBy(number -> number * number),
            ADD.handledBy(numbers -> LongStream.of(numbers).sum()));

    private static final class TallyPlan implements Plan {
        private final String id;
        private List<Task> wave;
        private String phase = "network";
        private long sum;

        TallyPlan(String id, long upTo) {
            this.id = id;
            wave = LongStream.rangeClosed(1, upTo)
                    .mapToObj(number -> new Task(SQUARE, number))
                    .toList();
        }

        @Override
        public Lane lane() {
            return LANE;
        }

        @Override
        public String phase() {
            return phase;
        }

        @Override
        public List<Task> wave() {
            return wave;
        }

        @Override
        public void accept(List<Object> answers) {
            long[] numbers = answers.stream().mapToLong(Long.class::cast).toArray();
            if (phase.equals("network")) {
                wave = List.of(new Task(ADD, numbers));
                phase = "plant";
            } else {
                wave = List.of();
                sum = numbers[0];
            }
        }

        @Override
        public Database.Work<?> result() {
            return Jobs.keeping(id, Packing.pack(sum));
        }
    }

    boolean begin(Conductor conductor, String id, String owner, RevisionId revision, long upTo) {
        return conductor.begin(
                new Order(this, id, owner, revision, Packing.pack(upTo), sql -> true), new TallyPlan(id, upTo));
    }

    @Override
    public String name() {
        return "tally";
    }

    @Override
    public List<Lane> lanes() {
        return List.of(LANE);
    }

    @Override
    public List<String> phases() {
        return List.of("network", "plant");
    }

    @Override
    public String meter() {
        return "teplo.tallies";
    }

    @Override
    public Optional<Plan> plan(Job job) {
        return jobs.input(job.id()).map(input -> new TallyPlan(job.id(), Packing.unpack(input, Long.class)));
    }
}
