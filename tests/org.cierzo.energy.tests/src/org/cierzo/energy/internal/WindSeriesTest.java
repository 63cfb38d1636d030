package org.cierzo.energy.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.WindData;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.energy.wind.Roses;
import org.cierzo.energy.wind.SyntheticWind;
import org.cierzo.energy.wind.WeibullFit;
import org.cierzo.energy.wind.WindSamples;
import org.cierzo.model.Park;
import org.cierzo.model.Wind;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindSeriesTest {
    private static final LocalDateTime START = LocalDateTime.of(2016, 1, 1, 0, 0);

    @TempDir
    Path folder;

    @Test
    void theEnergyIsThatOfTheRecordsOneByOne() {
        Random random = new Random(1);
        double[] speedsMs = random.doubles(400, 0, 28)
                .map(speedMs -> Math.rint(100 * speedMs) / 100)
                .toArray();
        int[] directionsDeg = random.ints(400, 255, 285).toArray();
        Park park = series(
                TestParks.at(0, 0, 560, 0), 400, i -> START.plusHours(i) + "," + speedsMs[i] + "," + directionsDeg[i]);
        Park steady = TestParks.at(0, 0, 560, 0);
        double[] expectedMwh = new double[2];
        for (int i = 0; i < speedsMs.length; i++) {
            double[] mwh = TestParks.energiesMwh(TestParks.steadyWind(steady, directionsDeg[i], speedsMs[i]));
            Arrays.setAll(expectedMwh, turbine -> expectedMwh[turbine] + mwh[turbine] / speedsMs.length);
        }
        Checks.assertRelative(expectedMwh[0], TestParks.energiesMwh(park)[0], 1e-7);
        Checks.assertRelative(expectedMwh[1], TestParks.energiesMwh(park)[1], 1e-3);
    }

    @Test
    void tenMinutesWithGapsEqualTheHourlySeries() {
        IntFunction<String> wind = hour -> "," + (3 + hour * 7 % 190 / 10.0) + "," + hour * 37 % 360;
        List<Position> layout = TestParks.scattered(4, 400, 1);
        Evaluation hourly =
                TestParks.evaluate(series(TestParks.at(layout), 500, hour -> START.plusHours(hour) + wind.apply(hour)));
        // Of each hour's six records one is absent, and two are marked as missing.
        Evaluation gappy = TestParks.evaluate(series(TestParks.at(layout), 3000, i -> switch (i % 6) {
            case 1 -> "";
            case 2 -> START.plusMinutes(10L * i) + ",-999,-999";
            case 4 -> START.plusMinutes(10L * i) + ",8,NaN";
            default -> START.plusMinutes(10L * i) + wind.apply(i / 6);
        }));
        Checks.assertRelative(hourly.aepMwh(), gappy.aepMwh(), 1e-12);
        Checks.assertContains(gappy.problems().toString(), "of 10 min", "50.0 % valid");
    }

    @Test
    void aChangeOfStepFavoursNeitherPart() {
        Park park = series(
                TestParks.at(0, 0),
                700,
                i -> i < 100
                        ? START.plusHours(i) + ",20,0"
                        : START.plusHours(100).plusMinutes(10L * (i - 100)) + ",1,0");
        Checks.assertRelative(8.76 * 2000 / 2, TestParks.energiesMwh(park)[0], 1e-12);
    }

    @Test
    void samplesEitherSideOfNorthAreBothNorth() {
        Park park = series(
                TestParks.at(0, 0), 40, i -> START.plusHours(i) + "," + (5 + i % 7) + "," + (i % 2 == 0 ? 355 : 5));
        WindData.Sector north = WeibullFit.LIKELIHOOD
                .rose(samples(park.getWind()), 12)
                .sectors()
                .get(0);
        assertEquals(0, north.centreDeg());
        assertEquals(1, north.frequency(), 1e-12);
        Evaluation evaluation = TestParks.evaluate(park);
        assertEquals(
                new Evaluation.SectorYield(0, evaluation.grossAepMwh(), evaluation.aepMwh()),
                evaluation.sectors().get(0));
    }

    /** Romero (2023) prints the first three. */
    @Test
    void aSeedGivesThePublishedSpeeds() {
        WindData.Series series = (WindData.Series)
                Snapshots.of(SyntheticWind.of(Roses.even(8, 7, 1.8), 8760, 1)).orElseThrow();
        assertArrayEquals(
                new double[] {6.497922, 3.768586, 23.837595},
                IntStream.range(0, 3).mapToDouble(series::speedMs).toArray(),
                2e-6);
    }

    /** The graphical fit gives the few storms as much weight as the common speeds. */
    @ParameterizedTest
    @CsvSource({"LIKELIHOOD, 0.01", "GRAPHICAL, 0.06"})
    void aFitFindsTheLawThatASeriesWasDrawnFrom(WeibullFit method, double tolerance) {
        WeibullFit.Law law = method.of(samples(SyntheticWind.of(Roses.even(12, 10.89, 1.69), 100_000, 7)))
                .orElseThrow();
        Checks.assertRelative(10.89, law.scaleMs(), tolerance);
        Checks.assertRelative(1.69, law.shape(), tolerance);
    }

    /** Falces (2015): an intercept of -4.035 and a slope of 1.69 are an A of 10.89 m/s. */
    @Test
    void theGraphicalFitIsExactOnAnExactHistogram() {
        DoubleUnaryOperator above = speedMs -> Math.exp(-Math.exp(-4.035) * Math.pow(speedMs, 1.69));
        double[] middlesMs =
                IntStream.range(0, 90).mapToDouble(bin -> bin + 0.5).toArray();
        double[] shares = DoubleStream.of(middlesMs)
                .map(speedMs -> above.applyAsDouble(speedMs - 0.5) - above.applyAsDouble(speedMs + 0.5))
                .toArray();
        WeibullFit.Law law = WeibullFit.GRAPHICAL
                .of(new WindSamples(middlesMs, new double[90], shares))
                .orElseThrow();
        assertEquals(1.69, law.shape(), 1e-6);
        assertEquals(10.89, law.scaleMs(), 0.005);
    }

    @Test
    void aLongSyntheticSeriesGivesTheEnergyOfItsRose() {
        Park park = TestParks.example("horns-rev-1");
        park.setWind(SyntheticWind.of(Snapshots.of(park).wind().orElseThrow(), 400_000, 3));
        Checks.assertRelative(662_917, TestParks.evaluate(park).aepMwh(), 5e-3);
    }

    @Test
    void aTableSpreadOverItsSectorsLosesWhatARoseLoses() {
        Park rose = TestParks.evenRose(TestParks.at(0, 0, 400, 0), 9, 500);
        Path file = TestFiles.write(
                folder.resolve("table.csv"),
                IntStream.range(0, 4)
                        .mapToObj(i -> 90 * i + ",9,25\n")
                        .collect(Collectors.joining("", "direction,speed,frequency\n", "")));
        Park table = TestParks.with(TestParks.at(0, 0, 400, 0), file);
        assertTrue(TestParks.evaluate(table).wakeLossPercent()
                > 3 * TestParks.evaluate(rose).wakeLossPercent());
        Checks.assertRelative(
                TestParks.evaluate(rose).aepMwh(),
                TestParks.evaluate(TestParks.set(table, "site.directions=degrees"))
                        .aepMwh(),
                1e-9);
    }

    private Park series(Park park, int rows, IntFunction<String> row) {
        return TestParks.with(
                park,
                TestFiles.write(
                        folder.resolve("mast.csv"),
                        IntStream.range(0, rows)
                                .mapToObj(row)
                                .collect(Collectors.joining("\n", "time,speed,direction\n", "\n"))));
    }

    private static WindSamples samples(Wind wind) {
        return WindSamples.of(Snapshots.of(wind).orElseThrow()).orElseThrow();
    }
}
