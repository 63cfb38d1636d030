package org.cierzo.energy.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.CurveData;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.energy.wind.Roses;
import org.cierzo.model.Park;
import org.cierzo.model.WeibullRose;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestGrids;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shear, density and resource grids, each against the plain rose that it must equal. */
class SiteWindTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "site.shear=log site.roughness=0.1, 1.0541414",
        "site.shear=power site.shear-exponent=0.2, 1.0696104",
        "site.shear=none, 1",
        "site.wind-factor=0.9, 0.9"
    })
    void shearScalesTheRose(String settings, double factor) {
        Park sheared =
                TestParks.set(TestParks.evenRose(TestParks.at(0, 0, 400, 0), 8, 2), "site.wind-height=50 " + settings);
        Park scaled = TestParks.evenRose(TestParks.at(0, 0, 400, 0), 8 * factor, 2);
        assertArrayEquals(TestParks.energiesMwh(scaled), TestParks.energiesMwh(sheared), 0.01);
    }

    @Test
    void eachHubAndEachSectorHasItsOwnShear() {
        Park park = TestParks.set(
                TestParks.evenRose(TestParks.at(0, 0, 9000, 0), 8, 2),
                "wake.model=none site.shear=log site.wind-height=10 site.roughness=0.1");
        park.getTurbines().get(1).setHubHeightM(100.0);
        ((WeibullRose) park.getWind()).getSectors().get(3).setRoughnessM(1.0);
        // ln(1000) / ln(100) over open ground, and ln(100) / ln(10) over the forest.
        Checks.assertRelative((11 * aloneMwh(12) + aloneMwh(16)) / 12, TestParks.energiesMwh(park)[1], 1e-12);
    }

    @Test
    void aHeightThatIsNotTheHubsIsNeverPassedOverInSilence() {
        Checks.assertContains(
                TestParks.evaluate(TestParks.set(TestParks.at(0, 0), "site.wind-height=30"))
                        .problems()
                        .toString(),
                "30 m is used as it is");
        Checks.assertRefused(
                () -> TestParks.evaluate(TestParks.set(TestParks.at(0, 0), "site.shear=log")), "site.wind-height");
        Checks.assertContains(
                TestParks.evaluate(TestParks.set(TestParks.at(0, 0), "site.shear=log site.wind-height=30"))
                        .problems()
                        .toString(),
                "0.03 m, as of farmland");
    }

    @Test
    void aRoughnessGridSetsTheShearOfEachPlace() {
        Park park = TestParks.with(
                TestParks.evenRose(TestParks.at(500, 500, 3500, 500), 8, 2),
                TestGrids.asc(folder.resolve("roughness.asc"), (x, y) -> x < 2000 ? 0.1 : 1));
        park.getTurbineTypes().get(0).setHubHeightM(100);
        TestParks.set(park, "wake.model=none site.shear=log site.wind-height=10");
        assertArrayEquals(new double[] {aloneMwh(12), aloneMwh(16)}, TestParks.energiesMwh(park), 1e-3);
    }

    /** 353.05 / 288.15 times exp(-0.034 * 1070 / 288.15). */
    @Test
    void theDensityFollowsTemperatureAndAltitude() {
        Park high = TestParks.with(TestParks.at(1000, 0), TestGrids.asc(folder.resolve("elevation.asc"), (x, y) -> x));
        Checks.assertRelative(
                TestParks.energiesMwh(TestParks.set(TestParks.at(0, 0), "site.density=1.079909"))[0],
                TestParks.energiesMwh(TestParks.set(high, "site.temperature=15"))[0],
                1e-6);
    }

    @Test
    void anEvenGridEqualsItsRose() {
        List<Position> layout = TestParks.scattered(9, 450, 2);
        Park rose = TestParks.at(layout);
        rose.setWind(Parks.rose(Roses.even(4, 8.5, 2)));
        Park grid = TestParks.with(TestParks.at(layout), TestGrids.wrg(folder.resolve("a.wrg"), 70, (x, y) -> 8.5));
        assertArrayEquals(TestParks.energiesMwh(rose), TestParks.energiesMwh(grid), 1e-6);
    }

    @Test
    void aGridIsInterpolatedInPlaceAndInTheLogarithmOfHeight() {
        Park park = TestParks.with(
                TestParks.at(1250, 600),
                TestGrids.wrg(folder.resolve("low.wrg"), 35, (x, y) -> 6 + x / 1000 + y / 500),
                TestGrids.wrg(folder.resolve("high.wrg"), 140, (x, y) -> 8 + x / 1000 + y / 500));
        Checks.assertRelative(aloneMwh(7 + 1.25 + 1.2), TestParks.energiesMwh(park)[0], 1e-7);
    }

    /** Falces (2015), 5.24: the upwind turbine has 5/4 of the other's speed, and its deficit is passed on as a share. */
    @Test
    void wakesAreCompensatedForTerrain() {
        Park park = TestParks.with(
                TestParks.at(0, 0, 500, 0), TestGrids.wrg(folder.resolve("a.wrg"), 70, (x, y) -> x == 0 ? 10 : 8));
        double dilution = Math.pow(40 / (40 + 0.04 * 500), 2);
        assertArrayEquals(
                new double[] {10, 8 * (1 - (1 - Math.sqrt(1 - 0.793)) * dilution)},
                TestParks.speedsMs(park, 270, 10),
                1e-9);

        List<CurveData.Point> curve = ((CurveData.Tabulated)
                        Snapshots.of(park).turbineTypes().get(0).curve().orElseThrow())
                .points();
        double westMwh = 0;
        for (int speedMs = 3; speedMs <= 25; speedMs++) {
            double thrust = read(curve, 1.25 * speedMs, CurveData.Point::thrustCoefficient);
            double chance = Math.exp(-Math.pow((speedMs - 0.5) / 8, 2)) - Math.exp(-Math.pow((speedMs + 0.5) / 8, 2));
            westMwh += 8.76
                    / 4
                    * chance
                    * read(curve, speedMs * (1 - (1 - Math.sqrt(1 - thrust)) * dilution), CurveData.Point::powerKw);
        }
        Evaluation evaluation = TestParks.evaluate(TestParks.set(park, "site.directions=centres"));
        // The solver interpolates the deficit between whole m/s of the windier hub.
        Checks.assertRelative(
                westMwh, evaluation.turbines().get(1).sectorAepMwh().get(3), 3e-3);
    }

    @Test
    void aTurbineWithoutWindIsNamedAndANeighbourIsNoted() {
        Path grid = TestGrids.wrg(folder.resolve("a.wrg"), 70, (x, y) -> x == 1000 && y == 1000 ? Double.NaN : 8);
        Checks.assertRefused(
                () -> TestParks.evaluate(TestParks.with(TestParks.at(0, 0, 1100, 900), grid)), "'T2'", "no data");
        Park beyond = TestParks.with(TestParks.at(0, 0, -400, 0), grid);
        Checks.assertRefused(() -> TestParks.evaluate(beyond), "'T2' is outside the resource grid");
        beyond.getTurbines().get(1).setNeighbour(true);
        Evaluation evaluation = TestParks.evaluate(beyond);
        assertTrue(evaluation.feasible() && evaluation.wakeLossPercent() > 0);
        Checks.assertContains(evaluation.problems().toString(), "'T2'", "nearest data");
    }

    private static double aloneMwh(double scaleMs) {
        return TestParks.energiesMwh(TestParks.evenRose(TestParks.at(0, 0), scaleMs, 2))[0];
    }

    private static double read(List<CurveData.Point> curve, double speedMs, ToDoubleFunction<CurveData.Point> value) {
        for (int i = 1; i < curve.size(); i++) {
            CurveData.Point low = curve.get(i - 1);
            CurveData.Point high = curve.get(i);
            if (speedMs >= low.speedMs() && speedMs <= high.speedMs()) {
                double share = (speedMs - low.speedMs()) / (high.speedMs() - low.speedMs());
                return (1 - share) * value.applyAsDouble(low) + share * value.applyAsDouble(high);
            }
        }
        return 0;
    }
}
