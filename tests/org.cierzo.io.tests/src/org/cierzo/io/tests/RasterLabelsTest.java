package org.cierzo.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cierzo.core.park.GridData;
import org.cierzo.core.park.Position;
import org.cierzo.core.terrain.Grids;
import org.cierzo.io.Inspection;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What rasters say of their units, gaps and systems. GDAL wrote the samples. */
class RasterLabelsTest {
    private static final String GRID =
            "ncols 2\nnrows 2\nxllcorner 500000\nyllcorner 4600000\ncellsize 30\n100 100\n100 100";

    @TempDir
    Path folder;

    /** From the north-west, a cell stores 100 + 3 column - 2 row + (column row mod 5). Nine of row 3 are missing. */
    @ParameterizedTest
    @CsvSource({
        "cog-masked, 1, 0",
        "mask-beside, 1, 0",
        "alpha-floats, 1, 0",
        "alpha-planes, 1, 0",
        "scaled-feet, 0.1524, 15.24",
        "depths, -1, 0",
        "labels-beside, 0.6096012, 0"
    })
    void numbersBecomeMetres(String name, double scaleM, double offsetM) {
        Imported read = Imported.of(sample(name));
        GridData grid = read.elevation();

        assertEquals(List.of("", new Position(500_015, 4_600_675)), List.of(read.warnings(), grid.southWest()));
        for (int cell = 0; cell < 20 * 18; cell++) {
            int column = cell % 20;
            int row = cell / 20;
            double stored =
                    row == 3 && column >= 9 && column < 18 ? Double.NaN : 100 + 3 * column - 2 * row + column * row % 5;
            assertEquals(offsetM + scaleM * stored, grid.value(column, 17 - row, 0), 1e-4);
        }
    }

    /** GDAL put the first cell, which stores 100, at these degrees. The next ones differ by 2 and 3. */
    @ParameterizedTest
    @CsvSource({"own-lambert-feet, -100, 40", "own-shift, -2, 41", "own-hotine, 116, 5"})
    void aSystemWithoutACodeIsUnderstood(String name, double longitude, double latitude) {
        Imported read = Imported.of(sample(name), write("layout.csv", "lon,lat\n" + longitude + "," + latitude));
        GridData grid = read.elevation();
        Position first = read.positions().get(0);
        double stepM = grid.stepEastM();

        // Two cells east and two south store 106, and the pattern's ripple is up to 4.
        assertEquals(104, Grids.at(grid, new Position(first.x() + 2 * stepM, first.y() - 2 * stepM)), 3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Projection UTM;Zone 14;Datum NAD83;Zunits FEET;Units METERS;Parameters | 30.48006",
                "Projection UTM;Zone 14;Datum NAD83;Zunits 100;Units METERS;Parameters | 1",
                "EPSG:26914+8228 | 30.48",
                "+proj=utm +zone=14 +datum=NAD83 +vunits=us-ft | 30.48006",
                "PROJCS[\"NAD_1983_UTM_Zone_14N\"],VERTCS[\"V\",PARAMETER[\"Direction\",1.0],UNIT[\"Foot_US\",0.3048006096]] | 30.48006",
                "COMPD_CS[\"C\",PROJCS[\"NAD83 / UTM zone 14N\"],VERT_CS[\"V\",UNIT[\"foot\",0.3048],AXIS[\"D\",DOWN]]] | -30.48"
            })
    void aPrjFileGivesTheUnitOfGridsAndMaps(String text, double heightM) {
        write("dem.prj", text.replace(';', '\n'));
        Path map = write("dem.map", "A map\n0 0 0 0\n1 0 1 0\n1 0\n100 2\n500000 4600000 500100 4600100");

        for (Path file : List.of(write("dem.asc", GRID), map)) {
            Imported read = Imported.of(file);
            assertEquals(heightM, read.elevation().value(0, 0, 0), 1e-5);
            assertEquals("EPSG:26914", read.park().getCrs());
        }
    }

    @Test
    void anOpenUnitIsLeftToTheUser() {
        Map<String, String> feet = Map.of("import.elevation-unit", "ft");

        Checks.assertRefused(() -> Imported.of(sample("two-units")), "'metre'", "import.elevation-unit");
        assertEquals(30.48, Imported.of(feet, sample("two-units")).elevation().value(0, 17, 0), 1e-5);
        Checks.assertContains(Imported.of(sample("own-lambert-feet")).warnings(), "metres are assumed");
        assertEquals("", Imported.of(feet, sample("own-lambert-feet")).warnings());
    }

    @Test
    void anUndeclaredMarkOfNoDataIsNoDepth() {
        Path file = write("dem.grd", "DSAA\n2 2\n0 1000\n0 1000\n0 9\n-9999 5\n7 9");

        assertEquals(Double.NaN, Imported.of(file).elevation().value(0, 0, 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cog-masked", "alpha-planes", "own-shift"})
    void damageGivesOnlyClearErrors(String name) throws IOException {
        Damage.assertClearErrors(
                Files.readAllBytes(sample(name)), folder.resolve("dem.tif"), folder.resolve("dem.tif"));
    }

    /** The highest cells and the gaps are gdalinfo's. */
    @ParameterizedTest
    @CsvSource({
        "dem-feet-compound.tif, 69.1135, 1, EPSG:26914",
        "dem-mask.tif, 227, 1, EPSG:32630",
        "dem-alpha.tif, 226.75, 1, EPSG:32630",
        "dem-old.asc, 226.75, 1, EPSG:32630",
        "dem-custom.tif, 226.75, 1,"
    })
    void theKnownFaultsAreMended(String name, double highestM, long missing, String code) {
        Map<String, Object> facts = Inspection.of(
                        TestFiles.shared("faults/grids/" + name), Optional.empty(), Map.of(), TestParks.CATALOG)
                .facts();

        assertEquals(highestM, (Double) facts.get("max"), 1e-3);
        assertEquals(List.of(missing, List.of("elevation")), List.of(facts.get("missing"), facts.get("holds")));
        assertEquals(code, facts.get("crs_code"));
    }

    /** By gdaltransform, the middle of the grid is here. */
    @Test
    void userDefinedKeysPlaceTheGrid() {
        GridData grid = Imported.in("EPSG:32630", TestFiles.shared("faults/grids/dem-custom.tif"))
                .elevation();

        assertEquals(0, Grids.box(grid).centre().distanceM(new Position(667_380, 4_600_704)), 20);
    }

    private static Path sample(String name) {
        return TestFiles.sample("formats/labelled/" + name + ".tif");
    }

    private Path write(String name, String text) {
        return TestFiles.write(folder.resolve(name), text);
    }
}
