package org.cierzo.design.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cierzo.core.Problem;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.search.Mover;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.design.SearchProblems;
import org.cierzo.design.WhereNext;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.design.layout.LayoutProblem;
import org.cierzo.model.Park;
import org.cierzo.study.run.RunResult;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Four turbines in a square of 2 km, with a house in its middle. In the corners, they would expose it to 4 × 0.5. */
class ConstraintsTest {
    @TempDir
    Path folder;

    private static Park park(double limit, String settings) {
        Park park = TestParks.set(
                TestParks.at(600, 600, 1400, 600, 600, 1400, 1400, 1400), "site.directions=centres " + settings);
        TestParks.addParcel(park, TestParks.box(0, 0, 2000, 2000));
        Villages.addHouse(park, 1000, 1000, limit);
        return park;
    }

    private static double exposure(Evaluation evaluation) {
        return evaluation.park().positions().stream()
                .mapToDouble(place -> 1e6 / (Math.pow(place.x() - 1000, 2) + Math.pow(place.y() - 1000, 2)))
                .sum();
    }

    private RunResult optimize(Park park) {
        return TestParks.optimize(park, folder.resolve("farm.park"), 400, 1, 2);
    }

    /** Each of the four gives 3.125. */
    @Test
    void anEvaluationNamesTheTurbinesBeyondTheLimit() {
        Evaluation evaluation = TestParks.evaluate(park(7, "village.stops=0"));

        assertFalse(evaluation.feasible());
        assertEquals(
                List.of("Turbine 'T3' breaks the rule 'Quiet'", "Turbine 'T4' breaks the rule 'Quiet'"),
                evaluation.problems().stream().map(Problem::cause).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "annealing, free",
        "annealing, cells",
        "annealing, array",
        "ga, free",
        "ga, cells",
        "pso, free",
        "cro, free",
        "cro-sl, free",
        "ga-real, free"
    })
    void everySearchEndsLawfulFromAnUnlawfulStart(String optimizer, String form) {
        RunResult result = optimize(
                park(3, "village.stops=10 layout.pitch=200 layout.form=" + form + " search.optimizer=" + optimizer));

        assertTrue(exposure(result.after()) <= 3 && result.after().feasible());
        Checks.assertRelative(result.after().netAepMwh(), result.record().bestScore(), 1e-12);
    }

    @Test
    void aTightLimitIsMetAndAnImpossibleOneIsNamed() {
        assertTrue(exposure(optimize(park(2.3, "layout.form=free")).after()) <= 2.3);
        Checks.assertRefused(() -> optimize(park(1.9, "layout.form=free")), "No way was found", "under 'Quiet'");
    }

    /** The three others, one of them a neighbour's, leave the first turbine 4: it may come as near as 500 m. */
    @Test
    void aMoverAndWhereNextGoRightUpToTheLimit() {
        Park park = park(3 * 3.125 + 4, "layout.form=free");
        park.getTurbines().get(3).setNeighbour(true);
        ParkSnapshot snapshot = Snapshots.of(park);
        LayoutProblem problem = SearchProblems.of(snapshot, Objective.AEP, 1, TestParks.CATALOG, Workers.SINGLE);
        Mover mover =
                problem.placement().orElseThrow().newMover(problem.start()).copy();
        mover.lift(0);
        WhereNext whereNext = new WhereNext(
                snapshot,
                Optional.of("turbine-1"),
                Box.of(new Position(0, 0), new Position(2000, 2000)),
                TestParks.CATALOG,
                Workers.SINGLE);

        for (double distanceM : new double[] {499, 501}) {
            Position place = new Position(1000 - distanceM, 1000);
            assertEquals(distanceM > 500, Double.isFinite(mover.worthAt(place)));
            assertEquals(distanceM > 500, whereNext.isAllowed(place));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"annealing", "ga"})
    void aSearchForValueBuildsNoMoreAndNoHigherThanIsAllowed(String optimizer) {
        Park park = park(
                2.4,
                "village.highest-hub=80 village.stops=5 cost.turbine-per-kw=500 site.shear=power site.wind-height=70 design.max-turbines=8 search.optimizer="
                        + optimizer);
        park.getTurbineTypes().get(0).setHighestHubM(100.0);
        park.getTurbines().forEach(turbine -> turbine.setHubHeightM(100.0));

        RunResult result = TestParks.design(park, folder.resolve("farm.park"), Objective.NPV, 1500);

        assertTrue(exposure(result.after()) <= 2.4 && result.after().turbines().size() >= 3);
        assertTrue(result.after().park().turbines().stream().allMatch(turbine -> turbine.hubHeightM() <= 80));
    }
}
