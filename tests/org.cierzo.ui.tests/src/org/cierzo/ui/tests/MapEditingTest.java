package org.cierzo.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.ShapeData;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.io.ParkFiles;
import org.cierzo.model.Element;
import org.cierzo.model.Park;
import org.cierzo.model.Turbine;
import org.cierzo.report.map.MapLayer;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.cierzo.ui.files.Documents;
import org.eclipse.e4.ui.workbench.modeling.ESelectionService;
import org.eclipse.gef.EditPart;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Bench.class)
class MapEditingTest {
    private static final double PIXEL_M = 10;

    @TempDir
    Path folder;

    private Path file;
    private ParkDocument document;

    @BeforeEach
    void openFourTurbinesInASquare() {
        Park park = TestParks.at(500, 500, 1500, 500, 1500, 1500, 500, 1500);
        TestParks.addParcel(park, TestParks.box(0, 0, 3000, 2000));
        file = folder.resolve("farm.park");
        document = Bench.open(park, file);
    }

    @Test
    void aDragShowsItsEnergyLiveAndCanBeUndoneAndSaved() {
        ParkSnapshot before = snapshot();

        Hands.carry(Screen.pixel(500, 500), Screen.pixel(1450, 500));
        Screen.awaitText("Turbines 'T1' and 'T2' are");
        Hands.moveTo(Screen.pixel(2500, 900));
        Bench.settle();
        Screen.awaitText("GWh/yr (+");
        assertFalse(Bench.get(document::isDirty));
        Hands.drop();

        assertNear(2500, 900, hub(0));
        assertTrue(Bench.get(() -> Documents.page().getActiveEditor().isDirty()));
        Hands.keys("ctrl+z");
        Bench.await(before, document::snapshot);
        assertFalse(Bench.get(document::isDirty));
        Hands.keys("ctrl+shift+z", "ctrl+s");
        Bench.await(false, () -> document.isDirty() || document.snapshot().equals(before));
        Bench.settle();
        assertEquals(snapshot(), Snapshots.of(ParkFiles.load(file)));
        double savedMwh = TestParks.evaluate(ParkFiles.load(file)).aepMwh();
        assertEquals(
                savedMwh,
                Bench.get(() -> document.results().evaluation().orElseThrow().aepMwh()));
        Screen.awaitText(Text.fixed(savedMwh / 1000, 3) + " GWh/yr");
    }

    /** Sent in one go, the last move is often not reported before the release. */
    @Test
    void aQuickDragEndsWhereTheButtonIsReleased() {
        Point to = Screen.pixel(2500, 900);
        Hands.carry(Screen.pixel(500, 500), Screen.pixel(800, 800));
        Hands.run("mousemove", to.x - 40, to.y, "mousemove", to.x, to.y, "mouseup", 1);

        Bench.await(Optional.of("Move"), document::undoLabel);
        assertNear(2500, 900, hub(0));
    }

    @Test
    void escapeCancelsADrag() {
        ParkSnapshot before = snapshot();

        Hands.carry(Screen.pixel(500, 500), Screen.pixel(900, 900));
        Bench.await(true, document::isPreviewing);
        Hands.keys("Escape");
        Hands.drop();

        Bench.await(before, document::snapshot);
        assertEquals(Optional.empty(), Bench.get(document::undoLabel));
    }

    @Test
    void aGroupIsTurnedNudgedCopiedAndDeleted() {
        Hands.drag(Screen.pixel(200, 200), Screen.pixel(1800, 800));
        Screen.awaitText("2 turbines");

        Hands.run("keydown", "shift");
        Hands.drag(Screen.grip(), Screen.pixel(2200, 500));
        Hands.run("keyup", "shift");
        Bench.await(
                TestParks.positions(1000, 1000, 1000, 0),
                () -> document.snapshot().positions().subList(0, 2));

        Hands.keys("Right", "shift+Up");
        Bench.await(
                new Position(1001, 1010), () -> document.snapshot().positions().get(0));

        Hands.keys("ctrl+c");
        Hands.moveTo(Screen.pixel(2500, 1000));
        Hands.keys("ctrl+v");
        Bench.await(
                List.of("T5", "T6"),
                () -> document.selection().stream().map(Element::getName).toList());
        assertNear(2500, 1500, hub(4));
        assertEquals(1, snapshot().turbineTypes().size());

        Hands.keys("Delete");
        Bench.await(4, () -> document.park().getTurbines().size());
    }

    @Test
    void aLockedTurbineStays() {
        Hands.click(500, 500);
        Hands.keys("ctrl+l", "Left");
        Hands.drag(Screen.pixel(500, 500), Screen.pixel(900, 900));

        Screen.awaitText("'T1' is locked");
        assertEquals(new Position(500, 500), hub(0));
        assertEquals(Optional.of("Lock"), Bench.get(document::undoLabel));
    }

    @Test
    void verticesAreAddedMovedAndDeletedAndACrossingIsReported() {
        Hands.keys("ctrl+g");
        Hands.click(700, 0);
        Hands.drag(Screen.pixel(3000, 1000), Screen.pixel(2510, 990));
        Bench.await(TestParks.positions(0, 0, 3000, 0, 2500, 1000, 3000, 2000, 0, 2000), this::outline);

        Hands.doubleClick(Screen.pixel(3000, 2000));
        Bench.await(TestParks.positions(0, 0, 3000, 0, 2500, 1000, 0, 2000), this::outline);

        // The diagonals of the rectangle meet at its centre.
        Hands.drag(Screen.pixel(3000, 0), Screen.pixel(3000, 2000));
        Hands.drag(Screen.pixel(2500, 1000), Screen.pixel(3000, 0));
        Screen.awaitText("crosses itself at (1500.0, 1000.0)");
    }

    @Test
    void rowsGridsHolesAndCirclesAreDrawn() {
        Hands.keys("ctrl+g");
        Hands.draw("Row", 2000, 1800, 2900, 1800);
        Bench.await(
                TestParks.positions(2000, 1800, 2400, 1800, 2800, 1800),
                () -> Snapshots.positions(document.selected(Turbine.class)));

        Hands.draw("Round zone", 2000, 200, 2100, 200);
        Hands.click(Screen.tool("Grid"));
        Hands.enter("Between rows (m)", "500");
        TestParks.positions(2000, 200, 2500, 200, 2500, 800).forEach(place -> Hands.click(place.x(), place.y()));
        Bench.await(
                TestParks.positions(2400, 200, 2000, 700, 2400, 700),
                () -> Snapshots.positions(document.selected(Turbine.class)));

        Hands.draw("Hole", 800, 800, 1200, 800, 300, 300);
        Hands.keys("BackSpace");
        Hands.doubleClick(Screen.pixel(1000, 1200));
        Bench.await(
                List.of(TestParks.positions(800, 800, 1200, 800, 1000, 1200)),
                () -> ((ShapeData.Outline)
                                document.snapshot().site().parcels().get(0).shape())
                        .holes());
    }

    @Test
    void aCircleIsResizedAndAnOutlineMovedByItsEdge() {
        Hands.keys("ctrl+g");
        Hands.draw("Round zone", 2400, 1000, 2600, 1000);
        Hands.carry(Screen.pixel(2400, 1200), Screen.pixel(2400, 1400));
        Bench.await(true, document::isPreviewing);
        Hands.drop();
        Bench.await(Optional.of("Resize"), document::undoLabel);
        assertEquals(
                new ShapeData.Disc(new Position(2400, 1000), 400),
                snapshot().site().forbiddenZones().get(0).area().shape());

        Hands.drag(Screen.pixel(700, 0), Screen.pixel(900, 200));
        Bench.await(TestParks.positions(200, 200, 3200, 200, 3200, 2200, 200, 2200), this::outline);
        Bench.run(() -> Bench.map().getEditDomain().getCommandStack().undo());
        Bench.await(TestParks.positions(0, 0, 3000, 0, 3000, 2000, 0, 2000), this::outline);
    }

    @Test
    void clicksBuildASelectionThatTheWindowKnowsOf() {
        Hands.click(500, 500);
        Hands.run("keydown", "ctrl");
        Hands.click(1500, 500);
        Hands.click(1500, 1500);
        Hands.click(500, 500);
        Hands.run("keyup", "ctrl");
        Bench.await(
                List.of("T2", "T3"),
                () -> document.selection().stream().map(Element::getName).toList());
        Bench.await(Bench.get(document::selection), () -> {
            Object published = Documents.page()
                    .getWorkbenchWindow()
                    .getService(ESelectionService.class)
                    .getSelection();
            return Stream.of(((IStructuredSelection) published).toArray())
                    .map(part -> ((EditPart) part).getModel())
                    .toList();
        });

        Bench.run(() -> document.view().restyle(style -> style.with(MapLayer.TURBINES, false)));
        assertEquals(2, Bench.get(document::selection).size(), "hiding a layer leaves the selection alone");
        Hands.click(2500, 1000);
        Bench.await(List.of(), document::selection);
    }

    @Test
    void thePanToolAndTheSpaceBarPanAndMoveNothing() {
        Point hub = Screen.pixel(500, 500);
        Hands.click(2500, 1000);
        Hands.run("keydown", "space");
        Hands.drag(hub, new Point(hub.x + 30, hub.y - 20));
        Hands.run("keyup", "space");
        Hands.click(Screen.tool("Pan"));
        Hands.drag(hub, new Point(hub.x + 15, hub.y - 20));

        assertEquals(new Point(hub.x + 45, hub.y - 40), Screen.pixel(500, 500));
        assertFalse(Bench.get(document::isDirty));
    }

    @Test
    void theRulerMeasuresFromHubToHubAndChangesNothing() {
        Hands.draw("Ruler", 510, 510, 1490, 1510);
        Hands.keys("Return");

        Screen.awaitText("Measured 1,414.2 m");
        assertFalse(Bench.get(document::isDirty));
    }

    @Test
    void mapCoordinatesSurviveZoomingEditingAndSaving() {
        Park park = TestParks.at(500_000.123, 6_000_000.456, 503_000.789, 6_002_000.001);
        TestParks.addParcel(park, Parks.circle(new Position(501_000, 6_001_000), 30_000));
        document = Bench.open(park, file);

        Hands.click(500_000.123, 6_000_000.456);
        for (int i = 0; i < 14; i++) {
            Hands.moveTo(Screen.pixel(500_000.123, 6_000_000.456));
            Hands.run("click", "--repeat", 4, "--delay", 20, 4);
        }
        Bench.await(0.001, () -> Bench.map().viewport().precisionM());
        Hands.keys("Up");
        Point hub = Screen.pixel(500_000.123, 6_000_000.457);
        double metresPerPx = Bench.get(() -> Bench.map().viewport().metresPerPx());
        Hands.drag(hub, new Point(hub.x + 20, hub.y));
        Hands.keys("ctrl+0", "ctrl+s");

        Bench.await(false, document::isDirty);
        String movedX = Text.plain((500_000_123 + Math.round(20 * metresPerPx * 1000)) / 1000.0);
        Checks.assertContains(
                TestFiles.read(file), "x=\"" + movedX + "\" y=\"6000000.457\"", "x=\"503000.789\" y=\"6002000.001\"");
    }

    @Test
    void theMiddleButtonPansInTheMidstOfADrawing() {
        Hands.draw("Road", 200, 1000);
        Point before = Screen.pixel(1000, 1000);

        Hands.moveTo(before);
        Hands.press(1, "mousedown", 2);
        Hands.moveTo(new Point(before.x + 30, before.y - 20));
        Hands.run("mouseup", 2);

        Hands.doubleClick(Screen.pixel(2000, 1000));

        assertEquals(new Point(before.x + 30, before.y - 20), Screen.pixel(1000, 1000));
        Bench.await(
                List.of(2),
                () -> document.park().getRoads().stream()
                        .map(road -> road.getVertices().size())
                        .toList());
    }

    @Test
    void theRoseSteersTheFlowMapAndWhereNextFollowsTheSelection() {
        Hands.enter("From (°)", "180");
        Bench.settle();
        Bench.await(Optional.of("Wind at 70 m (m/s)"), MapEditingTest::shadingTitle);

        Hands.click(1500, 1500);
        Hands.keys("F4");
        Bench.await(Optional.of("T3 adds ≈ (MWh)"), MapEditingTest::shadingTitle);
    }

    private static Optional<String> shadingTitle() {
        return Bench.map()
                .scene()
                .extras()
                .overlays()
                .shade()
                .map(shade -> shade.scale().title());
    }

    private List<Position> outline() {
        return ((ShapeData.Outline) document.snapshot().site().parcels().get(0).shape()).shell();
    }

    private ParkSnapshot snapshot() {

        return Bench.get(document::snapshot);
    }

    private Position hub(int turbine) {
        return snapshot().positions().get(turbine);
    }

    private static void assertNear(double x, double y, Position actual) {
        assertEquals(0, actual.distanceM(new Position(x, y)), 1.5 * PIXEL_M, actual::toString);
    }
}
