package org.cierzo.design.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.cost.CostItem;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.ContributionException;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.energy.CurtailmentCase;
import org.cierzo.energy.EnergyModel;
import org.cierzo.energy.solver.PowerListener;
import org.cierzo.hybrid.PlantSettings;
import org.cierzo.io.PlantFiles;
import org.cierzo.model.Park;
import org.cierzo.model.Plant;
import org.cierzo.study.records.Budget;
import org.cierzo.study.records.Runs;
import org.cierzo.study.run.RunControl;
import org.cierzo.study.run.RunResult;
import org.cierzo.study.run.SizingRun;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestParks;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginsTest {
    private final Park park = TestParks.at(TestParks.scattered(6, 500, 1));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"hub, 1e-9", "mean, 1e-5"})
    void aModelOfOneMethodScoresLikeTheBuiltIn(String rotor, double tolerance) {
        double builtInMwh = TestParks.evaluate(TestParks.set(park, "wake.model=bastankhah wake.rotor=" + rotor))
                .aepMwh();

        double strangersMwh = TestParks.evaluate(TestParks.set(park, "wake.model=stranger wake.rotor=" + rotor))
                .aepMwh();

        Checks.assertRelative(builtInMwh, strangersMwh, tolerance);
    }

    @Test
    void aModelOfOneMethodCanBeOptimisedOn() {
        TestParks.addParcel(TestParks.set(park, "wake.model=stranger"), TestParks.box(0, 0, 2000, 2000));

        RunResult result = TestParks.optimize(park, folder.resolve("a.park"), 5000, 1, 2);

        assertTrue(result.after().aepMwh() > result.before().orElseThrow().aepMwh());
    }

    @ParameterizedTest
    @CsvSource({"stranger stranger.fault=throw, out of luck", "stranger stranger.fault=nan, NaN", "classless, Absent"})
    void aFaultyWakeModelIsNamed(String model, String cause) {
        TestParks.set(park, "wake.model=" + model);

        String message = assertThrows(ContributionException.class, () -> TestParks.evaluate(park))
                .getMessage();

        Checks.assertContains(message, model.split(" ")[0], "org.cierzo.design.tests", cause);
    }

    @Test
    void aFaultOfTheSolverOrOfAListenerIsNotTheWakeModels() {
        ParkSnapshot snapshot = Snapshots.of(TestParks.set(park, "wake.model=stranger"));
        EnergyModel model = new EnergyModel(snapshot, TestParks.CATALOG);
        PowerListener deaf = (direction, hours, powerKw) -> {
            throw new IllegalStateException();
        };

        assertThrows(
                IllegalStateException.class,
                () -> model.waked(
                        snapshot.positions(),
                        CurtailmentCase.CURTAILED,
                        Workers.SINGLE,
                        new NullProgressMonitor(),
                        Optional.of(deaf)));
        assertThrows(
                IndexOutOfBoundsException.class,
                () -> model.flow(snapshot.positions().subList(0, 2), 270, 8));
    }

    @Test
    void anOptimiserThatWakesAfterItsRunHasFailedIsTurnedAway() {
        Park example = TestParks.set(TestParks.example("iea37-16"), "search.optimizer=sleeper");
        Path file = folder.resolve("a.park");

        assertFailsForGood(file, () -> TestParks.optimize(example, file, 100, 1, 1));
    }

    @Test
    void soIsOneThatSizesAPlant() {
        Plant plant = PlantFiles.blank("Town");
        PlantSettings.set(TestParks.CATALOG, plant, Map.of("search.optimizer", "sleeper", "size.years", "1"));
        Path file = folder.resolve("a.plant");
        SizingRun run = new SizingRun(plant, file, Budget.ofEvaluations(100), 1, TestParks.CATALOG, Workers.SINGLE);

        assertFailsForGood(file, () -> run.run(new RunControl(), progress -> {}));
    }

    private static void assertFailsForGood(Path file, Runnable run) {
        assertThrows(ContributionException.class, run::run);
        assertThrows(OperationCanceledException.class, Strangers.Sleeper.waking::run);
        assertEquals(
                List.of("failed"),
                Runs.of(file).stream().map(Runs.Entry::status).toList());
    }

    @Test
    void aPluginCannotTakeOverABuiltInId() {
        assertEquals(
                "org.cierzo.wakes",
                TestParks.CATALOG.find(ExtensionPoint.WAKE_MODELS, "jensen").pluginId());
        Checks.assertContains(TestParks.CATALOG.rejections().toString(), "already has that id");
        Checks.assertContains(TestParks.CATALOG.rejections().toString(), "group 'usurper'", "already has one of");
    }

    @Test
    void anInvalidCandidateNeverBecomesTheResult() {
        Park example = TestParks.set(TestParks.example("iea37-16"), "search.optimizer=careless");

        RunResult result = TestParks.optimize(example, folder.resolve("a.park"), 100, 1, 1);

        assertEquals(Snapshots.of(example).positions(), result.after().park().positions());
    }

    @Test
    void theEvaluatorsItemsAddUpWithoutTheNeighbours() {
        park.getTurbines().get(0).setNeighbour(true);
        park.getTurbineTypes().get(0).setTowerPricePerM(1000);
        TestParks.set(park, "cost.turbine-per-kw=900 permits.root=10000");

        assertEquals(
                OptionalDouble.of(5 * (900 * 2000 + 70 * 1000) + 100),
                TestParks.evaluate(park).investment());
    }

    @Test
    void aFaultyEvaluatorLeavesTheEnergyAndNoPartialPrice() {
        Evaluation evaluation = TestParks.evaluate(TestParks.set(park, "cost.turbine-per-kw=900 permits.root=-1"));

        assertEquals(OptionalDouble.empty(), evaluation.investment());
        Checks.assertContains(evaluation.problems().toString(), "'permits'", "NaN");
    }

    @Test
    void aPluginsRentChangesTheDesign() {
        Park site = TestParks.set(
                TestParks.at(1500, 500), "cost.turbine-per-kw=1000 design.max-turbines=3 site.directions=centres");
        TestParks.addParcel(site, TestParks.box(0, 0, 2000, 2000));
        TestParks.addRoad(site, 0, 2100, -1000, 2100, 3000);
        ToDoubleFunction<Park> inTheEast = wanted ->
                TestParks.design(wanted, folder.resolve("a.park"), Objective.NPV, 20_000)
                        .after()
                        .park()
                        .positions()
                        .stream()
                        .filter(place -> place.x() > 1000)
                        .count();
        assertEquals(3, inTheEast.applyAsDouble(site));
        assertEquals(0, inTheEast.applyAsDouble(TestParks.set(site, "rent.east=50000")));
    }

    @Test
    void aPluginReplacesABuiltInItem() {
        Park priced = TestParks.set(
                TestParks.at(1500, 0), "cost.turbine-per-kw=1 cost.operation=7 rent.east=3 rent.name=Operation");
        assertEquals(
                List.of(new CostItem("Turbines", 2000), new CostItem("Operation", 3, CostItem.Due.YEARLY)),
                TestParks.evaluate(priced).costs());
    }
}
