package org.cierzo.network;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.Problem;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.CableData;
import org.cierzo.core.park.ForbiddenZoneData;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.validation.ParkValidator;
import org.cierzo.network.internal.Nodes;

/**
 * The cables of a park as they are, and what is wrong with them.
 *
 * @param problems gravest first
 */
public record NetworkReview(List<Branch> branches, List<Problem> problems) {

    /**
     * One cable whose ends are still there.
     *
     * @param turbines those whose power it carries
     * @param stale whether an end has moved since it was laid
     */
    public record Branch(CableData cable, String fromName, String toName, boolean feeder, int turbines, boolean stale) {
        public double lengthM() {
            return Plane.lengthM(cable.path());
        }
    }

    /** @throws InputException if the park lacks something that a network needs */
    public static NetworkReview of(ParkSnapshot park, Catalog catalog) {
        List<Branch> branches = branches(park);
        return new NetworkReview(
                branches, ParkValidator.sorted(new NetworkCheck(park, nodes(park, catalog), branches).problems()));
    }

    /** Quick enough for each frame of a map. A turbine's first cable is the one that counts. */
    public static List<Branch> branches(ParkSnapshot park) {
        Map<String, TurbineData> turbines =
                park.ownTurbines().stream().collect(Collectors.toMap(TurbineData::id, turbine -> turbine, (a, b) -> a));
        Map<String, InfrastructureData.Substation> substations = park.infrastructure().substations().stream()
                .collect(Collectors.toMap(InfrastructureData.Substation::id, each -> each, (a, b) -> a));
        Map<String, CableData> leaving = new LinkedHashMap<>();
        park.infrastructure().cables().stream()
                .filter(cable -> cable.path().size() > 1
                        && turbines.containsKey(cable.fromId())
                        && (turbines.containsKey(cable.toId()) || substations.containsKey(cable.toId())))
                .forEach(cable -> leaving.putIfAbsent(cable.fromId(), cable));
        Map<String, Integer> loads = new HashMap<>();
        leaving.keySet().forEach(id -> way(id, leaving).forEach(passed -> loads.merge(passed, 1, Integer::sum)));
        return leaving.values().stream()
                .map(cable -> {
                    TurbineData from = turbines.get(cable.fromId());
                    TurbineData to = turbines.get(cable.toId());
                    Position end = to != null
                            ? to.position()
                            : substations.get(cable.toId()).position();
                    return new Branch(
                            cable,
                            from.name(),
                            to != null
                                    ? to.name()
                                    : substations.get(cable.toId()).name(),
                            to == null,
                            loads.get(cable.fromId()),
                            from.position().distanceM(cable.path().get(0)) > 0
                                    || end.distanceM(cable.path()
                                                    .get(cable.path().size() - 1))
                                            > 0);
                })
                .toList();
    }

    public double lengthM() {
        return branches.stream().mapToDouble(Branch::lengthM).sum();
    }

    public long feeders() {
        return branches.stream().filter(Branch::feeder).count();
    }

    public boolean feasible() {
        return problems.stream().noneMatch(Problem::isError);
    }

    /** The nodes that a turbine's power passes, up to where the cables end or loop. */
    static Set<String> way(String turbineId, Map<String, CableData> leaving) {
        Set<String> passed = new HashSet<>();
        for (String id = turbineId; passed.add(id) && leaving.containsKey(id); ) {
            id = leaving.get(id).toId();
        }
        return passed;
    }

    /** Neither wind nor turbine types are needed. */
    static Nodes nodes(ParkSnapshot park, Catalog catalog) {
        if (park.ownTurbines().isEmpty() || park.infrastructure().substations().isEmpty()) {
            throw new InputException("A network needs a " + (park.ownTurbines().isEmpty() ? "turbine" : "substation")
                    + "; draw or import one");
        }
        if (!Stream.concat(
                        park.positions().stream(),
                        park.infrastructure().substations().stream().map(InfrastructureData.Substation::position))
                .allMatch(Shapes::isOnEarth)) {
            throw new InputException("A turbine or a substation has coordinates that cannot be metres on a map");
        }
        Stream.concat(
                        park.site().parcels().stream(),
                        park.site().forbiddenZones().stream().map(ForbiddenZoneData::area))
                .forEach(area -> Shapes.flaw(area.shape()).ifPresent(flaw -> {
                    throw new InputException("The area '" + area.name() + "' " + flaw.cause());
                }));
        return new Nodes(park, NetworkRules.of(catalog.parkSettings(park.settings())));
    }
}
