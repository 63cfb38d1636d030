package org.cierzo.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TerrainData;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.terrain.Grids;
import org.cierzo.io.Inspection;
import org.cierzo.io.ParkImport;
import org.cierzo.model.Park;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinatesTest {
    @TempDir
    Path folder;

    /** By PROJ 9. Where it has a finer datum shift than the register's one for the whole country, the tolerance is that shift's. */
    @ParameterizedTest
    @CsvSource({
        "27700, -1.5, 53.2, 433498.1085, 367108.0331, 0.05",
        "31467, 9.7, 51.3, 3548894.391, 5685254.082, 3",
        "23030, -1.2, 41.6, 650112.918, 4607140.252, 10",
        "3035, 8.15, 56.44, 4206807.5943, 3705538.3654, 0.01",
        "28992, 5.1, 52.2, 135365.233, 468026.394, 0.1",
        "2154, 2.9, 47.1, 692415.4188, 6666642.7724, 0.01",
        "26904, -155.87, 20.25, 827019.390, 2242240.974, 3",
        "25832, 8.15, 56.44, 447591.9726, 6255376.1038, 0.01",
        "2056, 7.6, 46.9, 2612295.876, 1194333.620, 0.05"
    })
    void degreesAreProjected(int code, double longitude, double latitude, double x, double y, double toleranceM) {
        Park park = TestParks.imported(
                Map.of("import.crs", "EPSG:" + code), write("layout.csv", "lat,lon\n" + latitude + "," + longitude));

        assertEquals("EPSG:" + code, park.getCrs());
        assertEquals(
                0, new Position(x, y).distanceM(Snapshots.of(park).positions().get(0)), toleranceM);
    }

    /** Each is 8.15 E, 56.44 N. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Longitude;Latitude\n8,15;56,44",
                "lon,lat\n8°09'00\"E,56°26'24\"N",
                "lon,lat\nE 8 9,N 56 26.4",
                "x,y\n8.15,56.44\n8.16,56.44"
            })
    void aFirstImportInDegreesPicksItsZone(String text) {
        Park park = Parks.empty();
        List<String> notes = ParkImport.read(
                        List.of(write("layout.csv", text)), Optional.empty(), Map.of(), TestParks.CATALOG)
                .mergeInto(park, false);

        Checks.assertContains(notes.toString(), "now EPSG:32632 (WGS 84 / UTM zone 32N)");
        ExportsTest.assertSamePlaces(
                TestParks.positions(447_591.9726, 6_255_376.1038),
                Snapshots.of(park).positions().subList(0, 1));
    }

    /** ESRI's spellings, without codes. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "OSGB_1936 | 6377563.396,299.3249646 | Transverse_Mercator | False_Easting=400000 False_Northing=-100000 Central_Meridian=-2 Scale_Factor=0.9996012717 Latitude_Of_Origin=49 | 1 | EPSG:27700",
                "European_1950 | 6378388,297 | Transverse_Mercator | False_Easting=500000 Central_Meridian=-3 Scale_Factor=0.9996 | 1 | EPSG:23030",
                "ETRS_1989 | 6378137,298.257222101 | Transverse_Mercator | False_Easting=500000 Central_Meridian=9 Scale_Factor=0.9996 | 1 | EPSG:25832",
                "WGS_1984 | 6378137,298.257223563 | Mercator_Auxiliary_Sphere | False_Easting=0 | 1 | EPSG:3857",
                "North_American_1983 | 6378137,298.257222101 | Lambert_Conformal_Conic | False_Easting=984250 Central_Meridian=-74 Standard_Parallel_1=40.6666666666667 Standard_Parallel_2=41.0333333333333 Latitude_Of_Origin=40.1666666666667 | 0.304800609601219 | EPSG:2263"
            })
    void aPrjFileIsRecognised(
            String datum, String spheroid, String projection, String parameters, double unitM, String code) {
        write(
                "layout.prj",
                "PROJCS[\"A\",GEOGCS[\"GCS_" + datum + "\",DATUM[\"D_" + datum
                        + "\",SPHEROID[\"S\"," + spheroid
                        + "]],PRIMEM[\"Greenwich\",0],UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\""
                        + projection + "\"]," + parameters.replaceAll("(\\w+)=(\\S+) ?", "PARAMETER[\"$1\",$2],")
                        + "UNIT[\"U\"," + unitM + "]]");

        assertEquals(
                code,
                Inspection.of(write("layout.csv", "x,y\n500000,600000"), Optional.empty(), Map.of(), TestParks.CATALOG)
                        .facts()
                        .get("crs_code"));
    }

    /** Feet and Web Mercator would falsify every distance. The second place is 1,000 of their units further east. */
    @ParameterizedTest
    @CsvSource({"2263, 1011978, 194321, 32618, 304.8", "3857, -17351369, 2302670, 32605, 938.6"})
    void aSystemThatIsNotTrueToScaleIsLeft(int code, int x, int y, int zone, double distanceM) {
        Park park = TestParks.imported(
                Map.of("import.crs", "EPSG:" + code),
                write("layout.csv", "x,y\n" + x + "," + y + "\n" + (x + 1000) + "," + y));
        List<Position> places = Snapshots.of(park).positions();

        assertEquals("EPSG:" + zone, park.getCrs());
        assertEquals(distanceM, places.get(0).distanceM(places.get(1)), 0.8);
    }

    @Test
    void degreesAreNotMixedWithLocalMetres() {
        Checks.assertRefused(
                () -> TestParks.with(TestParks.at(0, 0), write("substations.csv", "lon,lat\n8.15,56.44")),
                "nothing says which system the park is in",
                "--crs");
    }

    /** Straight contours of 100 and 200 m, in a map whose own unit is 2 m. The coast has land on its left. */
    @Test
    void contoursGiveAnEvenSlope() {
        Park park = TestParks.imported(
                Map.of(),
                write(
                        "site.map",
                        "A map\n0 0 1000 0\n1 0 1002 0\n1 0\n0.1 0 100 2\n0 0 0 500\n200 2\n500 0\n500 500\n50 2\n-250 0 -250 500"));
        TerrainData terrain = Snapshots.of(park).site().terrain();

        assertEquals(125, Grids.at(terrain.elevation().orElseThrow(), new Position(1250, 400)), 0.5);
        assertEquals(0.1, Grids.inCell(terrain.roughness().orElseThrow(), new Position(600, 400)), 1e-6);
        assertEquals(0.0002, Grids.inCell(terrain.roughness().orElseThrow(), new Position(1900, 400)), 1e-6);
    }

    @Test
    void includesInACircleAndEntitiesAreRefused() {
        write("b.yaml", "energy_resource: !include c.yaml");
        write("c.yaml", "!include b.yaml");

        Checks.assertRefused(
                () -> TestParks.imported(Map.of(), write("a.yaml", "site: !include b.yaml")), "in a circle");
        Checks.assertRefused(
                () -> TestParks.imported(
                        Map.of(), write("a.kml", "<!DOCTYPE k [<!ENTITY e SYSTEM \"b.yaml\">]><kml>&e;</kml>")),
                "DOCTYPE");
    }

    private Path write(String name, String text) {
        return TestFiles.write(folder.resolve(name), text);
    }
}
