package org.cierzo.ui.tests;

import static org.cierzo.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.app.documents.Document;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.core.park.Position;
import org.cierzo.core.registry.Catalog;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.io.ParkFiles;
import org.cierzo.kit.UserPlugins;
import org.cierzo.model.Park;
import org.cierzo.report.document.Report;
import org.cierzo.report.results.ParkReport;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.cierzo.ui.files.Documents;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A bundle that nothing in Cierzo names adds a whole feature, and its parks outlive it. */
@ExtendWith(Bench.class)
class FeatureBundleTest {
    private static final String PLUGIN = "com.example.receptors";

    @TempDir
    Path folder;

    @AfterEach
    void remove() {
        Bench.closeAll();
        if (UserPlugins.names().contains(PLUGIN)) {
            UserPlugins.remove(PLUGIN);
        }
    }

    @Test
    void itsElementIsDrawnEditedAnalysedObeyedReportedAndKept() throws IOException {
        UserPlugins.install(jar());
        Path file = folder.resolve("farm.park");
        Park park = TestParks.at(500, 500, 1500, 500, 2500, 1500);
        TestParks.addParcel(park, TestParks.box(0, 0, 3000, 2000));
        ParkDocument document = Bench.open(park, file);

        // The tool makes it, the layer's symbol lets it be dragged, and its Ecore annotation gives its field.
        Hands.keys("ctrl+g");
        Hands.draw("Receptor", 1000, 1500);
        Hands.keys("Escape");
        Hands.drag(Screen.pixel(1000, 1500), Screen.pixel(1500, 900));
        Hands.enter("Setback (m)", "350");
        Bench.await(Optional.of("Set Setback"), document::undoLabel);

        // The turbine at (1500, 500) is 400 m away, so a margin of 100 m brings it within the setback.
        Hands.click(Screen.tab("Receptors"));
        Screen.awaitText("400");
        Hands.enter("Margin (m)", "100");
        Bench.await(false, () -> document.results().evaluation().orElseThrow().feasible());
        assertContains(Bench.get(() -> document.results().problems().get(0).cause()), "T2", "setback of 'Receptor 1'");
        Hands.keys("ctrl+s");
        Bench.await(false, document::isDirty);

        Evaluation found =
                TestParks.optimize(ParkFiles.load(file), file, 2000, 1, 1).after();
        assertTrue(found.park().positions().stream().allMatch(hub -> hub.distanceM(new Position(1500, 900)) >= 450));
        Stream<String> headings = new ParkReport(found, Catalog.installed())
                .report().sections().stream().map(Report.Section::heading);
        assertEquals(1, headings.filter("Receptors"::equals).count());

        clearFromTheRunMenu(document);
        saveWithoutThePlugIn(file);
    }

    private static void clearFromTheRunMenu(ParkDocument document) {
        Hands.keys("alt+r", "End", "Up", "Up", "Up", "Return");
        Hands.awaitDialog("Clear Receptors");
        Hands.fill("Within (m)", "401");
        Hands.click(Screen.button("Run"));
        Screen.awaitText("Removed 1 turbine.");
        Hands.click(Screen.button("Close"));
        assertEquals(
                TestParks.positions(500, 500, 2500, 1500),
                Bench.get(document::snapshot).positions());
        assertEquals(Optional.of("Clear Receptors"), Bench.get(document::undoLabel));
    }

    private static void saveWithoutThePlugIn(Path file) throws IOException {
        String withIt = TestFiles.read(file);
        Bench.closeAll();
        UserPlugins.remove(PLUGIN);
        Document<?> document = Bench.get(() -> Documents.load(file));
        Screen.awaitText("urn:example:receptors");
        Bench.run(() -> document.edit("Rename", model -> ((Park) model).setName("Renamed")));
        assertTrue(Bench.get(() -> Documents.save(document)));
        Bench.closeAll();

        UserPlugins.install(jar());
        Park again = ParkFiles.load(file);
        assertEquals("Renamed", again.getName());
        again.setName(TestParks.at().getName());
        ParkFiles.save(again, file);
        assertEquals(withIt, TestFiles.read(file));
    }

    /** Maven builds it before these tests. */
    private static Path jar() throws IOException {
        try (Stream<Path> files = Files.walk(TestFiles.own("tests/" + PLUGIN + "/target"), 2)) {
            return files.filter(file -> file.getFileName().toString().matches(PLUGIN + ".*\\.jar"))
                    .max(Comparator.comparingLong(file -> file.toFile().lastModified()))
                    .orElseThrow();
        }
    }
}
