package org.cierzo.energy.internal;

import java.util.Arrays;
import org.cierzo.core.geometry.Spacing;
import org.cierzo.core.park.Position;
import org.cierzo.energy.StandIn;

/**
 * The summed wakes of a layout. Two turbines interact only in the few directions near the line that joins them, so a
 * question costs the number of turbines times those few.
 */
public final class StandInState implements StandIn.Layout {

    private static final int NONE = -1;

    private final StandInTables tables;
    private final Yields yields;
    private final double[] x;
    private final double[] y;
    /** By turbine, then direction: the sum of the superposition's terms, and the energy that follows from it. */
    private final double[][] sums;

    private final double[][] mwh;
    private final double[] ownSums;
    /** From the last survey: the wind direction that blows straight at each turbine, and its place in the tables. */
    private final double[] bearings;

    private final double[] places;

    /** Turbines from this index on have not been put down yet. */
    private int placed;

    private int lifted = NONE;

    private StandInState(StandInTables tables, Yields yields) {
        this.yields = yields.copy();
        this.tables = tables;
        int count = tables.kindOfTurbine.length;
        x = new double[count];
        y = new double[count];
        sums = new double[count][tables.directionCount];
        mwh = new double[count][tables.directionCount];
        ownSums = new double[tables.directionCount];
        bearings = new double[count];
        places = new double[count];
    }

    public static StandIn factory(StandInTables tables, Yields yields) {
        return positions -> {
            StandInState state = new StandInState(tables, yields);
            for (Position position : positions) {
                state.lifted = state.placed++;
                state.drop(position);
            }
            return state;
        };
    }

    @Override
    public void lift(int turbine) {
        if (lifted != NONE) {
            throw new IllegalStateException("another turbine is still lifted");
        }
        lifted = turbine;
        survey(position(turbine));
        cast(-1, true);
    }

    @Override
    public double gainMwh(Position place) {
        survey(place);
        double gainMwh = cast(1, false);
        receive();
        yields.place(lifted, place);
        for (int direction = 0; direction < ownSums.length; direction++) {
            gainMwh += energyMwh(lifted, direction, ownSums[direction]);
        }
        return gainMwh;
    }

    @Override
    public void drop(Position place) {
        survey(place);
        cast(1, true);
        receive();
        yields.place(lifted, place);
        for (int direction = 0; direction < ownSums.length; direction++) {
            sums[lifted][direction] = ownSums[direction];
            mwh[lifted][direction] = energyMwh(lifted, direction, ownSums[direction]);
        }
        x[lifted] = place.x();
        y[lifted] = place.y();
        lifted = NONE;
    }

    @Override
    public Position position(int turbine) {
        return new Position(x[turbine], y[turbine]);
    }

    @Override
    public double gap(Position place, Spacing spacing) {
        double least = Double.POSITIVE_INFINITY;
        for (int other = 0; other < placed; other++) {
            double squared = spacing.squaredGap(place.x() - x[other], place.y() - y[other]);
            if (squared < least && other != lifted) {
                least = squared;
            }
        }
        return Math.sqrt(least);
    }

    @Override
    public double totalMwh() {
        double total = 0;
        for (int turbine = 0; turbine < placed; turbine++) {
            for (int direction = 0; direction < ownSums.length && turbine != lifted; direction++) {
                total += mwh[turbine][direction];
            }
        }
        return total;
    }

    @Override
    public StandIn.Layout copy() {
        StandInState copy = new StandInState(tables, yields);
        for (int turbine = 0; turbine < x.length; turbine++) {
            copy.x[turbine] = x[turbine];
            copy.y[turbine] = y[turbine];
            System.arraycopy(sums[turbine], 0, copy.sums[turbine], 0, ownSums.length);
            System.arraycopy(mwh[turbine], 0, copy.mwh[turbine], 0, ownSums.length);
        }
        copy.placed = placed;
        copy.lifted = lifted;
        return copy;
    }

    /** A loop of its own, since without branches the processor overlaps its roots and divisions. */
    private void survey(Position place) {
        if (lifted == NONE) {
            throw new IllegalStateException("no turbine is lifted");
        }
        for (int other = 0; other < placed; other++) {
            double east = place.x() - x[other];
            double north = place.y() - y[other];
            bearings[other] = DirectionIndex.bearing(east, north);
            double node = Math.sqrt(Math.sqrt(east * east + north * north)) * tables.nodesPerRootM;
            places[other] = node < PairTable.DISTANCES ? node : Math.nextDown((double) PairTable.DISTANCES);
        }
    }

    /** Adds (sign 1) or removes (-1) the lifted turbine's wakes, and returns the change in the others' energy. */
    private double cast(double sign, boolean keep) {
        DirectionIndex index = tables.directions;
        PairTable[] toKind = tables.pairs[tables.kindOfTurbine[lifted]];
        double changeMwh = 0;
        for (int other = 0; other < placed; other++) {
            if (other == lifted) {
                continue;
            }
            PairTable table = toKind[tables.kindOfTurbine[other]];
            int node = (int) places[other];
            double beyond = places[other] - node;
            double edge = edge(table, node, beyond);
            double bearing = bearings[other];
            double stepsPerRadian = PairTable.ANGLES / edge;
            int to = index.to(bearing + edge);
            for (int entry = index.from(bearing - edge); entry < to; entry++) {
                int direction = index.direction[entry];
                double term = term(table, node, beyond, Math.abs(index.angle[entry] - bearing) * stepsPerRadian);
                // Taking out the last wake can leave a rounding error below zero.
                double sum = Math.abs(sums[other][direction] + sign * term);
                double energy = energyMwh(other, direction, sum);
                changeMwh += energy - mwh[other][direction];
                if (keep) {
                    sums[other][direction] = sum;
                    mwh[other][direction] = energy;
                }
            }
        }
        return changeMwh;
    }

    /** Sums the others' wakes at the lifted turbine. */
    private void receive() {
        DirectionIndex index = tables.directions;
        int kind = tables.kindOfTurbine[lifted];
        Arrays.fill(ownSums, 0);
        for (int other = 0; other < placed; other++) {
            if (other == lifted) {
                continue;
            }
            PairTable table = tables.pairs[tables.kindOfTurbine[other]][kind];
            int node = (int) places[other];
            double beyond = places[other] - node;
            double edge = edge(table, node, beyond);
            double bearing = bearings[other] + Math.PI;
            double stepsPerRadian = PairTable.ANGLES / edge;
            int to = index.to(bearing + edge);
            for (int entry = index.from(bearing - edge); entry < to; entry++) {
                ownSums[index.direction[entry]] +=
                        term(table, node, beyond, Math.abs(index.angle[entry] - bearing) * stepsPerRadian);
            }
        }
    }

    private static double edge(PairTable table, int node, double beyond) {
        return table.edge[node] + beyond * (table.edge[node + 1] - table.edge[node]);
    }

    private double term(PairTable table, int node, double beyond, double anglePlace) {
        double place = anglePlace < PairTable.ANGLES ? anglePlace : PairTable.ANGLES;
        int step = (int) place;
        double aside = place - step;
        float[] deficits = table.deficits;
        int near = node * PairTable.STRIDE + step;
        int far = near + PairTable.STRIDE;
        double nearer = deficits[near] + aside * (deficits[near + 1] - deficits[near]);
        double farther = deficits[far] + aside * (deficits[far + 1] - deficits[far]);
        double deficit = nearer + beyond * (farther - nearer);
        return Superposition.term(deficit, tables.squarings);
    }

    private double energyMwh(int turbine, int direction, double sum) {
        return yields.mwh(turbine, direction, Superposition.root(sum, tables.squarings));
    }
}
