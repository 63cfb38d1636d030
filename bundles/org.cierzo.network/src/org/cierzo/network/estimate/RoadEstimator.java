package org.cierzo.network.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.cost.CostBasis;
import org.cierzo.core.park.Position;
import org.cierzo.network.roads.RoadDesign;
import org.cierzo.network.roads.TrackLand;
import org.cierzo.network.routing.Segment;

/** Estimates tracks in microseconds, as a least spanning tree of straight stretches and of real ways to the main roads. */
public record RoadEstimator(RoadDesign design) {
    /** In place of infinity, which a spanning tree cannot subtract. */
    private static final double NO_WAY_M = 1e9;

    /** @param accessM for each choice of main roads, its track and its haulage */
    public record Spot(Position place, double heightM, double factor, double[][] accessM) {
        public boolean isReachable() {
            return Stream.of(accessM).anyMatch(parts -> Double.isFinite(parts[0]));
        }
    }

    public Spot spot(Position place) {
        TrackLand land = design.land;
        double[][] accessM = new double[land.choices()][];
        Arrays.setAll(accessM, choice -> land.accessM(choice, place));
        return new Spot(place, land.ground.heightM(place), land.ground.factor(place), accessM);
    }

    /** Returns the tracks of these turbines, with or without one more. The length counts dear ground as longer. */
    public Function<Optional<Spot>, CostBasis.Tracks> of(List<Spot> spots) {
        TrackLand land = design.land;
        List<Spanning> trees = Lists.generate(
                land.choices(),
                choice -> new Spanning(
                        spots.size() + 1, (one, other) -> weightM(spots, choice, one, spots.get(other - 1))));
        double[] haulagesM = IntStream.range(0, land.choices())
                .mapToDouble(choice -> Lists.sum(spots, spot -> spot.accessM()[choice][1]))
                .toArray();
        return extra -> {
            double bestM = Double.POSITIVE_INFINITY;
            double bestHaulageM = 0;
            for (int i = 0; i < trees.size(); i++) {
                int choice = i;
                double tracksM = extra.isEmpty()
                        ? trees.get(choice).total()
                        : trees.get(choice).totalWith(node -> weightM(spots, choice, node, extra.get()));
                double haulageM =
                        haulagesM[choice] + (extra.isEmpty() ? 0 : extra.get().accessM()[choice][1]);
                if (tracksM + haulageM < bestM + bestHaulageM) {
                    bestM = tracksM;
                    bestHaulageM = haulageM;
                }
            }
            return new CostBasis.Tracks(bestM, bestM * land.moneyPerM(), bestHaulageM * land.moneyPerM());
        };
    }

    /** Node 0 stands for the roads. No stretch costs less than the difference in access of its ends. */
    private double weightM(List<Spot> spots, int choice, int node, Spot spot) {
        double accessM = Math.min(NO_WAY_M, spot.accessM()[choice][0]);
        if (node == 0) {
            return accessM;
        }
        Spot other = spots.get(node - 1);
        double guessedM = design.land.ground.guessedM(
                        Segment.lengthM(spot.place(), other.place()), spot.heightM() - other.heightM())
                * (spot.factor() + other.factor())
                / 2;
        double[] ofOtherM = other.accessM()[choice];
        double differenceM = accessM + spot.accessM()[choice][1] - Math.min(NO_WAY_M, ofOtherM[0]) - ofOtherM[1];
        return Math.max(guessedM, Math.abs(differenceM));
    }
}
