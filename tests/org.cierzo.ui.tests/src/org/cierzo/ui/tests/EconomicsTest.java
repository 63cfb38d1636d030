package org.cierzo.ui.tests;

import java.nio.file.Path;
import java.util.List;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.model.Park;
import org.cierzo.report.map.TerrainView;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Bench.class)
class EconomicsTest {
    @TempDir
    Path folder;

    @Test
    void aDesignIsAppliedWholeAndUndoneInOneStep() {
        Park park = TestParks.set(
                TestParks.at(500, 500), "cost.turbine-per-kw=1000 design.max-turbines=4 site.directions=centres");
        TestParks.addParcel(park, TestParks.box(0, 0, 2000, 2000));
        TestParks.addRoad(park, 0, -300, 0, -300, 2000);
        TestParks.addLine(park, null, 0, 2400, 2000, 2400);
        ParkDocument document = Bench.open(park, folder.resolve("farm.park"));
        ParkSnapshot before = Bench.get(document::snapshot);
        Hands.click(Screen.tab("Optimise"));
        Hands.pick(Screen.field("For"), Objective.NPV.ordinal());
        Hands.enter("Time (s)", "2");
        Hands.click(Screen.button("Optimise"));
        Screen.awaitText("Found 4 turbines, with an NPV of");
        Hands.click(Screen.button("Apply"));
        Bench.await(
                List.of(4, 5, 1, true),
                () -> List.of(
                        document.park().getTurbines().size(),
                        document.park().getCables().size(),
                        document.park().getSubstations().size(),
                        !document.park().getTracks().isEmpty()));
        Hands.pick(Screen.field("For"), 0);
        Hands.click(Screen.tab("Economics"));
        Screen.awaitText("Discounted payback");
        Hands.click(Screen.tab("3-D"));
        Screen.picture(TerrainView.class::isInstance);
        Hands.click(Screen.tab("Map"));
        Hands.click(1900, 2200);
        Hands.keys("ctrl+z");
        Bench.await(before, document::snapshot);
        Hands.click(Screen.tab("Problems"));
    }
}
