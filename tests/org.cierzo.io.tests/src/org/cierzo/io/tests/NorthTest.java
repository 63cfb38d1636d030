package org.cierzo.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.terrain.TrueNorth;
import org.cierzo.energy.CurtailmentCase;
import org.cierzo.energy.EnergyModel;
import org.cierzo.io.ParkExport;
import org.cierzo.model.Park;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NorthTest {
    @TempDir
    Path folder;

    @Test
    void theSameTurbinesMakeTheSameEnergyOnAnyGrid() {
        Imports turned = row("gis/row-3035.shp");
        assertEquals("EPSG:3035", turned.park().getCrs());
        double aepMwh = row("gis/row.geojson").aepMwh();
        Checks.assertRelative(aepMwh, turned.aepMwh(), 0.01);
        assertTrue(TestParks.evaluate(TestParks.set(turned.park(), "site.north=grid"))
                        .aepMwh()
                > 1.1 * aepMwh);
    }

    /** The value is that of PROJ. */
    @Test
    void trueNorthHasItsBearingOnTheMap() {
        Park park = TestParks.at(389_000, 552_000);
        park.setCrs("EPSG:2180");
        assertEquals(1.313, TrueNorth.bearingDeg(Snapshots.of(park)).orElseThrow(), 0.005);
    }

    @Test
    void searchesAndTheFlowMapSeeTheTurnedWind() {
        ParkSnapshot park =
                Snapshots.of(TestParks.constantThrust(row("gis/row-3035.shp").park(), 0.8, 70));
        EnergyModel model = new EnergyModel(park, TestParks.CATALOG);
        double fullMwh = model.ownTotal(
                model.waked(park.positions(), CurtailmentCase.CURTAILED, new Workers(1), new NullProgressMonitor())
                        .mwh());
        Checks.assertRelative(
                fullMwh,
                model.surrogate(5000, new Workers(1)).layout(park.positions()).totalMwh(),
                0.01);
        assertTrue(model.flow(park.positions(), 270, 8).turbineDeficits()[1] > 0.1);
        assertEquals(0, model.flow(park.positions(), 281, 8).turbineDeficits()[1]);
    }

    @Test
    void aSavedParkKeepsItsNumbersAndGetsAHint() {
        Imports saved = row("gis/row-3035.shp");
        double aepMwh = TestParks.evaluate(TestParks.set(saved.park(), "site.north=grid"))
                .aepMwh();
        saved.park().getSettings().removeIf(setting -> setting.getKey().equals("site.north"));
        saved.add("", true, Imports.fault("gis/row-3035.shp"), Imports.fault("gis/row-rose.csv"));
        assertEquals(aepMwh, saved.aepMwh());
        Checks.assertContains(
                TestParks.evaluate(saved.park()).problems().toString(), "site.north=true", "° off true north");
        for (String name : List.of("a.xlsx", "a.yaml")) {
            ParkExport.write(Snapshots.of(saved.park()), folder.resolve(name), TestParks.CATALOG, new Workers(1));
            assertEquals(aepMwh, Imports.of("", folder.resolve(name)).aepMwh(), 1e-6, name);
        }
    }

    @Test
    void theWindsFormatDecidesInWhateverOrderTheFilesCome() {
        Path places = Imports.fault("gis/row.geojson");
        Path rose = Imports.fault("gis/row-rose.csv");
        Path resource = TestFiles.shared("reference/projects/offshore/wrgs/demo_site_85_point.wrg");
        Function<Imports, String> north = read -> Parks.settings(read.park()).get("site.north");
        assertNull(north.apply(Imports.of("", rose)));
        assertEquals("true", north.apply(Imports.of("", rose).add("", false, places)));
        assertEquals("true", north.apply(Imports.of("", places).add("", false, rose)));
        assertEquals("grid", north.apply(Imports.of("", resource).add("", false, places)));
        assertEquals("grid", north.apply(Imports.of("", places, rose).add("", true, resource)));
        assertEquals("true", north.apply(Imports.of("", places, resource).add("", true, rose)));
    }

    private static Imports row(String layout) {
        return Imports.of(
                "", Imports.fault(layout), Imports.fault("gis/row-rose.csv"), Imports.fault("wind/turbine.csv"));
    }
}
