package org.cierzo.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.park.WindData;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.terrain.WindLevels;
import org.cierzo.core.text.Text;
import org.cierzo.io.Inspection;
import org.cierzo.io.ParkExport;
import org.cierzo.io.ParkFiles;
import org.cierzo.model.Park;
import org.cierzo.model.WindProfile;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WindHeightsTest {
    @TempDir
    Path folder;

    @Test
    void theFaultsGiveTheWindOfTheHub() {
        assertEquals(
                1349,
                Imports.of("", Imports.fault("wind/many-heights.csv"))
                        .withTurbine()
                        .aepMwh(),
                0.05);
        assertEquals(7, Imports.of("", Imports.fault("windio/profile.yaml")).meanSpeedMs(), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"site.srw, 100", "era5.nc, 100", "nrg-export.txt, 80"})
    void loggersAndModelsAreRead(String name, double heightM) {
        Map<String, Object> facts = Inspection.of(
                        Imports.fault("wind/" + name), Optional.empty(), Map.of(), TestParks.CATALOG)
                .facts();
        assertEquals(
                List.of(4, 9.0, heightM),
                Stream.of("records", "mean_speed_ms", "height_m")
                        .map(facts::get)
                        .toList());
        assertEquals(
                name.startsWith("era5") ? 270 : 260,
                Imports.of("", Imports.fault("wind/" + name)).series().directionDeg(0),
                1e-4);
    }

    /** 100 m is half-way from 50 to 200 m in the logarithm. The turbine gives 154 + 184.6 (v - 5) kW. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,ws50,ws200,wd50,wd200\\2020-01-01 00:00,6,14,350,30\\2020-01-01 01:00,8,8,10,10",
                "time,height,speed,direction\\2020-01-01 00:00,200,14,30\\2020-01-01 00:00,50,6,350\\2020-01-01 01:00,50,8,10\\2020-01-01 01:00,200,8,10",
                "time,ws50,ws100,ws200,wd\\2020-01-01 00:00,6,-999,14,10\\2020-01-01 01:00,8,8,8,10"
            })
    void eachHubGetsItsOwnWindAlsoAfterSavingAndExporting(String lines) {
        Imports read = Imports.of(
                "",
                Imports.file(folder, "mast.csv", lines),
                Imports.file(folder, "layout.csv", "x,y,hub\\0,0,50\\9000,0,100\\18000,0,200\\27000,0,100"),
                Imports.fault("wind/turbine.csv"));
        double[] expectedMwh = DoubleStream.of(7, 9, 11, 9)
                .map(meanMs -> 8.76 * (154 + 184.6 * (meanMs - 5)))
                .toArray();
        assertEquals(10, read.series().directionDeg(0), 1e-4);
        assertArrayEquals(expectedMwh, TestParks.energiesMwh(read.park()), 0.01);
        ParkFiles.save(read.park(), folder.resolve("a.park"));
        assertArrayEquals(expectedMwh, TestParks.energiesMwh(ParkFiles.load(folder.resolve("a.park"))), 0.01);
        for (String name : List.of("a.yaml", "a.xlsx")) {
            ParkExport.write(Snapshots.of(read.park()), folder.resolve(name), TestParks.CATALOG, new Workers(1));
            assertArrayEquals(
                    expectedMwh,
                    TestParks.energiesMwh(Imports.of("", folder.resolve(name)).park()),
                    0.01,
                    name);
        }
    }

    /** A profile that follows the power law must give what the law gives, wakes included. */
    @Test
    void wakesBetweenHeightsAreThoseOfAShearedWind() {
        Random random = new Random(1);
        StringBuilder both = new StringBuilder("ws100,wd,ws60\n");
        for (int hour = 0; hour < 600; hour++) {
            double speedMs = 3 + 14 * random.nextDouble();
            both.append(Text.format("%.4f,%d,%.4f%n", speedMs, 260 + random.nextInt(21), speedMs * Math.pow(0.6, 0.2)));
        }
        Path[] files = {
            TestFiles.write(folder.resolve("mast.csv"), both.toString()),
            Imports.file(folder, "layout.csv", "x,y,hub\\0,0,100\\500,0,60\\1000,0,100"),
            Imports.fault("wind/turbine.csv")
        };
        Park sheared = Imports.of("", files).park();
        double[] ofProfile = TestParks.energiesMwh(sheared);
        sheared.setWind(((WindProfile) sheared.getWind()).getLevels().get(1).getWind());
        double[] ofLaw = TestParks.energiesMwh(
                TestParks.set(sheared, "site.shear=power site.shear-exponent=0.2 site.wind-height=100"));
        IntStream.range(0, 3).forEach(i -> Checks.assertRelative(ofLaw[i], ofProfile[i], 0.001));
        assertTrue(ofProfile[2] < 0.95 * ofProfile[0]);
    }

    @Test
    void turbulenceIsThatOfTheHub() {
        String wind = "\\2020-01-01 00:00,8,8,270,0.16,0.04";
        Path layout = Imports.file(folder, "layout.csv", "x,y,hub\\0,0,100\\500,0,100");
        Park park = Imports.of(
                        "",
                        Imports.file(folder, "mast.csv", "time,ws50,ws200,wd,ti50,ti200" + wind),
                        layout,
                        Imports.fault("wind/turbine.csv"))
                .park();
        double aepMwh =
                TestParks.evaluate(TestParks.set(park, "wake.model=niayifar")).aepMwh();
        assertEquals(
                TestParks.evaluate(TestParks.set(park, "site.turbulence=0.1")).aepMwh(), aepMwh, 1e-6);
        assertTrue(
                TestParks.evaluate(TestParks.set(park, "site.turbulence=0.04")).aepMwh() < 0.95 * aepMwh);
    }

    @Test
    void theFilesOfOneMastMakeOneSeries() {
        Path january = Imports.fault("wind/mast-2020-01.csv");
        Path february = Imports.fault("wind/mast-2020-02.csv");
        for (Imports read : List.of(
                Imports.of("", february, january), Imports.of("", january).add("", false, february))) {
            assertEquals(6, read.series().size());
            assertEquals("2020-01-01T00:00", read.series().start());
            assertEquals(8, read.withTurbine().meanSpeedMs(), 1e-9);
        }
        Path other = Imports.file(folder, "other.csv", "time,ws,wd\\2020-01-01 00:00,9,270");
        Checks.assertRefused(() -> Imports.of("", january, other), "other speeds for the same times");
        Checks.assertRefused(() -> Imports.of("", february).add("", false, other), "--replace", "import.one-mast=true");
        assertEquals(
                4,
                Imports.of("", february)
                        .add("import.one-mast=true", false, other)
                        .series()
                        .size());
    }

    /** The files have A = 10.7 m/s and k = 2.08 at 103 m, and 10.9 m/s and 2.03 at 145 m, in every sector. */
    @Test
    void onePointsResourcesMakeAProfileAndTwoMastsDoNot() {
        Function<Integer, Path> at =
                heightM -> TestFiles.shared("reference/projects/offshore/wrgs/demo_site_" + heightM + "_point.wrg");
        for (Imports read : List.of(
                Imports.of("", at.apply(145), at.apply(85), at.apply(103)),
                Imports.of("", at.apply(85)).add("", false, at.apply(145)).add("", false, at.apply(103)))) {
            WindData.Profile profile =
                    (WindData.Profile) Snapshots.of(read.park()).wind().orElseThrow();
            assertArrayEquals(new double[] {85, 103, 145}, WindLevels.heightsM(profile));
            WindData.Sector north = ((WindData.Rose) WindLevels.at(profile, Math.sqrt(103 * 145)))
                    .sectors()
                    .get(0);
            assertArrayEquals(new double[] {10.8, 2.055}, new double[] {north.scaleMs(), north.shape()}, 1e-6);
        }
        String hawaii = "reference/projects/hawaii/";
        Checks.assertRefused(
                () -> Imports.of(
                        "",
                        TestFiles.shared(hawaii + "Flow model/M2_60m.wrg"),
                        TestFiles.shared(hawaii + "Flow model/M3_100m.wrg")),
                "different places");
        Checks.assertRefused(
                () -> Imports.of(
                        "",
                        TestFiles.shared(hawaii + "Tab and wti files/M2_60m.tab"),
                        TestFiles.shared(hawaii + "Tab and wti files/M3_100m.tab")),
                "import.one-mast");
    }

    @Test
    void tablesOfTwoHeightsAreStretchedAndNotMixed() {
        Imports read = Imports.of(
                        "",
                        Imports.file(folder, "m_35m.tab", "t\\0 0 35\\1 1 0\\100\\5 0\\7 1000"),
                        Imports.file(folder, "m_140m.tab", "t\\0 0 140\\1 1 0\\100\\17 0\\19 1000"))
                .withTurbine();
        // 12 m/s all year; half the year at 6 m/s and half at 18 would give 1,169 kW.
        assertEquals(8.76 * (154 + 7 * 184.6), read.aepMwh(), 1e-6);
    }

    @Test
    void resourcePointsOfTwoHeightsAreBlendedAndAHubBeyondThemDrawsAWarning() {
        BiFunction<Integer, Integer, Path> rsf = (heightM, tenths) -> TestFiles.write(
                folder.resolve(heightM + ".rsf"),
                IntStream.of(0, 700)
                        .mapToObj(x -> Text.format(
                                "%-10s%10d%10d%8d%5.1f%5.2f%6.3f%15.1f%3d%4d%4d%5d%n",
                                "P", x, 0, 0, (double) heightM, 7.0, 2.0, 0.0, 1, 1000, tenths, 100))
                        .collect(Collectors.joining()));
        // With k = 1 the mean is A.
        Imports read = Imports.of("", rsf.apply(35, 60), rsf.apply(140, 80)).withTurbine();
        assertEquals(7, read.meanSpeedMs(), 1e-6);
        read.park().getTurbines().get(0).setHubHeightM(160.0);
        Checks.assertContains(
                TestParks.evaluate(read.park()).problems().toString(),
                "The wind of 140 m is used as it is for hubs at 160 m");
    }

    /** The means are those of the netCDF4 library for Python. */
    @Test
    void newasClassicNetCdfKeepsEveryHeight() {
        Map<String, Object> facts = Inspection.of(
                        TestFiles.shared("reference/projects/offshore/mesotimeseries-Point.nc"),
                        Optional.empty(),
                        Map.of(),
                        TestParks.CATALOG)
                .facts();
        assertEquals(23_328, facts.get("records"));
        assertArrayEquals(
                new double[] {8.06982, 9.15357, 9.46925, 9.71220, 10.07459, 10.35208},
                ((List<?>) facts.get("levels"))
                        .stream()
                                .mapToDouble(level -> (Double) ((Map<?, ?>) level).get("mean_speed_ms"))
                                .toArray(),
                1e-4);
    }

    /** The sample has packed records for two versions, and u100 = 5 + longitude - 10 + 4 (latitude - 50) m/s. */
    @Test
    void ofAGridThePointNearestTheParkIsRead() {
        Path grid = TestFiles.sample("formats/era5-classic.nc");
        Checks.assertRefused(() -> Imports.of("", grid), "4 points", "import.point=");
        assertEquals(6, Imports.of("import.point=10,50.3", grid).series().speedMs(2), 1e-3);
        Imports read = Imports.of("", grid, Imports.file(folder, "layout.csv", "lon,lat\\10.22,50.01"));
        assertArrayEquals(
                new double[] {3, 5.25, 5.25},
                new double[] {
                    read.series().size(),
                    read.series().speedMs(0),
                    read.series().speedMs(2)
                },
                1e-3);
        Checks.assertContains(
                Imports.of("", grid, Imports.file(folder, "layout.csv", "lon,lat\\10,52.25"))
                        .warned(),
                "222 km from the site");
    }

    @Test
    void theSampleOfAProfileOpens() {
        assertEquals(
                1349,
                TestParks.evaluate(ParkFiles.load(TestFiles.sample("format-2/profile.park")))
                        .aepMwh(),
                0.05);
    }
}
