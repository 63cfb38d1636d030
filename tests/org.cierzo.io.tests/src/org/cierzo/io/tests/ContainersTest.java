package org.cierzo.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cierzo.core.park.CurveData;
import org.cierzo.core.park.GridData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.park.WindData;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.model.Park;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that other programs wrote: the grids by GDAL 3.6, and the workbook by openpyxl. */
class ContainersTest {
    /** Counted from the north-west, a cell has 3 column - 7 row + (column row mod 5), and the first has no data. */
    @ParameterizedTest
    @ValueSource(strings = {"lzw-differences", "deflate-floats-tiled", "packbits-big", "plain-points"})
    void aGeoTiffIsReadHoweverItIsPacked(String name, @TempDir Path folder) throws IOException {
        Path file = TestFiles.sample("formats/" + name + ".tif");
        Park park = TestParks.imported(Map.of(), file);
        GridData grid = Snapshots.of(park.getSite().getElevation()).orElseThrow();

        assertEquals(List.of("EPSG:25832", new Position(500_005, 6_000_005)), List.of(park.getCrs(), grid.southWest()));
        for (int cell = 0; cell < 40 * 35; cell++) {
            int column = cell % 40;
            int row = cell / 40;
            assertEquals(
                    cell == 0 ? Double.NaN : 3 * column - 7 * row + column * row % 5, grid.value(column, 34 - row, 0));
        }
        Damage.assertClearErrors(Files.readAllBytes(file), folder.resolve("grid.tif"), folder.resolve("grid.tif"));
    }

    @Test
    void eachSheetOfAWorkbookIsRead() {
        ParkSnapshot park = Snapshots.of(TestParks.imported(Map.of(), TestFiles.sample("formats/farm.xlsx")));
        WindData.Series mast = (WindData.Series) park.wind().orElseThrow();

        assertEquals(TestParks.positions(1341, 2000, 3000, 4500), park.positions());
        assertEquals(
                List.of("Peñón", "B \"2\""),
                park.turbines().stream().map(TurbineData::name).toList());
        assertEquals(
                List.of("2020-01-09T15:00", 600.0, 8.5), List.of(mast.start(), mast.secondsBefore(1), mast.speedMs(1)));
        assertEquals(
                Optional.of(new CurveData.Tabulated(
                        List.of(new CurveData.Point(4, 100, 0.8), new CurveData.Point(14, 2000, 0.25)))),
                park.turbines().get(0).type().orElseThrow().curve());
    }
}
