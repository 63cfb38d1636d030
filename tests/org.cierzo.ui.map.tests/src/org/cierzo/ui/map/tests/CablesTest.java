package org.cierzo.ui.map.tests;

import java.nio.file.Path;
import org.cierzo.core.park.Position;
import org.cierzo.core.support.Parks;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.testing.TestParks;
import org.cierzo.ui.document.ParkDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Bench.class)
class CablesTest {

    @TempDir
    Path folder;

    @Test
    void cablesAreLaidGoStaleAndAreUndone() {
        Park park = TestParks.at(1000, 0, 1000, 800, 2000, 800);
        park.getSubstations().add(Parks.place(ParkFactory.eINSTANCE.createSubstation(), new Position(0, 0)));
        Parks.assignIds(park);
        ParkDocument document = Bench.open(park, folder.resolve("farm.park"));
        Hands.click(Screen.tab("Cables"));

        Hands.click(Screen.button("Lay Cables"));
        Screen.awaitText("2.800 km in 3 cables, with 1 feeder.");
        Hands.drag(Screen.pixel(2000, 800), Screen.pixel(1800, 200));
        Screen.awaitText("The network is stale");
        Hands.keys("ctrl+z", "ctrl+z");

        Bench.await(0, () -> document.park().getCables().size());
        Hands.click(Screen.tab("Problems"));
    }
}
