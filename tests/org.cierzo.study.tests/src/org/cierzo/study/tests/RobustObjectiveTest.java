package org.cierzo.study.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.io.ParkFiles;
import org.cierzo.model.Park;
import org.cierzo.study.records.Budget;
import org.cierzo.study.records.RunRequest;
import org.cierzo.study.run.LayoutRun;
import org.cierzo.study.run.RunControl;
import org.cierzo.study.run.RunResult;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RobustObjectiveTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "MEAN, annealing",
        "WORST, annealing",
        "WORST, ga layout.form=cells layout.pitch=260",
        "MEAN, pso layout.form=array"
    })
    void theScoreBlendsTheFullModels(Objective objective, String optimizer) {
        Park park = TestParks.set(
                TestParks.example("iea37-16"), "search.models=iea37,jensen search.optimizer=" + optimizer);

        RunResult result = new LayoutRun(
                        park,
                        folder.resolve("a.park"),
                        new RunRequest(objective, Budget.ofEvaluations(5000), 1),
                        TestParks.CATALOG,
                        new Workers(2))
                .run(new RunControl(), progress -> {});

        double iea37 = result.after().netAepMwh();
        double jensen = TestParks.evaluate(
                        TestParks.set(ParkFiles.load(result.folder().bestPark()), "wake.model=jensen"))
                .netAepMwh();
        assertEquals(
                objective == Objective.MEAN ? (iea37 + jensen) / 2 : Math.min(iea37, jensen),
                result.record().bestScore(),
                1e-6);
        assertTrue(result.record().gainPercent() > 1 && result.after().feasible());
    }
}
