package teplo.network.surge;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import teplo.contracts.project.GroundLevel;
import teplo.contracts.study.SurgeResult.Envelope;
import teplo.network.model.Line;
import teplo.physics.Water;

/**
 * Keeps the least and the highest pressure at each node, and along each column at its points and its bends. A column's
 * gauges are numbered in order, from its pipe's first node. It belongs to one study.
 */
final class Gauges {
    /** A pressure that is set at a limit meets it only so closely. */
    static final double ROUNDING_KPA = 0.01;

    private final Grid grid;
    private final Waves waves;
    private final Junctions junctions;
    private final int[] nodes;
    private final double supplyBoilsPa;
    private final double returnBoilsPa;
    private final int[] firstGauge;

    /** By gauge: where it is in its pipe, the point before it, its way to the next, and the weight of its rise. */
    private final double[] share;

    private final int[] point;
    private final double[] onward;
    private final double[] risePa;

    /** By gauge, and after those by the junctions at nodes. */
    private final double[] leastPa;

    private final double[] mostPa;
    private final double[] firstPa;
    private double boilsAtS = Double.NaN;

    /** Takes the first reading. */
    Gauges(FirstState first, Grid grid, Waves waves, Junctions junctions) {
        this.grid = grid;
        this.waves = waves;
        this.junctions = junctions;
        nodes = first.reachedNodes().toArray();
        supplyBoilsPa = 1000 * (first.boilsKpa(Line.SUPPLY) - ROUNDING_KPA);
        returnBoilsPa = 1000 * (first.boilsKpa(Line.RETURN) - ROUNDING_KPA);
        firstGauge = new int[grid.columnCount() + 1];
        for (int c = 0; c < grid.columnCount(); c++) {
            int bends = Ground.of(first.model(), grid.pipe(c)).levels().size() - 2;
            firstGauge[c + 1] = firstGauge[c] + grid.reaches(c) + 1 + bends;
        }
        int count = firstGauge[grid.columnCount()];
        share = new double[count];
        point = new int[count];
        onward = new double[count];
        risePa = new double[count];
        IntStream.range(0, grid.columnCount()).forEach(c -> place(first, c));
        leastPa = new double[count + 2 * first.model().nodeCount()];
        mostPa = new double[leastPa.length];
        Arrays.fill(leastPa, Double.POSITIVE_INFINITY);
        Arrays.fill(mostPa, Double.NEGATIVE_INFINITY);
        read(0);
        firstPa = leastPa.clone();
    }

    private void place(FirstState first, int column) {
        Ground ground = Ground.of(first.model(), grid.pipe(column));
        int reaches = grid.reaches(column);
        double weightPaM = Water.densityKgM3(first.waterC(grid.line(column))) * Water.GRAVITY_MS2;
        List<GroundLevel> levels = ground.cut(reaches);
        for (int i = 0; i < levels.size(); i++) {
            int gauge = firstGauge[column] + i;
            share[gauge] = levels.get(i).share();
            int reach = Math.min(reaches - 1, (int) (share[gauge] * reaches));
            point[gauge] = grid.firstPoint(column) + reach;
            onward[gauge] = share[gauge] * reaches - reach;
            risePa[gauge] = weightPaM * ground.riseM(levels.get(i));
        }
    }

    void read(double timeS) {
        for (int c = 0; c < grid.columnCount(); c++) {
            double lineBoilsPa = boilsPa(grid.line(c));
            for (int gauge = firstGauge[c]; gauge < firstGauge[c + 1]; gauge++) {
                double beforePa = waves.pressurePa(point[gauge]);
                double slopePa = waves.pressurePa(point[gauge] + 1) - beforePa;
                note(gauge, beforePa + onward[gauge] * slopePa - risePa[gauge], lineBoilsPa, timeS);
            }
        }
        for (int node : nodes) {
            read(node, Line.SUPPLY, timeS);
            read(node, Line.RETURN, timeS);
        }
    }

    private void read(int node, Line line, double timeS) {
        int junction = Junctions.at(node, line);
        note(share.length + junction, junctions.pressurePa(junction), boilsPa(line), timeS);
    }

    private double boilsPa(Line line) {
        return line == Line.SUPPLY ? supplyBoilsPa : returnBoilsPa;
    }

    private void note(int gauge, double pressurePa, double lineBoilsPa, double timeS) {
        if (pressurePa < leastPa[gauge]) {
            leastPa[gauge] = pressurePa;
            if (pressurePa < lineBoilsPa && Double.isNaN(boilsAtS)) {
                boilsAtS = timeS;
            }
        }
        if (pressurePa > mostPa[gauge]) {
            mostPa[gauge] = pressurePa;
        }
    }

    OptionalDouble boilsAtS() {
        return Double.isNaN(boilsAtS) ? OptionalDouble.empty() : OptionalDouble.of(boilsAtS);
    }

    /** What one place has seen. */
    record Reading(double firstKpa, Envelope envelope) {}

    Reading atNode(int node, Line line) {
        int gauge = share.length + Junctions.at(node, line);
        return between(gauge, gauge, 0);
    }

    /** Over all its points. */
    Envelope ofPipe(int pipe, Line line) {
        int column = grid.column(pipe, line);
        int from = firstGauge[column];
        int to = firstGauge[column + 1];
        return new Envelope(
                Arrays.stream(leastPa, from, to).min().orElseThrow() / 1000,
                Arrays.stream(mostPa, from, to).max().orElseThrow() / 1000);
    }

    /** At a share of a pipe's length, between the gauges on either side. */
    Reading inPipe(int pipe, Line line, double atShare) {
        int column = grid.column(pipe, line);
        int found = Arrays.binarySearch(share, firstGauge[column], firstGauge[column + 1], atShare);
        if (found >= 0) {
            return between(found, found, 0);
        }
        int after = -found - 1;
        return between(after - 1, after, (atShare - share[after - 1]) / (share[after] - share[after - 1]));
    }

    private Reading between(int from, int to, double part) {
        return new Reading(
                kpa(firstPa, from, to, part), new Envelope(kpa(leastPa, from, to, part), kpa(mostPa, from, to, part)));
    }

    private static double kpa(double[] valuesPa, int from, int to, double part) {
        return (valuesPa[from] + part * (valuesPa[to] - valuesPa[from])) / 1000;
    }
}
