package teplo.network.capacity;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import teplo.network.capacity.CoreLine.Change;
import teplo.network.model.Line;

/** Both lines of a core, made linear in the unknowns of {@link CoreControls} about one trial at a time. For one thread. */
final class Tangent {
    /** A guess: the unknowns and, by line, how much more the pipes that close rings carry. */
    static final class Trial {
        private final double[] unknowns;
        private final Both<double[]> ringKgS;

        private Trial(double[] unknowns, Both<double[]> ringKgS) {
            this.unknowns = unknowns;
            this.ringKgS = ringKgS;
        }

        Trial times(double factor) {
            return new Trial(times(unknowns, factor), Both.each(line -> times(ringKgS.of(line), factor)));
        }

        private static double[] times(double[] values, double factor) {
            return Arrays.stream(values).map(value -> factor * value).toArray();
        }
    }

    /** By line, after {@link #follow}: the figures at the trial's added flow, and their derivatives by that flow. */
    final Both<Change> values;

    final Both<Change> slopes;

    private final Core core;
    private final CoreControls controls;
    private final int added;
    private final Both<CoreLine> lines;
    private final Both<Change> corrected;
    /** By unknown and by line. The holder's differential moves nothing but the whole supply, which is not counted here. */
    private final List<Both<Change>> responses;

    Tangent(CoreCase subject) {
        core = subject.core;
        controls = subject.controls;
        added = controls.added();
        lines = Both.each(line -> new CoreLine(core, subject.laws(line)));
        corrected = changes();
        responses = IntStream.rangeClosed(0, added).mapToObj(i -> changes()).toList();
        values = controls.holderAlone() ? corrected : changes();
        slopes = controls.holderAlone() ? responses.get(added) : changes();
    }

    private Both<Change> changes() {
        return Both.each(line -> new Change(core));
    }

    private Both<double[]> noRingFlows() {
        return Both.each(line -> new double[core.ringCount()]);
    }

    Trial nothingAdded() {
        return new Trial(new double[added + 1], noRingFlows());
    }

    /** Touches a trial whose load is added at a node of the core. Points of earlier trials are void. */
    Point touch(int node, Trial trial) {
        List<CoreControls.Push> pushes = controls.pushes(node, trial.unknowns);
        push(pushes, amount -> amount.value);
        for (Line line : Line.values()) {
            lines.of(line).linearise(trial.ringKgS.of(line), corrected.of(line));
        }
        for (int i = CoreControls.DIFFERENTIAL + 1; i <= added; i++) {
            int unknown = i;
            push(pushes, amount -> amount.slope(unknown));
            for (Line line : Line.values()) {
                lines.of(line).respond(responses.get(unknown).of(line));
            }
        }
        return new Point(trial.unknowns, new double[added + 1]);
    }

    private void push(List<CoreControls.Push> pushes, ToDoubleFunction<Linear> part) {
        for (CoreControls.Push push : pushes) {
            CoreLine line = lines.of(push.line());
            if (push.rise()) {
                line.lift(push.place(), part.applyAsDouble(push.amount()));
            } else {
                line.draw(push.place(), part.applyAsDouble(push.amount()));
            }
        }
    }

    /** Lets the controls follow the added flow, which is then the only unknown. */
    void follow(Linear.Steps steps) {
        if (controls.holderAlone()) {
            return;
        }
        for (Line line : Line.values()) {
            values.of(line).set(corrected.of(line));
            slopes.of(line).set(responses.get(added).of(line));
            for (int i = CoreControls.DIFFERENTIAL + 1; i < added; i++) {
                values.of(line).add(steps.now[i], responses.get(i).of(line));
                slopes.of(line).add(steps.perUnit[i], responses.get(i).of(line));
            }
        }
    }

    /** Whether this step of the added flow leaves both lines within a share of the trial's flows. */
    boolean isNear(double stepKgS, double share) {
        return Arrays.stream(Line.values())
                .allMatch(line -> lines.of(line).isNear(values.of(line), stepKgS, slopes.of(line), share));
    }

    /** The trial as Newton's method corrects it, with its unknowns moved by some steps. */
    final class Point implements CoreControls.Reading {
        private final double[] unknowns;
        private final double[] steps;

        private Point(double[] unknowns, double[] steps) {
            this.unknowns = unknowns;
            this.steps = steps;
        }

        Point moved(double times, double[] by) {
            double[] sums = new double[steps.length];
            Arrays.setAll(sums, i -> steps[i] + times * by[i]);
            return new Point(unknowns, sums);
        }

        /** So much of the way to it from the trial. */
        Point share(double share) {
            return moved(share - 1, steps);
        }

        double value(int unknown) {
            return unknowns[unknown] + steps[unknown];
        }

        Trial trial() {
            Both<double[]> ringKgS = noRingFlows();
            int first = core.treePipeCount();
            for (Line line : Line.values()) {
                System.arraycopy(corrected.of(line).kgS, first, ringKgS.of(line), 0, core.ringCount());
                for (int i = CoreControls.DIFFERENTIAL + 1; i <= added; i++) {
                    for (int ring = 0; ring < core.ringCount(); ring++) {
                        ringKgS.of(line)[ring] += steps[i] * responses.get(i).of(line).kgS[first + ring];
                    }
                }
            }
            return new Trial(
                    IntStream.rangeClosed(0, added).mapToDouble(this::value).toArray(), ringKgS);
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
            Arrays.setAll(
                    derivatives, i -> figure.applyAsDouble(responses.get(i).of(line)));
            Linear atTrial = new Linear(figure.applyAsDouble(corrected.of(line)), derivatives);
            return atTrial.plus(atTrial.slope(steps));
        }
    }
}
