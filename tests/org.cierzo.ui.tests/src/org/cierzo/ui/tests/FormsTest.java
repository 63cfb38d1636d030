package org.cierzo.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.TurbineData;
import org.cierzo.io.ParkFiles;
import org.cierzo.model.WeibullRose;
import org.cierzo.model.WeibullSector;
import org.cierzo.testing.TestParks;
import org.cierzo.ui.widgets.Clipboards;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Bench.class)
class FormsTest {
    @TempDir
    Path folder;

    private ParkDocument document;

    @BeforeEach
    void openThreeTurbines() {
        document = Bench.open(TestParks.at(0, 0, 1000, 200, 2000, 1000), folder.resolve("farm.park"));
    }

    @Test
    void tableMapAndPropertiesShareOneSelectionAndOneUndoStack() {
        ParkSnapshot before = Bench.get(document::snapshot);
        Hands.click(Screen.tab("Turbines"));
        Hands.click(Screen.cell("Energy (MWh)", 0));
        Bench.await(1, () -> Bench.map().getSelectedEditParts().size());
        Hands.run("keydown", "ctrl");
        Hands.click(1000, 200);
        Hands.run("keyup", "ctrl");

        Hands.enter("Hub (m)", "95,5");
        Bench.await(
                List.of(95.5, 95.5, 70.0),
                () -> document.snapshot().turbines().stream()
                        .map(TurbineData::hubHeightM)
                        .toList());
        Hands.enter("y (m)", "north");
        Screen.awaitText("y: 'north' is not a number");
        Hands.doubleClick(Screen.cell("Name", 2));
        Hands.type("<b>T</b> & co\t2500.125");
        Hands.keys("Return");
        Bench.await(
                "<b>T</b> & co 2500.125",
                () -> document.park().getTurbines().get(2).getName() + " "
                        + document.park().getTurbines().get(2).getX());

        Hands.keys("ctrl+z", "ctrl+z", "ctrl+z");
        Bench.await(before, document::snapshot);
    }

    @Test
    void theDeleteKeyEditsTextAndSavingTakesWhatIsTyped() {
        Hands.click(0, 0);
        Hands.fill("Name", "xNorth");
        Hands.keys("Home", "Delete", "ctrl+s");

        Bench.await(
                "North",
                () -> ParkFiles.load(folder.resolve("farm.park"))
                        .getTurbines()
                        .get(0)
                        .getName());
        assertEquals(3, Bench.get(() -> document.park().getTurbines().size()));
    }

    @Test
    void aRoseIsPastedEditedAndCutAnew() {
        Hands.click(Screen.tab("Wind"));
        copy("N\t10\t7,5\t2\nE\t20\t8\t2\nS\t30\t9\t2\nW\t40\t10\t2\n");
        Hands.click(Screen.button("Paste table"));
        Bench.await(List.of(7.5, 8.0, 9.0, 10.0), this::scalesMs);

        copy("11\n12\n");
        Hands.click(Screen.cell("A (m/s)", 1));
        Hands.keys("ctrl+v");
        Bench.await(List.of(7.5, 11.0, 12.0, 10.0), this::scalesMs);

        Hands.pick(Screen.field("Sectors"), 4);
        Bench.await(8, () -> scalesMs().size());
        Screen.awaitText("sum to 100 %");
    }

    @Test
    void aCurveIsPasted() {
        Hands.click(Screen.tab("Turbine types"));
        copy("Wind speed (m/s)\tPower (MW)\tCt\n4\t0.1\t0.8\n12\t2.5\t0.5\n25\t2.5\t0.1\n");

        Hands.click(Screen.button("Paste curve"));
        Bench.await(2500.0, () -> document.snapshot().turbineTypes().get(0).ratedPowerKw());

        Hands.click(Screen.button("Remove"));
        Screen.awaitText("is in use");
    }

    @Test
    void theModelsPageIsMadeFromTheDeclaredOptions() {
        Hands.click(Screen.tab("Models"));
        Hands.enter("Wake decay (m/m)", "7");
        Screen.awaitText("a number from 0 to 1");
        Hands.enter("Wake decay (m/m)", "0.075");
        Bench.await(Map.of("wake.k", "0.075"), () -> document.snapshot().settings());

        Hands.pick(Screen.field("Use"), 0);

        Screen.awaitText("Wake growth (m/m)");
        Bench.await(
                Map.of("wake.model", "bastankhah"), () -> document.snapshot().settings());
    }

    private List<Double> scalesMs() {
        return ((WeibullRose) document.park().getWind())
                .getSectors().stream().map(WeibullSector::getScaleMs).toList();
    }

    private static void copy(String text) {
        Bench.run(() -> Clipboards.copyCells(
                text.lines().map(line -> List.of(line.split("\t"))).toList()));
    }
}
