package org.cierzo.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.io.ParkExport;
import org.cierzo.model.Park;
import org.cierzo.model.WeibullRose;
import org.cierzo.model.WeibullSector;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WindIoTest {
    @TempDir
    Path folder;

    @Test
    void aTurbineThatNeverRunsMakesNothingAndCastsNoWake() {
        Imports read = Imports.of("", Imports.fault("windio/operating.yaml"));
        assertEquals(6097, read.aepMwh(), 0.05);
        Checks.assertContains(read.warned(), "'operating'", "turbine 1 never runs");
        Checks.assertContains(
                changed("operating.yaml", "[[0, 1], [0, 1]]", "[[0, 1], [1, 1]]")
                        .warned(),
                "turbine 1 at times",
                "25 %");
    }

    @Test
    void theGrowthOfWakesIsStatedAndADoubtfulOneHasBothReadings() {
        Imports read = Imports.of("", Imports.fault("windio/wake-growth.yaml"));
        assertEquals("0.04", Parks.settings(read.park()).get("wake.k"));
        Checks.assertContains(read.warned(), "k = 0.004", "k = 0.04", "--set wake.k=0.004");
        Imports plain = changed("wake-growth.yaml", "k_a: 0.0", "k_a: 0.05");
        Checks.assertContains(plain.noted(), "k = 0.054");
        assertEquals("", plain.warned());
    }

    @Test
    void keysThatAreNotUsedAreNamed() {
        Checks.assertContains(
                changed(
                                "wake-growth.yaml",
                                "      probability:",
                                "      stability: {data: 1, dims: []}\n      probability:")
                        .warned(),
                "stability");
        Checks.assertContains(
                changed("wake-growth.yaml", "      name: Jensen", "      name: Jensen\n      ceps: 0.2")
                        .warned(),
                "wind_deficit_model.ceps");
    }

    @Test
    void olderLayoutsAndClosedRosesAreRead() {
        assertEquals(
                TestParks.positions(0, 0, 500, 0),
                Snapshots.of(Imports.of("", Imports.fault("windio/older-layouts.yaml"))
                                .park())
                        .positions());
        for (Imports read : List.of(
                Imports.of("", Imports.fault("windio/closed-rose.yaml")),
                changed("closed-rose.yaml", "[0.1, 0.2, 0.3, 0.4, 0.1]", "[0.05, 0.2, 0.3, 0.4, 0.05]"))) {
            assertEquals(
                    List.of(0.1, 0.2, 0.3, 0.4),
                    ((WeibullRose) read.park().getWind())
                            .getSectors().stream()
                                    .map(WeibullSector::getFrequency)
                                    .toList());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 100})
    void aZoneWithAHoleBarsTheSameGroundAfterARoundTrip(double setbackM) {
        Park park = Imports.of(
                        "",
                        Imports.fault("windio/zone-with-hole.geojson"),
                        Imports.fault("wind/turbine.csv"),
                        Imports.fault("gis/row-rose.csv"))
                .park();
        park.getSite().getForbiddenZones().get(0).setSetbackM(setbackM);
        TestParks.set(park, "site.wind-factor=0.9 site.shear=log site.wind-height=50 site.temperature=10");
        List<String> notes =
                ParkExport.write(Snapshots.of(park), folder.resolve("a.yaml"), TestParks.CATALOG, new Workers(1));
        Checks.assertContains(String.join("\n", notes), "other programs", "wind factor", "shear", "density");
        Park again = Imports.of("", folder.resolve("a.yaml")).park();
        assertEquals(
                TestParks.evaluate(park).aepMwh(), TestParks.evaluate(again).aepMwh(), 1e-6);
        // Along the line through the middle, where the zone is cut.
        for (int northM = 250; northM < 4000; northM += 200) {
            Parks.place(again.getTurbines().get(0), new Position(502_000, 4_600_000 + northM));
            double fromMiddleM = Math.abs(northM - 2000);
            assertEquals(
                    fromMiddleM < 1000 - setbackM || fromMiddleM > 1500 + setbackM,
                    TestParks.evaluate(again).feasible(),
                    "at " + northM);
        }
    }

    private Imports changed(String name, String old, String next) {
        return Imports.of(
                "",
                TestFiles.write(
                        folder.resolve(name),
                        TestFiles.read(Imports.fault("windio/" + name)).replace(old, next)));
    }
}
