package teplo.benchmarks;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import teplo.contracts.design.Costs;
import teplo.contracts.json.Json;
import teplo.design.DirectRun;
import teplo.design.StreetGrid;

/** One project sized by the rules and for least cost, in turn, from submission to the downloaded design on a running stack. */
public final class LeastCostBenchmark {
    private LeastCostBenchmark() {}

    /** Takes the gateway's URL, and a number of buildings or a JSON project. The property {@code teplo.runs} is how often to warm up and to measure. */
    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length < 1 || args.length > 2) {
            System.err.println("Usage: deploy/benchmarks/run least-cost URL [BUILDINGS or PROJECT_FILE]");
            System.exit(2);
        }
        String size = args.length > 1 ? args[1] : "10000";
        ObjectNode project = (ObjectNode) Json.TEXT.readTree(
                size.matches("\\d+")
                        ? StreetGrid.project(Integer.parseInt(size), 0, 1)
                        : Files.readAllBytes(Path.of(size)));
        byte[] byRules = sized(project, "rules");
        byte[] leastCost = sized(project, "least-cost");
        int runs = Integer.getInteger("teplo.runs", 5);

        WholeSystemBenchmark stack = new WholeSystemBenchmark(args[0]);
        double leastMs = WholeSystemBenchmark.median("least cost", runs, runs, () -> stack.design(leastCost));
        double rulesMs = WholeSystemBenchmark.median("by the rules", 1, runs, () -> stack.design(byRules));
        System.out.printf(
                Locale.ROOT,
                "least cost adds %.2f s: %.1f times the rules%n",
                (leastMs - rulesMs) / 1000,
                leastMs / rulesMs);

        Costs costs = Objects.requireNonNull(
                DirectRun.design(DirectRun.read(leastCost).project()).costs());
        System.out.printf(
                Locale.ROOT,
                "it saves %.2f %%%n",
                100 * (1 - costs.networkCost() / Objects.requireNonNull(costs.byRulesNetworkCost())));
        if (costs.lowerBound() != null) {
            System.out.printf(
                    Locale.ROOT,
                    "it is %.3f %% over its bound%n",
                    100 * (costs.networkCost() / costs.lowerBound() - 1));
        }
    }

    private static byte[] sized(ObjectNode project, String sizing) throws IOException {
        project.withObjectProperty("network").put("sizing", sizing);
        return Json.TEXT.writeValueAsBytes(project);
    }
}
