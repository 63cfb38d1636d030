package org.cierzo.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.geometry.Neighbours;
import org.cierzo.core.geometry.Region;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.terrain.AllowedGround;
import org.cierzo.core.terrain.TerrainRules;
import org.cierzo.core.validation.LayoutRules;
import org.cierzo.model.Park;
import org.cierzo.model.Polygon;
import org.cierzo.model.Shape;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

/** The polygon that searches use must agree with the exact rules, on random sites near the origin and far from it. */
class AllowedGroundTest {
    @RepeatedTest(12)
    void everyPointThatItOffersKeepsTheExactRules(RepetitionInfo repetition) {
        Random random = new Random(repetition.getCurrentRepetition());
        Position centre = random.nextBoolean() ? new Position(0, 0) : new Position(500_000, 6_000_000);
        Park park = TestParks.at(0, 0);
        TestParks.addParcel(park, star(centre, 2000, random));
        TestParks.addParcel(park, Parks.circle(near(centre, 3000, random), 700));
        TestParks.addZone(park, star(near(centre, 800, random), 400, random), random.nextDouble(150));
        TestParks.addZone(park, Parks.circle(near(centre, 1200, random), 200), 50);
        ParkSnapshot snapshot = Snapshots.of(park);
        AllowedGround ground = ground(snapshot);
        LayoutRules rules = new LayoutRules(snapshot, TestParks.CATALOG.parkSettings(Map.of()));

        for (int i = 0; i < 200; i++) {
            for (Position point : List.of(
                    ground.randomPoint(random),
                    ground.randomEdgePoint(random),
                    ground.nearest(near(centre, 3000, random)))) {
                assertEquals(
                        List.of(), rules.siteBreaches(snapshot.turbines().get(0).at(point)));
            }
        }
    }

    @RepeatedTest(8)
    void theNearestPointIsAsNearAsTheEdge(RepetitionInfo repetition) {
        Random random = new Random(repetition.getCurrentRepetition());
        Park park = Parks.empty();
        Shape shape = TestParks.addParcel(park, star(new Position(0, 0), 1000, random))
                .getShape();
        AllowedGround ground = ground(Snapshots.of(park));
        Region region = Region.of(Snapshots.of(shape));

        for (int i = 0; i < 200; i++) {
            Position point = near(new Position(0, 0), 2000, random);
            assertEquals(Math.max(0, region.signedDistanceM(point)), point.distanceM(ground.nearest(point)), 1e-9);
        }
    }

    @Test
    void aHoleAndAZoneAreTakenFromTheArea() {
        Park park = Parks.empty();
        Polygon square = TestParks.box(0, 0, 1000, 1000);
        square.getHoles().add(TestParks.box(100, 100, 200, 200).getOutline());
        TestParks.addParcel(park, square);
        TestParks.addZone(park, TestParks.box(900, -50, 1100, 1050), 0);
        TestParks.addZone(park, TestParks.box(300, 300, 600, 600), 0).setBarsTurbines(false);

        assertEquals(890_000, ground(Snapshots.of(park)).areaM2(), 1e-6);
    }

    @RepeatedTest(5)
    void theSweepFindsThePairsThatAFullComparisonFinds(RepetitionInfo repetition) {
        Random random = new Random(repetition.getCurrentRepetition());
        List<Position> points = Stream.generate(() -> near(new Position(0, 0), 1000, random))
                .limit(80)
                .toList();
        Set<List<Integer>> expected = new HashSet<>();
        for (int b = 0; b < points.size(); b++) {
            for (int a = 0; a < b; a++) {
                if (points.get(a).distanceM(points.get(b)) < 200) {
                    expected.add(List.of(a, b));
                }
            }
        }
        Set<List<Integer>> found = new HashSet<>();

        Neighbours.closerThan(points, 200, (a, b, distanceM) -> found.add(List.of(a, b)));

        assertEquals(expected, found);
    }

    private static Position near(Position centre, double reachM, Random random) {
        return new Position(
                centre.x() + random.nextDouble(-reachM, reachM), centre.y() + random.nextDouble(-reachM, reachM));
    }

    /** A concave polygon that cannot cross itself. */
    private static Polygon star(Position centre, double radiusM, Random random) {
        List<Position> ring = new ArrayList<>();
        for (int i = 0; i < 14; i++) {
            double reachM = radiusM * random.nextDouble(0.4, 1);
            ring.add(new Position(
                    centre.x() + reachM * Math.cos(i * Math.PI / 7), centre.y() + reachM * Math.sin(i * Math.PI / 7)));
        }
        return Parks.polygon(ring);
    }

    private static AllowedGround ground(ParkSnapshot park) {
        return AllowedGround.of(park.site(), new TerrainRules(park, TestParks.CATALOG.parkSettings(park.settings())))
                .orElseThrow();
    }
}
