package org.cierzo.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.terrain.Grids;
import org.cierzo.core.terrain.Resampling;
import org.cierzo.model.Park;
import org.cierzo.testing.TestGrids;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResamplingTest {
    @TempDir
    Path folder;

    @Test
    void aPlaneStaysInPlaceAndAGapGrows() {
        Park park = TestParks.set(
                TestParks.with(
                        TestParks.at(0, 0),
                        TestGrids.asc(
                                folder.resolve("elevation.asc"),
                                (x, y) -> x == 0 && y == 0 ? Double.NaN : x / 10 + y / 20)),
                "layout.pitch=300");
        ToDoubleFunction<Position> heightM = place ->
                Grids.at(Snapshots.of(park).site().terrain().elevation().orElseThrow(), place);
        Resampling.coarsen(park);
        assertEquals(
                List.of(21, 200.0, "600"),
                List.of(
                        park.getSite().getElevation().getColumns(),
                        park.getSite().getElevation().getStepEastM(),
                        Parks.settings(park).get("layout.pitch")));
        assertEquals(123.4 + 100, heightM.applyAsDouble(new Position(1234, 2000)), 1e-3);
        assertEquals(Double.NaN, heightM.applyAsDouble(new Position(100, 100)));
        Resampling.refine(park);
        assertEquals(123.4 + 100, heightM.applyAsDouble(new Position(1234, 2000)), 1e-3);
    }
}
