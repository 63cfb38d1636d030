package org.cierzo.network.cables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.AreaData;
import org.cierzo.core.park.ForbiddenZoneData;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.network.electrical.NetworkRules;
import org.cierzo.network.routing.Router;
import org.cierzo.network.routing.Segment;

/** Where an MV cable may lie. */
public final class Land {

    /** Even without a clearance, a cable does not run through a turbine, unless it may cross other cables. */
    private static final double LEAST_CLEARANCE_M = 0.01;

    /** A turbine within so many clearances of a cable's end is exempt, or no cable could leave there. */
    private static final double EXEMPT_CLEARANCES = 1.25;

    public final Router router;

    /** The neighbours' too. */
    public final List<Position> towers;

    private final double clearanceM;

    /** The park must have no {@link #flaw}. */
    public Land(ParkSnapshot park, NetworkRules rules, List<Position> substations) {
        towers = Lists.map(park.positions(), Land::plain);
        clearanceM = Math.max(rules.crossingsAllowed() ? 0 : LEAST_CLEARANCE_M, rules.clearanceM());
        List<Position> ends = new ArrayList<>(substations);
        park.ownTurbines().forEach(turbine -> ends.add(turbine.position()));
        if (park.site().parcels().isEmpty()) {
            // A substation may go as far as its line.
            park.infrastructure().hvLines().forEach(hv -> ends.addAll(hv.line().vertices()));
        }
        router = new Router(park.site().parcels(), barred(park), ends);
    }

    /** Why no path can be sought on a site. */
    public static Optional<String> flaw(ParkSnapshot park) {
        if (park.ownTurbines().isEmpty()) {
            return Optional.of("A network needs a turbine; draw or import one");
        }
        InfrastructureData infrastructure = park.infrastructure();
        List<Position> places = new ArrayList<>(park.positions());
        infrastructure.substations().forEach(substation -> places.add(substation.position()));
        infrastructure.hvLines().forEach(hv -> places.addAll(hv.line().vertices()));
        if (!places.stream().allMatch(Shapes::isOnEarth)) {
            return Optional.of("A turbine, a substation or an HV line has coordinates that cannot be metres on a map");
        }
        List<AreaData> areas = new ArrayList<>(park.site().parcels());
        park.site().forbiddenZones().forEach(zone -> areas.add(zone.area()));
        return areas.stream()
                .flatMap(area -> Shapes.flaw(area.shape()).stream()
                        .map(flaw -> "The area '" + area.name() + "' " + flaw.cause()))
                .findFirst();
    }

    public double clearanceM() {
        return clearanceM;
    }

    /** Whether a path comes too near a turbine. */
    public boolean grazes(List<Position> path) {
        return Segment.of(path).stream()
                .flatMap(piece -> towers.stream().filter(tower -> piece.passesWithin(tower, clearanceM)))
                .anyMatch(tower -> !isExempt(tower, path.get(0), path.get(path.size() - 1)));
    }

    /** From the clearance of a cable between two places. */
    public boolean isExempt(Position tower, Position start, Position end) {
        return Math.min(tower.distanceM(start), tower.distanceM(end)) < EXEMPT_CLEARANCES * clearanceM;
    }

    static List<ForbiddenZoneData> barred(ParkSnapshot park) {
        return Lists.filter(park.site().forbiddenZones(), ForbiddenZoneData::barsCables);
    }

    /** Adding zero turns -0 into 0, so that equal places are equal records. */
    public static Position plain(Position place) {
        return new Position(place.x() + 0.0, place.y() + 0.0);
    }
}
