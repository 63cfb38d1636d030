package org.cierzo.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.model.WeibullRose;
import org.cierzo.report.draw.ColourScale;
import org.cierzo.report.map.Backdrop;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Bench.class)
class EnergyPagesTest {
    @TempDir
    Path folder;

    @Test
    void lossesAndCurtailmentReachTheStatusBar() {
        ParkDocument document =
                Bench.open(TestParks.steadyWind(TestParks.at(0, 0, 0, 1000), 270, 8), folder.resolve("farm.park"));
        Hands.click(0, 0);
        Hands.enter("Curtailment", "250-290");
        // One V80 at 8 m/s gives 696 kW.
        Screen.awaitText("6.097 GWh/yr");

        Hands.click(Screen.tab("Energy"));
        Hands.click(Screen.button("Add loss"));
        Hands.awaitDialog("Add Loss");
        Hands.type("Icing");
        Hands.keys("Return");
        Hands.enter("Icing (%)", "10");
        Screen.awaitText("5.487 GWh/yr");
        Hands.enter("Wake model (% of wake loss)", "20");
        Bench.await(
                Map.of("loss.icing", "10", "uncertainty.wakes", "20"),
                () -> document.snapshot().settings());
    }

    @Test
    void aRoseBecomesASeriesAndIsFittedAgain() {
        ParkDocument document = Bench.open(TestParks.at(0, 0), folder.resolve("farm.park"));
        Hands.click(Screen.tab("Wind"));
        Hands.pick(Screen.button("Turn into"), 0);
        Hands.awaitDialog("Synthetic Series");
        Hands.keys("Return");
        Screen.awaitText("8,760 records of 60 min");
        Screen.awaitText("Graphical fit");
        Hands.pick(Screen.button("Turn into"), 2);
        Bench.await(
                16,
                () -> document.park().getWind() instanceof WeibullRose rose
                        ? rose.getSectors().size()
                        : 0);
    }

    @Test
    void theTerrainIsDrawnAndCanBeRemoved() {
        ParkDocument document = Bench.open(TestParks.example("ridge"), folder.resolve("ridge.park"));
        Supplier<Optional<Backdrop>> backdrop =
                () -> Bench.map().scene().extras().backdrop();
        Bench.await(
                Optional.of("Mean at 94 m (m/s)"),
                () -> backdrop.get().flatMap(Backdrop::scale).map(ColourScale::title));
        Hands.click(Screen.tab("Site"));
        Screen.awaitText("181 × 131 nodes");
        Hands.click(Screen.button("Remove"));
        Bench.await(Optional.of(OptionalDouble.empty()), () -> backdrop.get().map(Backdrop::contourStepM));
        Hands.keys("ctrl+z");
        Bench.await(Optional.of(OptionalDouble.of(20)), () -> backdrop.get().map(Backdrop::contourStepM));
        assertFalse(Bench.get(document::isDirty));
    }
}
