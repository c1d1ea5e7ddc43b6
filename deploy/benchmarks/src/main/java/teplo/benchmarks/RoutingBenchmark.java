package teplo.benchmarks;

import java.io.IOException;
import java.util.List;
import teplo.contracts.stage.RoutingStage;
import teplo.contracts.stage.Task;
import teplo.design.BuiltTown;
import teplo.design.DirectRun;
import teplo.gateway.pipeline.Pipeline;

/** The routing stage alone, in this JVM, on generated towns of footprints. */
public final class RoutingBenchmark {
    private RoutingBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        List<Task> town = routing(2000);
        WholeSystemBenchmark.median("2,000 footprints, the first time", 0, 1, () -> DirectRun.answers(town));
        WholeSystemBenchmark.median("2,000 footprints", 2, 5, () -> DirectRun.answers(town));
        List<Task> city = routing(10_000);
        WholeSystemBenchmark.median("10,000 footprints", 0, 3, () -> DirectRun.answers(city));
    }

    private static List<Task> routing(int footprints) {
        Pipeline pipeline =
                new Pipeline(DirectRun.read(BuiltTown.project(footprints, 1)).project());
        while (!pipeline.wave().get(0).stage().equals(RoutingStage.STAGE)) {
            pipeline.accept(DirectRun.answers(pipeline.wave()));
        }
        return pipeline.wave();
    }
}
