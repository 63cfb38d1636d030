package org.cierzo.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.io.ParkFiles;
import org.cierzo.model.Element;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Bench.class)
class FilesTest {
    @TempDir
    Path folder;

    private Path file;
    private ParkDocument document;

    @BeforeEach
    void openTwoTurbines() {
        file = folder.resolve("farm.park");
        document = Bench.open(TestParks.at(0, 0, 1000, 500), file);
    }

    @Test
    void aChangeOnDiskIsTakenOrAskedAbout() {
        ParkFiles.save(TestParks.at(0, 0, 1000, 500, 500, 0), file);
        Bench.await(3, () -> document.park().getTurbines().size());
        assertFalse(Bench.get(document::isDirty));

        Hands.click(0, 0);
        Hands.keys("Delete");
        Bench.await(2, () -> document.park().getTurbines().size());
        ParkFiles.save(TestParks.at(0, 0), file);
        Screen.awaitText("The file has changed on disk");
        assertEquals(2, Bench.get(() -> document.park().getTurbines().size()));

        Hands.click(Screen.button("Reload"));
        Bench.await(1, () -> document.park().getTurbines().size());
        Hands.keys("ctrl+z");
        Bench.await(
                List.of("T2", "T3"),
                () -> document.park().getTurbines().stream()
                        .map(Element::getName)
                        .toList());
    }

    @Test
    void aDeletedFileLeavesTheParkUnsaved() throws IOException {
        Files.delete(file);

        Screen.awaitText("no such file");
        assertTrue(Bench.get(document::isDirty));
    }

    @Test
    void anImportSaysWhatItLacksAndIsOneStep() {
        Path curve = TestFiles.write(
                folder.resolve("big.csv"), "wind_speed_ms,power_kw,ct\n4,100,0.8\n12,5000,0.6\n25,5000,0.1\n");
        ParkSnapshot before = Bench.get(document::snapshot);

        Hands.click(500, 250);
        Hands.keys("ctrl+shift+i");
        Hands.chooseFile("Import", curve);
        Hands.click(Screen.field("Replace"));
        Hands.click(Screen.button("Import"));
        Screen.awaitText("with “Rotor diameter”");
        Hands.fill("Rotor diameter (m)", "126");
        Hands.enter("Hub height (m)", "90");

        Bench.await(
                List.of(126.0, 126.0),
                () -> document.snapshot().turbines().stream()
                        .map(TurbineData::rotorDiameterM)
                        .toList());
        Hands.click(500, 250);
        Hands.keys("ctrl+z");
        Bench.await(before, document::snapshot);
    }

    @Test
    void theMapIsExportedAsItIsShown() {
        Path svg = folder.resolve("map.svg");

        Hands.click(500, 250);
        Hands.keys("alt+f", "m");
        Hands.chooseFile("Export Map", svg);

        Screen.awaitText("Saved " + svg);
        Checks.assertContains(TestFiles.read(svg), ">T1<", ">Wake loss (%)<");
    }

    @Test
    void columnsAreChosenInThePreview() {
        Path table = TestFiles.write(folder.resolve("substations.csv"), "Rechts;Hoch\n1,5;2,5\n");

        Hands.click(500, 250);
        Hands.keys("ctrl+shift+i");
        Hands.chooseFile("Import", table);
        for (int row = 0; row < 2; row++) {
            Hands.doubleClick(Screen.cell("Holds", row));
            Hands.awaitMenu();

            // x_km and y_km are the seventh and the eighth of the menu.
            Hands.keys("Home");
            Hands.keys(Collections.nCopies(6 + row, "Down").toArray(String[]::new));
            Hands.keys("Return");
        }
        Hands.click(Screen.button("Import"));

        Bench.await(
                TestParks.positions(1500, 2500),
                () -> Snapshots.positions(document.park().getSubstations()));
    }
}
