package org.cierzo.network.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.cierzo.core.cost.CostBasis;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Infrastructure;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.model.Park;
import org.cierzo.model.Polygon;
import org.cierzo.model.Road;
import org.cierzo.network.estimate.RoadEstimator;
import org.cierzo.network.roads.RoadDesign;
import org.cierzo.network.roads.RoadReview;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestGrids;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoadsTest {
    @TempDir
    Path folder;

    private static RoadReview lay(Park park) {
        Infrastructure.setTracks(
                park, new RoadDesign(Snapshots.of(park), TestParks.CATALOG).lay(Snapshots.of(park), true));
        return RoadReview.of(Snapshots.of(park), TestParks.CATALOG);
    }

    @Test
    void aSharedStretchIsPaidOnce() {
        Park park = TestParks.set(TestParks.at(500, 1000, 500, 2000, 500, 3000), "roads.price=70");
        TestParks.addRoad(park, 6000, -4000, 0, 4000, 0);
        CostBasis.Tracks totals = lay(park).totals();
        assertEquals(3000, totals.lengthM(), 0.5);
        assertEquals(70 * 3000, totals.cost(), 35);
        assertEquals(3 * 6000, totals.haulage());
    }

    /** Three ways meet at 120°: two arms of 1000/√3 m, on a stem that is 500/√3 m short of 3 km. */
    @Test
    void tracksForkWhereThatIsShortest() {
        Park park = TestParks.at(-500, 3000, 500, 3000);
        TestParks.addRoad(park, 0, -4000, 0, 4000, 0);
        assertEquals(3000 + 500 * Math.sqrt(3), lay(park).totals().lengthM(), 2);
    }

    @Test
    void haulageAndTheRuleOfOneRoadChooseAmongMainRoads() {
        Park park = TestParks.at(0, 500, 0, 3500);
        TestParks.addRoad(park, 0, -4000, 0, 4000, 0);
        Road north = TestParks.addRoad(park, 1000, -4000, 4000, 4000, 4000);
        assertEquals(1000, lay(park).totals().lengthM(), 0.5);
        north.setHaulage(1e6);
        assertEquals(3500, lay(park).totals().lengthM(), 0.5);
        north.setHaulage(1000);
        assertEquals(
                Map.of("road-1", 2), lay(TestParks.set(park, "roads.main=one")).turbines());
    }

    /** A rise of 200 m at 10 % takes 2 km, and each metre of it adds 5 to the price. */
    @Test
    void aTrackWindsUpGroundThatIsTooSteep() {
        Park park = TestParks.set(TestParks.at(2000, 1500), "roads.max-gradient=10");
        TestParks.with(park, TestGrids.asc(folder.resolve("elevation.asc"), (x, y) -> 0.2 * y));
        TestParks.addRoad(park, 0, 0, 500, 4000, 500);
        RoadReview review = lay(park);
        assertEquals(List.of(), review.problems());
        assertEquals(2020, review.totals().lengthM(), 25);
        assertEquals(
                100 * (review.totals().lengthM() + 5 * 200), review.totals().cost(), 50);
        Checks.assertContains(
                RoadReview.of(Snapshots.of(TestParks.set(park, "roads.max-gradient=8")), TestParks.CATALOG)
                        .problems()
                        .toString(),
                "steeper than 8 %");
    }

    @Test
    void aTurbineThatIsCutOffIsNamed() {
        Park park = TestParks.at(0, 1000, 2000, 2000);
        TestParks.addRoad(park, 0, -4000, 0, 4000, 0);
        Polygon moat = TestParks.box(1500, 1500, 2500, 2500);
        moat.getHoles().add(TestParks.box(1800, 1800, 2200, 2200).getOutline());
        TestParks.addZone(park, moat, 0);
        RoadReview review = lay(park);
        assertEquals(1000, review.totals().lengthM(), 0.5);
        Checks.assertContains(
                new RoadDesign(Snapshots.of(park), TestParks.CATALOG)
                        .cause(review.unserved().get(0))
                        .cause(),
                "'T2' is cut off");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void randomSitesAreServedAndEstimatedWell(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Position centre = new Position(random.nextDouble(1000, 3000), random.nextDouble(1000, 3000));
        Park park = TestParks.set(
                TestParks.at(TestParks.scattered(25, 800, seed).stream()
                        .filter(place -> place.distanceM(centre) > 500)
                        .toList()),
                "roads.max-gradient=12");
        TestParks.with(
                park,
                TestGrids.asc(
                        folder.resolve("elevation.asc"), (x, y) -> 60 * Math.sin(x / 500 + seed) * Math.cos(y / 700)));
        TestParks.addZone(park, Parks.circle(centre, 400), 50);
        TestParks.addRoad(park, 0, -300, -2000, -300, 6000);
        RoadReview review = lay(park);
        assertEquals(List.of(), review.problems());
        assertTrue(review.stretches().stream()
                .allMatch(stretch -> Plane.distanceM(centre, stretch.line().vertices()) >= 450 - 1e-3));
        RoadEstimator sketch = new RoadEstimator(new RoadDesign(Snapshots.of(park), TestParks.CATALOG));
        List<RoadEstimator.Spot> spots =
                Snapshots.of(park).positions().stream().map(sketch::spot).toList();
        double whole = sketch.of(spots).apply(Optional.empty()).cost();
        assertEquals(
                whole,
                sketch.of(spots.subList(1, spots.size()))
                        .apply(Optional.of(spots.get(0)))
                        .cost(),
                1e-6);
        Checks.assertRelative(review.totals().cost(), whole, 0.1);
    }
}
