package org.cierzo.network.electrical;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.CableData;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.network.catalogue.Level;

/** How a park's cables join up, and what each carries. It is quick enough for each frame of a map. */
public final class Wiring {
    /** A link's end is computed, so it lies on its line only to within rounding. */
    private static final double ON_LINE_M = 0.01;

    /** The turbines whose power passes, and their rated power. */
    public record Load(int turbines, double kw) {
        Load plus(Load other) {
            return new Load(turbines + other.turbines, kw + other.kw);
        }
    }

    private enum Kind {
        TURBINE,
        SUBSTATION,
        LINE
    }

    private record Node(Kind kind, String name, Predicate<Position> isAt) {}

    private final Map<String, Node> nodes = new HashMap<>();
    private final Map<String, CableData> leaving = new LinkedHashMap<>();
    private final Map<String, Load> loads = new HashMap<>();
    private final Map<String, Branch> branches = new LinkedHashMap<>();
    private final boolean stale;

    private Wiring(ParkSnapshot park) {
        InfrastructureData infrastructure = park.infrastructure();
        park.ownTurbines().forEach(turbine -> addPoint(Kind.TURBINE, turbine.id(), turbine.name(), turbine.position()));
        infrastructure
                .substations()
                .forEach(each -> addPoint(Kind.SUBSTATION, each.id(), each.name(), each.position()));
        for (InfrastructureData.HvLine hv : infrastructure.hvLines()) {
            Predicate<Position> isOn = place -> Plane.distanceM(place, outlet(hv)) <= ON_LINE_M;
            nodes.put(hv.line().id(), new Node(Kind.LINE, hv.line().name(), isOn));
        }
        infrastructure.cables().stream()
                .filter(this::joinsNodes)
                .forEach(cable -> leaving.putIfAbsent(cable.fromId(), cable));
        park.ownTurbines()
                .forEach(turbine -> way(turbine.id())
                        .forEach(id -> loads.merge(id, new Load(1, turbine.ratedPowerKw()), Load::plus)));
        leaving.forEach((id, cable) -> branches.put(id, branch(cable)));
        stale = branches.size() < infrastructure.cables().size()
                || branches.values().stream().anyMatch(Branch::stale);
    }

    /** Of several cables that leave one node, the first counts. */
    public static Wiring of(ParkSnapshot park) {
        return new Wiring(park);
    }

    /** Where a link may end: on the whole line, or at the one point that is imposed. */
    public static List<Position> outlet(InfrastructureData.HvLine hv) {
        List<Position> vertices = hv.line().vertices();
        Optional<Position> point = hv.connection();
        return point.isEmpty() || vertices.isEmpty() ? vertices : List.of(Plane.nearest(point.get(), vertices));
    }

    public List<Branch> branches() {
        return List.copyOf(branches.values());
    }

    public List<Branch> branches(Level level) {
        return Lists.filter(branches.values(), branch -> branch.level() == level);
    }

    public Optional<Branch> leaving(String nodeId) {
        return Optional.ofNullable(branches.get(nodeId));
    }

    /** Through a turbine, a substation or a line. */
    public Load load(String nodeId) {
        return loads.getOrDefault(nodeId, new Load(0, 0));
    }

    /** The nodes that a turbine's power passes, from itself to where the cables end or loop. */
    public Set<String> way(String turbineId) {
        Set<String> passed = new LinkedHashSet<>();
        for (String id = turbineId; passed.add(id) && leaving.containsKey(id); ) {
            id = leaving.get(id).toId();
        }
        return passed;
    }

    public boolean reachesSubstation(String turbineId) {
        return way(turbineId).stream().map(nodes::get).anyMatch(node -> node != null && node.kind() == Kind.SUBSTATION);
    }

    /** Whether an end of a cable has moved or gone. */
    public boolean isStale() {
        return stale;
    }

    public double lengthM(Level level) {
        return Lists.sum(branches(level), Branch::lengthM);
    }

    public long feeders() {
        return branches.values().stream().filter(Branch::feeder).count();
    }

    private void addPoint(Kind kind, String id, String name, Position position) {
        nodes.put(id, new Node(kind, name, place -> place.distanceM(position) == 0));
    }

    private boolean joinsNodes(CableData cable) {
        Node from = nodes.get(cable.fromId());
        Node to = nodes.get(cable.toId());
        boolean drawn = cable.path().size() > 1 && cable.path().stream().allMatch(Shapes::isOnEarth);
        boolean attached = from != null && to != null && from.kind() != Kind.LINE;
        return drawn && attached && (from.kind() == Kind.SUBSTATION) == (to.kind() == Kind.LINE);
    }

    private Branch branch(CableData cable) {
        Node from = nodes.get(cable.fromId());
        Node to = nodes.get(cable.toId());
        List<Position> path = cable.path();
        boolean stale = !from.isAt().test(path.get(0)) || !to.isAt().test(path.get(path.size() - 1));
        Level level = to.kind() == Kind.LINE ? Level.HV : Level.MV;
        boolean feeder = to.kind() == Kind.SUBSTATION;
        return new Branch(cable, level, from.name(), to.name(), feeder, load(cable.fromId()), stale);
    }
}
