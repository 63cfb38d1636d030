package org.cierzo.design.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.park.CurveData;
import org.cierzo.core.snapshots.Curtailments;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.LossBreakdown;
import org.cierzo.design.evaluation.Uncertainty;
import org.cierzo.model.Park;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** At 8 m/s a V80 gives 696 kW, and 460 kW at 7 m/s. */
class LossesTest {
    private static final double FREE_MWH = 8.76 * 696;

    @Test
    void withoutStatedLossesNetIsWaked() {
        Evaluation evaluation = TestParks.evaluate(TestParks.at(0, 0, 400, 0));
        assertEquals(evaluation.aepMwh(), evaluation.netAepMwh());
        assertEquals(List.of("wake"), ids(evaluation));
        assertEquals(Optional.empty(), evaluation.uncertainty());
    }

    @Test
    void eachLossIsTakenFromWhatIsLeft() {
        Evaluation evaluation = TestParks.evaluate(TestParks.set(
                TestParks.steadyWind(TestParks.at(0, 0), 270, 8),
                "loss.icing=10 loss.electrical=2 loss.availability=5"));
        assertEquals(List.of("wake", "loss.availability", "loss.electrical", "loss.icing"), ids(evaluation));
        assertEquals(
                FREE_MWH * 0.95 * 0.02,
                evaluation.lossBreakdown().losses().get(2).mwh(),
                1e-9);
        assertEquals(FREE_MWH * 0.95 * 0.98 * 0.9, evaluation.netAepMwh(), 1e-9);
        assertEquals(0.348 * 0.95 * 0.98 * 0.9, evaluation.capacityFactor(), 1e-12);
        assertEquals(List.of(), evaluation.problems());
    }

    @Test
    void grossLessEveryLossIsNetAndThePartsAddUp() {
        Evaluation evaluation = TestParks.evaluate(TestParks.example("ridge"));
        List<Evaluation.TurbineYield> own = evaluation.turbines().stream()
                .filter(result -> !result.turbine().neighbour())
                .toList();
        assertTrue(evaluation.feasible());
        assertEquals(
                evaluation.netAepMwh(),
                evaluation.grossAepMwh()
                        - evaluation.lossBreakdown().losses().stream()
                                .mapToDouble(LossBreakdown.Loss::mwh)
                                .sum(),
                1e-6);
        assertEquals(
                evaluation.netAepMwh(),
                own.stream().mapToDouble(Evaluation.TurbineYield::netAepMwh).sum(),
                1e-6);
        assertEquals(
                evaluation.aepMwh(),
                evaluation.sectors().stream()
                        .mapToDouble(Evaluation.SectorYield::aepMwh)
                        .sum(),
                1e-6);
        assertEquals(
                evaluation.aepMwh(),
                own.stream()
                        .flatMap(result -> result.sectorAepMwh().stream())
                        .mapToDouble(mwh -> mwh)
                        .sum(),
                1e-6);
    }

    @Test
    void theNeighboursShareIsWhatTheirGoingWouldGiveBack() {
        Park park = TestParks.at(0, 0, 400, 0, -500, 0);
        park.getTurbines().get(2).setNeighbour(true);
        Evaluation evaluation = TestParks.evaluate(park);
        assertEquals(List.of("wake", "neighbours"), ids(evaluation));
        assertEquals(
                TestParks.evaluate(TestParks.at(0, 0, 400, 0)).aepMwh() - evaluation.aepMwh(),
                evaluation.lossBreakdown().losses().get(1).mwh(),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "260-280, true",
        "270-10, true",
        "0-360, true",
        "260-280@6-9, true",
        "260-280@9-, false",
        "280-260, false"
    })
    void aCurtailedTurbineGivesNothingAndCastsNoWake(String curtailment, boolean stopped) {
        Park park = TestParks.steadyWind(TestParks.at(0, 0, 400, 0), 270, 8);
        double wakedMwh = TestParks.evaluate(park).aepMwh();
        park.getTurbines().get(0).getCurtailments().addAll(Curtailments.parse(curtailment));
        Evaluation evaluation = TestParks.evaluate(park);
        assertEquals(wakedMwh, evaluation.aepMwh());
        assertEquals(stopped ? FREE_MWH : wakedMwh, evaluation.netAepMwh(), 1e-9);
        assertEquals(curtailment, Curtailments.format(park.getTurbines().get(0).getCurtailments()));
    }

    @Test
    void aCurtailmentOfThirtyDegreesTakesATwelfthOfAnEvenRose() {
        Park park = TestParks.evenRose(TestParks.at(0, 0), 9, 2);
        park.getTurbines().get(0).getCurtailments().addAll(Curtailments.parse("350-20"));
        assertEquals(
                100.0 / 12,
                TestParks.evaluate(park).lossBreakdown().losses().get(1).percent(),
                1e-9);
    }

    /** One per cent of 8 m/s is worth 0.08 times 236 kW. */
    @Test
    void uncertaintiesAddAsSquares() {
        Park park = TestParks.set(
                TestParks.steadyWind(TestParks.at(0, 0), 270, 8),
                "uncertainty.wind=3 uncertainty.variability=8 uncertainty.years=4 uncertainty.curve=5");
        Uncertainty uncertainty = TestParks.evaluate(park).uncertainty().orElseThrow();
        double sigmaMwh = Math.hypot(5 * 8.76 * 0.08 * 236, 0.05 * FREE_MWH);
        assertEquals(FREE_MWH - 0.67449 * sigmaMwh, uncertainty.p75Mwh(), 0.01);
        assertEquals(FREE_MWH - 1.28155 * sigmaMwh, uncertainty.p90Mwh(), 0.01);
    }

    @Test
    void aLossOutOfRangeIsRefusedAndAnAvailabilityIsNotTakenForOne() {
        Checks.assertRefused(
                () -> TestParks.set(TestParks.at(0, 0), "loss.icing=120"), "loss.icing must be a number from 0 to 100");
        Checks.assertContains(
                TestParks.evaluate(TestParks.set(TestParks.at(0, 0), "loss.availability=97"))
                        .problems()
                        .toString(),
                "percentage that is lost");
    }

    /** Falces (2015), figure 5.34, which credits each sector with a whole year and reads the density at whole speeds. */
    @Test
    void aSingleSectorIsWithinTheDifferenceOfTheTwoQuadratures() {
        Park park = TestParks.curve(
                TestParks.evenRose(TestParks.at(0, 0), 7.1, 2.38),
                Stream.of(
                        new CurveData.Point(4, 0, 0.8),
                        new CurveData.Point(12, 1800, 0.8),
                        new CurveData.Point(24, 1800, 0.8)));
        Checks.assertRelative(4980.26107, TestParks.evaluate(park).aepMwh(), 3e-3);
    }

    private static List<String> ids(Evaluation evaluation) {
        return evaluation.lossBreakdown().losses().stream()
                .map(LossBreakdown.Loss::id)
                .toList();
    }
}
