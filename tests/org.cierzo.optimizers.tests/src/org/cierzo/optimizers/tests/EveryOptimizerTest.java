package org.cierzo.optimizers.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.Position;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.model.Park;
import org.cierzo.model.Polygon;
import org.cierzo.study.run.RunResult;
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

    /** Each optimiser under each encoding. */
    static Stream<String> setups() {
        return optimizers()
                .flatMap(id ->
                        Stream.of("free", "cells layout.pitch=50", "array").map(form -> id + " layout.form=" + form));
    }

    @ParameterizedTest
    @MethodSource("setups")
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
    @MethodSource("setups")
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
    @MethodSource("setups")
    void tooManyTurbinesAreRefused(String optimizer) {
        Park park = TestParks.at(TestParks.scattered(40, 100, 1));
        TestParks.addParcel(park, TestParks.box(0, 0, 500, 500));

        Checks.assertRefused(() -> optimize(park, optimizer), "fit", "40 turbines");
    }

    @ParameterizedTest
    @MethodSource("setups")
    void aSeedRepeatsOnAnyNumberOfThreads(String optimizer) {
        Park park = TestParks.set(TestParks.example("iea37-16"), "search.optimizer=" + optimizer);

        List<Position> alone = layout(park, 7, 1);

        assertEquals(alone, layout(park, 7, 2));
        assertNotEquals(alone, layout(park, 8, 1));
    }

    @ParameterizedTest
    @MethodSource("setups")
    void anEllipticalSpacingIsKept(String optimizer) {
        Park park = TestParks.at(TestParks.scattered(12, 300, 1));
        TestParks.addParcel(park, TestParks.box(0, 0, 2000, 2000));

        List<Position> layout = optimize(
                TestParks.set(park, "layout.spacing=300 layout.spacing-along=800 layout.spacing-bearing=45"),
                optimizer);

        // Along the bearing of 45 degrees and across it, as shares of the half axes.
        assertSpaced(
                layout.stream()
                        .map(hub -> new Position(
                                (hub.x() + hub.y()) * 300 / 800 / Math.sqrt(2), (hub.x() - hub.y()) / Math.sqrt(2)))
                        .toList(),
                300);
    }

    @ParameterizedTest
    @MethodSource("optimizers")
    void cellsAreKeptToAndAnArrayIsRegular(String optimizer) {
        Park park = TestParks.at(TestParks.scattered(9, 300, 1));
        TestParks.addParcel(park, TestParks.box(0, 0, 2000, 2000));
        assertTrue(optimize(park, optimizer + " layout.form=cells layout.pitch=250").stream()
                .allMatch(hub -> hub.x() % 250 == 0 && hub.y() % 250 == 0));

        // On a lattice, every triangle's area is a whole multiple of a cell's, of which the smallest holds a few.
        List<Position> array = optimize(park, optimizer + " layout.form=array");
        Position first = array.get(0);
        double[] areas = array.stream()
                .flatMapToDouble(a -> array.stream()
                        .mapToDouble(b -> Math.abs(
                                (a.x() - first.x()) * (b.y() - first.y()) - (a.y() - first.y()) * (b.x() - first.x()))))
                .filter(area -> area > 1)
                .sorted()
                .toArray();
        assertTrue(IntStream.rangeClosed(1, 3)
                .anyMatch(cells -> DoubleStream.of(areas)
                        .allMatch(area -> Math.abs(Math.IEEEremainder(area, areas[0] / cells)) < 1e-3)));
    }

    @ParameterizedTest
    @MethodSource("optimizers")
    void anyBudgetIsKeptExactly(String optimizer) {
        Park park = TestParks.set(TestParks.example("iea37-16"), "search.optimizer=" + optimizer);
        for (long budget : new long[] {1, 2, 40, 777}) {
            RunResult result = TestParks.optimize(park, folder.resolve("a.park"), budget, 1, 2);
            assertEquals(budget, result.record().evaluations());
            assertTrue(result.after().aepMwh() >= result.before().orElseThrow().aepMwh());
        }
    }

    /** The budget is large enough for its restarts from lattices and its pool. */
    @Test
    void aLongAnnealingKeepsTheRulesAndRepeats() {
        Park park = TestParks.set(TestParks.at(Collections.nCopies(6, new Position(0, 0))), "layout.spacing=320");
        TestParks.addParcel(
                park, Parks.polygon(TestParks.positions(0, 0, 2000, 0, 2000, 400, 400, 400, 400, 2000, 0, 2000)));

        List<List<Position>> layouts = Stream.of(1, 2)
                .map(threads -> TestParks.optimize(park, folder.resolve("a.park"), 400_000, 1, threads)
                        .after()
                        .park()
                        .positions())
                .toList();

        assertEquals(layouts.get(0), layouts.get(1));
        assertSpaced(layouts.get(0), 320);
        layouts.get(0)
                .forEach(hub -> assertTrue(
                        inBox(hub, 0, 0, 2000, 400, TOLERANCE_M) || inBox(hub, 0, 0, 400, 2000, TOLERANCE_M)));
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
        return TestParks.optimize(park, folder.resolve("a.park"), 3000, seed, threads)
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
