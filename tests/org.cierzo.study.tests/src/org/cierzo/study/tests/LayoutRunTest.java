package org.cierzo.study.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.io.ParkFiles;
import org.cierzo.model.Park;
import org.cierzo.study.records.Budget;
import org.cierzo.study.records.RunFolder;
import org.cierzo.study.records.RunRecord;
import org.cierzo.study.records.RunRequest;
import org.cierzo.study.run.LayoutRun;
import org.cierzo.study.run.RunControl;
import org.cierzo.study.run.RunResult;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutRunTest {
    private final Park park = TestParks.example("iea37-16");

    @TempDir
    Path folder;

    @Test
    void theRecordHoldsWhatIsNeededToRepeatTheRun() {
        ParkSnapshot original = Snapshots.of(park);

        RunResult result = TestParks.optimize(park, folder.resolve("farm.park"), 20_000, 5, 2);

        RunRecord record = result.folder().read();
        assertEquals(result.record(), record);
        assertEquals(folder.resolve("farm.runs"), result.folder().path().getParent());
        assertEquals(20_000, record.evaluations());
        assertEquals("0.0324555", record.settings().get("wake.k"));
        assertEquals(original, Snapshots.of(park));
        assertEquals(
                record.bestScore(),
                TestParks.evaluate(ParkFiles.load(result.folder().bestPark())).aepMwh());
        RunResult again = TestParks.optimize(
                ParkFiles.load(result.folder().startPark()),
                folder.resolve("farm.park"),
                record.budget().evaluations(),
                record.seed(),
                1);
        assertEquals(result.after().park().positions(), again.after().park().positions());
        assertNotEquals(result.folder(), again.folder());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 50, 1000})
    void aSmallBudgetIsKeptAndNeverMakesTheLayoutWorse(long evaluations) {
        RunResult result = TestParks.optimize(park, folder.resolve("farm.park"), evaluations, 1, 2);

        assertEquals(evaluations, result.record().evaluations());
        assertTrue(result.after().aepMwh() >= result.before().orElseThrow().aepMwh());
    }

    @Test
    void aStopKeepsTheBestSoFar() {
        RunControl control = new RunControl();
        RunRequest request = new RunRequest(Objective.AEP, Budget.ofSeconds(300), 1);

        RunResult result = new LayoutRun(park, folder.resolve("farm.park"), request, TestParks.CATALOG, new Workers(2))
                .run(control, progress -> {
                    if (progress.best() > 380_000) {
                        control.stop();
                    }
                });

        assertEquals(RunRecord.Status.STOPPED, result.folder().read().status());
        assertTrue(result.after().aepMwh() > 380_000 && result.after().feasible());
    }

    @Test
    void aParkWithoutABoundaryIsRefusedAndLeavesNoRecord() {
        Checks.assertRefused(
                () -> TestParks.optimize(TestParks.at(0, 0), folder.resolve("a.park"), 10, 1, 1), "no boundary");
        assertFalse(Files.exists(folder.resolve("a.runs")));
    }

    @Test
    void aRecordOfFormatOneOpensWhole() {
        RunFolder sample = new RunFolder(TestFiles.sample("format-1/run"));

        RunRecord record = sample.read();

        assertEquals(Budget.ofEvaluations(5000), record.budget());
        assertEquals(RunRecord.Status.FINISHED, record.status());
        assertEquals(
                List.of("iea37", "annealing"),
                record.plugins().stream().map(RunRecord.Plugin::id).toList());
        assertEquals(366_941.571, sample.history().get(0).best(), 0.01);
        assertEquals(366_941.571, record.startScore(), 0.01);
        assertEquals(new RunFolder.Label("A sample", "Of format 1"), sample.label());
        assertEquals(
                16, sample.generations().get(0).members().get(0).positions().size());
        Checks.assertRelative(
                record.startAepMwh(),
                TestParks.evaluate(ParkFiles.load(sample.startPark())).aepMwh(),
                1e-9);
        Checks.assertRelative(
                record.bestScore(),
                TestParks.evaluate(ParkFiles.load(sample.bestPark())).aepMwh(),
                1e-9);
    }
}
