package org.cierzo.network.roads;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Clipping;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.network.routing.Ground;
import org.cierzo.network.routing.Lattice;
import org.cierzo.network.routing.Reach;
import org.cierzo.network.routing.Router;
import org.cierzo.network.routing.Segment;

/** The ground that tracks cross, with the least price from anywhere to the main roads. Several threads may share it. */
public final class TrackLand {
    /** A main road, or a locked track that leads to it. */
    public record Way(List<Position> vertices, InfrastructureData.Road road) {}

    /** A place on a way where a track may start. */
    record Start(Position place, Way way) {}

    public final Ground ground;
    final Lattice lattice;
    final List<Start> starts = new ArrayList<>();

    /** One for each choice of main roads: all of them if that is allowed, and each alone. A seed's number is that of its start. */
    final List<Reach> reaches;

    private final RoadRules rules;
    private final Router router;

    public TrackLand(ParkSnapshot park, RoadRules rules, List<Way> ways, Box site) {
        this.rules = rules;
        Box box = ways.stream()
                .map(way -> Plane.nearest(site.centre(), way.vertices()))
                .map(place -> Box.of(place, place))
                .reduce(site, Box::union);
        router = RoadRules.router(park, Lists.concat(box.corners(), park.positions()));
        ground = new Ground(park.site(), rules.perGradient(), rules.steepest());
        lattice = new Lattice(box, router::isFree, this::priceM);
        for (Way way : ways) {
            for (List<Position> inside : Clipping.line(way.vertices(), lattice.box())) {
                Segment.of(inside).forEach(piece -> addStarts(piece, way));
            }
        }
        List<InfrastructureData.Road> roads =
                ways.stream().map(Way::road).distinct().toList();
        List<List<InfrastructureData.Road>> together =
                !rules.oneRoad() && roads.size() > 1 ? List.of(roads) : List.of();
        reaches = Lists.map(Lists.concat(together, Lists.map(roads, List::of)), this::reach);
    }

    public int choices() {
        return reaches.size();
    }

    /** The track to a place under one choice of roads, and its haulage; both in metres of plain track. Infinite if there is no way. */
    public double[] accessM(int choice, Position place) {
        Reach reach = reaches.get(choice);
        double sumM = 0;
        double weights = 0;
        double haulageM = 0;
        for (int corner = 0; corner < 4; corner++) {
            int node = lattice.corner(place, corner);
            if (node >= 0 && Double.isFinite(reach.priceM[node])) {
                Position at = lattice.place(node);
                double weight = 1e-9
                        + (lattice.stepM() - Math.abs(at.x() - place.x()))
                                * (lattice.stepM() - Math.abs(at.y() - place.y()));
                weights += weight;
                sumM += weight * reach.priceM[node];
                haulageM += weight * haulageM(starts.get(reach.origin[node]).way());
            }
        }
        return weights > 0
                ? new double[] {(sumM - haulageM) / weights, haulageM / weights}
                : new double[] {Double.POSITIVE_INFINITY, 0};
    }

    /** Of a metre of plain track. It is above zero, so that free tracks are still short. */
    public double moneyPerM() {
        return Math.max(1e-6, rules.pricePerM());
    }

    public boolean isFree(Position place) {
        return router.isFree(place);
    }

    /** Where the track of a turbine ends: at it or, if a zone is in the way, just beside it. */
    Optional<Position> stand(Position turbine) {
        Stream<Position> around = IntStream.range(0, 36)
                .mapToObj(i -> Plane.towards(turbine, 30 * i, 0.3 * RoadRules.TOUCH_M * (1 + Math.floorDiv(i, 12))));
        return Stream.concat(Stream.of(turbine), around).filter(router::isFree).findFirst();
    }

    double haulageM(Way way) {
        return Math.max(0, way.road().haulage()) / moneyPerM();
    }

    double priceM(Position from, Position to) {
        return router.isClear(from, to) ? ground.weightedM(from, to) : Double.POSITIVE_INFINITY;
    }

    private void addStarts(Segment piece, Way way) {
        int steps = 1 + (int) (2 * piece.from().distanceM(piece.to()) / lattice.stepM());
        IntStream.rangeClosed(0, steps)
                .mapToObj(step -> Plane.between(piece.from(), piece.to(), (double) step / steps))
                .filter(router::isFree)
                .forEach(place -> starts.add(new Start(place, way)));
    }

    private Reach reach(List<InfrastructureData.Road> roads) {
        Reach reach = new Reach(lattice);
        for (int number = 0; number < starts.size(); number++) {
            Start start = starts.get(number);
            if (roads.contains(start.way().road())) {
                reach.seed(start.place(), haulageM(start.way()), number);
            }
        }
        reach.spread(Double.POSITIVE_INFINITY);
        return reach;
    }
}
