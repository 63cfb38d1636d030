package org.cierzo.wakes.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.Position;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.core.wake.WakeModel;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.energy.wind.Roses;
import org.cierzo.model.CurvePoint;
import org.cierzo.model.Park;
import org.cierzo.model.TabulatedCurve;
import org.cierzo.model.TurbineType;
import org.cierzo.model.WeibullRose;
import org.cierzo.model.WeibullSector;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestParks;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for every installed wake model, at the hub and over the rotor. */
class EveryWakeModelTest {
    static Stream<String> setups() {
        return TestParks.CATALOG.all(ExtensionPoint.WAKE_MODELS).stream()
                .flatMap(model ->
                        Stream.of("hub", "mean").map(rotor -> "wake.model=" + model.id() + " wake.rotor=" + rotor));
    }

    static Stream<String> setupsWithWakes() {
        return setups().filter(setup -> !setup.contains("=none"));
    }

    @ParameterizedTest
    @MethodSource("setups")
    void oneTurbineLosesNothing(String setup) {
        Evaluation evaluation = TestParks.evaluate(TestParks.set(TestParks.at(512_345.6, 6_123_456.7), setup));

        assertEquals(evaluation.grossAepMwh(), evaluation.aepMwh());
    }

    @ParameterizedTest
    @MethodSource("setups")
    void turbinesAbreastDoNotWakeEachOther(String setup) {
        for (double directionDeg = 0; directionDeg < 360; directionDeg += 13.7) {
            double angle = Math.toRadians(directionDeg);
            Park park = TestParks.at(
                    500_000, 6_000_000, 500_000 + 120 * Math.cos(angle), 6_000_000 - 120 * Math.sin(angle));

            assertArrayEquals(new double[] {8, 8}, TestParks.speedsMs(TestParks.set(park, setup), directionDeg, 8));
        }
    }

    @ParameterizedTest
    @MethodSource("setups")
    void movingAndShufflingAFarmChangesNothing(String setup) {
        List<Position> layout = TestParks.scattered(16, 450, 1);
        List<Integer> order = new ArrayList<>(IntStream.range(0, 16).boxed().toList());
        Collections.shuffle(order, new Random(2));
        List<Position> moved = order.stream()
                .map(layout::get)
                .map(p -> new Position(p.x() + 500_000, p.y() + 6_000_000))
                .toList();

        double[] before = TestParks.energiesMwh(TestParks.set(TestParks.at(layout), setup));
        double[] after = TestParks.energiesMwh(TestParks.set(TestParks.at(moved), setup));

        for (int i = 0; i < after.length; i++) {
            Checks.assertRelative(before[order.get(i)], after[i], 1e-9);
        }
    }

    @ParameterizedTest
    @MethodSource("setups")
    void turningAFarmWithItsRoseChangesNothing(String setup) {
        List<Position> layout = TestParks.scattered(9, 450, 3);
        double cos = Math.sqrt(0.75);
        Park turned = TestParks.at(layout.stream()
                .map(p -> new Position(p.x() * cos + p.y() / 2, p.y() * cos - p.x() / 2))
                .toList());
        ((WeibullRose) turned.getWind())
                .getSectors()
                .forEach(sector -> sector.setCentreDeg(sector.getCentreDeg() + 30));

        assertArrayEquals(
                TestParks.energiesMwh(TestParks.set(TestParks.at(layout), setup)),
                TestParks.energiesMwh(TestParks.set(turned, setup)),
                1e-5);
    }

    @ParameterizedTest
    @MethodSource("setupsWithWakes")
    void aWestWindLeavesTheWesternTurbineFree(String setup) {
        double[] speedsMs = TestParks.speedsMs(TestParks.set(TestParks.at(400, 0, 0, 0), setup), 270, 8);

        assertEquals(8, speedsMs[1]);
        assertTrue(speedsMs[0] < 7.5);
    }

    @ParameterizedTest
    @MethodSource("setups")
    void aThrustAboveOneAndAnEmptySectorGiveAFiniteResult(String setup) {
        Park park = TestParks.set(TestParks.at(TestParks.scattered(9, 300, 4)), setup);
        List<CurvePoint> curve = ((TabulatedCurve) park.getTurbineTypes().get(0).getCurve()).getPoints();
        curve.get(1).setThrustCoefficient(1.3);
        curve.get(2).setThrustCoefficient(1);
        List<WeibullSector> sectors = ((WeibullRose) park.getWind()).getSectors();
        sectors.get(1)
                .setFrequency(sectors.get(0).getFrequency() + sectors.get(1).getFrequency());
        sectors.get(0).setFrequency(0);
        sectors.get(0).setShape(0);

        Evaluation evaluation = TestParks.evaluate(park);

        assertTrue(evaluation.aepMwh() > 0.7 * evaluation.grossAepMwh()
                && evaluation.aepMwh() <= evaluation.grossAepMwh());
    }

    @ParameterizedTest
    @MethodSource("setups")
    void aStoppedTurbineCastsNoWake(String setup) {
        Park park = TestParks.set(TestParks.at(0, 0, 400, 0), setup);

        for (double speedMs : new double[] {0, 2, 26}) {
            assertArrayEquals(new double[] {speedMs, speedMs}, TestParks.speedsMs(park, 270, speedMs));
        }
    }

    @ParameterizedTest
    @MethodSource("setupsWithWakes")
    void aTightRowHasNoNegativeSpeedAndIsWarnedOf(String setup) {
        Park park = TestParks.at(
                IntStream.range(0, 10).mapToObj(i -> new Position(96 * i, 0)).toList());
        TestParks.set(park, setup + " wake.superposition=linear");

        assertTrue(Arrays.stream(TestParks.speedsMs(park, 270, 11)).allMatch(speedMs -> speedMs >= 0));
        Checks.assertContains(TestParks.evaluate(park).problems().toString(), "near wake");
    }

    @ParameterizedTest
    @MethodSource("setupsWithWakes")
    void aDifferenceInHeightCountsAsOneAcross(String setup) {
        String unmirrored = setup + " wake.mirror=false";
        Park above = TestParks.set(TestParks.at(0, 0, 1500, 0), unmirrored);
        above.getTurbines().get(1).setHubHeightM(140.0);

        double speedMs = TestParks.speedsMs(above, 270, 8)[1];

        assertEquals(
                TestParks.speedsMs(TestParks.set(TestParks.at(0, 0, 1500, 70), unmirrored), 270, 8)[1], speedMs, 1e-9);
        assertTrue(speedMs < 8);
    }

    @ParameterizedTest
    @MethodSource("setupsWithWakes")
    void aNeighbourCastsWakesAndEarnsNothing(String setup) {
        Park park = TestParks.set(TestParks.at(0, 0, 400, 0), setup);
        double wakedMwh = TestParks.energiesMwh(park)[1];
        park.getTurbines().get(0).setNeighbour(true);

        assertEquals(wakedMwh, TestParks.evaluate(park).aepMwh());
    }

    @ParameterizedTest
    @MethodSource("setups")
    void theSolverAgreesWithTheModelsPointForm(String setup) {
        Park park =
                TestParks.set(TestParks.set(TestParks.at(0, 0, 500, 35), setup), "wake.rotor=hub wake.mirror=false");
        WakeModel model = TestParks.CATALOG.wakeModel(Parks.settings(park)).create(Parks.settings(park));

        assertEquals(
                8 * (1 - model.deficit(new TestRotor(80, 70, 0.03, 0.806, 0.1), 500, 35)),
                TestParks.speedsMs(park, 270, 8)[1],
                1e-9);
    }

    @ParameterizedTest
    @MethodSource("setups")
    void twoTurbinesAtOnePointAreRefusedByName(String setup) {
        Checks.assertRefused(() -> TestParks.evaluate(TestParks.set(TestParks.at(5, 5, 5, 5), setup)), "'T1'", "'T2'");
    }

    @ParameterizedTest
    @MethodSource("setupsWithWakes")
    void aWakeGoesByItsSourcesRotorAndAMeanByItsTargets(String setup) {
        double equalMs = TestParks.speedsMs(TestParks.set(TestParks.at(0, 0, 400, 0), setup), 270, 8)[1];
        Park mixed = TestParks.set(TestParks.at(0, 0, 400, 0), setup);
        TurbineType large = EcoreUtil.copy(mixed.getTurbineTypes().get(0));
        large.setId("large");
        large.setRotorDiameterM(200);
        mixed.getTurbineTypes().add(large);
        mixed.getTurbines().get(1).setType(large);

        double atLargeMs = TestParks.speedsMs(mixed, 270, 8)[1];
        assertTrue(setup.endsWith("hub") ? atLargeMs == equalMs : atLargeMs > equalMs);
        assertTrue(TestParks.speedsMs(mixed, 90, 8)[0] < equalMs);
    }

    @ParameterizedTest
    @MethodSource("setups")
    void thinAirActsAsASlowerWindAndKeepsTheRating(String setup) {
        Park thin = TestParks.set(TestParks.at(0, 0, 500, 20), setup + " site.density=1.1");
        Park slow = TestParks.set(TestParks.at(0, 0, 500, 20), setup);
        assertArrayEquals(
                TestParks.energiesMwh(TestParks.steadyWind(slow, 270, 9 * Math.cbrt(1.1 / 1.225))),
                TestParks.energiesMwh(TestParks.steadyWind(thin, 270, 9)),
                1e-6);
        assertEquals(8.76 * 2000, TestParks.energiesMwh(TestParks.steadyWind(thin, 270, 24))[0], 1e-9);
    }

    /** The tests run in a heap of 1 GB. The solver's memory does not depend on the number of directions. */
    @ParameterizedTest
    @MethodSource("setups")
    void twoThousandTurbinesFit(String setup) {
        Park park = TestParks.set(TestParks.at(TestParks.scattered(2000, 700, 1)), setup + " site.directions=centres");
        park.setWind(Parks.rose(Roses.even(2, 9, 2)));
        Evaluation evaluation = TestParks.evaluate(park);
        assertTrue(evaluation.aepMwh() > 0 && evaluation.aepMwh() <= evaluation.grossAepMwh());
    }

    @ParameterizedTest
    @MethodSource("setupsWithWakes")
    void everyRuleOfTheSolverCombinesWithIt(String setup) {
        for (String sum : List.of(
                "rss",
                "linear",
                "local-linear",
                "local-rss",
                "energy",
                "local-energy",
                "geometric",
                "strongest",
                "local-strongest")) {
            Park park = TestParks.set(
                    TestParks.at(0, 0, 900, 10, 1800, -30, 2700, 0),
                    setup + " wake.mirror=true wake.turbulence=crespo wake.superposition=" + sum);
            double lastMs = TestParks.speedsMs(park, 270, 9)[3];
            assertTrue(lastMs >= 0 && lastMs < 9, sum);
        }
    }
}
