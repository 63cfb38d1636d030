package org.cierzo.network.roads;

import java.util.ArrayList;
import java.util.List;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.ForbiddenZoneData;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.network.electrical.NetworkKeys;
import org.cierzo.network.routing.Router;

/**
 * The prices and limits of tracks.
 *
 * @param perGradient the metres that each metre of rise or fall adds
 * @param steepest as a fraction; infinite if there is no limit
 * @param oneRoad whether all tracks must start from one main road
 */
public record RoadRules(double pricePerM, double perGradient, double steepest, boolean oneRoad) {
    /** A turbine this near to a way is served by it, and a track that ends this near joins it. */
    public static final double TOUCH_M = 30;

    public static RoadRules of(Settings settings) {
        return new RoadRules(
                settings.number("roads.price"),
                settings.number("roads.slope-price"),
                settings.optionalNumber(NetworkKeys.STEEPEST_TRACK).orElse(Double.POSITIVE_INFINITY) / 100,
                settings.text("roads.main").equals("one"));
    }

    /** Those with a shape that can be used. */
    public static List<InfrastructureData.Road> mainRoads(ParkSnapshot park) {
        return Lists.filter(park.infrastructure().roads(), road -> isSound(road.line()));
    }

    static boolean isSound(InfrastructureData.Line line) {
        return line.vertices().size() > 1 && line.vertices().stream().allMatch(Shapes::isOnEarth);
    }

    /** Tracks may leave the boundary, since main roads mostly lie outside it. */
    public static Router router(ParkSnapshot park, List<Position> ends) {
        List<ForbiddenZoneData> barring = new ArrayList<>(park.site().forbiddenZones());
        barring.removeIf(
                zone -> !zone.barsRoads() || Shapes.flaw(zone.area().shape()).isPresent());
        return new Router(List.of(), barring, ends);
    }
}
