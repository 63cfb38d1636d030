package org.cierzo.network.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.CableData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Infrastructure;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.TurbineLibrary;
import org.cierzo.model.Park;
import org.cierzo.model.TurbineType;
import org.cierzo.network.cables.NetworkReview;
import org.cierzo.network.cables.search.NetworkDesign;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestGrids;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

/** Networks among hundreds of zones, and on top of each other. */
class CrowdedSitesTest {
    @TempDir
    Path folder;

    @Test
    void eightHundredTurbinesAmongFiveHundredZonesOnTerrainGetAValidNetwork() {
        Park park = ParkFiles.load(TestFiles.shared("faults/network/500-zones.park"));
        TurbineType type = TurbineLibrary.find("Vestas V80").type();
        park.getTurbineTypes().add(type);
        park.getTurbines().forEach(turbine -> turbine.setType(type));
        TestParks.with(
                park,
                TestGrids.asc(folder.resolve("elevation.asc"), (x, y) -> 60 * Math.sin(x / 500) * Math.cos(y / 700)));
        lay(TestParks.set(park, "cables.capacity=8 cables.method=quick"));
        Networks.assertSound(park, 8, 20);
        assertOutsideZones(park);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void feedersOfScatteredTurbinesRunSideBySideRoundScatteredZones(int seed) {
        Random random = new Random(seed);
        List<Position> places = TestParks.scattered(90, 500, seed);
        Position station = Plane.towards(places.get(0), 225, 2000);
        Park park = Networks.site(places, List.of(station), "cables.capacity=2 cables.method=quick");
        Box box = Box.around(places.stream()).orElseThrow();
        while (park.getSite().getForbiddenZones().size() < 40) {
            Position centre = new Position(
                    box.westM() + random.nextDouble() * box.widthM(),
                    box.southM() + random.nextDouble() * box.heightM());
            if (places.stream().allMatch(place -> place.distanceM(centre) > 160)) {
                TestParks.addZone(park, Parks.circle(centre, 100), 0);
            }
        }
        lay(park);
        Networks.assertSound(park, 2, 20);
        assertOutsideZones(park);
    }

    @Test
    void aTurbineOnTheSubstationIsAProblemThatNamesBoth() {
        Park park = TestParks.imported(
                Map.of(),
                TestFiles.shared("faults/network/on-top-turbines.csv"),
                TestFiles.shared("faults/network/on-top-substations.csv"));
        NetworkReview review = lay(TestParks.set(park, "cables.capacity=8"));
        assertFalse(review.feasible());
        assertEquals(
                List.of("Turbine 'B' stands on the substation 'S'; move one of them"), Networks.complaints(review));
    }

    private static NetworkReview lay(Park park) {
        Infrastructure.setNetwork(
                park,
                new NetworkDesign(TestParks.CATALOG, 1e9, 1, new Workers(2), () -> false, 1)
                        .search(Snapshots.of(park), Optional.empty()));
        return Networks.review(park);
    }

    private static void assertOutsideZones(Park laid) {
        ParkSnapshot park = Snapshots.of(laid);
        List<Geometry> zones = park.site().forbiddenZones().stream()
                .<Geometry>map(zone -> Shapes.polygon(zone.area().shape()))
                .toList();
        for (CableData cable : park.infrastructure().cables()) {
            Geometry line = Networks.line(cable);
            assertTrue(zones.stream().noneMatch(line::intersects), "a cable in a zone");
        }
    }
}
