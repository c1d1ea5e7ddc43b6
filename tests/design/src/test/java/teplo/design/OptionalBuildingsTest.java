package teplo.design;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import teplo.contracts.design.Costs;
import teplo.contracts.json.Document;
import teplo.contracts.study.VariantsRequest;
import teplo.contracts.study.VariantsResult.Variant;

/** The choice of buildings on random trees, against a whole design of every subset. */
class OptionalBuildingsTest {
    /** Node 0 has the source and building 0, which stays; each other node has one building. */
    private record Tree(int[] parents, int[] lengthsM, int[] loadsKw, String sizing) {
        static Tree random(Random random, int optional) {
            return new Tree(
                    IntStream.rangeClosed(0, optional)
                            .map(n -> n == 0 ? 0 : random.nextInt(n))
                            .toArray(),
                    random.ints(optional + 1, 20, 500).toArray(),
                    random.ints(optional + 1, 4, 28).map(root -> root * root).toArray(),
                    random.nextBoolean() ? "rules" : "least-cost");
        }

        String project(long staying) {
            List<String> buildings = new ArrayList<>();
            BitSet used = new BitSet();
            for (int b = 0; b < parents.length; b++) {
                if ((staying >> b & 1) == 1) {
                    buildings.add("{id: b" + b + ", node: n" + b + ", heatingKw: " + loadsKw[b] + "}");
                    for (int node = b; node != 0; node = parents[node]) {
                        used.set(node);
                    }
                }
            }
            List<String> pipes = used.stream()
                    .mapToObj(n ->
                            "{id: p" + n + ", from: n" + parents[n] + ", to: n" + n + ", lengthM: " + lengthsM[n] + "}")
                    .toList();
            used.set(0);
            return "{climate: {city: tambov}, regime: {supplyC: 95, returnC: 60}, economics: {heatPricePerMwh: 80},"
                    + " sources: [{id: s, node: n0}], buildings: " + buildings + ", network: {sizing: " + sizing
                    + ", pipes: " + pipes + ", nodes: "
                    + used.stream().mapToObj(n -> "{id: n" + n + "}").toList() + "}}";
        }

        Variant chosen() {
            List<String> optional =
                    IntStream.range(1, parents.length).mapToObj(b -> "b" + b).toList();
            return DirectVariants.study(Document.parse(project(-1)), new VariantsRequest(List.of(), optional))
                    .variants()
                    .get(0);
        }

        double npv(long staying) {
            return requireNonNull(
                    requireNonNull(DirectRun.design(project(staying)).costs()).npv());
        }
    }

    @Test
    void noSubsetOfFourDoesBetter() {
        againstAllSubsets(2, 4);
    }

    @Test
    @Tag("slow")
    void hardlyAnySubsetOfSixDoesBetter() {
        againstAllSubsets(25, 6);
    }

    private static void againstAllSubsets(int trees, int optional) {
        Random random = new Random(16);
        int leftOut = 0;
        int missed = 0;
        for (int trial = 0; trial < trees; trial++) {
            Tree tree = Tree.random(random, optional);
            Variant chosen = tree.chosen();
            Costs costs = requireNonNull(chosen.costs());
            double best = IntStream.range(0, 1 << optional)
                    .mapToDouble(subset -> tree.npv(2L * subset + 1))
                    .max()
                    .orElseThrow();
            assertThat(costs.npv()).as("tree %d", trial).isBetween(best - 0.002 * costs.lifeCycleCost(), best + 1);
            missed += costs.npv() < best - 1 ? 1 : 0;
            leftOut += chosen.leftOut().size();
        }
        // Two buildings that pay only together, and barely, are not found by switching one at a time.
        assertThat(missed).isLessThanOrEqualTo(trees / 10);
        assertThat(leftOut).isStrictlyBetween(0, trees * optional);
    }

    /** Thirteen are too many to be switched, so only their gains tell them apart. */
    @Test
    void ofManyThoseGoThatDoNotPayForTheirPipes() {
        int[] parents = {0, 0, 1, 2, 3, 0, 5, 6, 0, 8, 8, 0, 11, 0};
        int[] lengthsM = {0, 50, 50, 50, 900, 300, 10, 10, 700, 10, 10, 30, 30, 600};
        int[] loadsKw = {100, 500, 500, 500, 40, 1, 900, 900, 20, 20, 20, 400, 400, 30};
        assertThat(new Tree(parents, lengthsM, loadsKw, "rules").chosen().leftOut())
                .containsExactly("b4", "b5", "b8", "b9", "b10", "b13");
    }
}
