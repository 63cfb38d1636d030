package org.cierzo.network.cables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.network.electrical.Wiring;
import org.cierzo.network.routing.Router;
import org.cierzo.network.routing.Segment;
import org.cierzo.network.routing.Waypoint;

/** The shortest links to HV lines. They go round the zones that bar cables, and need not keep to the boundary. */
public final class HvRouter {
    /** A place on a line, and the least length of a path for which it is the best end. */
    private record Target(Position end, double leastM) {}

    private final Router router;

    /** The park must have a turbine or an HV line, and its shapes no flaw. */
    public HvRouter(ParkSnapshot park) {
        InfrastructureData infrastructure = park.infrastructure();
        List<Position> ends = new ArrayList<>(park.positions());
        infrastructure.substations().forEach(substation -> ends.add(substation.position()));
        infrastructure.hvLines().forEach(hv -> ends.addAll(hv.line().vertices()));
        router = new Router(List.of(), Land.barred(park), ends);
    }

    public boolean isClear(List<Position> path) {
        return router.isClear(path);
    }

    /** A shortest path meets a line square on, at a vertex, or where the line leaves a zone. */
    public Optional<List<Position>> link(Position start, InfrastructureData.HvLine line) {
        List<Position> outlet = Wiring.outlet(line);
        List<Target> targets = new ArrayList<>();
        Stream.concat(outlet.stream(), router.openings(outlet).stream())
                .forEach(end -> targets.add(new Target(end, start.distanceM(end))));
        for (Segment piece : Segment.of(outlet)) {
            List<Position> stretch = List.of(piece.from(), piece.to());
            Position own = Plane.nearest(start, stretch);
            targets.add(new Target(own, start.distanceM(own)));
            for (Waypoint corner : router.corners()) {
                Position foot = Plane.nearest(corner.place(), stretch);
                if (corner.isTangent(foot) && router.isClear(corner.place(), foot)) {
                    targets.add(new Target(
                            foot,
                            start.distanceM(corner.place()) + corner.place().distanceM(foot)));
                }
            }
        }
        targets.sort(Comparator.comparingDouble(Target::leastM));
        Optional<List<Position>> best = Optional.empty();
        double leastM = Double.POSITIVE_INFINITY;
        for (int i = 0; i < targets.size() && targets.get(i).leastM() < leastM; i++) {
            Optional<List<Position>> path = router.route(start, targets.get(i).end());
            if (path.isPresent() && Plane.lengthM(path.get()) < leastM) {
                best = path;
                leastM = Plane.lengthM(path.get());
            }
        }
        return best;
    }
}
