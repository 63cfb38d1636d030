package org.cierzo.network.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.network.Router;
import org.cierzo.network.Wiring;

/** The shortest links to HV lines. They go round the zones that bar cables, and need not keep to the boundary. */
public final class HvRouter {
    private final Router router;

    /** The park must have a turbine or an HV line, and its shapes no flaw. */
    public HvRouter(ParkSnapshot park) {
        InfrastructureData infrastructure = park.infrastructure();
        router = new Router(
                List.of(),
                Land.barred(park),
                Stream.of(
                                park.positions().stream(),
                                infrastructure.substations().stream().map(InfrastructureData.Substation::position),
                                infrastructure.hvLines().stream().flatMap(hv -> hv.line().vertices().stream()))
                        .flatMap(places -> places)
                        .toList());
    }

    public boolean isClear(List<Position> path) {
        return router.isClear(path);
    }

    /** A shortest path meets a line square on, at a vertex, or where the line leaves a zone. */
    public Optional<List<Position>> link(Position start, InfrastructureData.HvLine line) {
        List<Position> outlet = Wiring.outlet(line);
        List<Position> ends = new ArrayList<>(outlet);
        ends.addAll(router.openings(outlet));
        for (Segment piece : Segment.of(outlet)) {
            Stream.concat(Stream.of(start), router.corners().stream())
                    .forEach(bend -> ends.add(Plane.nearest(bend, List.of(piece.from(), piece.to()))));
        }
        ends.sort(Comparator.comparingDouble(start::distanceM));
        Optional<List<Position>> best = Optional.empty();
        double leastM = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ends.size() && start.distanceM(ends.get(i)) < leastM; i++) {
            Optional<List<Position>> path = router.route(start, ends.get(i));
            if (path.isPresent() && Plane.lengthM(path.get()) < leastM) {
                best = path;
                leastM = Plane.lengthM(path.get());
            }
        }
        return best;
    }
}
