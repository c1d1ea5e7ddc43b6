package teplo.network.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.network.circuit.Branch;
import teplo.network.control.Intakes;
import teplo.network.model.Connectivity;
import teplo.network.model.NetworkModel;
import teplo.network.model.Values;

/**
 * The ways from the supply to the return in one controlled solve: the buildings' regulators, heating that has none, and an
 * added load. Which of them there are does not change from round to round.
 */
final class Outlets {
    private static final double PASSING_AT_PA = 100_000;

    final Intakes intakes;
    /** None if it is cut off. */
    final Intakes.@Nullable Added added;

    private final NetworkModel model;
    private final Connectivity connectivity;
    private final int[] regulated;
    private final int[] passing;

    Outlets(Connectivity connectivity, Intakes intakes, BuildingFlows wanted) {
        this.connectivity = connectivity;
        this.intakes = intakes;
        model = connectivity.model();
        regulated = IntStream.range(0, model.tapCount())
                .filter(tap -> wanted.flowKgS().get(tap) * intakes.rationOf(tap) > 0)
                .toArray();
        passing = IntStream.range(0, model.tapCount())
                .filter(tap -> intakes.passingKgSOf(tap) > 0 && connectivity.reaches(tap))
                .toArray();
        Intakes.Added load = intakes.added();
        added = load != null && load.flowKgS() > 0 && !connectivity.topology().isCutOff(load.node()) ? load : null;
    }

    boolean anyPassing() {
        return passing.length > 0;
    }

    /** The taps that draw water; one may come twice. */
    IntStream taps() {
        return IntStream.concat(Arrays.stream(regulated), Arrays.stream(passing));
    }

    /** In the order of {@link #branches}. */
    IntStream nodes() {
        return IntStream.concat(
                taps().map(model::tapNode), added == null ? IntStream.empty() : IntStream.of(added.node()));
    }

    double requiredKpa(int tap) {
        return model.consumer(tap).requiredDifferentialKpa();
    }

    List<Branch> branches(BuildingFlows wanted) {
        List<Branch> branches = new ArrayList<>();
        for (int tap : regulated) {
            double wantedKgS = wanted.flowKgS().get(tap);
            double ration = intakes.rationOf(tap);
            branches.add(
                    intakes.unconditional().test(tap)
                            ? Branch.forced(ration * wantedKgS)
                            : Branch.regulated(ration * wantedKgS, 1000 * ration * ration * requiredKpa(tap)));
        }
        for (int tap : passing) {
            branches.add(Branch.orifice(intakes.passingKgSOf(tap), PASSING_AT_PA));
        }
        if (added != null) {
            branches.add(Branch.forced(added.flowKgS()));
        }
        return branches;
    }

    /** What the buildings take. */
    record Taken(BuildingFlows draws, Values passedKgS) {}

    /** With every regulator content, and unregulated heating at 100 kPa. */
    Taken whole(BuildingFlows wanted) {
        return taken(
                wanted,
                i -> i < regulated.length
                        ? Double.POSITIVE_INFINITY
                        : intakes.passingKgSOf(passing[i - regulated.length]));
    }

    /** From the flows of the branches. */
    Taken taken(BuildingFlows wanted, IntToDoubleFunction branchKgS) {
        double[] flowKgS = new double[model.tapCount()];
        double[] keptKgS = new double[flowKgS.length];
        double[] passedKgS = new double[flowKgS.length];
        for (int i = 0; i < regulated.length; i++) {
            int tap = regulated[i];
            double wantedKgS = wanted.flowKgS().get(tap);
            double keepsKgS = wanted.keptKgS().get(tap);
            flowKgS[tap] = Math.min(intakes.rationOf(tap) * wantedKgS, branchKgS.applyAsDouble(i));
            keptKgS[tap] =
                    Math.min(flowKgS[tap], intakes.keptInProportion() ? keepsKgS * flowKgS[tap] / wantedKgS : keepsKgS);
        }
        for (int i = 0; i < passing.length; i++) {
            passedKgS[passing[i]] = branchKgS.applyAsDouble(regulated.length + i);
            flowKgS[passing[i]] += passedKgS[passing[i]];
        }
        return new Taken(new BuildingFlows(Values.copyOf(flowKgS), Values.copyOf(keptKgS)), Values.copyOf(passedKgS));
    }

    /** By part, with the added load. */
    double[] drawnKgS(BuildingFlows draws) {
        double[] drawnKgS = connectivity.byPart(draws.flowKgS());
        if (added != null) {
            drawnKgS[connectivity.topology().part(added.node())] += added.flowKgS();
        }
        return drawnKgS;
    }

    /** By part, the least that a building that draws water has over what a holder that follows it must bring. */
    double[] spareKpa(IntToDoubleFunction nodeDifferentialKpa) {
        double[] spareKpa = new double[connectivity.partCount()];
        Arrays.fill(spareKpa, Double.POSITIVE_INFINITY);
        taps().forEach(tap -> {
            int part = connectivity.partOfTap(tap);
            double ownKpa = nodeDifferentialKpa.applyAsDouble(model.tapNode(tap)) - requiredKpa(tap);
            spareKpa[part] = Math.min(spareKpa[part], ownKpa - intakes.reserveKpaOf(tap));
        });
        return spareKpa;
    }

    /** Whether these differentials drive the whole flow through every regulator. */
    boolean fedBy(IntToDoubleFunction nodeDifferentialKpa) {
        return Arrays.stream(regulated).allMatch(tap -> {
            double ration = intakes.rationOf(tap);
            return intakes.unconditional().test(tap)
                    || nodeDifferentialKpa.applyAsDouble(model.tapNode(tap))
                            >= ration * ration * requiredKpa(tap) - 1e-9;
        });
    }

    /**
     * The holders feed what the others leave, and each source makes up the kept water in proportion to what it feeds.
     *
     * @param othersKgS by source; those of the holders are not read
     */
    SourceShares.Feeds feeds(BuildingFlows draws, double[] othersKgS) {
        double[] drawnKgS = drawnKgS(draws);
        double[] keptKgS = connectivity.byPart(draws.keptKgS());
        double[] fedKgS = new double[model.sourceCount()];
        double[] leftKgS = drawnKgS.clone();
        for (int s = 0; s < fedKgS.length; s++) {
            if (connectivity.runs(s) && !connectivity.holdsPressure(s)) {
                int part = connectivity.partOfSource(s);
                fedKgS[s] = othersKgS[s] > leftKgS[part] - 1e-6 * drawnKgS[part] && othersKgS[s] > 0
                        ? leftKgS[part]
                        : othersKgS[s];
                leftKgS[part] -= fedKgS[s];
            }
        }
        for (int part = 0; part < leftKgS.length; part++) {
            fedKgS[connectivity.holder(part)] = leftKgS[part];
        }
        return new SourceShares.Feeds(Values.copyOf(fedKgS), Values.of(fedKgS.length, s -> {
            int part = connectivity.partOfSource(s);
            return fedKgS[s] > 0 ? fedKgS[s] * Math.max(0, 1 - keptKgS[part] / drawnKgS[part]) : 0;
        }));
    }
}
