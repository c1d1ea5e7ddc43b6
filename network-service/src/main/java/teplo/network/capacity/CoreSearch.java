package teplo.network.capacity;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import teplo.contracts.study.CapacityResult.Limit;
import teplo.network.capacity.CoreLine.Change;
import teplo.network.model.Line;

/**
 * Finds the flows of a core, the settings of its controls and the spare flow together, by Newton's method. Each step makes
 * the core linear about a trial, and goes along that tangent to the first limit. It keeps nothing from one search to the
 * next, and is for one thread.
 */
final class CoreSearch {
    private static final int MOST_STEPS = 40;
    /** A step of this share of the change leaves an error of about its square. */
    private static final double LAST_STEP = 0.02;

    private static final double MISS_SHARE = 1e-4;
    /** The plain solve meets the equations of the controls much more closely. */
    private static final double BASE_MISS_PA = 50;
    /** From one trial to the next, the added flow changes by no more than this factor, but for a first few kg/s. */
    private static final double GROWTH = 8;

    private static final double FIRST_KG_S = 50;
    private static final double LEAST_KG_S = 1e-5;
    private static final int SUPPLY = Line.SUPPLY.ordinal();
    private static final int RETURN = Line.RETURN.ordinal();

    /**
     * A guess.
     *
     * @param unknowns those of {@link CoreControls}
     * @param ringKgS by line, how much more the pipes that close rings carry
     */
    record Trial(double[] unknowns, double[][] ringKgS) {
        Trial times(double factor) {
            return new Trial(
                    times(unknowns, factor),
                    Arrays.stream(ringKgS).map(kgS -> times(kgS, factor)).toArray(double[][]::new));
        }

        private static double[] times(double[] values, double factor) {
            return Arrays.stream(values).map(value -> factor * value).toArray();
        }
    }

    /** How the two pressures shift at the node that the added flow leaves from. */
    record Shifts(Shift supply, Shift back) {}

    /** A spare flow, with the tangents of the first trial and of the last. */
    record Found(Pinch kgS, Trial solution, Shifts first, Shifts last) {}

    private final CoreCase subject;
    private final CoreControls controls;
    private final int added;
    private final CoreLine[] lines = new CoreLine[2];
    private final Change[] corrected = new Change[2];
    /** By unknown and by line, the derivatives. The holder's differential has none but its own. */
    private final Change[][] responses;

    CoreSearch(CoreCase subject) {
        this.subject = subject;
        controls = subject.controls;
        added = controls.added();
        responses = new Change[added + 1][2];
        for (Line line : Line.values()) {
            lines[line.ordinal()] = new CoreLine(subject.core, subject.laws(line));
            corrected[line.ordinal()] = new Change(subject.core);
            for (Change[] response : responses) {
                response[line.ordinal()] = new Change(subject.core);
            }
        }
    }

    Trial nothingAdded() {
        return new Trial(new double[added + 1], new double[2][subject.core.ringCount()]);
    }

    /** Whether its equations agree with the plain solve while nothing is added. */
    boolean fitsBase() {
        Trial trial = nothingAdded();
        linearise(0, trial);
        return missPa(new Tangent(trial.unknowns, 0)) < BASE_MISS_PA;
    }

    /**
     * The spare flow at a node of the core, or at the end of a way from it. Empty if the method does not converge.
     *
     * @param most the flow up to which to search
     */
    Optional<Found> search(int node, SpurMargins.@Nullable Way way, Pinch most, Trial start) {
        Trial trial = start;
        Shifts first = null;
        for (int count = 0; count < MOST_STEPS; count++) {
            double trialKgS = trial.unknowns[added];
            linearise(node, trial);
            double[][] steps = Linear.zero(controls.misses(new Tangent(trial.unknowns, 0)));
            if (steps == null) {
                break;
            }
            double[] unknowns = trial.unknowns.clone();
            Arrays.setAll(unknowns, i -> unknowns[i] + steps[0][i]);
            eliminate(steps);
            Shift differential = Shift.tangent(
                    trialKgS, unknowns[CoreControls.DIFFERENTIAL], steps[1][CoreControls.DIFFERENTIAL]);
            Shifts shifts = shifts(node, differential, trialKgS);
            first = first == null ? shifts : first;

            double reachKgS = Math.max(FIRST_KG_S, GROWTH * trialKgS);
            Pinch spare = byHolder(unknowns, steps[1], reachKgS < most.room() ? Pinch.none(reachKgS) : most);
            spare = subject.byNodes(corrected, responses[added], differential, trialKgS, spare);
            for (Line line : Line.values()) {
                spare = subject.byPipes(
                        line, corrected[line.ordinal()], responses[added][line.ordinal()], trialKgS, spare);
            }
            spare = way == null ? spare : way.spareKgS(shifts.supply, shifts.back, spare);

            double stepKgS = Math.max(spare.room(), trialKgS / GROWTH) - trialKgS;
            Arrays.setAll(unknowns, i -> unknowns[i] + stepKgS * steps[1][i]);
            trial = new Trial(unknowns, new double[][] {ringKgS(SUPPLY, stepKgS), ringKgS(RETURN, stepKgS)});
            if (Math.abs(stepKgS) <= LAST_STEP * trialKgS + LEAST_KG_S && isSolved(trial, stepKgS, shifts)) {
                return controls.cover(new Tangent(unknowns, stepKgS))
                        ? Optional.of(new Found(spare, trial, first, shifts))
                        : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private void linearise(int node, Trial trial) {
        List<CoreControls.Push> pushes = controls.pushes(node, trial.unknowns);
        push(pushes, amount -> amount.value);
        for (int line = 0; line < lines.length; line++) {
            lines[line].linearise(trial.ringKgS[line], corrected[line]);
        }
        for (int i = CoreControls.DIFFERENTIAL + 1; i <= added; i++) {
            int unknown = i;
            push(pushes, amount -> amount.slope(unknown));
            for (int line = 0; line < lines.length; line++) {
                lines[line].respond(responses[unknown][line]);
            }
        }
    }

    private void push(List<CoreControls.Push> pushes, ToDoubleFunction<Linear> part) {
        for (CoreControls.Push push : pushes) {
            CoreLine line = lines[push.line().ordinal()];
            if (push.rise()) {
                line.lift(push.place(), part.applyAsDouble(push.amount()));
            } else {
                line.draw(push.place(), part.applyAsDouble(push.amount()));
            }
        }
    }

    /** Lets the controls follow the added flow, which is then the tangent's only unknown. */
    private void eliminate(double[][] steps) {
        for (int i = CoreControls.DIFFERENTIAL + 1; i < added; i++) {
            for (int line = 0; line < lines.length; line++) {
                corrected[line].add(steps[0][i], responses[i][line]);
                responses[added][line].add(steps[1][i], responses[i][line]);
            }
        }
    }

    private Shifts shifts(int node, Shift differential, double trialKgS) {
        Change[] slopes = responses[added];
        return new Shifts(
                Shift.tangent(
                        trialKgS,
                        corrected[SUPPLY].pa[node] + differential.at(trialKgS),
                        slopes[SUPPLY].pa[node] + differential.linear()),
                Shift.tangent(trialKgS, corrected[RETURN].pa[node], slopes[RETURN].pa[node]));
    }

    private Pinch byHolder(double[] unknowns, double[] slopes, Pinch elsewhere) {
        Linear kgS = controls.holderKgS(new Tangent(unknowns, 0));
        double slope = kgS.slope(slopes);
        double marginKgS = subject.holderMostKgS - kgS.value - slope * (CoreCase.justOver(elsewhere) - unknowns[added]);
        return marginKgS < 0
                ? CoreCase.backOff(elsewhere, new Pinch(marginKgS, Limit.SOURCE_HEAT, controls.holder), -slope)
                : elsewhere;
    }

    private double[] ringKgS(int line, double stepKgS) {
        int first = subject.core.treePipeCount();
        double[] kgS = new double[subject.core.ringCount()];
        Arrays.setAll(kgS, i -> corrected[line].kgS[first + i] + stepKgS * responses[added][line].kgS[first + i]);
        return kgS;
    }

    /** Whether the step to this trial moved the flows little, and passed no corner of a control's law. */
    private boolean isSolved(Trial trial, double stepKgS, Shifts shifts) {
        double kgS = trial.unknowns[added];
        double shiftPa = Math.abs(shifts.supply.at(kgS)) + Math.abs(shifts.back.at(kgS));
        return missPa(new Tangent(trial.unknowns, stepKgS)) <= MISS_SHARE * (shiftPa + BASE_MISS_PA)
                && lines[SUPPLY].isNear(corrected[SUPPLY], stepKgS, responses[added][SUPPLY], LAST_STEP)
                && lines[RETURN].isNear(corrected[RETURN], stepKgS, responses[added][RETURN], LAST_STEP);
    }

    private double missPa(Tangent tangent) {
        return Arrays.stream(controls.misses(tangent))
                .mapToDouble(miss -> Math.abs(miss.value))
                .reduce(0, Math::max);
    }

    /** The last trial as it was corrected, and so much further along the added flow. */
    private final class Tangent implements CoreControls.Reading {
        private final double[] unknowns;
        private final double stepKgS;

        Tangent(double[] unknowns, double stepKgS) {
            this.unknowns = unknowns;
            this.stepKgS = stepKgS;
        }

        @Override
        public Linear unknown(int index) {
            return Linear.unknown(unknowns, index);
        }

        @Override
        public Linear pressurePa(Line line, int node) {
            Linear pa = read(line, change -> change.pa[node]);
            return line == Line.SUPPLY ? pa.plus(1, unknown(CoreControls.DIFFERENTIAL)) : pa;
        }

        @Override
        public Linear flowKgS(Line line, int pipe) {
            return read(line, change -> change.kgS[pipe]);
        }

        private Linear read(Line line, ToDoubleFunction<Change> figure) {
            double[] slopes = new double[unknowns.length];
            Arrays.setAll(slopes, i -> figure.applyAsDouble(responses[i][line.ordinal()]));
            return new Linear(figure.applyAsDouble(corrected[line.ordinal()]) + stepKgS * slopes[added], slopes);
        }
    }
}
