package org.cierzo.energy.surrogate;

import java.util.Arrays;
import org.cierzo.core.geometry.Spacing;
import org.cierzo.core.park.Position;
import org.cierzo.energy.kernels.Superposition;

/**
 * The summed wakes of a layout. Two turbines interact only in the few directions near the line that joins them, so a
 * question costs the number of turbines times those few.
 */
public final class SurrogateState implements Surrogate.Layout {

    private static final int NONE = -1;

    private final SurrogateTables tables;
    private final Yields yields;
    private double[] x;
    private double[] y;
    /** By turbine, then direction: the sum of the superposition's terms, and the energy that follows from it. */
    private double[][] sums;

    private double[][] mwh;
    private final double[] ownSums;

    /** By turbine: the model's turbine that it is like, and its yields where it stands. */
    private int[] likes;

    private Yields.Hub[] hubs;
    /** From the last survey: the wind direction that blows straight at each turbine, and its place in the tables. */
    private double[] bearings;

    private double[] places;

    /** Turbines from this index on have not been put down yet. */
    private int placed;

    private int lifted = NONE;

    private SurrogateState(SurrogateTables tables, Yields yields, int count) {
        this.yields = yields;
        this.tables = tables;
        likes = new int[count];
        hubs = new Yields.Hub[count];
        x = new double[count];
        y = new double[count];
        sums = new double[count][tables.directionCount];
        mwh = new double[count][tables.directionCount];
        ownSums = new double[tables.directionCount];
        bearings = new double[count];
        places = new double[count];
    }

    public static Surrogate factory(SurrogateTables tables, Yields yields) {
        return positions -> {
            SurrogateState state = new SurrogateState(tables, yields, positions.size());
            for (Position position : positions) {
                state.add();
                state.become(state.lifted);
                state.drop(position);
            }
            return state;
        };
    }

    @Override
    public void lift(int turbine) {
        take(turbine);
        survey(position(turbine));
        cast(-1, true);
    }

    @Override
    public double gainMwh(Position place) {
        survey(place);
        double gainMwh = cast(1, false);
        receive();
        hubs[lifted] = yields.at(likes[lifted], place);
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
        hubs[lifted] = yields.at(likes[lifted], place);
        for (int direction = 0; direction < ownSums.length; direction++) {
            sums[lifted][direction] = ownSums[direction];
            mwh[lifted][direction] = energyMwh(lifted, direction, ownSums[direction]);
        }
        x[lifted] = place.x();
        y[lifted] = place.y();
        lifted = NONE;
    }

    @Override
    public void add() {
        if (placed == x.length) {
            grow(2 * placed + 1);
        }
        take(placed++);
    }

    @Override
    public void become(int turbineOfModel) {
        likes[lifted] = turbineOfModel;
    }

    @Override
    public void discard() {
        copy(this, --placed, lifted);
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
    public Surrogate.Layout copy() {
        SurrogateState copy = new SurrogateState(tables, yields, placed);
        for (int turbine = 0; turbine < placed; turbine++) {
            copy.copy(this, turbine, turbine);
        }
        copy.placed = placed;
        copy.lifted = lifted;
        return copy;
    }

    private void take(int turbine) {
        if (lifted != NONE) {
            throw new IllegalStateException("another turbine is still lifted");
        }
        lifted = turbine;
    }

    private void copy(SurrogateState source, int from, int to) {
        x[to] = source.x[from];
        y[to] = source.y[from];
        likes[to] = source.likes[from];
        hubs[to] = source.hubs[from];
        System.arraycopy(source.sums[from], 0, sums[to], 0, ownSums.length);
        System.arraycopy(source.mwh[from], 0, mwh[to], 0, ownSums.length);
    }

    private void grow(int count) {
        x = Arrays.copyOf(x, count);
        y = Arrays.copyOf(y, count);
        likes = Arrays.copyOf(likes, count);
        hubs = Arrays.copyOf(hubs, count);
        sums = Arrays.copyOf(sums, count);
        mwh = Arrays.copyOf(mwh, count);
        bearings = new double[count];
        places = new double[count];
        for (int turbine = placed; turbine < count; turbine++) {
            sums[turbine] = new double[ownSums.length];
            mwh[turbine] = new double[ownSums.length];
        }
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
        PairTable[] toKind = tables.pairs[tables.kindOfTurbine[likes[lifted]]];
        double changeMwh = 0;
        for (int other = 0; other < placed; other++) {
            if (other == lifted) {
                continue;
            }
            PairTable table = toKind[tables.kindOfTurbine[likes[other]]];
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
        int kind = tables.kindOfTurbine[likes[lifted]];
        Arrays.fill(ownSums, 0);
        for (int other = 0; other < placed; other++) {
            if (other == lifted) {
                continue;
            }
            PairTable table = tables.pairs[tables.kindOfTurbine[likes[other]]][kind];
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
        return hubs[turbine].mwh(direction, Superposition.root(sum, tables.squarings));
    }
}
