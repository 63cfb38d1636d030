package org.cierzo.network.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cierzo.core.Problem;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.CableData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.snapshots.Infrastructure;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.model.Cable;
import org.cierzo.model.MapElement;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.Point;
import org.cierzo.network.cables.NetworkReview;
import org.cierzo.network.cables.search.NetworkDesign;
import org.cierzo.network.catalogue.Level;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Builds sites, and checks networks by plain geometry and not by Cierzo's own review. */
final class Networks {

    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private Networks() {}

    static Park site(List<Position> turbines, List<Position> substations, String settings) {
        Park park = TestParks.set(TestParks.set(TestParks.at(turbines), "cables.objective=length"), settings);
        substations.forEach(
                place -> park.getSubstations().add(Parks.place(ParkFactory.eINSTANCE.createSubstation(), place)));
        Parks.assignIds(park);
        return park;
    }

    /** A site of the reference data, without its border. */
    static Park reference(String name, String settings) throws IOException {
        JsonNode site =
                new ObjectMapper().readTree(TestFiles.read(TestFiles.shared("reference/cables/" + name + ".json")));
        return site(positions(site.get("turbines")), positions(site.get("substations")), settings);
    }

    /** Lays the cables in the park. */
    static NetworkReview lay(Park park, double seconds) {
        Infrastructure.setNetwork(
                park,
                new NetworkDesign(TestParks.CATALOG, seconds, 1, new Workers(2), () -> false)
                        .search(Snapshots.of(park), Optional.empty()));
        return review(park);
    }

    /** Without the wind. */
    static NetworkReview review(Park park) {
        return NetworkReview.of(Snapshots.of(park), TestParks.CATALOG, Optional.empty());
    }

    static double lengthM(Park park, double seconds) {
        return lay(park, seconds).wiring().lengthM(Level.MV);
    }

    /** All but the notes. */
    static List<String> complaints(NetworkReview review) {
        return review.problems().stream()
                .filter(problem -> problem.kind() != Problem.Kind.NOTE)
                .map(Problem::cause)
                .toList();
    }

    /** Adds a straight cable. */
    static Cable join(Park park, MapElement from, MapElement to) {
        Cable cable = ParkFactory.eINSTANCE.createCable();
        cable.setFromId(from.getId());
        cable.setToId(to.getId());
        cable.getVertices().addAll(Parks.vertices(Snapshots.positions(List.of((Point) from, (Point) to))));
        park.getCables().add(cable);
        Parks.assignIds(park);
        return cable;
    }

    static void assertSound(Park laid, int capacity, double clearanceM) {
        ParkSnapshot park = Snapshots.of(laid);
        List<CableData> cables = park.infrastructure().cables().stream()
                .filter(cable -> cable.fromId().startsWith("turbine"))
                .toList();
        Map<String, CableData> leaving = cables.stream().collect(Collectors.toMap(CableData::fromId, cable -> cable));
        Map<String, Position> places = new HashMap<>();
        park.turbines().forEach(turbine -> places.put(turbine.id(), turbine.position()));
        park.infrastructure().substations().forEach(substation -> places.put(substation.id(), substation.position()));
        Map<String, Integer> loads = new HashMap<>();
        for (TurbineData turbine : park.ownTurbines()) {
            String node = turbine.id();
            for (int hop = 0; leaving.containsKey(node) && hop <= cables.size(); hop++) {
                assertTrue(loads.merge(node, 1, Integer::sum) <= capacity, "an overload");
                node = leaving.get(node).toId();
            }
            assertTrue(node.startsWith("substation"), turbine.name() + " is not connected");
        }
        for (CableData cable : cables) {
            List<Position> ends = List.of(places.get(cable.fromId()), places.get(cable.toId()));
            assertEquals(
                    ends,
                    List.of(cable.path().get(0), cable.path().get(cable.path().size() - 1)));
            Geometry line = line(cable);
            park.positions().stream()
                    .filter(tower -> ends.stream().allMatch(end -> end.distanceM(tower) > 1.25 * clearanceM))
                    .forEach(tower -> assertTrue(
                            line.distance(GEOMETRY.createPoint(Shapes.coordinate(tower))) >= clearanceM - 1e-6,
                            "too near a turbine"));
            cables.stream()
                    .filter(other -> other != cable && line.getLength() > 0)
                    .map(Networks::line)
                    .filter(other -> other.getLength() > 0 && other.intersects(line))
                    .forEach(other -> assertTrue(line.relate(other, "FF*F*****"), "a crossing"));
        }
    }

    static Geometry line(CableData cable) {
        return GEOMETRY.createLineString(
                cable.path().stream().map(Shapes::coordinate).toArray(Coordinate[]::new));
    }

    private static List<Position> positions(JsonNode pairs) {
        return IntStream.range(0, pairs.size())
                .mapToObj(i -> new Position(
                        pairs.get(i).get(0).asDouble(), pairs.get(i).get(1).asDouble()))
                .toList();
    }
}
