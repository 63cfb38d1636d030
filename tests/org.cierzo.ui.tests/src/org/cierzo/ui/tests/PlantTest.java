package org.cierzo.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.cierzo.app.documents.PlantDocument;
import org.cierzo.io.PlantFiles;
import org.cierzo.model.PlantDesign;
import org.cierzo.ui.files.Documents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Bench.class)
class PlantTest {
    @TempDir
    private Path folder;

    /** By hand: a diesel of 1,000 kW alone, at full load, costs 600,000 + 5 × (72,000 + 8,760 × 267.5), or 289.4 for each MWh. */
    @Test
    void aPlantFollowsTypingAndIsSizedComparedAndSaved() {
        Path file = folder.resolve("town.plant");
        PlantFiles.save(PlantFiles.blank("Town"), file);
        Bench.closeAll();
        PlantDocument document = Bench.get(() -> (PlantDocument) Documents.load(file));
        Hands.enter("Wind (kW)", "0");
        Hands.click(Screen.tab("Demand"));
        Hands.enter("Daily noise (%)", "0");
        Hands.enter("Hourly noise (%)", "0");
        Hands.click(Screen.tab("Design"));
        Hands.fill("Diesel (kW)", "1000");
        Screen.awaitText("289.4 USD/MWh");
        Hands.enter("Diesel (kW)", "-");
        Screen.awaitText("Diesel: ");
        Hands.keys("ctrl+z");
        Bench.await(1200.0, () -> document.model().getDesigns().get(0).getDieselKw());
        Hands.click(Screen.tab("Year and cost"));
        Screen.awaitText("8,760.0");
        Hands.click(Screen.tab("Analyses"));
        Screen.awaitText("Of the design that is shown");
        Hands.click(Screen.tab("Dispatch"));
        Hands.click(Screen.tab("Sizing"));
        Hands.enter("Time (s)", "2");
        Hands.click(Screen.button("Size"));
        Screen.awaitText("added as the design");
        Hands.keys("ctrl+s");
        Bench.await(false, document::isDirty);
        assertEquals(
                List.of("Sized", "First guess"),
                PlantFiles.load(file).getDesigns().stream()
                        .map(PlantDesign::getName)
                        .toList());
        Hands.keys("ctrl+2");
        Screen.awaitText("finished");
        Screen.awaitText("Renewable (%)");
        Bench.await(
                2L,
                () -> Screen.pictures()
                        .filter(subject -> !(subject instanceof String))
                        .count());
        Hands.keys("ctrl+1");
        Screen.tab("Dispatch");
        Bench.closeAll();
    }
}
