package org.cierzo.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.ShapeData;
import org.cierzo.core.park.TurbineTypeData;
import org.cierzo.core.platform.Home;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.io.ParkFiles;
import org.cierzo.testing.TestParks;
import org.cierzo.ui.files.Documents;
import org.cierzo.ui.widgets.Memory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Starts a second workbench on what {@link BeforeRestart} has left. */
@ExtendWith({AfterRestart.Crash.class, Bench.class})
class AfterRestart {
    static final class Crash implements BeforeAllCallback {
        @Override
        public void beforeAll(ExtensionContext context) throws IOException {
            if (Files.exists(BeforeRestart.LEFT_BY_A_CRASH)) {
                Files.move(
                        BeforeRestart.LEFT_BY_A_CRASH,
                        Home.folder().resolve("recovery").resolve("crashed"));
            }
        }
    }

    @Test
    void theUnsavedEditIsOfferedAndTheSavedParkIsWhole() {
        Hands.awaitDialog("Recover Unsaved Work");
        Hands.click(Screen.button("Recover"));
        Bench.await(
                List.of(Optional.of(BeforeRestart.FILE)),
                () -> Documents.all().stream()
                        .map(open -> open.storage().file())
                        .toList());
        ParkDocument document = Bench.get(() -> Bench.map().document());
        Bench.await("Never saved", () -> document.park().getSubstations().get(0).getName());

        Hands.click(4200, 2500);
        Hands.keys("ctrl+z");
        Bench.await(false, document::isDirty);

        ParkSnapshot park = Bench.get(document::snapshot);
        assertEquals(
                new ShapeData.Outline(
                        TestParks.positions(500, 500, 4000, 500, 4000, 3000, 2000, 3600, 500, 3000), List.of()),
                park.site().parcels().get(0).shape());
        assertEquals(
                new ShapeData.Outline(TestParks.positions(2800, 2000, 3600, 2000, 3200, 2800), List.of()),
                park.site().forbiddenZones().get(0).area().shape());
        assertEquals(
                TestParks.positions(4600, 200, 4500, 3800),
                park.infrastructure().hvLines().get(0).line().vertices());
        assertEquals(
                OptionalDouble.of(60_000),
                park.infrastructure().hvLines().get(0).capacityKw());
        assertEquals(
                new Position(4200, 1500),
                park.infrastructure().substations().get(0).position());
        assertEquals(10, park.turbines().size());
        assertEquals(Snapshots.of(TestParks.example("horns-rev-1")).wind(), park.wind());
        assertEquals(
                List.of("Vestas V80"),
                park.typesInUse().stream().map(TurbineTypeData::name).toList());
        assertEquals(BeforeRestart.FILE.toString(), Memory.recentFiles().get(0));
        Screen.awaitText(Text.fixed(
                        TestParks.evaluate(ParkFiles.load(BeforeRestart.FILE)).aepMwh() / 1000, 3) + " GWh/yr");
    }
}
