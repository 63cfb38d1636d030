package org.cierzo.network.estimate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cierzo.core.park.Position;
import org.cierzo.network.cables.Demand;
import org.cierzo.network.cables.search.Candidates;
import org.cierzo.network.cables.search.Forest;
import org.cierzo.network.cables.search.Savings;
import org.cierzo.network.electrical.CostTable;
import org.cierzo.network.electrical.Limits;

/** The arrays behind {@link org.cierzo.network.estimate.QuickNetwork}: straight links to the nearest turbines, and savings on them. */
final class SavingsEstimator {
    private static final int NEAREST = 4;

    /**
     * @param amountM in the unit of the cost table
     * @param breaches roughly in turbines
     */
    record Tree(double amountM, int breaches) {}

    private SavingsEstimator() {}

    /**
     * @param linksM the length of each substation's HV link, or -1
     * @param roomsKw what each substation may take
     */
    static Tree tree(
            List<Position> nodes, long[] loads, double[] linksM, double[] roomsKw, CostTable costTable, Limits limits) {
        int turbines = loads.length;
        int[] ends = new int[2 * turbines * (NEAREST + linksM.length)];
        int[] chosen = new int[turbines];
        int links = 0;
        BitSet joined = new BitSet(turbines * turbines);
        double[] squaresM2 = new double[nodes.size()];
        for (int turbine = 0; turbine < turbines; turbine++) {
            Position place = nodes.get(turbine);
            Arrays.setAll(squaresM2, other -> squareM2(place, nodes.get(other)));
            squaresM2[turbine] = Double.POSITIVE_INFINITY;
            chosen[turbine] = links;
            for (int pick = 0; pick < linksM.length + Math.min(NEAREST, turbines - 1); pick++) {
                int other = pick < linksM.length
                        ? takeNearest(squaresM2, turbines, nodes.size())
                        : takeNearest(squaresM2, 0, turbines);
                if (other >= turbines || !joined.get(other * turbines + turbine)) {
                    joined.set(turbine * turbines + (other < turbines ? other : turbine));
                    ends[2 * links] = turbine;
                    ends[2 * links++ + 1] = other;
                }
            }
        }
        double[] lengthsM = new double[links];
        double[] fixedM = new double[links];
        Arrays.setAll(lengthsM, link -> Math.sqrt(squareM2(nodes.get(ends[2 * link]), nodes.get(ends[2 * link + 1]))));
        Arrays.setAll(fixedM, link -> costTable.fixedM(lengthsM[link], ends[2 * link + 1] >= turbines));
        Demand demand = new Demand(
                costTable,
                limits,
                loads,
                linksM,
                IntStream.range(0, linksM.length).toArray(),
                DoubleStream.of(roomsKw).mapToInt(costTable::stepsWithin).toArray());
        Forest forest = Savings.descend(
                new Forest(new Candidates(Arrays.copyOf(ends, 2 * links), lengthsM, fixedM), demand, chosen, 0));
        return new Tree(forest.costM(), forest.excess());
    }

    private static int takeNearest(double[] squaresM2, int first, int end) {
        int nearest = first;
        for (int node = first + 1; node < end; node++) {
            nearest = squaresM2[node] < squaresM2[nearest] ? node : nearest;
        }
        squaresM2[nearest] = Double.POSITIVE_INFINITY;
        return nearest;
    }

    private static double squareM2(Position one, Position other) {
        return (one.x() - other.x()) * (one.x() - other.x()) + (one.y() - other.y()) * (one.y() - other.y());
    }
}
