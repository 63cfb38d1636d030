package org.cierzo.energy.surrogate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.cierzo.core.park.Position;
import org.cierzo.energy.curves.TurbineModel;
import org.cierzo.energy.kernels.Kernels;
import org.cierzo.energy.kernels.Superposition;
import org.cierzo.energy.solver.Inflow;
import org.cierzo.energy.solver.WakeCaster;
import org.cierzo.energy.solver.WakeSetup;

/**
 * A surrogate for turbines of one kind on a square grid. Their wakes depend on the offset between two cells alone, so a
 * layout costs one look-up for each pair (Romero 2023). Several threads may share it.
 */
public final class CellWakes {
    /** Offsets times directions; so many take about a second to tabulate. */
    private static final long MOST_ENTRIES = 8_000_000;

    private static final double NEGLIGIBLE_DEFICIT = 1e-6;
    private static final int LANES = Kernels.LANE_BLOCK;

    private final Yields yields;
    private final int squarings;
    private final int directionCount;
    private final int width;

    /** The entries of an offset run from its first to that of the next offset. */
    private final int[] firstEntry;

    private int[] directionOfEntry = new int[1024];
    private double[] termOfEntry = new double[1024];

    private CellWakes(
            WakeSetup setup, Inflow inflow, double[] degrees, Yields yields, double pitchM, int columns, int rows) {
        this.yields = yields;
        squarings = setup.superposition().squarings();

        double[] radians = DoubleStream.of(degrees).map(Math::toRadians).toArray();
        double[] sines = DoubleStream.of(radians).map(StrictMath::sin).toArray();
        double[] cosines = DoubleStream.of(radians).map(StrictMath::cos).toArray();
        directionCount = degrees.length;
        width = 2 * columns - 1;
        firstEntry = new int[width * (2 * rows - 1) + 1];
        double[] sums = new double[directionCount * LANES];
        WakeCaster caster = new WakeCaster(setup, LANES, sums);
        caster.source.become(inflow.turbineModels[0], inflow.typicalRotor(0, setup), 1);
        caster.start();
        for (int offset = 0; offset < firstEntry.length - 1; offset++) {
            double eastM = pitchM * (offset % width - (columns - 1));
            double northM = pitchM * (Math.floorDiv(offset, width) - (rows - 1));
            Arrays.fill(sums, 0);
            for (int i = 0; i < directionCount; i++) {
                double downwindM = -eastM * sines[i] - northM * cosines[i];
                caster.add(i, inflow.turbineModels[0], downwindM, eastM * cosines[i] - northM * sines[i]);
            }
            caster.flush();
            firstEntry[offset + 1] = append(caster, firstEntry[offset]);
        }
    }

    /** Empty if the turbines differ, or the grid is too large. The degrees are the bearings of the flow directions on the map. */
    public static Optional<CellWakes> of(
            WakeSetup setup,
            List<TurbineModel> turbineModels,
            Inflow inflow,
            double[] degrees,
            Yields yields,
            double pitchM,
            int columns,
            int rows) {
        boolean suited = turbineModels.stream().distinct().count() == 1
                && 4L * columns * rows * inflow.cases.directions().count() <= MOST_ENTRIES;
        return suited
                ? Optional.of(new CellWakes(setup, inflow, degrees, yields, pitchM, columns, rows))
                : Optional.empty();
    }

    public double totalMwh(List<Position> positions, int[] columns, int[] rows) {
        int[] keys = new int[columns.length];
        for (int turbine = 0; turbine < keys.length; turbine++) {
            keys[turbine] = rows[turbine] * width + columns[turbine];
        }

        double[] sums = new double[directionCount];
        double totalMwh = 0;
        for (int turbine = 0; turbine < keys.length; turbine++) {

            totalMwh += turbineMwh(yields.at(turbine, positions.get(turbine)), turbine, keys, sums);
        }
        return totalMwh;
    }

    private double turbineMwh(Yields.Hub hub, int turbine, int[] keys, double[] sums) {
        int fromOrigin = keys[turbine] + firstEntry.length / 2 - 1;
        for (int source : keys) {
            for (int entry = firstEntry[fromOrigin - source]; entry < firstEntry[fromOrigin - source + 1]; entry++) {
                sums[directionOfEntry[entry]] += termOfEntry[entry];
            }
        }
        double mwh = 0;
        for (int direction = 0; direction < sums.length; direction++) {
            mwh += hub.mwh(direction, Superposition.root(sums[direction], squarings));
            sums[direction] = 0;
        }
        return mwh;
    }

    private int append(WakeCaster caster, int first) {
        if (first + directionCount > termOfEntry.length) {
            termOfEntry = Arrays.copyOf(termOfEntry, 2 * (first + directionCount));
            directionOfEntry = Arrays.copyOf(directionOfEntry, termOfEntry.length);
        }
        int entry = first;
        for (int direction = 0; direction < directionCount; direction++) {
            double deficit = caster.deficit(direction * LANES);
            if (deficit > NEGLIGIBLE_DEFICIT) {
                directionOfEntry[entry] = direction;
                termOfEntry[entry++] = Superposition.term(deficit, squarings);
            }
        }
        return entry;
    }
}
