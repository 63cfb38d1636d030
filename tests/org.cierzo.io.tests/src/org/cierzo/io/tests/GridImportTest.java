package org.cierzo.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.cierzo.core.InputException;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.GridData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.WindData;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.terrain.Grids;
import org.cierzo.core.terrain.Resources;
import org.cierzo.io.ParkFiles;
import org.cierzo.model.Park;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestGrids;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected facts are those that GDAL and a plain parser gave for the reference files. */
class GridImportTest {
    private static final String FORMATS = "reference/formats/";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "asc/hugo_site.asc, 76, 55, 5, 545, 2028, 1689.5702, 18, 38, 1678",
        "grd/Oesterild_DTM_100m.grd, 400, 260, 470050, 6335950, 0, 8.3527561, 86, 200, 9.1052",
        "grd/ridge_elevation_surfer6.grd, 23, 33, 262878, 6507414, 359, 433.85966, 11, 11, 581.6452",
        "grd/ridge_elevation_surfer7.grd, 23, 33, 262878, 6507414, 359, 433.85966, 11, 11, 581.6452"
    })
    void anElevationGridMatchesItsFacts(
            String name,
            int columns,
            int rows,
            double westM,
            double northM,
            int missing,
            double meanM,
            int row,
            int column,
            double sampleM) {
        GridData grid = snapshot(TestFiles.shared(FORMATS + name))
                .site()
                .terrain()
                .elevation()
                .orElseThrow();
        assertEquals(List.of(columns, rows), List.of(grid.columns(), grid.rows()));
        assertEquals(new Position(westM, northM), grid.node(0, rows - 1));
        assertEquals(columns * rows - missing, Grids.statistics(grid).getCount());
        Checks.assertRelative(meanM, Grids.statistics(grid).getAverage(), 1e-6);
        Checks.assertRelative(sampleM, grid.value(column, rows - 1 - row, 0), 1e-6);
    }

    @Test
    void aFolderOfSectorGridsIsOneResourceAndAnyOfThemBringsTheRest() {
        Path set = TestFiles.shared(FORMATS + "grd/parque_ficticio");
        ParkSnapshot park = snapshot(set);
        WindData.Resource resource = (WindData.Resource) park.wind().orElseThrow();
        Resources.LocalRose rose = Resources.at(resource, new Position(263_978, 6_506_314), 70);
        WindData.Sector north = rose.sectors().get(0);
        assertEquals(List.of(30.0, 12), List.of(rose.heightM(), rose.sectors().size()));
        assertArrayEquals(
                new double[] {0.04863868, 5.213074, 1.775391},
                new double[] {north.frequency(), north.scaleMs(), north.shape()},
                1e-6);
        assertTrue(park.site().terrain().elevation().isPresent());
        assertEquals(
                park.wind(),
                snapshot(set.resolve("Ridge_area_Sector_7_Height_30m_Weibull-k.grd"))
                        .wind());
    }

    @Test
    void waspFilesAreAGridScatteredPointsOrOneRose() {
        WindData.Resource grid = (WindData.Resource) snapshot(TestFiles.shared(FORMATS + "wrg/wrg_example.wrg"))
                .wind()
                .orElseThrow();
        assertEquals(
                3.41,
                Resources.at(grid, new Position(0, 1000), 90).sectors().get(0).shape(),
                1e-6);

        WindData.Spots spots = (WindData.Spots) snapshot(TestFiles.shared(FORMATS + "wrg/M2_60m_Kohala_Wind_Farm.rsf"))
                .wind()
                .orElseThrow();
        assertEquals(12, spots.spots().size());
        assertEquals(new Position(202_059, 2_242_844), spots.spots().get(0).position());
        assertEquals(6, spots.spots().get(0).rose().sectors().get(0).scaleMs());

        ParkSnapshot mast = snapshot(TestFiles.shared(FORMATS + "wrg/M3_100m.wrg"));
        assertEquals(
                new WindData.Sector(0, 0.076, 8.1, 2.37),
                ((WindData.Rose) mast.wind().orElseThrow()).sectors().get(0));
        assertEquals(
                Map.of("site.wind-height", "100", "site.north", "grid", "wind.origin", "199186, 2242285"),
                mast.settings());
    }

    @Test
    void fieldsThatTouchAndFieldsSetApartBySpacesReadTheSame() {
        Path fixed = TestGrids.wrg(folder.resolve("fixed.wrg"), 100, (x, y) -> 6 + x / 1000);
        Path spaced = TestFiles.write(
                folder.resolve("spaced.wrg"),
                TestFiles.read(fixed).replace("0100.0", "0 100.0").replaceAll(" +", "\t"));
        Path headless = TestFiles.write(
                folder.resolve("headless.rsf"), TestFiles.read(fixed).replaceFirst(".*\n", ""));
        assertEquals(
                100,
                ((WindData.Resource) snapshot(fixed).wind().orElseThrow())
                        .layers()
                        .get(0)
                        .heightM());
        assertEquals(snapshot(fixed).wind(), snapshot(spaced).wind());
        assertEquals(snapshot(fixed).wind(), snapshot(headless).wind());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.asc | ncols 40000/nrows 40000/xllcorner 0/yllcorner 0/cellsize 1/1 2 | more than the limit",
                "a.asc | ncols 8000/nrows 8000/xllcorner 0/yllcorner 0/cellsize 1/1 2 | cut short",
                "a.asc | ncols 2/nrows 1/xllcorner 40/yllcorner -105.5/cellsize 0.00083/1 2 | lies outside",
                "a.asc | ncols 2/nrows 1/xllcorner 0/yllcorner 0/cellsize 10/1 -20000 | cannot be an elevation",
                "a.grd | DSAA/2 2/0 10/0 10/1 4/1 2/3 x4 | line 7: 'x4' is not a number",
                "a.grd | DSAA/2 2/0 10/0 10/1 4/1 2/3 4 5 | more values",
                "s Sector 2 Height 30m Weibull-A.grd | DSAA/2 2/0 10/0 10/1 4/1 2/3 4 | no frequency grid for sector 1",
                "a.wrg | 2 2 0 0 100/0 0 0 80 7 2 0 2 300 70 200 300 70 200 | line 2: the frequencies sum to 0.6",
                "a.wrg | 2 2 0 0 100/50 0 0 80 7 2 0 1 1000 70 200 | line 2: (50.0, 0.0) is not a node",
                "a.wrg | 90000 90000 0 0 1/0 0 0 80 7 2 0 1 1000 70 200 | more than the limit"
            })
    void aBadGridIsRefusedWithItsCause(String name, String lines, String cause) {
        Checks.assertRefused(
                () -> snapshot(TestFiles.write(folder.resolve(name), lines.replace('/', '\n'))), name, cause);
    }

    @RepeatedTest(6)
    void aCutOrGarbledFileGetsOnlyAClearError(RepetitionInfo repetition) throws IOException {
        Random random = new Random(repetition.getCurrentRepetition());
        Path file =
                switch (repetition.getCurrentRepetition() % 3) {
                    case 0 -> TestGrids.wrg(folder.resolve("a.wrg"), 80, (x, y) -> 7);
                    case 1 -> TestGrids.asc(folder.resolve("a.asc"), (x, y) -> x / 100);
                    default ->
                        Files.copy(
                                TestFiles.shared(FORMATS + "grd/ridge_elevation_surfer"
                                        + (repetition.getCurrentRepetition() < 3 ? 6 : 7) + ".grd"),
                                folder.resolve("a.grd"));
                };
        byte[] sound = Files.readAllBytes(file);
        int refused = 0;
        for (int round = 0; round < 60; round++) {
            byte[] bytes =
                    Arrays.copyOf(sound, round % 2 == 0 ? sound.length : 120 + random.nextInt(sound.length - 120));
            bytes[random.nextInt(120)] = (byte) random.nextInt(256);
            Files.delete(file);
            try {
                snapshot(Files.write(file, bytes));
            } catch (InputException e) {
                Checks.assertContains(e.getMessage(), file.getFileName().toString());
                refused++;
            }
        }
        assertTrue(refused > 20);
    }

    @Test
    void aLargeGridGetsAFileOfItsOwnAndItsLossIsNamed() throws IOException {
        Park park = TestParks.with(TestParks.at(0, 0), TestGrids.asc(folder.resolve("elevation.asc"), (x, y) -> 0));
        Random random = new Random(1);
        float[] heightsM = new float[600 * 600];
        IntStream.range(0, heightsM.length).forEach(i -> heightsM[i] = random.nextFloat());
        park.getSite().getElevation().setColumns(600);
        park.getSite().getElevation().setRows(600);
        park.getSite().getElevation().setNumbers(Parks.numbers(heightsM));
        Path copy = Files.createDirectory(folder.resolve("other")).resolve("b.park");
        ParkFiles.save(park, folder.resolve("a.park"));
        ParkFiles.save(ParkFiles.load(folder.resolve("a.park")), copy);
        Files.move(folder.resolve("a.data"), folder.resolve("gone"));

        assertTrue(Files.size(copy) < 10_000);
        assertEquals(Snapshots.of(park), Snapshots.of(ParkFiles.load(copy)));
        Park bereft = ParkFiles.load(folder.resolve("a.park"));
        Checks.assertRefused(() -> TestParks.evaluate(bereft), "a.data", "missing or damaged");

        ParkFiles.save(bereft, folder.resolve("a.park"));
        Files.move(folder.resolve("gone"), folder.resolve("a.data"));
        assertEquals(Snapshots.of(park), Snapshots.of(ParkFiles.load(folder.resolve("a.park"))));
    }

    private static ParkSnapshot snapshot(Path file) {
        return Snapshots.of(TestParks.imported(Map.of(), file));
    }
}
