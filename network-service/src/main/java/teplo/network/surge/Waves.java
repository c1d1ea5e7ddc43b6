package teplo.network.surge;

import teplo.contracts.calculation.Worksheet;
import teplo.network.model.Line;
import teplo.network.model.NetworkModel;
import teplo.network.pipe.Tube;
import teplo.physics.Water;

/**
 * Pressures and flows at the points of a {@link Grid}, stepped on along the characteristics. Friction takes the new flow
 * times the old, which is stable at any loss. It belongs to one study.
 */
final class Waves {
    /** The friction of slower water would be that of laminar flow, which a wave soon ends. */
    private static final double LEAST_VELOCITY_MS = 0.1;

    private final Grid grid;
    private final Junctions junctions;
    private final double[] pressurePa;
    private final double[] flowKgS;

    /** By column, as are the next two. */
    private final double[] impedance;

    private final double[] friction;

    /** The water's weight over one reach, with whatever else of the first fall its friction does not give. */
    private final double[] liftPa;

    /** By end, two to a column: the junction, and what it would get at no pressure and gets less for each pascal. */
    private final int[] junction;

    private final double[] offeredKgS;
    private final double[] admittance;

    Waves(FirstState first, Grid grid, Junctions junctions) {
        this.grid = grid;
        this.junctions = junctions;
        pressurePa = new double[grid.pointCount()];
        flowKgS = new double[grid.pointCount()];
        impedance = new double[grid.columnCount()];
        friction = new double[grid.columnCount()];
        liftPa = new double[grid.columnCount()];
        junction = new int[2 * grid.columnCount()];
        offeredKgS = new double[junction.length];
        admittance = new double[junction.length];
        Worksheet quiet = Worksheet.quiet();
        for (int c = 0; c < grid.columnCount(); c++) {
            fill(first, c, quiet);
        }
    }

    private void fill(FirstState first, int column, Worksheet quiet) {
        NetworkModel model = first.model();
        int pipe = grid.pipe(column);
        Line line = grid.line(column);
        int reaches = grid.reaches(column);
        Tube tube = first.tube(pipe);
        double waterC = first.waterC(line);
        double firstKgS = first.flowKgS(pipe, line);
        double ratedKgS = Math.max(Math.abs(firstKgS), LEAST_VELOCITY_MS * Water.densityKgM3(waterC) * tube.areaM2());
        double lossKpa = model.law(pipe)
                .at(tube, model.lengthM(pipe), ratedKgS, waterC, quiet)
                .dropKpa();
        junction[2 * column] = junctions.atEnd(pipe, line, model.from(pipe));
        junction[2 * column + 1] = junctions.atEnd(pipe, line, model.to(pipe));
        double fromPa = junctions.pressurePa(junction[2 * column]);
        double fallPa = (fromPa - junctions.pressurePa(junction[2 * column + 1])) / reaches;
        impedance[column] = grid.waveSpeedMS(column) / tube.areaM2();
        friction[column] = 1000 * lossKpa / (ratedKgS * ratedKgS * reaches);
        liftPa[column] = fallPa - friction[column] * firstKgS * Math.abs(firstKgS);
        for (int i = 0; i <= reaches; i++) {
            pressurePa[grid.firstPoint(column) + i] = fromPa - i * fallPa;
            flowKgS[grid.firstPoint(column) + i] = firstKgS;
        }
    }

    double pressurePa(int point) {
        return pressurePa[point];
    }

    /** Takes one step, which ends at this time. */
    void advance(double timeS) {
        junctions.clear();
        for (int c = 0; c < impedance.length; c++) {
            carry(c);
        }
        junctions.settle(timeS);
        for (int c = 0; c < impedance.length; c++) {
            flowKgS[grid.firstPoint(c)] = -leavingKgS(2 * c, grid.firstPoint(c));
            flowKgS[grid.lastPoint(c)] = leavingKgS(2 * c + 1, grid.lastPoint(c));
        }
    }

    /** Steps a column's inner points on in place, and tells its two junctions what arrives there. */
    private void carry(int column) {
        int first = grid.firstPoint(column);
        int last = grid.lastPoint(column);
        double z = impedance[column];
        double r = friction[column];
        double lift = liftPa[column];
        offer(2 * column, pressurePa[first + 1] - z * flowKgS[first + 1] + lift, z + r * Math.abs(flowKgS[first + 1]));
        double forwardPa = pressurePa[first] + z * flowKgS[first] - lift;
        double forwardSlope = z + r * Math.abs(flowKgS[first]);
        for (int i = first + 1; i < last; i++) {
            double backwardPa = pressurePa[i + 1] - z * flowKgS[i + 1] + lift;
            double backwardSlope = z + r * Math.abs(flowKgS[i + 1]);
            double newKgS = (forwardPa - backwardPa) / (forwardSlope + backwardSlope);
            double newPa = forwardPa - forwardSlope * newKgS;
            forwardPa = pressurePa[i] + z * flowKgS[i] - lift;
            forwardSlope = z + r * Math.abs(flowKgS[i]);
            pressurePa[i] = newPa;
            flowKgS[i] = newKgS;
        }
        offer(2 * column + 1, forwardPa, forwardSlope);
    }

    private void offer(int end, double stoppedPa, double slope) {
        admittance[end] = 1 / slope;
        offeredKgS[end] = stoppedPa * admittance[end];
        junctions.offer(junction[end], offeredKgS[end], admittance[end]);
    }

    /** Gives an end its junction's pressure, and says what then leaves the column there. */
    private double leavingKgS(int end, int point) {
        pressurePa[point] = junctions.pressurePa(junction[end]);
        return offeredKgS[end] - admittance[end] * pressurePa[point];
    }
}
