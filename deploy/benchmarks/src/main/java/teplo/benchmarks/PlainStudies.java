package teplo.benchmarks;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import teplo.contracts.binding.Records;
import teplo.contracts.json.Json;
import teplo.contracts.project.Node;
import teplo.contracts.stage.StudyBasis;
import teplo.contracts.study.CapacityRequest;
import teplo.contracts.study.OutagesRequest;
import teplo.contracts.study.StudyKind;
import teplo.contracts.study.YearRequest;
import teplo.contracts.study.YearResult;
import teplo.network.capacity.CapacityStudy;
import teplo.network.outage.Baseline;
import teplo.network.study.Studied;
import teplo.network.year.YearStudy;

/** Times the studies with each case solved as a whole state, in this JVM and on all its cores. */
final class PlainStudies {
    private static final int WARMING_CASES = 20;

    private final Studied studied;
    private final int sample;

    /** The time for all of a study's {@code cases}, of which so many were solved. */
    record Timed(double allS, int solved, int cases) {}

    PlainStudies(StudyBasis basis, int sample) {
        studied = Studied.of(basis);
        this.sample = sample;
    }

    /** Empty for a kind that has only one case. */
    Optional<Timed> time(StudyKind kind) {
        return switch (kind) {
            case YEAR -> Optional.of(year());
            case OUTAGES -> Optional.of(outages());
            case CAPACITY -> Optional.of(capacity());
            case STATE, SURGE, VARIANTS -> Optional.empty();
        };
    }

    private Timed year() {
        YearResult year = (YearResult) new YearStudy(studied, Records.of(YearRequest.class, Json.object())).run();
        return timed(year.hourly().outdoorC().stream().distinct().toList(), hours -> {
            ObjectNode fields = Json.object().put("exact", true);
            hours.forEach(fields.putObject("hours").putArray("outdoorC")::add);
            new YearStudy(studied, Records.of(YearRequest.class, fields)).run();
        });
    }

    private Timed outages() {
        Baseline baseline = new Baseline(studied, Records.of(OutagesRequest.class, Json.object()));
        return timed(
                IntStream.range(0, baseline.caseCount()).boxed().toList(),
                cases -> cases.parallelStream().forEach(baseline::solve));
    }

    private Timed capacity() {
        return timed(
                studied.basis().network().network().nodes().stream()
                        .map(Node::id)
                        .toList(),
                nodes -> {
                    ObjectNode fields = Json.object();
                    nodes.forEach(fields.putArray("nodes")::add);
                    CapacityStudy.plain(studied, Records.of(CapacityRequest.class, fields))
                            .run();
                });
    }

    /** What a study does before its first case is counted once. */
    private <T> Timed timed(List<T> cases, Consumer<List<T>> solve) {
        solve.accept(spread(cases, Math.min(sample, WARMING_CASES)));
        List<T> taken = spread(cases, sample);
        double oneS = seconds(() -> solve.accept(taken.subList(0, 1)));
        double takenS = seconds(() -> solve.accept(taken));
        double eachS = Math.max(0, takenS - oneS) / Math.max(1, taken.size() - 1);
        return new Timed(takenS + eachS * (cases.size() - taken.size()), taken.size(), cases.size());
    }

    private static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** At random, as a district's lists repeat a pattern; the same ones in every run. */
    private static <T> List<T> spread(List<T> cases, int most) {
        if (cases.size() <= most) {
            return cases;
        }
        return new Random(1)
                .ints(0, cases.size())
                .distinct()
                .limit(most)
                .sorted()
                .mapToObj(cases::get)
                .toList();
    }
}
