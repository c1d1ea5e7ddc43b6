package teplo.network.capacity;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teplo.contracts.study.CapacityResult.Limit;
import teplo.network.capacity.Tangent.Point;
import teplo.network.capacity.Tangent.Trial;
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
    static final double LAST_STEP = 0.025;
    /** The flow in one pipe of a ring may depend little on the added flow, so its limit needs more care. */
    private static final double FINE_STEP = 0.005;

    /** Of the shift in the pressures: by how much an answer may miss a control's law. */
    private static final double MISS_SHARE = 1e-4;
    /** The plain solve meets those laws much more closely. */
    private static final double BASE_MISS_PA = 50;
    /** From one trial to the next, the added flow changes by no more than this factor, but for a first few kg/s. */
    private static final double GROWTH = 8;

    private static final double FIRST_KG_S = 50;
    private static final double LEAST_KG_S = 1e-5;
    /** Of a step: how closely it finds a corner. */
    private static final double CORNER_SHARE = 1e-3;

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
    private final Tangent tangent;
    private final int added;

    CoreSearch(CoreCase subject) {
        this.subject = subject;
        controls = subject.controls;
        tangent = new Tangent(subject);
        added = controls.added();
    }

    /** Whether its equations agree with the plain solve while nothing is added. */
    boolean fitsBase() {
        return missPa(tangent.touch(0, tangent.nothingAdded())) < BASE_MISS_PA;
    }

    /**
     * The most that the core can deliver at one of its nodes, up to a flow. Empty if the method does not converge.
     *
     * @param guess what to try once the tangent with nothing added is known
     */
    Optional<Found> top(int node, double mostKgS, @Nullable Trial guess) {
        return search(node, null, Pinch.none(mostKgS), tangent.nothingAdded(), guess, LAST_STEP);
    }

    /** Likewise at the end of a way from that node. */
    Optional<Pinch> along(int node, SpurMargins.Way way, double mostKgS) {
        return along(node, way, Pinch.none(mostKgS), tangent.nothingAdded(), FINE_STEP);
    }

    /** Likewise from a trial, until a step is no more than this share of the change. */
    Optional<Pinch> along(int node, SpurMargins.Way way, Pinch most, Trial start, double lastStep) {
        return search(node, way, most, start, null, lastStep).map(Found::kgS);
    }

    private Optional<Found> search(
            int node, SpurMargins.@Nullable Way way, Pinch most, Trial start, @Nullable Trial guess, double lastStep) {
        Optional<Step> first = step(node, start);
        Optional<Step> next = guess == null ? first : first.flatMap(unused -> step(node, guess));
        for (int count = 0; count < MOST_STEPS && next.isPresent(); count++) {
            Step step = next.get();
            Pinch spare = step.spare(way, most);
            double stepKgS = Math.max(spare.room(), step.trialKgS / GROWTH) - step.trialKgS;
            boolean byFlow = spare.limit() == Limit.VELOCITY || spare.limit() == Limit.SPECIFIC_LOSS;
            if (step.ends(stepKgS, byFlow ? FINE_STEP : lastStep)) {
                Point end = step.after(stepKgS);
                Step origin = first.orElseThrow();
                return controls.cover(end, step.steps.perUnit)
                        ? Optional.of(new Found(spare, end.trial(), origin.shifts, step.shifts, origin.hasSidesOf(end)))
                        : Optional.empty();
            }
            if (count >= FREE_STEPS) {
                stepKgS = Math.copySign(Math.min(Math.abs(stepKgS), SHORT_STEP * step.trialKgS), stepKgS);
            }
            next = step(node, step.pastFirstCorner(step.after(stepKgS)).trial());
        }
        return Optional.empty();
    }

    private Optional<Step> step(int node, Trial trial) {
        Point here = tangent.touch(node, trial);
        Linear[] misses = controls.misses(here);
        return Optional.ofNullable(Linear.zero(misses)).map(steps -> new Step(node, here, misses, steps));
    }

    private double missPa(Point point) {
        return Arrays.stream(controls.misses(point))
                .mapToDouble(miss -> Math.abs(miss.value))
                .reduce(0, Math::max);
    }

    /** The line from one trial along which the controls keep to their laws. Only its shifts and sides outlast that trial. */
    private final class Step {
        private final double trialKgS;
        private final Linear[] misses;
        private final Linear.Steps steps;
        private final Point settled;
        private final Shift differential;
        private final Shifts shifts;

        Step(int node, Point here, Linear[] misses, Linear.Steps steps) {
            this.misses = misses;
            this.steps = steps;
            trialKgS = here.value(added);
            settled = here.moved(1, steps.now);
            tangent.follow(steps);
            double heldPa = settled.value(CoreControls.DIFFERENTIAL);
            double heldSlope = steps.perUnit[CoreControls.DIFFERENTIAL];
            differential = Shift.tangent(trialKgS, heldPa, heldSlope);
            shifts = new Shifts(shift(Line.SUPPLY, node, heldPa, heldSlope), shift(Line.RETURN, node, 0, 0));
        }

        private Shift shift(Line line, int node, double pa, double slope) {
            return Shift.tangent(
                    trialKgS, pa + tangent.values.of(line).pa[node], slope + tangent.slopes.of(line).pa[node]);
        }

        Point after(double stepKgS) {
            return settled.moved(stepKgS, steps.perUnit);
        }

        /** The added flow at which it meets the first limit. */
        Pinch spare(SpurMargins.@Nullable Way way, Pinch most) {
            double reachKgS = Math.max(FIRST_KG_S, GROWTH * trialKgS);
            Pinch spare = byHolder(reachKgS < most.room() ? Pinch.none(reachKgS) : most);
            spare = subject.byNodes(tangent.values, tangent.slopes, differential, trialKgS, spare);
            for (Line line : Line.values()) {
                spare = subject.byPipes(line, tangent.values.of(line), tangent.slopes.of(line), trialKgS, spare);
            }
            return way == null ? spare : way.spareKgS(shifts.supply, shifts.back, spare);
        }

        private Pinch byHolder(Pinch elsewhere) {
            Linear kgS = controls.holderKgS(settled);
            double slope = kgS.slope(steps.perUnit);
            double marginKgS = subject.holderMostKgS - kgS.value - slope * (CoreCase.justOver(elsewhere) - trialKgS);
            return marginKgS < 0
                    ? CoreCase.backOff(elsewhere, new Pinch(marginKgS, Limit.SOURCE_HEAT, controls.holder), -slope)
                    : elsewhere;
        }

        /** Whether it moves the flows by this share at most, and leaves the controls as their laws have them. */
        boolean ends(double stepKgS, double share) {
            double kgS = trialKgS + stepKgS;
            double shiftPa = Math.abs(shifts.supply.at(kgS)) + Math.abs(shifts.back.at(kgS));
            return Math.abs(stepKgS) <= share * trialKgS + LEAST_KG_S
                    && missPa(after(stepKgS)) <= MISS_SHARE * (shiftPa + BASE_MISS_PA)
                    && tangent.isNear(stepKgS, share);
        }

        /**
         * A tangent says nothing beyond a corner of a control's law, so a step ends just past the first that it meets.
         * Whole steps could jump to and fro for ever.
         */
        Point pastFirstCorner(Point end) {
            if (hasSidesOf(end)) {
                return end;
            }
            double before = 0;
            double past = 1;
            while (past - before > CORNER_SHARE) {
                double middle = (before + past) / 2;
                if (hasSidesOf(end.share(middle))) {
                    before = middle;
                } else {
                    past = middle;
                }
            }
            return end.share(Math.min(1, past + CORNER_SHARE));
        }

        boolean hasSidesOf(Point other) {
            Linear[] others = controls.misses(other);
            return IntStream.range(0, misses.length).allMatch(i -> misses[i].sides == others[i].sides);
        }
    }
}
