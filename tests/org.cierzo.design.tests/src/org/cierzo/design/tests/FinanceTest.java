package org.cierzo.design.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.cost.CostItem;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.CurveData;
import org.cierzo.costs.CashFlow;
import org.cierzo.costs.Finance;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Sensitivity;
import org.cierzo.model.Park;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;

class FinanceTest {
    private static CashFlow flow(String settings, double mwh, CostItem... items) {
        return Finance.of(TestParks.CATALOG.parkSettings(Parks.settings(TestParks.set(Parks.empty(), settings))))
                .cashFlow(List.of(items), mwh);
    }

    @Test
    void theManualsExampleReproduces() {
        String terms = "finance.discount-rate=3 finance.price-growth=3 finance.method=";
        CostItem investment = new CostItem("All", 4_196_700);
        CashFlow yearly = flow(terms + "yearly", 5 * 3022.35589, investment);
        assertEquals(324_847.34, yearly.meanRevenue() / 5, 0.01);
        assertEquals(19_277_909, yearly.npv(), 1);
        assertEquals(
                13_789_310,
                flow(terms + "simple", 5 * 3022.35589, investment, new CostItem("Operation", 1e5, CostItem.Due.YEARLY))
                        .npv(),
                1);
    }

    @Test
    void theReferenceFarmOfFalcesReproduces() {
        Park park = TestParks.set(
                TestParks.at(TestParks.scattered(10, 50_000, 1)),
                "wake.model=none cost.turbine-per-kw=935 cost.operation-per-mwh=15.1 finance.price=73.304");
        TestParks.steadyWind(
                TestParks.curve(park, Stream.of(new CurveData.Point(0, 0, 0.8), new CurveData.Point(20, 2500, 0.8))),
                0,
                20.0 * 2350 / 8760);
        CashFlow flow = TestParks.evaluate(park).cashFlow().orElseThrow();
        assertEquals(23_375_000, flow.investment(), 1e-6);
        assertEquals(4_306_610, flow.years().get(1).revenue(), 0.01);
        assertEquals(887_125, flow.years().get(1).operation(), 0.01);
    }

    /** 1,000 now, and 100 a year for 20 years. */
    @Test
    void aRateOfZeroOrEqualToTheGrowthIsNoSpecialCase() {
        CostItem investment = new CostItem("All", 1000);
        CashFlow undiscounted = flow("finance.discount-rate=0 finance.price=100", 1, investment);
        assertEquals(1000, undiscounted.npv(), 1e-9);
        assertEquals(50, undiscounted.lcoePerMwh().orElseThrow(), 1e-9);
        assertEquals(10, undiscounted.paybackYears().orElseThrow(), 1e-9);
        assertEquals(0.0775469, undiscounted.irr().orElseThrow(), 1e-7);
        assertEquals(
                20 * 100 / 1.04 - 1000,
                flow("finance.discount-rate=4 finance.price-growth=4 finance.price=100", 1, investment)
                        .npv(),
                1e-9);
    }

    @Test
    void aProjectThatNeverPaysBackSaysSo() {
        CashFlow poor = flow("finance.life=1 finance.price=100", 1, new CostItem("All", 200));
        assertEquals(OptionalDouble.empty(), poor.paybackYears());
        assertEquals(-0.5, poor.irr().orElseThrow(), 1e-9);
        CashFlow idle = flow("finance.price=100", 0, new CostItem("All", 200));
        assertTrue(idle.irr().isEmpty() && idle.lcoePerMwh().isEmpty());
    }

    /** The loan is 800 and 8 in fees, at 10 % over two years: 465.5619 a year. Half of the 1,000 is written off each year. */
    @Test
    void theEquityPaysInterestPrincipalAndTax() {
        CashFlow flow = flow(
                "finance.method=equity finance.life=2 finance.price=700 finance.debt=80 finance.opening-fee=1 finance.management-fee=0 finance.interest=10 finance.depreciation=50 finance.tax=30 finance.discount-rate=0 finance.cost-growth=100",
                1,
                new CostItem("All", 1000),
                new CostItem("Operation", 20, CostItem.Due.YEARLY));
        double payment = 808 * 0.1 * 1.21 / 0.21;
        double secondInterest = 0.1 * (808 - (payment - 80.8));
        assertArrayEquals(
                new double[] {
                    -200, 680 - payment - 0.3 * (680 - 80.8 - 500), 660 - payment - 0.3 * (660 - secondInterest - 500)
                },
                flow.years().stream().mapToDouble(CashFlow.Year::flow).toArray(),
                1e-9);
    }

    @Test
    void theSurchargesOfAFoundationAddUp() {
        Park park = TestParks.set(
                TestParks.at(0, 0, 1000, 0),
                "cost.turbine-per-kw=1 cost.foundation=1000 cost.tall-surcharge=10 cost.decommissioning=50");
        TestParks.addSoil(park, TestParks.box(500, -500, 1500, 500), 1.25, 1);
        assertEquals(
                List.of(
                        new CostItem("Turbines", 4000),
                        new CostItem("Foundations", 1100 + 1350),
                        new CostItem("Decommissioning", 3225, CostItem.Due.AT_END)),
                TestParks.evaluate(park).costs());
    }

    /** 30 × (2/3 + exp(-1.566)/3). */
    @Test
    void mosettisCostReplacesThePrices() {
        assertEquals(
                22.0888,
                TestParks.evaluate(TestParks.set(
                                TestParks.at(TestParks.scattered(30, 500, 1)),
                                "cost.turbine-per-kw=900 cost.mosetti=1"))
                        .investment()
                        .orElseThrow(),
                1e-4);
    }

    @Test
    void aTenthOfThePriceIsATenthOfTheRevenue() {
        Evaluation evaluation = TestParks.evaluate(
                TestParks.set(TestParks.at(0, 0), "cost.turbine-per-kw=1000 finance.discount-rate=0"));
        Map<String, Double> gains = Sensitivity.of(evaluation, TestParks.CATALOG).swings().stream()
                .collect(Collectors.toMap(
                        Sensitivity.Swing::quantity,
                        swing -> swing.upNpv()
                                - evaluation.cashFlow().orElseThrow().npv()));
        assertEquals(8 * 20 * evaluation.netAepMwh(), gains.get("Price of energy"), 1e-4);
        assertEquals(-200_000, gains.get("Price of the turbines"), 1e-4);
    }
}
