package org.cierzo.network.roads;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cierzo.core.Problem;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.cost.CostBasis;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.text.Text;
import org.cierzo.network.cables.Breaches;
import org.cierzo.network.routing.Ground;
import org.cierzo.network.routing.Router;

/**
 * The tracks of a park as they are, what they cost, and what is wrong with them.
 *
 * @param turbines the park's own that a main road serves, by the road's id
 * @param unserved the others
 */
public record RoadReview(
        List<Stretch> stretches,
        Map<String, Integer> turbines,
        double haulage,
        List<TurbineData> unserved,
        List<Problem> problems) {
    /** A track that was laid at the limit may read a hair above it. */
    private static final double GRADIENT_SLACK = 1.001;

    /** @param road the main road that it leads to, if any */
    public record Stretch(
            InfrastructureData.Line line, Optional<InfrastructureData.Road> road, double lengthM, double cost) {}

    /** The park's turbines must be on the map. */
    public static RoadReview of(ParkSnapshot park, Catalog catalog) {
        RoadRules rules = RoadRules.of(catalog.parkSettings(park.settings()));
        List<InfrastructureData.Line> tracks = park.infrastructure().tracks().stream()
                .map(InfrastructureData.Track::line)
                .filter(RoadRules::isSound)
                .toList();
        Map<InfrastructureData.Line, InfrastructureData.Road> joined = joined(RoadRules.mainRoads(park), tracks);
        Ground ground = new Ground(park.site(), rules.perGradient(), Double.POSITIVE_INFINITY);
        Map<String, Integer> turbines = new LinkedHashMap<>();
        List<TurbineData> unserved = new ArrayList<>();
        double haulage = 0;
        for (TurbineData turbine : park.ownTurbines()) {
            Optional<InfrastructureData.Road> road = joined.entrySet().stream()
                    .filter(way -> touches(turbine.position(), way.getKey()))
                    .map(Map.Entry::getValue)
                    .findFirst();
            road.ifPresentOrElse(
                    found -> turbines.merge(found.line().id(), 1, Integer::sum), () -> unserved.add(turbine));
            haulage += road.map(InfrastructureData.Road::haulage).orElse(0.0);
        }
        List<Stretch> stretches = Lists.map(tracks, line -> {
            double price = rules.pricePerM() * ground.weightedM(line.vertices());
            return new Stretch(line, Optional.ofNullable(joined.get(line)), Plane.lengthM(line.vertices()), price);
        });
        return new RoadReview(stretches, turbines, haulage, unserved, problems(park, rules, tracks, unserved));
    }

    /** Absent while a park has no tracks and would need some. */
    public static Optional<RoadReview> ofBuilt(ParkSnapshot park, Catalog catalog) {
        boolean none = park.infrastructure().tracks().isEmpty();
        return none && park.infrastructure().roads().isEmpty()
                ? Optional.empty()
                : Optional.of(of(park, catalog)).filter(review -> !none || review.unserved.isEmpty());
    }

    public CostBasis.Tracks totals() {
        return new CostBasis.Tracks(
                Lists.sum(stretches, Stretch::lengthM), Lists.sum(stretches, Stretch::cost), haulage);
    }

    public boolean isComplete() {
        return problems.isEmpty();
    }

    /** The main road of each road, and of each track that leads to one; the cheapest haulage first. */
    static Map<InfrastructureData.Line, InfrastructureData.Road> joined(
            List<InfrastructureData.Road> roads, List<InfrastructureData.Line> tracks) {
        Map<InfrastructureData.Line, InfrastructureData.Road> joined = new LinkedHashMap<>();
        List<InfrastructureData.Line> loose = new ArrayList<>(tracks);
        for (InfrastructureData.Road road :
                Lists.sorted(roads, Comparator.comparingDouble(InfrastructureData.Road::haulage))) {
            for (Deque<InfrastructureData.Line> open = new ArrayDeque<>(List.of(road.line())); !open.isEmpty(); ) {
                InfrastructureData.Line way = open.poll();
                joined.put(way, road);
                loose.removeIf(track -> (endsOn(track, way) || endsOn(way, track)) && open.add(track));
            }
        }
        return joined;
    }

    private static boolean endsOn(InfrastructureData.Line line, InfrastructureData.Line other) {
        return touches(line.vertices().get(0), other)
                || touches(line.vertices().get(line.vertices().size() - 1), other);
    }

    private static boolean touches(Position place, InfrastructureData.Line line) {
        return Plane.distanceM(place, line.vertices()) <= RoadRules.TOUCH_M;
    }

    private static List<Problem> problems(
            ParkSnapshot park, RoadRules rules, List<InfrastructureData.Line> tracks, List<TurbineData> unserved) {
        List<Problem> problems = new ArrayList<>();
        if (!tracks.isEmpty()) {
            List<Position> vertices = Lists.flatMap(tracks, InfrastructureData.Line::vertices);
            Router router = RoadRules.router(park, Lists.concat(park.positions(), vertices));
            Ground limited = new Ground(park.site(), 0, GRADIENT_SLACK * rules.steepest());
            var barred = Lists.filter(tracks, line -> !router.isClear(line.vertices()));
            add(problems, barred, "enters a zone that bars roads");
            var steep = Lists.filter(tracks, line -> Double.isInfinite(limited.weightedM(line.vertices())));
            add(problems, steep, "is steeper than " + Text.rounded(100 * rules.steepest(), 4) + " %");
        }
        if (!unserved.isEmpty()) {
            TurbineData first = unserved.get(0);
            String text =
                    "Turbine '" + first.name() + "' has no track to a main road" + Breaches.others(unserved.size());
            String[] ids = unserved.stream().map(TurbineData::id).toArray(String[]::new);
            problems.add(Problem.of(Problem.Kind.WARNING, text, ids).at(first.position()));
        }
        return problems;
    }

    private static void add(List<Problem> problems, List<InfrastructureData.Line> found, String cause) {
        if (!found.isEmpty()) {
            problems.add(Problem.of(
                            Problem.Kind.BREACH,
                            "The track '" + found.get(0).name() + "' " + cause + Breaches.others(found.size()),
                            found.stream().map(InfrastructureData.Line::id).toArray(String[]::new))
                    .at(found.get(0).vertices().get(0)));
        }
    }
}
