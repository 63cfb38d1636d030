package org.cierzo.app.tests;

import static org.cierzo.testing.Checks.assertContains;
import static org.cierzo.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cierzo.app.documents.Document;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.PlantDocument;
import org.cierzo.app.operations.Edit;
import org.cierzo.app.parks.Optimise;
import org.cierzo.core.InputException;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.registry.Keys;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.io.PlantFiles;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.Plant;
import org.cierzo.testing.TestParks;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentTest {
    private final EventLoop loop = new EventLoop();
    private final List<Document<?>> opened = new ArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void close() {
        opened.forEach(Document::close);
    }

    @Test
    void anEditThatThrowsLeavesNoTraceAndAPreviewNoStep() {
        ParkDocument document = open(TestParks.at(0, 0, 1000, 0));
        ParkSnapshot before = document.snapshot();
        assertRefused(
                () -> document.edit("Spoil", park -> {
                    park.getTurbines().clear();
                    throw new InputException("refused");
                }),
                "refused");
        document.preview(park -> park.getTurbines().remove(0));
        assertEquals(1, document.snapshot().turbines().size());
        assertEquals(2, document.copy().getTurbines().size());
        assertEquals(before, document.snapshot());
        assertEquals(Optional.empty(), document.undoLabel());
    }

    /** Its profile is a list with equal values, which a change recorder must still tell apart. */
    @Test
    void anyEditsOfAPlantAreUndoneAndRedoneExactly() {
        Random random = new Random(7);
        PlantDocument document = open(PlantFiles.blank("Town"));
        List<Plant> states = new ArrayList<>(List.of(document.copy()));
        for (int step = 0; step < 40; step++) {
            int kind = random.nextInt(4);
            String name = "Step " + step;
            document.edit(name, plant -> {
                plant.setName(name);
                switch (kind) {
                    case 0 -> plant.getDemandProfileKw().set(random.nextInt(24), 500.0 * random.nextInt(3));
                    case 1 ->
                        plant.getDesigns()
                                .add(0, EcoreUtil.copy(plant.getDesigns().get(0)));
                    case 2 -> plant.getDesigns().remove(0);
                    default -> Edit.replaceContent(plant, PlantFiles.blank(name));
                }
            });
            states.add(document.copy());
        }
        for (int step = 39; step >= 0; step--) {
            document.undo();
            assertTrue(EcoreUtil.equals(states.get(step), document.model()));
        }
        assertFalse(document.isDirty());
        for (int step = 1; step <= 40; step++) {
            document.redo();
            assertTrue(EcoreUtil.equals(states.get(step), document.model()));
        }
    }

    @Test
    void theStepsOfTypingOneValueAreOne() {
        PlantDocument document = open(PlantFiles.blank("Town"));
        Stream.of("C", "Ci", "City").forEach(name -> document.editTyped("Set Name", plant -> plant.setName(name)));
        document.undo();
        assertEquals("Town", document.model().getName());
        document.redo();
        assertEquals("City", document.model().getName());
    }

    @Test
    void anEditThatArrivesDuringASaveStaysUnsaved() {
        ParkDocument document = open(TestParks.at(0, 0));
        document.storage().saveTo(folder.resolve("a.park"), write -> {
            document.edit("Rename", park -> park.setName("Late"));
            return write.get();
        });
        assertTrue(document.isDirty());
        document.undo();
        assertFalse(document.isDirty());
    }

    @Test
    void aPlantThatChangesOnDiskIsReloadedOrElseAskedAbout() {
        Path file = folder.resolve("a.plant");
        PlantDocument document = open(PlantFiles.blank("Town"));
        document.storage().saveTo(file, Supplier::get);
        PlantFiles.save(PlantFiles.blank("Village"), file);
        loop.runUntil(() -> document.model().getName().equals("Village"));
        assertFalse(document.isDirty());

        document.edit("Rename", plant -> plant.setName("Mine"));
        PlantFiles.save(PlantFiles.blank("Metropolis"), file);
        loop.runUntil(() -> document.storage().conflict().isPresent());
        assertEquals("Mine", document.model().getName());
        assertTrue(document.storage().wouldOverwrite());
    }

    @Test
    void aNetworkIsAppliedOnlyToTheParkThatItWasFoundFor() {
        Park park = TestParks.set(TestParks.at(1000, 0, 1000, 800), "cables.objective=length cables.method=quick");
        park.getSubstations().add(Parks.place(ParkFactory.eINSTANCE.createSubstation(), new Position(0, 0)));
        Parks.assignIds(park);
        ParkDocument document = open(park);
        Map.<String, Consumer<Park>>of(
                        "the turbines",
                                edited -> Parks.place(edited.getTurbines().get(0), new Position(900, 0)),
                        "the forbidden zones", edited -> TestParks.addZone(edited, TestParks.box(400, -50, 500, 50), 0),
                        "the rules", edited -> TestParks.set(edited, "cables.capacity=1"))
                .forEach((input, change) -> {
                    layCablesDuring(document, change);
                    assertEquals(0, park.getCables().size());
                    assertContains(document.cabling().failure().orElseThrow(), input, "not applied");
                });
        layCablesDuring(document, edited -> edited.setName("No input of a network"));
        assertEquals(2, park.getCables().size());
        assertEquals(Optional.of("Lay Cables"), document.undoLabel());
    }

    @Test
    void aLayoutNeedsConsentAfterAChangeOfRulesButNotOfTheOptimiser() {
        ParkDocument document = open(TestParks.at(0, 0, 1000, 0));
        List<Position> found = TestParks.positions(0, 0, 0, 1000);
        Edit<Park> edit = Optimise.edit(document.snapshot().withPositions(found), Objective.AEP, document.catalog());
        document.edit("Set", park -> TestParks.set(park, "layout.spacing=300"));
        assertFalse(document.apply(edit, caveat -> false));
        document.undo();
        document.edit("Set", park -> TestParks.set(park, Keys.OPTIMIZER + "=ga ga.population=12"));
        assertTrue(document.apply(edit, caveat -> false));
        assertEquals(found, document.snapshot().positions());
    }

    private void layCablesDuring(ParkDocument document, Consumer<Park> change) {
        document.layCables();
        document.edit("Change", change);
        loop.runUntil(() -> !document.cabling().isRunning());
    }

    private ParkDocument open(Park park) {
        opened.add(0, Document.of(park, Optional.empty(), loop));
        return (ParkDocument) opened.get(0);
    }

    private PlantDocument open(Plant plant) {
        opened.add(0, Document.of(plant, Optional.empty(), loop));
        return (PlantDocument) opened.get(0);
    }
}
