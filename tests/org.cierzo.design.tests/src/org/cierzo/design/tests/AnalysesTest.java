package org.cierzo.design.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.ContributionException;
import org.cierzo.core.registry.OptionGroup;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.design.analysis.Analyses;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Evaluator;
import org.cierzo.design.evaluation.LossBreakdown;
import org.cierzo.design.tests.model.House;
import org.cierzo.model.Park;
import org.cierzo.study.compare.EvaluationBasis;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestParks;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;

class AnalysesTest {
    private final Park park = TestParks.set(
            TestParks.at(0, 0, 1000, 0), "cost.turbine-per-kw=1000 loss.availability=10 finance.method=simple");

    @Test
    void aLossEntersTheTableTheNetEnergyAndTheValue() {
        Evaluation plain = TestParks.evaluate(park);
        Villages.addHouse(park, 0, 1000, 2);
        Evaluation stopped = TestParks.evaluate(TestParks.set(park, "village.stops=20"));
        double firstMwh = plain.turbines().get(0).aepMwh();

        assertEquals(
                List.of("wake", "village", "loss.availability"),
                stopped.lossBreakdown().losses().stream()
                        .map(LossBreakdown.Loss::id)
                        .toList());
        Checks.assertRelative(
                0.2 * firstMwh, stopped.lossBreakdown().losses().get(1).mwh(), 1e-12);
        Checks.assertRelative(plain.netAepMwh() - 0.9 * 0.2 * firstMwh, stopped.netAepMwh(), 1e-12);
        Checks.assertRelative(0.9 * 0.8 * firstMwh, stopped.turbines().get(0).netAepMwh(), 1e-12);
        assertEquals(
                plain.turbines().get(1).netAepMwh(), stopped.turbines().get(1).netAepMwh());
        double investment = 2 * 2000 * 1000;
        Checks.assertRelative(
                stopped.netAepMwh() / plain.netAepMwh(),
                (stopped.cashFlow().orElseThrow().npv() + investment)
                        / (plain.cashFlow().orElseThrow().npv() + investment),
                1e-12);
        assertEquals(Map.of(), plain.analyses().json());
        assertEquals(Set.of("village"), stopped.analyses().json().keySet());
        assertEquals(
                1 + 0.5,
                stopped.analyses().result(Villages.Exposed.class).orElseThrow().ofFirstHouse(),
                1e-12);
    }

    @Test
    void aBreachMakesTheParkInfeasibleOnceItHasSettled() {
        Villages.addHouse(park, 0, 125, 100);

        assertEquals(
                "The village objects",
                TestParks.evaluate(park).problems().get(0).cause());
        assertFalse(TestParks.evaluate(park).feasible());
        assertTrue(new Evaluator(TestParks.CATALOG, Workers.SINGLE)
                .preview(Snapshots.of(park), Analyses.NONE, new NullProgressMonitor())
                .feasible());
    }

    @Test
    void aPreviewKeepsTheLossesOfTheParkBeforeTheGesture() {
        Park park = TestParks.set(TestParks.at(0, 0), "village.stops=10");
        Villages.addHouse(park, 5000, 0, 100);
        Evaluation before = TestParks.evaluate(park);
        ParkSnapshot dragged = before.park().withPositions(TestParks.positions(100, 0));
        Evaluation preview = new Evaluator(TestParks.CATALOG, Workers.SINGLE)
                .preview(dragged, before.analyses(), new NullProgressMonitor());
        assertEquals(0.9 * preview.aepMwh(), preview.netAepMwh(), 1e-6);
    }

    @Test
    void aComparisonGoesByWhatOptionsAndExtensionsAffect() {
        House house = Villages.addHouse(park, 0, 1000, 2);
        ParkSnapshot before = Snapshots.of(park);
        house.setX(10);

        assertFalse(
                EvaluationBasis.differs(before, before.withSetting("village.highest-hub", "90"), TestParks.CATALOG));
        assertTrue(EvaluationBasis.differs(before, before.withSetting("village.stops", "1"), TestParks.CATALOG));
        assertTrue(EvaluationBasis.differs(before, Snapshots.of(park), TestParks.CATALOG));
        assertEquals(
                List.of("layout", "village"),
                TestParks.CATALOG.groupsOfSection("layout").stream()
                        .map(OptionGroup::id)
                        .toList());
    }

    @Test
    void anImpossibleLossIsBlamedOnItsAnalysis() {
        Villages.addHouse(TestParks.set(park, "village.stops=120"), 0, 1000, 2);

        Checks.assertContains(
                assertThrows(ContributionException.class, () -> TestParks.evaluate(park))
                        .getMessage(),
                "the analysis 'village' of plug-in org.cierzo.design.tests",
                "from 0 to 1");
    }
}
