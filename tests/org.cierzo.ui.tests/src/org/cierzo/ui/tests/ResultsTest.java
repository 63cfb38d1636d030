package org.cierzo.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.report.chart.ConvergenceChart;
import org.cierzo.report.document.Report;
import org.cierzo.study.records.RunFolder;
import org.cierzo.study.run.RunResult;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.cierzo.ui.files.Perspectives;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Bench.class)
class ResultsTest {

    @TempDir
    Path folder;

    private Path file;
    private ParkDocument document;

    @BeforeEach
    void openTheExample() {
        file = folder.resolve("farm.park");
        document = Bench.open(TestParks.example("iea37-16"), file);
        Hands.keys("ctrl+2");
        Screen.awaitText("This park has no runs yet");
    }

    @AfterEach
    void goBack() {
        Bench.run(() -> Perspectives.show(Perspectives.DESIGN));
    }

    @Test
    void twoOptimisersAreRunAndCompared() {
        Hands.click(Screen.button("New Run"));
        Hands.awaitDialog("New Run");
        Hands.pick(Screen.field("Budget in"), 1);
        Hands.fill("Budget", "3000");
        Hands.click(Screen.button("Run"));
        Screen.awaitText("1 run");
        Hands.keys("F9");
        Hands.awaitDialog("New Run");
        Hands.pick(Screen.field("Optimiser"), 3);
        Hands.click(Screen.button("Run"));
        Screen.awaitText("2 runs");
        Bench.await(false, () -> document.searches().isRunning());

        Hands.click(Screen.cell("Name", 1));
        Hands.run("keydown", "ctrl");
        Hands.click(Screen.cell("Name", 0));
        Hands.run("keyup", "ctrl");

        List<Double> expected = Stream.of("annealing", "ga")
                .map(id -> TestParks.optimize(
                                TestParks.set(TestParks.example("iea37-16"), "search.optimizer=" + id),
                                folder.resolve("other.park"),
                                3000,
                                1,
                                1)
                        .after()
                        .netAepMwh())
                .toList();
        Screen.awaitText(Text.signed(expected.get(1) - expected.get(0), 1));
        Bench.await(
                expected,
                () -> Screen.pictures()
                        .flatMap(ResultsTest::mapped)
                        .map(Evaluation::netAepMwh)
                        .toList());
        Bench.await(
                expected,
                () -> Screen.pictures()
                        .flatMap(subject -> part(subject, 0, ConvergenceChart.class))
                        .flatMap(chart -> chart.curves().stream())
                        .map(curve -> curve.histories().get(0))
                        .map(history -> history.get(history.size() - 1).best())
                        .toList());
        Hands.click(Screen.tab("Settings That Differ"));
        Screen.awaitText("search.optimizer\nannealing\nga");
        assertFalse(Bench.get(Screen::text).contains("seed"));
        Hands.click(Screen.tab("Results"));

        Hands.moveTo(Screen.picture(subject -> mapped(subject).findAny().isPresent()));
        Hands.run("click", 4);
        Bench.await(
                List.of(true),
                () -> Screen.pictures()
                        .filter(subject -> mapped(subject).findAny().isPresent())
                        .flatMap(subject -> part(subject, 1, Optional.class))
                        .distinct()
                        .map(Optional::isPresent)
                        .toList());
    }

    @Test
    void runsFromElsewhereAreScoredAlikeBrowsedAndApplied() {
        RunResult own = TestParks.optimize(
                TestParks.set(TestParks.example("iea37-16"), "search.optimizer=ga"), file, 500, 1, 1);
        own.folder().setLabel(new RunFolder.Label("<b>T1</b> & co", ""));
        TestParks.optimize(
                TestParks.set(TestParks.example("iea37-16"), "search.optimizer=pso wake.model=jensen"),
                file,
                500,
                1,
                1);
        List<Position> before = Bench.get(() -> document.snapshot().positions());
        Screen.awaitText("2 runs");

        Hands.click(Screen.cell("Name", 1));
        Hands.keys("ctrl+a");
        Screen.awaitText("scored under different wake models");
        Hands.click(Screen.button("Score Alike"));
        Screen.awaitText("all scored as <b>T1</b> && co was");

        Hands.click(Screen.cell("Name", 1));
        Hands.click(Screen.tab("Inside the Run"));
        Screen.awaitText("Generation 10 of 10, member 1 of 50");
        Hands.click(Screen.picture(
                subject -> part(subject, 0, ParkSnapshot.class).findAny().isPresent()));
        Hands.keys("Down", "Right");
        Screen.awaitText("Generation 9 of 10, member 2 of 50");
        Hands.click(Screen.tab("Maps"));

        Hands.pick(Screen.button("Selected"), 0);
        Bench.await(own.after().park().positions(), () -> document.snapshot().positions());
        Hands.keys("ctrl+z");
        Bench.await(before, () -> document.snapshot().positions());
    }

    @Test
    void oneDamagedRecordAmongFiveHundredIsFlaggedAndDeleted() throws IOException {
        Path original = TestParks.optimize(TestParks.example("iea37-16"), folder.resolve("other.park"), 500, 1, 1)
                .folder()
                .path();
        Path runs = Files.createDirectory(folder.resolve("staged"));
        for (int copy = 0; copy < 500; copy++) {
            TestFiles.copyFolder(original, runs.resolve("copy-" + copy));
        }
        TestFiles.write(runs.resolve("copy-7/run.json"), "{");
        Files.move(runs, folder.resolve("farm.runs"));
        Screen.awaitText("500 runs, 1 damaged");

        Hands.click(Screen.cell("Name", 1));
        Screen.awaitText("Net energy");
        Hands.click(Screen.cell("Name", 0));
        Screen.awaitText("the record is damaged");
        Hands.keys("Delete");
        Hands.awaitDialog("Delete Runs");
        Hands.click(Screen.button("Delete"));

        Screen.awaitText("499 runs");
        assertFalse(Files.exists(folder.resolve("farm.runs/copy-7")));
    }

    @Test
    void theWizardMakesAStudyThatRuns() {
        Hands.click(Screen.tab("Study"));
        Hands.click(Screen.button("New…"));
        Hands.awaitDialog("New Study");
        Stream.of("jensen", "iea37", "ga", "pso", "Next").forEach(text -> Hands.click(Screen.button(text)));
        Hands.pick(Screen.field("Budget in"), 1);
        Hands.fill("Budget", "300");
        Hands.click(Screen.button("Finish"));
        Hands.chooseFile("Save Study", folder.resolve("trial.study"));
        Screen.awaitText("trial: 0 of 4 runs finished");

        Hands.click(Screen.button("Run Study"));

        Screen.awaitText("trial: 4 of 4 runs finished");
        Checks.assertContains(
                TestFiles.read(folder.resolve("trial.study")),
                "parks: [farm.park]",
                "wake-models: [jensen, iea37]",
                "evaluations: 300");
        Screen.picture(Report.Figure.class::isInstance);
        Hands.click(Screen.tab("Maps"));
    }

    /** A map of a comparison is drawn from its index among the layouts. */
    private static Stream<Evaluation> mapped(Object subject) {
        return part(subject, 0, List.class)
                .filter(pair -> pair.get(0) instanceof Integer)
                .map(pair -> (Evaluation) ((List<?>) pair.get(1)).get((Integer) pair.get(0)));
    }

    private static <T> Stream<T> part(Object subject, int index, Class<T> type) {
        return subject instanceof List<?> parts && type.isInstance(parts.get(index))
                ? Stream.of(type.cast(parts.get(index)))
                : Stream.empty();
    }
}
