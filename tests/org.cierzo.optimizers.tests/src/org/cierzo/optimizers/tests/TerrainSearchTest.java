package org.cierzo.optimizers.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.cierzo.core.park.Position;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.model.Park;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestGrids;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every installed optimiser, on a site whose wind rises to the east, up to a cliff and a gap in the data. */
class TerrainSearchTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("org.cierzo.optimizers.tests.EveryOptimizerTest#optimizers")
    void turbinesGoToTheWindiestGroundThatIsAllowed(String optimizer) {
        // The start has one turbine on the cliff, and one beyond the grids.
        Park park = TestParks.with(
                TestParks.at(100, 100, 100, 900, 3500, 1000, 4900, 2000),
                TestGrids.wrg(folder.resolve("a.wrg"), 70, (x, y) -> y > 2000 ? Double.NaN : 5 + x / 1000),
                TestGrids.asc(folder.resolve("elevation.asc"), (x, y) -> Math.max(0, x - 3000) / 2));
        TestParks.addParcel(park, TestParks.box(0, 0, 5000, 4000));
        TestParks.set(park, "layout.max-slope=10 search.optimizer=" + optimizer);

        Evaluation after =
                TestParks.optimize(park, folder.resolve("a.park"), 20_000, 1, 2).after();

        assertTrue(after.feasible());
        for (Position hub : after.park().positions()) {
            assertTrue(hub.x() > 2600 && hub.x() < 2950 && hub.y() < 2250, hub::toString);
        }
    }

    /** A rise of one in two is 26.6 degrees. */
    @Test
    void aSteepPlaceBreaksTheRule() {
        Park park = TestParks.with(
                TestParks.at(100, 100, 3500, 1000),
                TestGrids.asc(folder.resolve("elevation.asc"), (x, y) -> Math.max(0, x - 3000) / 2));
        Evaluation evaluation = TestParks.evaluate(TestParks.set(park, "layout.max-slope=10"));
        assertFalse(evaluation.feasible());
        Checks.assertContains(evaluation.problems().get(0).cause(), "'T2' stands on a slope of 26.6°");
    }
}
