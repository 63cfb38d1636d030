package org.cierzo.network.internal;

import java.util.ArrayList;
import java.util.List;
import org.cierzo.core.park.ForbiddenZoneData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.network.NetworkRules;
import org.cierzo.network.Router;

/** What a network joins, and the ground that it lies on. The park's own turbines come first, and then the substations. */
public final class Nodes {

    /** Even without a clearance, a cable does not run through a turbine. */
    private static final double LEAST_CLEARANCE_M = 0.01;

    /** A turbine within so many clearances of a cable's end is exempt, or no cable could leave there. */
    private static final double EXEMPT_CLEARANCES = 1.25;

    public final List<String> ids = new ArrayList<>();
    public final List<String> names = new ArrayList<>();
    public final List<Position> places = new ArrayList<>();
    public final int turbines;
    public final NetworkRules rules;
    public final Router router;

    /** The neighbours' too. */
    final List<Position> towers;

    /** The park's shapes must be without flaw. */
    public Nodes(ParkSnapshot park, NetworkRules rules) {
        this.rules = rules;
        park.ownTurbines().forEach(turbine -> add(turbine.id(), turbine.name(), turbine.position()));
        turbines = ids.size();
        park.infrastructure()
                .substations()
                .forEach(substation -> add(substation.id(), substation.name(), substation.position()));
        towers = park.positions();
        router = new Router(
                park.site().parcels(),
                park.site().forbiddenZones().stream()
                        .filter(ForbiddenZoneData::barsCables)
                        .toList(),
                places);
    }

    public int count() {
        return ids.size();
    }

    public boolean isSubstation(int node) {
        return node >= turbines;
    }

    double clearanceM() {
        return Math.max(LEAST_CLEARANCE_M, rules.clearanceM());
    }

    /** From the clearance of a cable between two places. */
    boolean isExempt(Position tower, Position start, Position end) {
        return Math.min(tower.distanceM(start), tower.distanceM(end)) < EXEMPT_CLEARANCES * clearanceM();
    }

    /** Whether a path comes too near a turbine. */
    public boolean grazes(List<Position> path) {
        List<Segment> pieces = Segment.of(path);
        return pieces.stream()
                .flatMap(piece -> towers.stream().filter(tower -> piece.passesWithin(tower, clearanceM())))
                .anyMatch(tower -> !isExempt(tower, path.get(0), path.get(path.size() - 1)));
    }

    /** Adding zero turns -0 into 0, so that equal places are equal records. */
    private void add(String id, String name, Position place) {
        ids.add(id);
        names.add(name);
        places.add(new Position(place.x() + 0.0, place.y() + 0.0));
    }
}
