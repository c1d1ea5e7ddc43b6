package teplo.network.circuit;

import java.util.Arrays;

/**
 * The pattern of the sparse L D L' factor for a network of linear conductances between junctions and a ground.
 *
 * <p>Each pivot is formed as the sum of the conductances still at its junction (the idea of Grassmann, Taksar and
 * Heyman, Operations Research 33, 1985). Nothing is subtracted, so pivots stay accurate however unequal the pipes are.
 */
public final class NodalMatrix {
    private final int size;
    private final int[] step;
    private final int[] columnStart;
    private final int[] rowOfEntry;
    private final int[] rowStart;
    private final int[] columnInRow;
    private final int[] entryInRow;
    /** Where each edge's conductance goes: an entry, or after these a junction's tie to ground, or last, nowhere. */
    private final int[] slotOfEdge;

    /** Junctions are numbered from 0 to size - 1, and the ground is {@code size}. */
    public NodalMatrix(int size, int[] from, int[] to) {
        this.size = size;
        MinimumDegree ordering = new MinimumDegree(size, from, to);
        step = new int[size + 1];
        Arrays.setAll(step, junction -> junction < size ? ordering.step(junction) : size);
        columnStart = new int[size + 1];
        Arrays.setAll(columnStart, ordering::columnStart);
        rowStart = new int[size + 1];
        rowOfEntry = new int[columnStart[size]];
        columnInRow = new int[rowOfEntry.length];
        entryInRow = new int[rowOfEntry.length];
        listRows(ordering);
        sortColumns();
        slotOfEdge = new int[from.length];
        Arrays.setAll(slotOfEdge, edge -> slot(step[from[edge]], step[to[edge]]));
    }

    /** The number of entries below the factor's diagonal. */
    public int entryCount() {
        return rowOfEntry.length;
    }

    private void listRows(MinimumDegree ordering) {
        for (int entry = 0; entry < entryCount(); entry++) {
            rowStart[ordering.row(entry) + 1]++;
        }
        for (int row = 0; row < size; row++) {
            rowStart[row + 1] += rowStart[row];
        }
        int[] free = rowStart.clone();
        for (int column = 0; column < size; column++) {
            for (int entry = columnStart[column]; entry < columnStart[column + 1]; entry++) {
                columnInRow[free[ordering.row(entry)]++] = column;
            }
        }
    }

    private void sortColumns() {
        int[] free = columnStart.clone();
        for (int row = 0; row < size; row++) {
            for (int item = rowStart[row]; item < rowStart[row + 1]; item++) {
                int entry = free[columnInRow[item]]++;
                rowOfEntry[entry] = row;
                entryInRow[item] = entry;
            }
        }
    }

    private int slot(int a, int b) {
        int column = Math.min(a, b);
        int row = Math.max(a, b);
        if (row == column) {
            return entryCount() + size;
        }
        return row == size
                ? entryCount() + column
                : Arrays.binarySearch(rowOfEntry, columnStart[column], columnStart[column + 1], row);
    }

    /** The numbers of one solve, kept apart so that threads can share the pattern. */
    public final class Factor {
        private final double[] values = new double[entryCount() + size + 1];
        private final double[] pivots = new double[size];
        private final double[] gathered = new double[size];
        private final double[] unknowns = new double[size];

        /** Replaces each junction's inflow by the pressure over ground that drives it away through the edges. */
        public void solve(double[] conductances, double[] inflowThenPressure) {
            Arrays.fill(values, 0);
            for (int edge = 0; edge < slotOfEdge.length; edge++) {
                values[slotOfEdge[edge]] += conductances[edge];
            }
            for (int junction = 0; junction < size; junction++) {
                unknowns[step[junction]] = inflowThenPressure[junction];
            }
            for (int column = 0; column < size; column++) {
                eliminate(column);
            }
            substituteBack(inflowThenPressure);
        }

        /** As {@link #solve}, with the conductances of its last call, and at a fraction of its cost. */
        public void solveAgain(double[] inflowThenPressure) {
            for (int junction = 0; junction < size; junction++) {
                unknowns[step[junction]] = inflowThenPressure[junction];
            }
            for (int column = 0; column < size; column++) {
                double inflow = unknowns[column];
                for (int entry = columnStart[column]; inflow != 0 && entry < columnStart[column + 1]; entry++) {
                    unknowns[rowOfEntry[entry]] += values[entry] * inflow;
                }
            }
            substituteBack(inflowThenPressure);
        }

        private void substituteBack(double[] pressures) {
            for (int column = size - 1; column >= 0; column--) {
                double pressure = unknowns[column] / pivots[column];
                for (int entry = columnStart[column]; entry < columnStart[column + 1]; entry++) {
                    pressure += values[entry] * unknowns[rowOfEntry[entry]];
                }
                unknowns[column] = pressure;
            }
            for (int junction = 0; junction < size; junction++) {
                pressures[junction] = unknowns[step[junction]];
            }
            pressures[size] = 0;
        }

        /** Takes over conductance and inflow from earlier junctions, then leaves each neighbour's share of its own. */
        private void eliminate(int column) {
            int groundSlots = entryCount();
            double toGround = values[groundSlots + column];
            double inflow = unknowns[column];
            for (int item = rowStart[column]; item < rowStart[column + 1]; item++) {
                int earlier = columnInRow[item];
                int first = entryInRow[item];
                double share = values[first];
                toGround += share * values[groundSlots + earlier];
                inflow += share * unknowns[earlier];
                double conductance = share * pivots[earlier];
                for (int entry = first + 1, end = columnStart[earlier + 1]; entry < end; entry++) {
                    gathered[rowOfEntry[entry]] += conductance * values[entry];
                }
            }
            double pivot = toGround;
            for (int entry = columnStart[column]; entry < columnStart[column + 1]; entry++) {
                values[entry] += gathered[rowOfEntry[entry]];
                gathered[rowOfEntry[entry]] = 0;
                pivot += values[entry];
            }
            double reciprocal = 1 / pivot;
            for (int entry = columnStart[column]; entry < columnStart[column + 1]; entry++) {
                values[entry] *= reciprocal;
            }
            values[groundSlots + column] = toGround;
            unknowns[column] = inflow;
            pivots[column] = pivot;
        }
    }
}
