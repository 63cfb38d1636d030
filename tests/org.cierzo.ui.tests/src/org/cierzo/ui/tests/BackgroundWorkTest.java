package org.cierzo.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.PlantDocument;
import org.cierzo.app.tasks.LatestTask;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.platform.Home;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.io.PlantFiles;
import org.cierzo.model.Park;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.cierzo.ui.files.Documents;
import org.cierzo.ui.files.Session;
import org.cierzo.ui.operations.Operations;
import org.cierzo.ui.widgets.Dialogs;
import org.cierzo.ui.widgets.TaskDialog;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** What becomes of work that fails, is cancelled, or is overtaken by an edit. */
@ExtendWith(Bench.class)
class BackgroundWorkTest {
    @RegisterExtension
    final BeforeEachCallback keepingContext = given -> this.context = given;

    @TempDir
    Path folder;

    private ExtensionContext context;

    @Test
    void aJobThatThrowsIsLoggedAndIsNoLongerBusy() {
        LatestTask<String> job = Bench.get(() -> new LatestTask<>("Failing", UiThread.executor(), outcome -> {}));
        Bench.run(() -> job.submit(task -> {
            throw new IllegalStateException("out of luck");
        }));

        Bench.await(false, job::isBusy);
        Checks.assertContains(
                assertThrows(AssertionError.class, () -> new Bench().afterEach(context))
                        .getMessage(),
                "out of luck");
    }

    @Test
    void workThatCannotBeCancelledOffersNoCancel() {
        CompletableFuture<String> work = new CompletableFuture<>();
        CompletableFuture<String> outcome = later(() -> TaskDialog.toTheEnd("Work", work::join));
        try {
            Bench.await(Optional.of(false), () -> button("Cancel").map(Button::getEnabled));
        } finally {
            work.complete("done");
        }
        assertEquals("done", outcome.join());
    }

    @Test
    void cancelHoldsThoughTheWorkEndsJustAfterIt() {
        CompletableFuture<String> work = new CompletableFuture<>();
        CompletableFuture<Boolean> outcome =
                later(() -> Dialogs.attempt("Work", () -> TaskDialog.cancellable("Work", task -> work.join())));
        try {
            press("Cancel");
        } finally {
            work.complete("done");
        }
        assertFalse(outcome.join());
    }

    @Test
    void aLayoutThatWasFoundUnderOtherSettingsIsAskedAbout() {
        Park park = TestParks.at(0, 0, 1000, 0);
        ParkDocument document = Bench.open(park, folder.resolve("farm.park"));
        ParkSnapshot found = Bench.get(document::snapshot).withPositions(TestParks.positions(0, 0, 0, 1000));

        Map.of("wake.model", "park2", "loss.availability", "3", "finance.price", "1")
                .forEach((key, value) -> {
                    CompletableFuture<Boolean> applied = later(() -> {
                        Operations.applyLayout(document, found.withSetting(key, value), Objective.AEP);
                        return document.isDirty();
                    });
                    press("Cancel");
                    assertFalse(applied.join());
                });
    }

    @Test
    void anUnsavedPlantIsOfferedAfterACrash() throws IOException {
        Path file = folder.resolve("town.plant");
        PlantFiles.save(PlantFiles.blank("Town"), file);
        Bench.closeAll();
        Bench.run(() -> {
            PlantDocument document = (PlantDocument) Documents.load(file);
            document.edit("Rename", plant -> plant.setName("Never saved"));
        });
        Bench.await(1, () -> plantCopies().size());
        Path copy = plantCopies().get(0);
        TestFiles.copyFolder(copy, folder.resolve("crashed"));
        Bench.closeAll();
        Bench.await(List.of(), BackgroundWorkTest::plantCopies);
        TestFiles.copyFolder(folder.resolve("crashed"), copy);

        CompletableFuture<PlantDocument> restored = later(() -> {
            Session.restore(Optional.of(file));
            return (PlantDocument) Documents.all().get(0);
        });
        press("Recover");

        PlantDocument document = restored.join();
        assertEquals("Never saved", Bench.get(() -> document.model().getName()));
        assertEquals(Optional.of(file), Bench.get(document.storage()::file));
        Bench.run(document::undo);
        assertFalse(Bench.get(document::isDirty));
        assertFalse(Files.exists(copy));
        Bench.closeAll();
    }

    private static List<Path> plantCopies() {
        return Stream.of(Objects.requireNonNullElse(
                        Home.folder().resolve("recovery").toFile().listFiles(), new File[0]))
                .map(File::toPath)
                .filter(copy -> Files.exists(copy.resolve("unsaved.plant")))
                .toList();
    }

    /** For work that waits for an answer. */
    private static <T> CompletableFuture<T> later(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, PlatformUI.getWorkbench().getDisplay()::asyncExec)
                .orTimeout(40, TimeUnit.SECONDS);
    }

    private static void press(String label) {
        Bench.await(true, () -> button(label).filter(Button::getEnabled).isPresent());
        Bench.run(() -> button(label).orElseThrow().notifyListeners(SWT.Selection, new Event()));
    }

    /** In a dialog. */
    private static Optional<Button> button(String label) {
        return Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.isVisible() && shell.getData() instanceof Dialog)
                .flatMap(BackgroundWorkTest::buttons)
                .filter(button -> button.getText().replace("&", "").equals(label))
                .findFirst();
    }

    private static Stream<Button> buttons(Control control) {
        if (control instanceof Composite parent) {
            return Stream.of(parent.getChildren()).flatMap(BackgroundWorkTest::buttons);
        }
        return control instanceof Button button ? Stream.of(button) : Stream.empty();
    }
}
