package org.cierzo.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.platform.Home;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.io.ParkFiles;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.cierzo.ui.edit.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Makes a whole park with the mouse and the keyboard alone. {@link AfterRestart} goes on in a new process. */
@ExtendWith(Bench.class)
class BeforeRestart {
    static final Path FILE = Home.folder().resolve("drawn.park");
    static final Path LEFT_BY_A_CRASH = Home.folder().resolve("left-by-a-crash");

    @Test
    void aParkIsDrawnOptimisedSavedAndUndoneToNothing() throws IOException {
        Files.deleteIfExists(FILE);
        Bench.settle();
        Hands.keys("alt+f", "n");
        Hands.awaitDialog("New Park");
        Hands.enter("Name", "Drawn");
        Bench.await("Drawn", () -> Bench.map().document().snapshot().name());
        ParkDocument document = Bench.get(() -> Bench.map().document());
        ParkSnapshot empty = Bench.get(document::snapshot);

        draw();
        chooseWindAndType();
        Bench.settle();
        double drawnMwh =
                Bench.get(() -> document.results().evaluation().orElseThrow().aepMwh());
        Hands.click(Screen.tab("Optimise"));
        Hands.enter("Time (s)", "2");
        Hands.click(Screen.button("Optimise"));
        Hands.click(Screen.button("Apply"));
        Hands.keys("ctrl+s");
        Hands.chooseFile("Save As", FILE);
        Bench.await(Optional.of(FILE), () -> document.storage().file());
        Evaluation saved = TestParks.evaluate(ParkFiles.load(FILE));
        assertTrue(saved.feasible() && saved.aepMwh() > drawnMwh);

        // Four shapes, the capacity, ten turbines, the wind, the type and the layout.
        int steps = 18;
        Hands.click(-100, 2000);
        IntStream.range(1, steps).forEach(step -> Hands.keys("ctrl+z"));
        Bench.await(Optional.of("Add Boundary"), document::undoLabel);
        Hands.keys("ctrl+z");
        Bench.await(empty, document::snapshot);
        IntStream.range(0, steps).forEach(step -> Hands.keys("ctrl+shift+z"));
        Bench.await(saved.park(), document::snapshot);
        assertFalse(Bench.get(document::isDirty));

        keepWhatACrashWouldLeave(document);
    }

    private static void draw() {
        Hands.keys("ctrl+g");
        Hands.draw("Boundary", 500, 500, 4000, 500, 4000, 3000, 2000, 3600, 500, 3000);
        Hands.keys("Return");
        Hands.draw("Forbidden zone", 2800, 2000, 3600, 2000);
        Hands.doubleClick(Screen.pixel(3200, 2800));
        Hands.draw("HV line", 4600, 200, 4500, 3800);
        Hands.keys("Return");
        Hands.enter("Capacity (MW)", "60");
        Hands.draw("Substation", 4200, 1500);
        Hands.draw(
                "Turbine",
                IntStream.range(0, 10)
                        .boxed()
                        .flatMapToDouble(i -> DoubleStream.of(900 + 400 * (i % 5), 1000 + 500 * (i / 5)))
                        .toArray());
        Hands.keys("Escape");
    }

    private static void chooseWindAndType() {
        Hands.click(Screen.tab("Wind"));
        Hands.pick(
                Screen.button("Use the wind of"),
                List.copyOf(Examples.winds().keySet()).indexOf("Horns Rev 1"));
        Hands.click(Screen.tab("Turbine types"));
        Hands.pick(Screen.button("Add ▾"), 0);
        Hands.click(Screen.tab("Map"));
    }

    /** This process must end in good order, so it sets aside the copy of an unsaved edit before undoing that. */
    private static void keepWhatACrashWouldLeave(ParkDocument document) throws IOException {
        Hands.click(4200, 1500);
        Hands.enter("Name", "Never saved");
        Path recovery = Home.folder().resolve("recovery");
        Supplier<List<Path>> copies =
                () -> Arrays.stream(Objects.requireNonNullElse(recovery.toFile().listFiles(), new File[0]))
                        .map(File::toPath)
                        .filter(copy -> Files.exists(copy.resolve("unsaved.park"))
                                && TestFiles.read(copy.resolve("unsaved.park")).contains("Never saved"))
                        .toList();
        Bench.await(1, () -> copies.get().size());
        Files.createDirectories(LEFT_BY_A_CRASH);
        for (String name : List.of("unsaved.park", "origin")) {
            Files.copy(
                    copies.get().get(0).resolve(name),
                    LEFT_BY_A_CRASH.resolve(name),
                    StandardCopyOption.REPLACE_EXISTING);
        }
        Hands.keys("ctrl+z");
        Bench.await(false, document::isDirty);
    }
}
