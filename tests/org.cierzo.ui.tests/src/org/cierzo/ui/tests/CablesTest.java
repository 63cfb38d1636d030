package org.cierzo.ui.tests;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.Position;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Bench.class)
class CablesTest {

    @TempDir
    Path folder;

    @Test
    void cablesAreLaidGoStaleAndAreUndone() {
        Park park = TestParks.set(TestParks.at(1000, 0, 1000, 800, 2000, 800), "cables.objective=length");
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

    /** Two turbines of 2 MW draw 74 A at 33 kV. */
    @Test
    void aCableIsDrawnBentReconnectedAndOverloaded() {
        Park park = TestParks.at(1000, 0, 1000, 800, 2000, 800);
        park.getSubstations().add(Parks.place(ParkFactory.eINSTANCE.createSubstation(), new Position(0, 0)));
        park.getSubstations().get(0).setName("S1");
        Parks.assignIds(park);
        ParkDocument document = Bench.open(park, folder.resolve("farm.park"));
        Supplier<List<String>> cables = () -> document.park().getCables().stream()
                .map(cable -> Parks.label(cable) + " " + cable.getVertices().size())
                .toList();
        Hands.click(Screen.tool("Cable"));
        TestParks.positions(0, 0, 1000, 0, 1000, 800, 400, 700, 0, 0, 2000, 800, 1000, 800)
                .forEach(place -> Hands.click(place.x(), place.y()));
        Bench.await(List.of("T1 – S1 2", "T2 – S1 3", "T3 – T2 2"), cables);
        Hands.click(Screen.tool("Select"));
        Hands.drag(Screen.pixel(1000, 800), Screen.pixel(1000, 0));
        Hands.drag(Screen.pixel(1500, 400), Screen.pixel(1800, 200));
        Bench.await(List.of("T1 – S1 2", "T2 – S1 3", "T3 – T1 3"), cables);
        Hands.click(Screen.tab("Electrical"));
        Hands.click(Screen.tab("MV conductors"));
        Hands.doubleClick(Screen.cell("Ampacity (A)", 0));
        Hands.type("50");
        Hands.keys("Return");
        Bench.await(8, () -> document.park().getMvConductors().size());
        Hands.click(Screen.tab("Map"));
        Hands.click(250, 0);
        Hands.pick(Screen.field("Conductor"), 1);
        Screen.awaitText("is overloaded: 4 MW on 25 mm²");
        Hands.click(1000, 0);
        Bench.await(
                List.of("T1"),
                () -> document.selection().stream().map(Parks::label).toList());
        Hands.keys("Delete");
        Bench.await(List.of("T2 – S1 3"), cables);
    }
}
