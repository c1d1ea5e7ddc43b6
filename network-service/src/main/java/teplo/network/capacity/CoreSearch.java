package teplo.network.capacity;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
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
    private static final int MOST_STEPS = 60;
    /** If these have not led to the answer, each further step changes the added flow by a small share at most. */
    private static final int FREE_STEPS = 16;

    private static final double SHORT_STEP = 0.2;
    /** A step of this share of the change leaves an error of about its square. */
    private static final double LAST_STEP = 0.025;
    /** The flow in one pipe of a ring may depend little on the added flow, so its limit needs more care. */
    private static final double LAST_STEP_BY_FLOW = 0.005;

    private static final double MISS_SHARE = 1e-4;
    /** The plain solve meets the equations of the controls much more closely. */
    private static final double BASE_MISS_PA = 50;
    /** From one trial to the next, the added flow changes by no more than this factor, but for a first few kg/s. */
    private static final double GROWTH = 8;

    private static final double FIRST_KG_S = 50;
    private static final double LEAST_KG_S = 1e-5;
    /** Of a step: how closely it finds a corner. */
    private static final double CORNER_SHARE = 1e-3;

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

    /**
     * A spare flow, with the tangents of the first trial and of the last.
     *
     * @param smooth whether every control follows the same part of its law in both
     */
    record Found(Pinch kgS, Trial solution, Shifts first, Shifts last, boolean smooth) {}

    private final CoreCase subject;
    private final CoreControls controls;
    private final int added;
    private final CoreLine[] lines = new CoreLine[2];
    private final Change[] corrected = new Change[2];
    /** By unknown and by line, the derivatives. The holder's differential has none but its own. */
    private final Change[][] responses;
    /** By line, the tangent along which the controls keep to their laws. */
    private final Change[] values;

    private final Change[] slopes;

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
        values = added > 1 ? new Change[] {new Change(subject.core), new Change(subject.core)} : corrected;
        slopes = added > 1 ? new Change[] {new Change(subject.core), new Change(subject.core)} : responses[added];
    }

    Trial nothingAdded() {
        return new Trial(new double[added + 1], new double[2][subject.core.ringCount()]);
    }

    /** Whether its equations agree with the plain solve while nothing is added. */
    boolean fitsBase() {
        Trial trial = nothingAdded();
        linearise(0, trial);
        return missPa(new Tangent(trial.unknowns)) < BASE_MISS_PA;
    }

    /**
     * The most that the core can deliver at one of its nodes, up to a flow. Empty if the method does not converge.
     *
     * @param guess what to try once the tangent with nothing added is known
     */
    Optional<Found> top(int node, double mostKgS, @Nullable Trial guess) {
        return search(node, null, Pinch.none(mostKgS), nothingAdded(), guess, LAST_STEP);
    }

    /** Likewise at the end of a way from that node. It ends with a step that is no more than this share of the change. */
    Optional<Pinch> along(int node, SpurMargins.Way way, Pinch most, Trial start, double lastStep) {
        return search(node, way, most, start, null, lastStep).map(Found::kgS);
    }

    private Optional<Found> search(
            int node, SpurMargins.@Nullable Way way, Pinch most, Trial start, @Nullable Trial guess, double lastStep) {
        Trial trial = start;
        Shifts first = null;
        Linear[] firstMisses = null;
        for (int count = 0; count < MOST_STEPS; count++) {
            double trialKgS = trial.unknowns[added];
            linearise(node, trial);
            Tangent here = new Tangent(trial.unknowns);
            Linear[] misses = controls.misses(here);
            Linear.Steps steps = Linear.zero(misses);
            if (steps == null) {
                break;
            }
            Tangent settled = here.moved(1, steps.now());
            for (Line line : Line.values()) {
                combine(line.ordinal(), steps);
            }
            Shift differential = Shift.tangent(
                    trialKgS, settled.value(CoreControls.DIFFERENTIAL), steps.perUnit()[CoreControls.DIFFERENTIAL]);
            Shifts shifts = shifts(node, differential, trialKgS);
            if (first == null || firstMisses == null) {
                first = shifts;
                firstMisses = misses;
                if (guess != null) {
                    trial = guess;
                    continue;
                }
            }

            double reachKgS = Math.max(FIRST_KG_S, GROWTH * trialKgS);
            Pinch spare = byHolder(settled, steps, reachKgS < most.room() ? Pinch.none(reachKgS) : most);
            spare = subject.byNodes(values, slopes, differential, trialKgS, spare);
            for (Line line : Line.values()) {
                spare = subject.byPipes(line, values[line.ordinal()], slopes[line.ordinal()], trialKgS, spare);
            }
            spare = way == null ? spare : way.spareKgS(shifts.supply, shifts.back, spare);

            double stepKgS = Math.max(spare.room(), trialKgS / GROWTH) - trialKgS;
            if (count >= FREE_STEPS) {
                stepKgS = Math.copySign(Math.min(Math.abs(stepKgS), SHORT_STEP * trialKgS), stepKgS);
            }
            Tangent there = settled.moved(stepKgS, steps.perUnit());
            if (Boolean.getBoolean("tr") && node == Integer.getInteger("nd") && count < 25) System.out.println(count+" "+spare+Arrays.toString(Arrays.stream(trial.unknowns).map(x->Math.round(x*1000)/1000.).toArray()));//TRACE
            COUNT.increment();//TRACE
            boolean byFlow = spare.limit() == Limit.VELOCITY || spare.limit() == Limit.SPECIFIC_LOSS;
            double share = byFlow && way == null ? LAST_STEP_BY_FLOW : lastStep;
            if (Math.abs(stepKgS) <= share * trialKgS + LEAST_KG_S && isSolved(there, stepKgS, shifts, share)) {
                return controls.cover(there)
                        ? Optional.of(new Found(spare, there.trial(), first, shifts, onSameSides(firstMisses, there)))
                        : Optional.empty();
            }
            trial = pastFirstCorner(here, misses, there).trial();
        }
        return Optional.empty();
    }
    static final java.util.concurrent.atomic.LongAdder COUNT = new java.util.concurrent.atomic.LongAdder();//TRACE

    /**
     * A tangent says nothing beyond a corner of a control's law, so a step ends just past the first that it meets
     * (Katzenelson, Bell System Technical Journal 44, 1965). Whole steps could jump to and fro for ever.
     */
    private Tangent pastFirstCorner(Tangent here, Linear[] misses, Tangent there) {
        if (onSameSides(misses, there)) {
            return there;
        }
        double before = 0;
        double past = 1;
        while (past - before > CORNER_SHARE) {
            double middle = (before + past) / 2;
            if (onSameSides(misses, here.moved(middle, there.steps))) {
                before = middle;
            } else {
                past = middle;
            }
        }
        return here.moved(Math.min(1, past + CORNER_SHARE), there.steps);
    }

    private boolean onSameSides(Linear[] misses, Tangent other) {
        Linear[] others = controls.misses(other);
        return IntStream.range(0, misses.length).allMatch(i -> misses[i].sides == others[i].sides);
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
    private void combine(int line, Linear.Steps steps) {
        if (added > 1) {
            values[line].set(corrected[line]);
            slopes[line].set(responses[added][line]);
        }
        for (int i = CoreControls.DIFFERENTIAL + 1; i < added; i++) {
            values[line].add(steps.now()[i], responses[i][line]);
            slopes[line].add(steps.perUnit()[i], responses[i][line]);
        }
    }

    private Shifts shifts(int node, Shift differential, double trialKgS) {
        return new Shifts(
                Shift.tangent(
                        trialKgS,
                        values[SUPPLY].pa[node] + differential.at(trialKgS),
                        slopes[SUPPLY].pa[node] + differential.linear()),
                Shift.tangent(trialKgS, values[RETURN].pa[node], slopes[RETURN].pa[node]));
    }

    private Pinch byHolder(Tangent settled, Linear.Steps steps, Pinch elsewhere) {
        Linear kgS = controls.holderKgS(settled);
        double slope = kgS.slope(steps.perUnit());
        double marginKgS =
                subject.holderMostKgS - kgS.value - slope * (CoreCase.justOver(elsewhere) - settled.value(added));
        return marginKgS < 0
                ? CoreCase.backOff(elsewhere, new Pinch(marginKgS, Limit.SOURCE_HEAT, controls.holder), -slope)
                : elsewhere;
    }

    /** Whether the step to this point moves the flows little, and leaves the controls as their laws have them. */
    private boolean isSolved(Tangent there, double stepKgS, Shifts shifts, double share) {
        double kgS = there.value(added);
        double shiftPa = Math.abs(shifts.supply.at(kgS)) + Math.abs(shifts.back.at(kgS));
        return missPa(there) <= MISS_SHARE * (shiftPa + BASE_MISS_PA)
                && lines[SUPPLY].isNear(values[SUPPLY], stepKgS, slopes[SUPPLY], share)
                && lines[RETURN].isNear(values[RETURN], stepKgS, slopes[RETURN], share);
    }

    private double missPa(Tangent tangent) {
        return Arrays.stream(controls.misses(tangent))
                .mapToDouble(miss -> Math.abs(miss.value))
                .reduce(0, Math::max);
    }

    /** A point on the tangent of the last trial: that trial as it was corrected, with its unknowns moved by some steps. */
    private final class Tangent implements CoreControls.Reading {
        private final double[] unknowns;
        private final double[] steps;

        Tangent(double[] unknowns) {
            this(unknowns, new double[unknowns.length]);
        }

        private Tangent(double[] unknowns, double[] steps) {
            this.unknowns = unknowns;
            this.steps = steps;
        }

        Tangent moved(double times, double[] by) {
            double[] sums = new double[steps.length];
            Arrays.setAll(sums, i -> steps[i] + times * by[i]);
            return new Tangent(unknowns, sums);
        }

        double value(int unknown) {
            return unknowns[unknown] + steps[unknown];
        }

        Trial trial() {
            double[][] ringKgS = new double[2][subject.core.ringCount()];
            int first = subject.core.treePipeCount();
            for (int line = 0; line < ringKgS.length; line++) {
                System.arraycopy(corrected[line].kgS, first, ringKgS[line], 0, ringKgS[line].length);
                for (int i = CoreControls.DIFFERENTIAL + 1; i <= added; i++) {
                    for (int ring = 0; ring < ringKgS[line].length; ring++) {
                        ringKgS[line][ring] += steps[i] * responses[i][line].kgS[first + ring];
                    }
                }
            }
            return new Trial(IntStream.rangeClosed(0, added).mapToDouble(this::value).toArray(), ringKgS);
        }

        @Override
        public Linear unknown(int index) {
            return Linear.unknown(unknowns, index).plus(steps[index]);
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
            double[] derivatives = new double[unknowns.length];
            Arrays.setAll(derivatives, i -> figure.applyAsDouble(responses[i][line.ordinal()]));
            Linear atTrial = new Linear(figure.applyAsDouble(corrected[line.ordinal()]), derivatives);
            return atTrial.plus(atTrial.slope(steps));
        }
    }
}
