package org.cierzo.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.ShapeData;
import org.cierzo.core.snapshots.Curtailments;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.io.ParkExport;
import org.cierzo.model.Park;
import org.cierzo.model.Polygon;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExportsTest {
    @TempDir
    Path folder;

    static void assertSamePlaces(List<Position> expected, List<Position> found) {
        assertEquals(expected.size(), found.size());
        IntStream.range(0, expected.size())
                .forEach(i -> assertEquals(0, expected.get(i).distanceM(found.get(i)), 0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "horns-rev-1, a.yaml",
        "ridge, a.yaml",
        "iea37-16, a.yaml",
        "horns-rev-1, a.xlsx",
        "iea37-16, a.iea37.yaml"
    })
    void anExampleComesBackWithItsEnergy(String example, String name) {
        Park park = TestParks.example(example);

        assertSameEnergy(park, TestParks.imported(Map.of(), export(park, name)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.yaml", "a.xlsx"})
    void aMixedFarmOnASeriesComesBack(String name) {
        Park park = TestParks.with(
                mixed(),
                TestFiles.write(
                        folder.resolve("mast.csv"),
                        "time,ws80m,wd80m\n2020-01-01 00:00,8.1,270\n2020-01-01 00:10,,265\n2020-01-01 00:20,9.3,90"));

        assertSameEnergy(park, TestParks.imported(Map.of(), export(park, name)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"wtg/Vestas_V112-3.0_MW.wtg", "tab/hovsore.tab", "wrg/M2_60m_Kohala_Wind_Farm.rsf"})
    void windIoKeepsWhatWaspFilesBring(String name) {
        Park park = TestParks.set(
                TestParks.with(TestParks.at(202_059, 2_242_844, 202_179, 2_242_688), SampleFilesTest.sample(name)),
                "site.density=1.1");

        assertSameEnergy(park, TestParks.imported(Map.of(), export(park, "a.yaml")));
    }

    @Test
    void tablesComeBackWithTheirEnergy() {
        Park park = mixed();
        Path[] files = Stream.of("turbines", "turbine-type", "wind", "boundary")
                .map(part -> export(TestParks.set(park, "export.table=" + part), part + ".csv"))
                .toArray(Path[]::new);
        Park back = TestParks.imported(Map.of(), files);
        Parks.setSettings(back, Parks.settings(park));

        assertSameEnergy(park, back);
        assertEquals("=Año <1> \"a\"", back.getTurbines().get(0).getName());
    }

    @ParameterizedTest
    @CsvSource({"a.geojson, 32632", "a.kml, 32632", "a.kmz, 25832", "a.shp, 32632", "a.geojson, 23032", "a.shp, 23032"})
    void theMapComesBackToACentimetre(String name, int code) throws IOException {
        Park park = mixed();
        park.setCrs("EPSG:" + code);
        export(park, name);
        ParkSnapshot back = Snapshots.of(TestParks.imported(Map.of("import.crs", park.getCrs()), folder));

        assertSamePlaces(Snapshots.of(park).positions(), back.positions());
        assertEquals(
                List.of("=Año <1> \"a\"", 90.0, true),
                List.of(
                        back.turbines().get(0).name(),
                        back.turbines().get(1).hubHeightM(),
                        back.turbines().get(2).neighbour()));
        assertEquals(
                3000 * 2000 - 100 * 100,
                Shapes.areaM2(back.site().parcels().get(0).shape()),
                5);
        ShapeData.Disc disc =
                (ShapeData.Disc) back.site().forbiddenZones().get(0).area().shape();
        assertSamePlaces(
                TestParks.positions(425_500, 6_150_900, 420_000, 6_150_000),
                List.of(
                        disc.centre(),
                        back.infrastructure().hvLines().get(0).line().vertices().get(0)));
        assertEquals(
                List.of(200.0, 50.0),
                List.of(disc.radiusM(), back.site().forbiddenZones().get(0).setbackM()));
    }

    @Test
    void degreesNeedASystemAndAFailureWritesNothing() {
        Checks.assertRefused(() -> export(TestParks.at(0, 0), "a.kml"), "--crs");

        assertEquals(0, folder.toFile().list().length);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.yaml", "a.xlsx", "a.kmz", "a.geojson"})
    void damageGivesOnlyClearErrors(String name) throws IOException {
        Path file = export(mixed(), name);

        Damage.assertClearErrors(Files.readAllBytes(file), file, file);
    }

    private static Park mixed() {
        Park park = TestParks.evenRose(
                TestParks.at(424_000.123, 6_150_000.456, 424_500, 6_150_010, 423_500, 6_150_000), 9, 2);
        park.setCrs("EPSG:32632");
        park.getTurbines().get(0).setName("=Año <1> \"a\"");
        park.getTurbines().get(0).getCurtailments().addAll(Curtailments.parse("80-100@4-12"));
        park.getTurbines().get(1).setHubHeightM(90.0);
        park.getTurbines().get(2).setNeighbour(true);
        Polygon outline = TestParks.box(423_000, 6_149_500, 426_000, 6_151_500);
        outline.getHoles()
                .add(TestParks.box(425_000, 6_151_000, 425_100, 6_151_100).getOutline());
        TestParks.addParcel(park, outline);
        TestParks.addZone(park, Parks.circle(new Position(425_500, 6_150_900), 200), 50);
        TestParks.addLine(park, 9000.0, 420_000, 6_150_000, 420_000, 6_152_000);
        return TestParks.set(park, "wake.model=park2 wake.k=0.06 loss.availability=3");
    }

    private Path export(Park park, String name) {
        ParkExport.write(Snapshots.of(park), folder.resolve(name), TestParks.CATALOG, Workers.SINGLE);
        return folder.resolve(name);
    }

    private static void assertSameEnergy(Park expected, Park found) {
        Checks.assertRelative(
                TestParks.evaluate(expected).netAepMwh(),
                TestParks.evaluate(found).netAepMwh(),
                1e-9);
    }
}
