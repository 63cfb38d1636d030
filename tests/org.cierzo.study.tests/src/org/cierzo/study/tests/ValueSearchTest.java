package org.cierzo.study.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.design.evaluation.BalanceOfPlant;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Evaluator;
import org.cierzo.design.evaluation.FinancialResult;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.io.ParkFiles;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.TabulatedCurve;
import org.cierzo.model.TurbineType;
import org.cierzo.network.cables.search.NetworkDesign;
import org.cierzo.study.compare.BestLayouts;
import org.cierzo.study.compare.OpenedRun;
import org.cierzo.study.records.Budget;
import org.cierzo.study.records.RunRequest;
import org.cierzo.study.run.LayoutRun;
import org.cierzo.study.run.RunControl;
import org.cierzo.study.run.RunResult;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestParks;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueSearchTest {
    @TempDir
    Path folder;

    /** Six cells, 300 m apart, on which wakes cost more than the last turbines bring. */
    private static Park small(String settings) {
        Park park = TestParks.set(
                TestParks.at(0, 0),
                "layout.form=cells layout.pitch=300 site.directions=centres site.shear=power site.wind-height=70 design.height-step=30 cost.turbine-per-kw=3450 cost.operation=1000");
        TestParks.addParcel(park, TestParks.box(0, 0, 600, 300));
        TestParks.addRoad(park, 0, -400, -1000, -400, 1000);
        TestParks.addLine(park, null, -1000, 900, 2000, 900);
        park.getSubstations().add(Parks.place(ParkFactory.eINSTANCE.createSubstation(), new Position(450, 500)));
        Parks.assignIds(park);
        TurbineType type = park.getTurbineTypes().get(0);
        type.setHighestHubM(100.0);
        type.setTowerPricePerM(11_000);
        return TestParks.set(park, settings);
    }

    private RunResult design(Park park, Objective objective, long evaluations) {
        return TestParks.design(park, folder.resolve("farm.park"), objective, evaluations);
    }

    /** Every cell is empty, or has either tower: 728 designs, each with its own cables and tracks. */
    @Test
    void theEnumeratedOptimumIsFound() {
        ParkSnapshot park = Snapshots.of(small("finance.price=80"));
        BalanceOfPlant balanceOfPlant = new BalanceOfPlant(park, TestParks.CATALOG);
        List<FinancialResult> all = IntStream.range(1, 729)
                .parallel()
                .mapToObj(code -> park.withTurbines(IntStream.range(0, 6)
                        .filter(cell -> digit(code, cell) > 0)
                        .mapToObj(cell -> new TurbineData(
                                "t" + cell,
                                "t" + cell,
                                new Position(300 * (cell % 3), 300 * Math.floorDiv(cell, 3)),
                                park.turbines().get(0).type(),
                                40 + 30 * digit(code, cell),
                                false,
                                false,
                                List.of()))
                        .toList()))
                .map(layout -> new Evaluator(TestParks.CATALOG, Workers.SINGLE)
                        .appraise(balanceOfPlant.fully(
                                layout, NetworkDesign.ofRounds(TestParks.CATALOG, 2, 1, () -> false))))
                .toList();
        for (Objective objective : List.of(Objective.NPV, Objective.LCOE)) {
            double optimum = all.stream()
                    .mapToDouble(each -> objective.score(each.cashFlow().orElseThrow()))
                    .max()
                    .orElseThrow();
            RunResult result = design(small("finance.price=80"), objective, 200_000);
            Checks.assertRelative(optimum, result.record().bestScore(), 1e-4);
            assertTrue(
                    result.after().turbines().size() > 1
                            && result.after().turbines().size() < 6,
                    "the count is a real choice");
        }
    }

    private static int digit(int code, int place) {
        return code / (int) Math.pow(3, place) % 3;
    }

    @ParameterizedTest
    @CsvSource({
        "annealing, free, fast",
        "ga, cells, staged",
        "pso, free, proxy",
        "cro, cells, layout",
        "cro-sl, free, fast",
        "annealing, cells, nested",
        "ga, free, network"
    })
    void everyOptimizerAndModeGivesAWholeValidDesign(String optimizer, String form, String mode) {
        RunResult result = design(
                small("finance.price=120 search.optimizer=" + optimizer + " layout.form=" + form + " design.mode="
                        + mode),
                Objective.NPV,
                600);
        Evaluation saved = TestParks.evaluate(ParkFiles.load(result.folder().bestPark()));
        assertTrue(saved.feasible()
                && saved.network().isPresent()
                && saved.financialResult().roads().orElseThrow().isComplete());
        assertEquals(result.record().bestScore(), saved.cashFlow().orElseThrow().npv());
        assertTrue(
                mode.equals("network")
                        ? saved.park().positions().equals(TestParks.positions(0, 0))
                        : saved.turbines().size() > 3);
    }

    @Test
    void aSeedRepeatsOnAnyThreads() {
        Park park = small("finance.price=110 layout.form=free");
        RunResult single = new LayoutRun(
                        park,
                        folder.resolve("one.park"),
                        new RunRequest(Objective.NPV, Budget.ofEvaluations(5000), 1),
                        TestParks.CATALOG,
                        Workers.SINGLE)
                .run(new RunControl(), progress -> {});
        assertEquals(
                single.after().park(), design(park, Objective.NPV, 5000).after().park());
    }

    @Test
    void eachCapHolds() {
        assertEquals(
                2,
                design(small("finance.price=200 design.max-turbines=2"), Objective.NPV, 3000)
                        .after()
                        .turbines()
                        .size());
        Evaluation capped = design(small("finance.price=200 design.max-investment=27000000"), Objective.NPV, 3000)
                .after();
        assertTrue(capped.turbines().size() == 3 && capped.investment().orElseThrow() <= 27e6);
        Park weak = small("finance.price=200");
        weak.getHvLines().get(0).setCapacityKw(9000.0);
        assertEquals(4, design(weak, Objective.NPV, 3000).after().turbines().size());
    }

    @Test
    void whatCannotBeBuiltOrDoesNotPayIsSaid() {
        Checks.assertRefused(
                () -> design(small("design.max-investment=1000000"), Objective.NPV, 100),
                "design.max-investment, 1,000,000",
                "a park of 1 turbine costs about");
        Checks.assertRefused(() -> design(small("cost.turbine-per-kw="), Objective.NPV, 100), "a price");
        RunResult poor = design(small("finance.price=20"), Objective.NPV, 2000);
        assertEquals(1, poor.after().turbines().size());
        Checks.assertContains(poor.doubt().orElseThrow(), "No design was found that pays");
    }

    /** Under 12 MW, four of 3 MW make the same as six of 2 MW, and need fewer towers. No single change leads there. */
    @Test
    void aFewLargeTurbinesReplaceManySmall() {
        Park park = TestParks.set(
                TestParks.at(TestParks.scattered(6, 1000, 1)),
                "wake.model=none cost.turbine-per-kw=1000 cost.foundation=500000 site.directions=centres");
        TestParks.addParcel(park, TestParks.box(0, 0, 3000, 3000));
        TestParks.addLine(park, 12_000.0, 0, -500, 3000, -500);
        TurbineType large = EcoreUtil.copy(park.getTurbineTypes().get(0));
        ((TabulatedCurve) large.getCurve()).getPoints().forEach(point -> point.setPowerKw(1.5 * point.getPowerKw()));
        large.setId("large");
        park.getTurbineTypes().add(large);
        assertEquals(
                List.of(3000.0, 3000.0, 3000.0, 3000.0),
                design(park, Objective.NPV, 20_000).after().park().turbines().stream()
                        .map(TurbineData::ratedPowerKw)
                        .toList());
    }

    @Test
    void theAlternativesOfARunHaveTheirOwnTurbinesAndWorks() {
        RunResult result = design(small("finance.price=110 search.optimizer=ga"), Objective.NPV, 1000);
        Evaluator evaluator = new Evaluator(TestParks.CATALOG, Workers.SINGLE);
        OpenedRun run = OpenedRun.of(result.folder(), evaluator, new NullProgressMonitor());
        List<Evaluation> best = BestLayouts.of(run, run.generations(), evaluator, new NullProgressMonitor());
        assertTrue(run.hasCounts()
                && best.size() > 1
                && best.stream()
                        .allMatch(each -> each.feasible() && each.network().isPresent()));
    }
}
