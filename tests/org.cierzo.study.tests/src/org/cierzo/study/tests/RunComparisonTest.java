package org.cierzo.study.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.Position;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Evaluator;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.model.Park;
import org.cierzo.study.compare.BestLayouts;
import org.cierzo.study.compare.Moves;
import org.cierzo.study.compare.OpenedRun;
import org.cierzo.study.compare.RunComparison;
import org.cierzo.study.records.Budget;
import org.cierzo.study.records.CommandLine;
import org.cierzo.study.records.RunFolder;
import org.cierzo.study.records.RunRequest;
import org.cierzo.study.records.Runs;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunComparisonTest {

    private final Evaluator evaluator = new Evaluator(TestParks.CATALOG, Workers.SINGLE);

    @TempDir
    Path folder;

    @Test
    void onlyTheSettingsThatDifferAreListed() {
        RunComparison comparison =
                compare(run("search.optimizer=ga ga.population=10", 1), run("search.optimizer=pso", 2));

        assertEquals(
                Map.of(
                        "search.optimizer",
                        List.of("ga", "pso"),
                        "ga.population",
                        List.of("10", ""),
                        "seed",
                        List.of("1", "2")),
                comparison.differingSettings());
        assertEquals(Optional.empty(), comparison.caveat());
    }

    @Test
    void aDefaultThatIsSpelledOutIsNoDifference() {
        RunComparison comparison =
                compare(run("", 1), run("site.wind-factor=1 wake.mirror=false", 2), run("annealing.chains=2", 1));

        assertTrue(comparison.isComparable());
        assertEquals(
                List.of(2, 1), comparison.bySeeds().stream().map(List::size).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "wake.model=jensen, wake models",
        "wake.k=0.05, wake models",
        "site.wind-factor=0.9, winds",
        "loss.availability=3, losses"
    })
    void runsThatWereScoredDifferentlyCanBeScoredAlike(String setting, String unlike) {
        RunComparison comparison = compare(run("", 1), run(setting, 1));
        Park expected = TestParks.example("iea37-16");
        Parks.setLayout(expected, comparison.runs().get(1).park().positions());

        RunComparison alike = comparison.alike(evaluator, new NullProgressMonitor());

        assertFalse(comparison.isComparable());
        Checks.assertContains(comparison.caveat().orElseThrow(), "different " + unlike);
        assertTrue(alike.isComparable());
        assertEquals(
                TestParks.evaluate(expected).netAepMwh(),
                alike.runs().get(1).best().netAepMwh());
    }

    @Test
    void anotherRoseIsNoticed() {
        Park other = TestParks.steadyWind(TestParks.example("iea37-16"), 270, 9);

        assertEquals(
                List.of("winds"),
                compare(
                                run("", 1),
                                TestParks.optimize(other, folder.resolve("a.park"), 100, 1, 1)
                                        .folder())
                        .unlike());
    }

    @Test
    void fiveHundredRunsListAndEachKindOfDamageIsFlagged() throws IOException {
        RunFolder original = run("", 1);
        for (int copy = 1; copy < 500; copy++) {
            TestFiles.copyFolder(original.path(), original.path().resolveSibling("copy-" + copy));
        }
        Path runs = original.path().getParent();
        String record = TestFiles.read(original.path().resolve("run.json"));
        TestFiles.write(runs.resolve("copy-1/run.json"), record.substring(0, record.length() / 2));
        TestFiles.write(runs.resolve("copy-2/run.json"), "");
        TestFiles.write(runs.resolve("copy-3/run.json"), "{\"format_version\": 1}");
        TestFiles.write(
                runs.resolve("copy-4/run.json"), record.replace("\"format_version\" : 1", "\"format_version\" : 99"));
        Files.delete(runs.resolve("copy-5/best.park"));
        TestFiles.write(runs.resolve("copy-6/history.json.gz"), "not gzip");
        new RunFolder(runs.resolve("copy-7")).setLabel(new RunFolder.Label("=1+1", "a note"));

        List<Runs.Entry> entries = Runs.of(folder.resolve("a.park"));

        assertEquals(500, entries.size());
        assertEquals(
                List.of("copy-5", "copy-4", "copy-3", "copy-2", "copy-1"),
                entries.stream()
                        .filter(entry -> entry.status().equals("damaged"))
                        .map(entry -> entry.label().name())
                        .toList());
        assertEquals(
                1,
                entries.stream()
                        .filter(entry -> entry.label().equals(new RunFolder.Label("=1+1", "a note")))
                        .count());
        Checks.assertRefused(() -> compare(new RunFolder(runs.resolve("copy-6"))), "history.json.gz", "damaged");
    }

    @Test
    void theNineBestAreDistinctAndScoredInFull() {
        OpenedRun run = compare(run("search.optimizer=ga", 1)).first();

        List<Evaluation> best = BestLayouts.of(run, run.generations(), evaluator, new NullProgressMonitor());

        assertEquals(
                9,
                best.stream()
                        .map(layout -> Set.copyOf(layout.park().positions()))
                        .distinct()
                        .count());
        assertEquals(
                run.record().bestScore(),
                best.get(0).netAepMwh(),
                1e-4 * run.record().bestScore());
        IntStream.range(1, 9)
                .forEach(i ->
                        assertTrue(best.get(i).netAepMwh() <= best.get(i - 1).netAepMwh()));
    }

    @Test
    void turbinesThatHaveOnlySwappedNamesHaveNotMoved() {
        for (long seed = 0; seed < 30; seed++) {
            List<Position> before = TestParks.scattered(20, 400, seed);
            List<Position> after = new ArrayList<>(before);
            Position far = new Position(-3000, 700);
            after.set(3, far);
            Collections.shuffle(after, new Random(seed));

            assertEquals(
                    List.of(new Moves.Move(before.get(3), far)),
                    Moves.between(before, after).stream()
                            .filter(move -> move.lengthM() > 0)
                            .toList());
        }
    }

    @Test
    void theCommandLineQuotesWhatAShellWouldChange() {
        assertEquals(
                "cierzo optimize 'it'\\''s.park' --set 'cro.substrates=harmony, worst' --optimizer cro-sl --objective worst --evaluations 500 --seed 3",
                CommandLine.optimize(
                        "it's.park",
                        Map.of("search.optimizer", "cro-sl", "cro.substrates", "harmony, worst"),
                        new RunRequest(Objective.WORST, Budget.ofEvaluations(500), 3)));
    }

    private RunFolder run(String settings, long seed) {
        Park park = TestParks.example("iea37-16");
        return TestParks.optimize(
                        settings.isEmpty() ? park : TestParks.set(park, settings),
                        folder.resolve("a.park"),
                        1500,
                        seed,
                        1)
                .folder();
    }

    private RunComparison compare(RunFolder... runs) {
        return RunComparison.of(
                Stream.of(runs)
                        .map(run -> OpenedRun.of(run, evaluator, new NullProgressMonitor()))
                        .toList(),
                TestParks.CATALOG);
    }
}
