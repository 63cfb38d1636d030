package org.cierzo.study.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.edit.Parks;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.model.Park;
import org.cierzo.study.records.Budget;
import org.cierzo.study.records.Generation;
import org.cierzo.study.records.HistoryPoint;
import org.cierzo.study.records.RunRequest;
import org.cierzo.study.run.LayoutRun;
import org.cierzo.study.run.RunControl;
import org.cierzo.study.run.RunResult;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunHistoryTest {
    private final Park park = TestParks.example("iea37-16");

    @TempDir
    Path folder;

    @Test
    void generationsTheirMembersAndTheSubstratesWinsAreRecorded() {
        RunResult result = TestParks.optimize(
                TestParks.set(park, "search.optimizer=cro-sl cro.substrates=gaussian,two-point"),
                folder.resolve("a.park"),
                20_000,
                1,
                2);

        List<HistoryPoint> history = result.folder().history().stream()
                .filter(point -> point.generation() != null)
                .toList();
        HistoryPoint last = history.get(history.size() - 1);
        assertEquals(1, last.figures().get("weight.gaussian") + last.figures().get("weight.two-point"), 2e-4);
        assertTrue(last.figures().get("wins.gaussian") > 0);
        assertTrue(history.stream().mapToDouble(HistoryPoint::diversityM).min().orElseThrow()
                < history.get(0).diversityM() / 2);

        List<Generation> generations = result.folder().generations();
        assertTrue(generations.size() >= 50 && generations.size() <= 101);
        assertEquals(
                List.of(0L, last.generation()),
                List.of(
                        generations.get(0).index(),
                        generations.get(generations.size() - 1).index()));
        Generation.Member member = generations.get(7).members().get(3);
        Parks.setLayout(park, TestParks.positions(member.layout()));
        Checks.assertRelative(TestParks.evaluate(park).aepMwh(), member.value(), 3e-4);
    }

    @Test
    void fullScoringValuesEveryMemberExactly() {
        RunResult result = TestParks.optimize(
                TestParks.set(park, "search.optimizer=ga search.scoring=full"), folder.resolve("a.park"), 501, 1, 2);
        List<Generation> generations = result.folder().generations();
        assertEquals(
                result.after().aepMwh(),
                generations.get(generations.size() - 1).members().get(0).value());
    }

    @Test
    void repeatsOfTheBestEndARunEarly() {
        RunResult result = TestParks.optimize(
                TestParks.set(park, "search.optimizer=ga ga.repeats=3"), folder.resolve("a.park"), 1_000_000, 1, 2);
        assertTrue(result.record().evaluations() < 100_000);
    }

    @Test
    void aLayoutThatHidesBetweenFewDirectionsIsShownUp() {
        RunResult few = TestParks.optimize(park, folder.resolve("a.park"), 100_000, 1, 2);
        assertTrue(few.spread().orElseThrow().aepMwh() < 0.95 * few.after().aepMwh());
        Checks.assertContains(few.doubt().orElseThrow(), "On 360 directions");
        assertEquals(
                Optional.empty(),
                TestParks.optimize(TestParks.set(park, "site.directions=degrees"), folder.resolve("a.park"), 100, 1, 2)
                        .spread());
    }

    @Test
    void aPauseChangesNothingInTheResult() throws InterruptedException {
        TestParks.set(park, "search.optimizer=ga");
        RunControl control = new RunControl();
        RunRequest request = new RunRequest(Objective.AEP, Budget.ofEvaluations(3000), 1);
        control.setPaused(true);
        AtomicReference<RunResult> result = new AtomicReference<>();
        Thread search = new Thread(() ->
                result.set(new LayoutRun(park, folder.resolve("a.park"), request, TestParks.CATALOG, Workers.SINGLE)
                        .run(control, progress -> {})));
        search.start();
        while (search.isAlive() && !isAnyThreadPaused()) {
            search.join(10);
        }
        assertTrue(search.isAlive());

        control.setPaused(false);
        search.join();
        assertEquals(
                TestParks.optimize(park, folder.resolve("a.park"), 3000, 1, 2)
                        .after()
                        .park(),
                result.get().after().park());
    }

    /** The optimiser has a thread of its own. */
    private static boolean isAnyThreadPaused() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .anyMatch(frame -> frame.getMethodName().equals("awaitResumption"));
    }
}
