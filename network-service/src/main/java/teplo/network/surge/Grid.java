package teplo.network.surge;

import static teplo.text.Quantity.TIME_SECONDS;

import java.util.Arrays;
import java.util.stream.IntStream;
import teplo.contracts.input.Refusal;
import teplo.contracts.study.SurgeRequest;
import teplo.network.model.Line;
import teplo.network.pipe.Tube;
import teplo.physics.Water;
import teplo.text.Message;

/**
 * The lines of the live pipes, cut into reaches that a wave crosses in one step. A column is one line of one pipe; its
 * points are numbered on from those of the column before, from the pipe's first node to its second. Immutable.
 */
final class Grid {
    /** In both lines together. */
    static final int MOST_REACHES = 1_000_000;

    static final long MOST_REACH_STEPS = 3_000_000_000L;

    /** A source or a device takes as long to step as so many reaches. */
    static final int REACHES_PER_PASSAGE = 200;

    static final double PLASTIC_MODULUS_PA = 8e8;
    private static final double STEEL_MODULUS_PA = 2e11;
    private static final double WATER_MODULUS_PA = 2.2e9;

    private final int[] pipes;
    private final double[] waveSpeedMS;
    private final int[] firstPoint;
    private final double stepS;
    private final int stepCount;

    /** Refuses a study that is too large. */
    Grid(FirstState first, SurgeRequest request) {
        pipes = first.livePipes().toArray();
        stepS = request.stepS();
        stepCount = (int) Math.max(1, Math.rint(request.durationS() / stepS));
        Double givenMS = request.waveSpeedMS();
        waveSpeedMS = IntStream.range(0, columnCount())
                .mapToDouble(c -> givenMS != null ? givenMS : ownSpeedMS(first, pipe(c), line(c)))
                .toArray();
        double[] reaches = IntStream.range(0, columnCount())
                .mapToDouble(c -> Math.max(1, Math.rint(first.model().lengthM(pipe(c)) / reachM(c))))
                .toArray();
        limit(
                Arrays.stream(reaches).sum(),
                first.model().sourceCount() + first.model().devices().size());
        firstPoint = new int[columnCount() + 1];
        for (int c = 0; c < reaches.length; c++) {
            firstPoint[c + 1] = firstPoint[c] + (int) reaches[c] + 1;
        }
    }

    /** Korteweg's, for a thin elastic wall. */
    private static double ownSpeedMS(FirstState first, int pipe, Line line) {
        Tube tube = first.tube(pipe);
        double modulusPa = first.model().spec(pipe).plastic() ? PLASTIC_MODULUS_PA : STEEL_MODULUS_PA;
        double yielding = 1 + WATER_MODULUS_PA * tube.boreMm() / (modulusPa * tube.wallMm());
        return Math.sqrt(WATER_MODULUS_PA / Water.densityKgM3(first.waterC(line)) / yielding);
    }

    private void limit(double reaches, int passages) {
        if (reaches > MOST_REACHES) {
            throw Refusal.of(
                    "stepS",
                    Message.of("surge.too-many-reaches")
                            .count("reaches", (long) reaches)
                            .count("most", MOST_REACHES));
        }
        double work = reaches + (double) REACHES_PER_PASSAGE * passages;
        if (work * stepCount > MOST_REACH_STEPS) {
            throw Refusal.of(
                    "durationS",
                    Message.of("surge.too-long")
                            .count("reaches", (int) reaches)
                            .quantity("most", TIME_SECONDS, Math.floor(MOST_REACH_STEPS / work * stepS)));
        }
    }

    double stepS() {
        return stepS;
    }

    int stepCount() {
        return stepCount;
    }

    /** Each pipe has two: its supply, and next its return. */
    int columnCount() {
        return 2 * pipes.length;
    }

    int pipe(int column) {
        return pipes[column / 2];
    }

    Line line(int column) {
        return column % 2 == 0 ? Line.SUPPLY : Line.RETURN;
    }

    /** Of a live pipe. */
    int column(int pipe, Line line) {
        return 2 * Arrays.binarySearch(pipes, pipe) + (line == Line.SUPPLY ? 0 : 1);
    }

    double waveSpeedMS(int column) {
        return waveSpeedMS[column];
    }

    /** What a wave crosses in a step. */
    double reachM(int column) {
        return waveSpeedMS[column] * stepS;
    }

    int pointCount() {
        return firstPoint[columnCount()];
    }

    int firstPoint(int column) {
        return firstPoint[column];
    }

    int lastPoint(int column) {
        return firstPoint[column + 1] - 1;
    }

    int reaches(int column) {
        return lastPoint(column) - firstPoint(column);
    }
}
