package org.cierzo.network.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.Position;
import org.cierzo.model.Park;
import org.cierzo.model.Substation;
import org.cierzo.model.Turbine;
import org.cierzo.network.cables.NetworkReview;
import org.cierzo.network.catalogue.Level;
import org.cierzo.network.electrical.Branch;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class NetworkDesignTest {

    private static final List<Position> ORIGIN = TestParks.positions(0, 0);

    @ParameterizedTest
    @CsvSource({"6, 19470.6", "8, 16916.33"})
    void ormondeReachesItsProvenOptimum(int capacity, double optimumM) throws IOException {
        Park park = Networks.reference("ormonde", "cables.clearance=0 cables.capacity=" + capacity);

        assertEquals(optimumM, Networks.lengthM(park, 4), 0.005 * optimumM);
        Networks.assertSound(park, capacity, 0);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20})
    void randomSitesWithObstaclesKeepEveryRule(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Position centre = new Position(random.nextDouble(800, 3200), random.nextDouble(800, 1600));
        double westM = random.nextDouble(500, 3000);
        Geometry wall = new GeometryFactory().toGeometry(new Envelope(westM, westM + 100, 2400, 3600));
        List<Position> places = new ArrayList<>();
        while (places.size() < 28) {
            Position place = new Position(random.nextDouble(4000), random.nextDouble(4000));
            if (place.distanceM(centre) > 450
                    && wall.distance(wall.getFactory().createPoint(Shapes.coordinate(place))) > 30
                    && places.stream().allMatch(other -> other.distanceM(place) > 250)) {
                places.add(place);
            }
        }
        int capacity = random.nextInt(2, 9);
        int clearanceM = 30 * random.nextInt(3);
        int substations = random.nextInt(1, 4);
        Park park = Networks.site(
                places.subList(substations, 28),
                places.subList(0, substations),
                "cables.capacity=" + capacity + " cables.clearance=" + clearanceM + " cables.topology="
                        + (seed % 3 == 0 ? "strings" : "branched"));
        TestParks.addParcel(park, TestParks.box(-100, -100, 4100, 4100));
        TestParks.addZone(park, Parks.circle(centre, 400), 50);
        TestParks.addZone(park, TestParks.box(westM, 2400, westM + 100, 3600), 30);
        park.getTurbines().get(0).setNeighbour(true);
        if (seed % 2 == 0) {
            TestParks.set(
                    park,
                    "cables.objective=cost cables.siting="
                            + List.of("fixed", "estimate", "exact").get((int) seed / 2 % 3));
            TestParks.addLine(park, null, -500, -500, -500, 2000, -900, 4500);
        }

        NetworkReview review = Networks.lay(park, 0.3);

        assertEquals(List.of(), Networks.complaints(review));
        Networks.assertSound(park, capacity, clearanceM);
        for (Branch branch : review.wiring().branches(Level.MV)) {
            assertTrue(Plane.distanceM(centre, branch.cable().path()) >= 450 - 1e-3
                    && Networks.line(branch.cable()).distance(wall) >= 30 - 1e-3);
            assertTrue(new Envelope(-101, 4101, -101, 4101)
                    .contains(Networks.line(branch.cable()).getEnvelopeInternal()));
            assertTrue(seed % 3 != 0
                    || branch.feeder()
                    || review.wiring().branches(Level.MV).stream()
                                    .filter(other -> other.cable()
                                            .toId()
                                            .equals(branch.cable().toId()))
                                    .count()
                            == 1);
        }
    }

    /** Three strings of two end 1, 3 and 5 km out, so the least length is 2 + 4 + 6 km. */
    @ParameterizedTest
    @ValueSource(ints = {0, 20})
    void turbinesInOneLineGetFeedersBesideIt(int clearanceM) {
        Park park = Networks.site(
                IntStream.rangeClosed(1, 6)
                        .mapToObj(km -> new Position(1000 * km, 0))
                        .toList(),
                ORIGIN,
                "cables.capacity=2 cables.clearance=" + clearanceM);

        assertEquals(12_000, Networks.lengthM(park, 1), 3);
        Networks.assertSound(park, 2, clearanceM);
    }

    @Test
    void withoutAClearanceASubstationMayStandOnATurbine() {
        Park park = Networks.site(
                TestParks.positions(0, 0, 500, 0, 0, 500, -500, 0), ORIGIN, "cables.capacity=1 cables.clearance=0");

        NetworkReview review = Networks.lay(park, 0.3);

        assertEquals(1500, review.wiring().lengthM(Level.MV), 1e-9);
        assertEquals(List.of(), Networks.complaints(review));
    }

    /** Two legs of 3, 4 and 5 round the corners of a wall. */
    @Test
    void aDetourIsTheShortest() {
        Park park = Networks.site(TestParks.positions(1000, 0), ORIGIN, "cables.capacity=1");
        TestParks.addZone(park, TestParks.box(400, -300, 600, 900), 0);

        assertEquals(500 + 200 + 500, Networks.lengthM(park, 0.1), 0.3);
    }

    /** From one pole of a circle to the other is half its rim. */
    @Test
    void turbinesOnTheEdgeOfAZoneAreReached() {
        Position pole = Plane.towards(new Position(0, 0), 37, 500);
        Park park = Networks.site(List.of(pole), List.of(new Position(-pole.x(), -pole.y())), "cables.capacity=1");
        TestParks.addZone(park, Parks.circle(new Position(0, 0), 400), 100);

        NetworkReview review = Networks.lay(park, 0.1);

        assertEquals(Math.PI * 500, review.wiring().lengthM(Level.MV), 10);
        assertTrue(Plane.distanceM(
                        new Position(0, 0),
                        review.wiring().branches(Level.MV).get(0).cable().path())
                > 500 - 1e-3);
    }

    @Test
    void aLimitOnFeedersHoldsOrIsRefused() {
        List<Position> star = TestParks.positions(500, 0, 0, 500, -500, 0, 0, -500);

        assertEquals(
                2,
                Networks.lay(Networks.site(star, ORIGIN, "cables.capacity=2 cables.feeders=2"), 0.3)
                        .wiring()
                        .feeders());
        Checks.assertRefused(
                () -> Networks.lay(Networks.site(star, ORIGIN, "cables.capacity=3 cables.feeders=1"), 0.3),
                "only 3 of the 4");
        Checks.assertRefused(
                () -> Networks.lay(Networks.site(star, List.of(), "cables.capacity=3"), 0.3), "needs a substation");
    }

    @Test
    void aTurbineThatIsCutOffIsNamedWithTheCause() {
        Park park = Networks.site(TestParks.positions(500, 0, 2000, 0, 1600, 0), ORIGIN, "cables.capacity=3");
        var moat = TestParks.box(1500, -500, 2500, 500);
        moat.getHoles().add(TestParks.box(1800, -200, 2200, 200).getOutline());
        TestParks.addZone(park, moat, 0);

        NetworkReview review = Networks.lay(park, 0.2);

        assertEquals(500, review.wiring().lengthM(Level.MV));
        assertEquals(
                List.of(
                        "Turbine 'T2' is cut off from every substation by forbidden zones",
                        "Turbine 'T3' stands in a zone that bars cables"),
                Networks.complaints(review));
    }

    @Test
    void theReviewFindsEachBreachOfAStoredNetwork() {
        Park park = Networks.site(
                TestParks.positions(0, 1000, 1000, 1000, 1000, 0, 500, 10),
                ORIGIN,
                "cables.capacity=1 cables.feeders=1");
        List<Turbine> turbines = park.getTurbines();
        Substation substation = park.getSubstations().get(0);
        Networks.join(park, turbines.get(0), turbines.get(2));
        Networks.join(park, turbines.get(1), substation);
        Networks.join(park, turbines.get(2), substation);
        TestParks.addZone(park, TestParks.box(700, 700, 800, 800), 0);

        Checks.assertContains(
                Networks.complaints(Networks.review(park)).toString(),
                "'T4' has no cable",
                "carries more than 1 turbine",
                "crosses another",
                "within 20 m",
                "enters a forbidden zone",
                "more than 1 feeder");
        turbines.get(1).setX(990);
        assertEquals(
                List.of("The network is stale: an end of a cable has moved or gone since it was laid"),
                Networks.complaints(Networks.review(park)));
    }
}
