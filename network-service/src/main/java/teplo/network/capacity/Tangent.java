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
        private final double[][] ringKgS;

        private Trial(double[] unknowns, double[][] ringKgS) {
            this.unknowns = unknowns;
            this.ringKgS = ringKgS;
        }

        Trial times(double factor) {
            return new Trial(
                    times(unknowns, factor),
                    Arrays.stream(ringKgS).map(kgS -> times(kgS, factor)).toArray(double[][]::new));
        }

        private static double[] times(double[] values, double factor) {
            return Arrays.stream(values).map(value -> factor * value).toArray();
        }
    }

    /** By line, after {@link #follow}: the figures at the trial's added flow, and their derivatives by that flow. */
    final Change[] values;

    final Change[] slopes;

    private final Core core;
    private final CoreControls controls;
    private final int added;
    private final CoreLine[] lines = new CoreLine[2];
    private final Change[] corrected;
    /** By unknown and by line. The holder's differential moves nothing but the whole supply, which is not counted here. */
    private final Change[][] responses;

    Tangent(CoreCase subject) {
        core = subject.core;
        controls = subject.controls;
        added = controls.added();
        for (Line line : Line.values()) {
            lines[line.ordinal()] = new CoreLine(core, subject.laws(line));
        }
        corrected = changes();
        responses = IntStream.rangeClosed(0, added).mapToObj(i -> changes()).toArray(Change[][]::new);
        values = added > 1 ? changes() : corrected;
        slopes = added > 1 ? changes() : responses[added];
    }

    private Change[] changes() {
        return new Change[] {new Change(core), new Change(core)};
    }

    Trial nothingAdded() {
        return new Trial(new double[added + 1], new double[2][core.ringCount()]);
    }

    /** Touches a trial whose load is added at a node of the core. Points of earlier trials are void. */
    Point touch(int node, Trial trial) {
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
        return new Point(trial.unknowns, new double[added + 1]);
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

    /** Lets the controls follow the added flow, which is then the only unknown. */
    void follow(Linear.Steps steps) {
        for (int line = 0; added > 1 && line < lines.length; line++) {
            values[line].set(corrected[line]);
            slopes[line].set(responses[added][line]);
            for (int i = CoreControls.DIFFERENTIAL + 1; i < added; i++) {
                values[line].add(steps.now()[i], responses[i][line]);
                slopes[line].add(steps.perUnit()[i], responses[i][line]);
            }
        }
    }

    /** Whether this step of the added flow leaves both lines within a share of the trial's flows. */
    boolean isNear(double stepKgS, double share) {
        return IntStream.range(0, lines.length)
                .allMatch(line -> lines[line].isNear(values[line], stepKgS, slopes[line], share));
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
            double[][] ringKgS = new double[2][core.ringCount()];
            int first = core.treePipeCount();
            for (int line = 0; line < ringKgS.length; line++) {
                System.arraycopy(corrected[line].kgS, first, ringKgS[line], 0, core.ringCount());
                for (int i = CoreControls.DIFFERENTIAL + 1; i <= added; i++) {
                    for (int ring = 0; ring < core.ringCount(); ring++) {
                        ringKgS[line][ring] += steps[i] * responses[i][line].kgS[first + ring];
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
            Arrays.setAll(derivatives, i -> figure.applyAsDouble(responses[i][line.ordinal()]));
            Linear atTrial = new Linear(figure.applyAsDouble(corrected[line.ordinal()]), derivatives);
            return atTrial.plus(atTrial.slope(steps));
        }
    }
}
