package org.cierzo.study.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.io.ParkFiles;
import org.cierzo.model.Park;
import org.cierzo.study.batch.CaseRunner;
import org.cierzo.study.batch.CrossMatrix;
import org.cierzo.study.batch.Study;
import org.cierzo.study.batch.StudyFile;
import org.cierzo.study.batch.StudyResults;
import org.cierzo.study.batch.StudyRun;
import org.cierzo.study.records.Budget;
import org.cierzo.study.run.RunControl;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyTest {

    private static final String STUDY = """
        parks: [a.park]
        wake-models: [iea37, jensen]
        optimizers: [ga, pso]
        settings:
          ga.population: [10, 20]
        seeds: [1, 2]
        evaluations: 400
        """;

    private final CaseRunner local = CaseRunner.local(TestParks.CATALOG);

    @TempDir
    Path folder;

    @BeforeEach
    void copyTheExample() throws IOException {
        Files.copy(TestFiles.example("iea37-16"), folder.resolve("a.park"));
    }

    @Test
    void aSettingOfOneOptimiserDoesNotMultiplyTheRunsOfAnother() {
        List<StudyRun.Outcome> outcomes = open("a.study", STUDY).outcomes();

        assertEquals(2 * 3 * 2, outcomes.size());
        assertEquals(
                List.of("ga ga.population=10", "ga ga.population=20", "pso"),
                outcomes.stream()
                        .map(outcome -> outcome.run().method())
                        .distinct()
                        .toList());
    }

    @Test
    void aBrokenStudyResumesWithTheResultsOfAnUnbrokenOne() {
        StudyResults unbroken = finish(open("whole.study", STUDY), local);
        RunControl stopping = new RunControl();
        AtomicInteger begun = new AtomicInteger();
        open("broken.study", STUDY)
                .run(
                        (run, place, control) -> {
                            if (begun.incrementAndGet() == 6) {
                                control.stop();
                            }
                            local.run(run, place, control);
                        },
                        Workers.SINGLE,
                        stopping,
                        progress -> {});
        StudyRun again = open("broken.study", STUDY);
        TestFiles.write(again.outcomes().get(0).folder().orElseThrow().path().resolve("run.json"), "{");
        begun.set(0);

        StudyResults resumed = finish(again, (run, place, control) -> {
            begun.incrementAndGet();
            local.run(run, place, control);
        });

        assertEquals(12 - 5 + 1, begun.get());
        assertEquals(scores(unbroken), scores(resumed));
        assertEquals(unbroken.matrices(), resumed.matrices());
        assertEquals(unbroken.methodRanking().duels(), resumed.methodRanking().duels());
    }

    @Test
    void anEditedParkIsRunAnew() {
        String text = "parks: a.park\nevaluations: 50";
        finish(open("a.study", text), local);
        ParkFiles.save(TestParks.set(TestParks.example("iea37-16"), "layout.spacing=300"), folder.resolve("a.park"));

        assertTrue(open("a.study", text).outcomes().get(0).record().isEmpty());
    }

    @Test
    void failingRunsLeaveTheOthersStanding() {
        ParkFiles.save(TestParks.at(0, 0), folder.resolve("open.park"));
        TestFiles.write(folder.resolve("cut.park"), "<?xml");

        StudyResults results = finish(
                open("a.study", "parks: [open.park, cut.park, a.park]\nseeds: [1, 2]\nevaluations: 50"),
                (run, place, control) -> {
                    if (run.request().seed() == 2) {
                        throw new IllegalStateException("a fault");
                    }
                    local.run(run, place, control);
                });

        assertEquals(1, results.finished().size());
        assertEquals(5, results.failed().size());
        Checks.assertContains(
                results.failed().stream()
                        .map(outcome -> outcome.failure().orElseThrow())
                        .collect(Collectors.joining()),
                "no boundary",
                "cut.park",
                "a fault");
    }

    @Test
    void aMatrixHoldsEachLayoutUnderEachModel() {
        StudyResults results = finish(
                open("a.study", "parks: a.park\nwake-models: [iea37, jensen]\nseeds: [1, 2]\nevaluations: 2000"),
                local);
        CrossMatrix matrix = results.matrices().get(0);
        StudyRun.Outcome best = results.finished().subList(2, 4).stream()
                .max(Comparator.comparingDouble(
                        outcome -> outcome.record().orElseThrow().bestScore()))
                .orElseThrow();
        Park underIea = TestParks.example("iea37-16");
        Parks.setLayout(
                underIea,
                Snapshots.of(ParkFiles.load(best.folder().orElseThrow().bestPark()))
                        .positions());

        // One turbine of this case gives 29,346 MWh without wakes.
        assertEquals(List.of("iea37", "jensen"), matrix.models());
        assertEquals(
                100 * TestParks.evaluate(underIea).aepMwh() / (16 * 29_346),
                matrix.rows().get(1).values().get(0),
                1e-9);
        assertEquals(
                100 * best.record().orElseThrow().bestScore() / (16 * 29_346),
                matrix.rows().get(1).values().get(1),
                1e-9);
    }

    @Test
    void aStudyIsNotRunTwiceAtOnce() {
        StudyRun study = open("a.study", "parks: a.park\nevaluations: 50");

        StudyResults results = finish(
                study, (run, place, control) -> finish(open("a.study", "parks: a.park\nevaluations: 50"), local));

        Checks.assertContains(results.failed().get(0).failure().orElseThrow(), "running already");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "optimisers: [ga] | has no 'optimisers'",
                "optimizers: [gaa] | 'gaa' is not installed",
                "seeds: [1.5] | whole number",
                "seeds: [] | empty",
                "settings: {ga.population: [1]} | ga.population",
                "settings: {ga.size: 3} | no setting 'ga.size'",
                "settings: {wake.model: jensen} | list of its own",
                "settings: 3 | must give keys",
                "time: -1 | above zero",
                "objective: money | must be one of",
                "name: [a] | single value"
            })
    void aFaultIsRefusedWithItsLine(String line, String cause) {
        Checks.assertRefused(() -> open("a.study", "parks: a.park\n" + line), "a.study, line 2", cause);
    }

    @Test
    void whatIsWrittenIsReadBack() {
        Study study = new Study(
                "it's: #1",
                List.of(Path.of("a.park")),
                List.of("none"),
                List.of(),
                Map.of("cro.substrates", List.of("harmony, worst", "polish")),
                List.of(-1L, 7L),
                Objective.MEAN,
                Budget.ofSeconds(0.5));

        StudyFile.write(study, folder.resolve("a.study"));

        assertEquals(study, StudyFile.read(folder.resolve("a.study"), TestParks.CATALOG));
    }

    @Test
    void theExampleHasTheCasesOfRomero() {
        Path file = TestFiles.example("romero-20").resolveSibling("romero.study");

        assertEquals(
                84,
                new StudyRun(StudyFile.read(file, TestParks.CATALOG), file, TestParks.CATALOG)
                        .outcomes()
                        .size());
    }

    private StudyRun open(String name, String text) {
        Path file = TestFiles.write(folder.resolve(name), text);
        return new StudyRun(StudyFile.read(file, TestParks.CATALOG), file, TestParks.CATALOG);
    }

    private static StudyResults finish(StudyRun study, CaseRunner runner) {
        study.run(runner, new Workers(2), new RunControl(), progress -> {});
        return StudyResults.of(study, TestParks.CATALOG, new Workers(2), new NullProgressMonitor());
    }

    private static List<Double> scores(StudyResults results) {
        return results.outcomes().stream()
                .map(outcome -> outcome.record().orElseThrow().bestScore())
                .toList();
    }
}
