package org.cierzo.optimizers.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.model.Park;
import org.cierzo.study.run.RunResult;
import org.cierzo.testing.RomeroCase;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The scores that the methods must reach on the grids of Romero (2023), under Jensen. */
class RomeroGridsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "ga, 20, 99.5",
        "ga, 50, 99.5",
        "cro-sl, 20, 99.5",
        "cro-sl, 50, 99.5",
        "pso, 20, 99",
        "pso, 50, 99",
        "cro, 20, 99.5",
        "'cro-sl cro.substrates=harmony,differential,two-point,multi-point,gaussian', 20, 99.5",
        "ga ga.selection=rank ga.moves=2 ga.start=dispersed ga.kinship-bans=true, 20, 99",
        "pso pso.permutation=0.05, 20, 99"
    })
    void fiftyThousandEvaluationsReachTheScore(String optimizer, int side, double least) {
        Park park =
                RomeroCase.at(Snapshots.of(TestParks.example("romero-" + side)).positions());
        TestParks.addParcel(park, TestParks.box(0, 0, 400 * (side - 1), 400 * (side - 1)));
        TestParks.set(
                park,
                "wake.decay=roughness wake.rotor=hub layout.form=cells layout.pitch=400 layout.spacing=400 search.optimizer="
                        + optimizer);

        RunResult result = TestParks.optimize(park, folder.resolve("a.park"), 50_000, 1, 2);

        double score = result.after().score().orElseThrow();
        assertTrue(score >= least, () -> "only " + score);
    }
}
