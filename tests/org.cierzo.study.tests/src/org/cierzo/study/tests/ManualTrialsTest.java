package org.cierzo.study.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.cierzo.core.cost.CostItem;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.Position;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.ResourceGrid;
import org.cierzo.model.ResourceLayer;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Trials 1 to 4 and 8 of the park-optimiser manual, on 8 by 8 cells of 500 m. Those of the network alone are with its tests. */
class ManualTrialsTest {
    private static final int CELLS = 8;
    private static final long EVALUATIONS = 40_000;

    @TempDir
    Path folder;

    /** The main road ends south of the eastern half. */
    private static Park site(DoubleUnaryOperator scaleMsAtY, int sectors, int blowing) {
        Park park = TestParks.set(
                TestParks.at(0, 0),
                "wake.k=0.1 layout.form=cells layout.pitch=500 site.directions=centres design.mode=layout design.max-turbines=5 cost.turbine-per-kw=800 cost.foundation=100000 roads.price=300");
        TestParks.addParcel(park, TestParks.box(0, 0, 3500, 3500));
        TestParks.addRoad(park, 6000, 2500, -3000, 2500, -300);
        float[] values = new float[CELLS * CELLS * sectors * 3];
        for (int i = 0; i < values.length; i += 3) {
            values[i] = i / 3 % sectors < blowing ? 1f / blowing : 0;
            values[i + 1] = (float) scaleMsAtY.applyAsDouble(500 * Math.floorDiv(i, 3 * sectors * CELLS));
            values[i + 2] = 2;
        }
        ResourceLayer layer = ParkFactory.eINSTANCE.createResourceLayer();
        layer.setStepEastM(500);
        layer.setStepNorthM(500);
        layer.setColumns(CELLS);
        layer.setRows(CELLS);
        layer.setHeightM(70);
        layer.setNumbers(Parks.numbers(values));
        ResourceGrid grid = ParkFactory.eINSTANCE.createResourceGrid();
        grid.getLayers().add(layer);
        park.setWind(grid);
        return park;
    }

    /** The wind is from the north, and strongest from y = 2,000 to 3,000. */
    private static Park banded() {
        return site(y -> y >= 2000 && y <= 3000 ? 10 : 7, 8, 1);
    }

    private Evaluation design(Park park) {
        return TestParks.design(park, folder.resolve("trial.park"), Objective.NPV, EVALUATIONS)
                .after();
    }

    private static DoubleSummaryStatistics along(Evaluation design, ToDoubleFunction<Position> axis) {
        return design.park().positions().stream().mapToDouble(axis).summaryStatistics();
    }

    private static double cost(Evaluation design, String... names) {
        return design.costs().stream()
                .filter(item -> List.of(names).contains(item.name()))
                .mapToDouble(CostItem::amount)
                .sum();
    }

    @Test
    void theRowKeepsToTheBandLeavesWeakSoilAndGivesWayToABlock() {
        Park park = banded();
        Evaluation first = design(park);
        assertEquals(5, first.turbines().size());
        assertEquals(2000, along(first, Position::y).getMin());
        assertEquals(2000, along(first, Position::y).getMax());

        TestParks.addSoil(park, TestParks.box(1750, -500, 4000, 4000), 6, 1);
        Evaluation second = design(park);
        assertEquals(
                List.of(0.0, 2000.0, 2000.0),
                List.of(
                        along(second, Position::x).getMin(),
                        along(second, Position::x).getMax(),
                        along(second, Position::y).getMax()));
        assertTrue(cost(second, CostItem.FOUNDATIONS, CostItem.TRACKS)
                > cost(first, CostItem.FOUNDATIONS, CostItem.TRACKS));

        TestParks.addZone(park, TestParks.box(1750, 1250, 2750, 3750), 0);
        Evaluation third = design(park);
        assertTrue(along(third, Position::x).getMax() < 1750
                && along(third, Position::y).getMax() > 2000);
        assertTrue(third.turbines().size() == 5 && third.netAepMwh() < 0.999 * second.netAepMwh());
    }

    @Test
    void underEightEqualDirectionsTheFreeCellsNearestTheRoadAreTaken() {
        Evaluation fourth = design(site(y -> 10, 8, 8));
        assertTrue(
                fourth.park().positions().stream().map(Position::y).distinct().count() > 2);
        assertTrue(along(fourth, Position::y).getMin() == 0
                && along(fourth, Position::y).getAverage() <= 1000);
        Checks.assertRelative(design(banded()).netAepMwh(), fourth.netAepMwh(), 0.01);
    }

    @Test
    void withTheNetworkTheTurbinesStayInTheBandAndTheSubstationCostsMost() {
        Park park = TestParks.set(banded(), "design.mode=staged roads.price=30 cost.foundation=50000");
        TestParks.addLine(park, 10_000.0, -1000, 4000, 5000, 4000);
        Evaluation eighth = TestParks.design(park, folder.resolve("trial.park"), Objective.NPV, 1500)
                .after();
        assertTrue(eighth.turbines().size() == 5
                && along(eighth, Position::y).getMin() >= 2000
                && along(eighth, Position::y).getMax() <= 3000);
        assertTrue(cost(eighth, "Substations") > cost(eighth, "MV cables", "HV links"));
        assertTrue(eighth.netAepMwh() > 0.99 * eighth.aepMwh());
        Checks.assertRelative(
                cost(eighth, CostItem.FOUNDATIONS, CostItem.TRACKS, CostItem.HAULAGE),
                cost(eighth, "Substations", "MV cables", "HV links"),
                0.3);
    }
}
