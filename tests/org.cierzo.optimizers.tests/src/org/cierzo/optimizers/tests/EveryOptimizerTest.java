package org.cierzo.optimizers.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.cierzo.core.park.Position;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.core.support.Parks;
import org.cierzo.model.Park;
import org.cierzo.model.Polygon;
import org.cierzo.study.RunResult;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for every installed optimiser. Results are checked by plain arithmetic, not by Cierzo's rules. */
class EveryOptimizerTest {
    private static final double TOLERANCE_M = 1e-6;

    @TempDir
    Path folder;

    static Stream<String> optimizers() {
        return TestParks.CATALOG.all(ExtensionPoint.OPTIMIZERS).stream().map(Contribution::id);
    }

    @ParameterizedTest
    @MethodSource("optimizers")
    void aBrokenStartEndsInsideAnLWithAHoleAndAZone(String optimizer) {
        Park park = TestParks.at(Collections.nCopies(12, new Position(1500, 1500)));
        Polygon shape = Parks.polygon(TestParks.positions(0, 0, 2000, 0, 2000, 800, 800, 800, 800, 2000, 0, 2000));
        shape.getHoles().add(TestParks.box(100, 100, 700, 700).getOutline());
        TestParks.addParcel(park, shape);
        TestParks.addZone(park, Parks.circle(new Position(2000, 0), 300), 100);

        List<Position> layout = optimize(TestParks.set(park, "layout.spacing=320"), optimizer);

        for (Position hub : layout) {
            assertTrue(inBox(hub, 0, 0, 2000, 800, TOLERANCE_M) || inBox(hub, 0, 0, 800, 2000, TOLERANCE_M));
            assertFalse(inBox(hub, 100, 100, 700, 700, -TOLERANCE_M));
            assertTrue(hub.distanceM(new Position(2000, 0)) >= 400 - TOLERANCE_M);
        }
        assertSpaced(layout, 320);
    }

    @ParameterizedTest
    @MethodSource("optimizers")
    void turbinesCrossToAnotherParcel(String optimizer) {
        Park park = TestParks.at(0, 0, 200, 0, 400, 0, 0, 200, 200, 200, 400, 200);
        TestParks.addParcel(park, TestParks.box(0, 0, 400, 400));
        TestParks.addParcel(park, TestParks.box(9000, 0, 10_000, 1000));

        assertTrue(optimize(park, optimizer).stream()
                        .filter(hub -> hub.x() >= 9000)
                        .count()
                >= 3);
    }

    @ParameterizedTest
    @MethodSource("optimizers")
    void lockedTurbinesAndNeighboursStay(String optimizer) {
        Park park = TestParks.at(500, 500, -100, 500, 100, 100, 900, 900, 300, 700);
        TestParks.addParcel(park, TestParks.box(0, 0, 1000, 1000));
        park.getTurbines().get(0).setLocked(true);
        park.getTurbines().get(1).setNeighbour(true);

        List<Position> layout = optimize(TestParks.set(park, "layout.spacing=250"), optimizer);

        assertEquals(TestParks.positions(500, 500, -100, 500), layout.subList(0, 2));
        assertSpaced(layout, 250);
    }

    @ParameterizedTest
    @MethodSource("optimizers")
    void aCrowdedSiteIsPacked(String optimizer) {
        Park park = TestParks.at(TestParks.scattered(25, 100, 1));
        TestParks.addParcel(park, TestParks.box(0, 0, 1000, 1000));

        assertSpaced(optimize(TestParks.set(park, "layout.spacing=245"), optimizer), 245);
    }

    @ParameterizedTest
    @MethodSource("optimizers")
    void tooManyTurbinesAreRefused(String optimizer) {
        Park park = TestParks.at(TestParks.scattered(40, 100, 1));
        TestParks.addParcel(park, TestParks.box(0, 0, 500, 500));

        Checks.assertRefused(() -> optimize(park, optimizer), "cannot fit 40 turbines");
    }

    @ParameterizedTest
    @MethodSource("optimizers")
    void aSeedRepeatsOnAnyNumberOfThreads(String optimizer) {
        Park park = TestParks.set(TestParks.example("iea37-16"), "search.optimizer=" + optimizer);

        List<Position> alone = layout(park, 7, 1);

        assertEquals(alone, layout(park, 7, 3));
        assertNotEquals(alone, layout(park, 8, 1));
    }

    /** The best feasible entry of the case study, as submitted, has 418,924 MWh. */
    @Test
    void annealingBeatsTheBestSubmittedLayoutOfSixteen() {
        RunResult result = TestParks.optimize(TestParks.example("iea37-16"), folder.resolve("a.park"), 2_000_000, 1, 2);

        assertTrue(
                result.after().aepMwh() > 418_924,
                () -> "only " + result.after().aepMwh());
        assertTrue(result.after().feasible());
    }

    private List<Position> optimize(Park park, String optimizer) {
        return layout(TestParks.set(park, "search.optimizer=" + optimizer), 1, 2);
    }

    private List<Position> layout(Park park, long seed, int threads) {
        return TestParks.optimize(park, folder.resolve("a.park"), 10_000, seed, threads)
                .after()
                .park()
                .positions();
    }

    private static boolean inBox(Position hub, double west, double south, double east, double north, double marginM) {
        return hub.x() >= west - marginM
                && hub.x() <= east + marginM
                && hub.y() >= south - marginM
                && hub.y() <= north + marginM;
    }

    private static void assertSpaced(List<Position> layout, double spacingM) {
        for (int a = 0; a < layout.size(); a++) {
            for (int b = 0; b < a; b++) {
                assertTrue(layout.get(a).distanceM(layout.get(b)) >= spacingM - TOLERANCE_M);
            }
        }
    }
}
