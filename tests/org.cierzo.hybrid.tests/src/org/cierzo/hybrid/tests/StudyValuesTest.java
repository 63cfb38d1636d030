package org.cierzo.hybrid.tests;

import static org.cierzo.testing.Checks.assertRefused;
import static org.cierzo.testing.Checks.assertRelative;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.hybrid.Analyses;
import org.cierzo.hybrid.Design;
import org.cierzo.hybrid.Hours;
import org.cierzo.hybrid.PowerIndex;
import org.cierzo.hybrid.Prices;
import org.cierzo.hybrid.SimulationResult;
import org.cierzo.hybrid.Simulator;
import org.cierzo.hybrid.Totals;
import org.cierzo.hybrid.Year;
import org.cierzo.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The values of sections 9 and 12 of the specification of hybrid plants. */
class StudyValuesTest {
    @Test
    void wholeYearsMatchTheReference() {
        double[] scalesMs = column("hybrid-wind-hourly.csv", "weibull_scale_ms");
        double[] dayKw = column("hybrid-demand-standin.csv", "standin_demand_kw");
        Simulator simulator = TestPlants.simulator(TestPlants.piedraBuena("battery.efficiency=0.9", "size.years=1"));
        List<Map<String, String>> rows = TestFiles.rows(TestFiles.shared("spec/data/hybrid-reference-years.csv"));
        assertEquals(15, rows.size());
        for (Map<String, String> row : rows) {
            double draw = Math.pow(-Math.log(1 - Double.parseDouble(row.get("annual_quantile_u"))), 1 / 2.21);
            double[] speedsMs = new double[Hours.PER_YEAR];
            Arrays.setAll(
                    speedsMs,
                    hour -> hour == 0
                            ? draw * scalesMs[0]
                            : (draw * scalesMs[Hours.cell(hour, true)] + speedsMs[hour - 1]) / 2);
            Year year = new Year(
                    IntStream.range(0, Hours.PER_YEAR)
                            .mapToDouble(hour -> dayKw[hour % 24])
                            .toArray(),
                    DoubleStream.of(speedsMs)
                            .map(PowerIndex.POLYNOMIAL.atSpeed())
                            .toArray(),
                    0);
            Design design = TestPlants.design(
                    row.get("design").replace("published_", "").replace("base_", "Base "));
            SimulationResult simulation = simulator.simulate(design, year);
            assertRelative(Double.parseDouble(row.get("power_index")), year.meanIndex(), 1e-3);
            assertRelative(Double.parseDouble(row.get("total_cost_musd")), simulation.cost() / 1e6, 1e-3);
            assertEquals(
                    Double.parseDouble(row.get("unserved_fraction")),
                    simulation.year().unservedShare(),
                    1e-5,
                    row::toString);
            // The generator makes its scales from the monthly profiles, and the table has them rounded.
            SimulationResult generated = TestPlants.simulator(TestPlants.piedraBuena(
                            "battery.efficiency=0.9",
                            "demand.daily-noise=0",
                            "demand.hourly-noise=0",
                            "wind.quantile=" + row.get("annual_quantile_u")))
                    .simulate(design);
            assertRelative(Double.parseDouble(row.get("total_cost_musd")), generated.cost() / 1e6, 1e-2);
        }
    }

    @Test
    void theScalesAreThePublishedOnes() {
        assertArrayEquals(
                column("hybrid-wind-hourly.csv", "weibull_scale_ms"),
                TestPlants.simulator(TestPlants.piedraBuena("size.years=1"))
                        .climate()
                        .scalesMs(),
                0.065);
    }

    @ParameterizedTest
    @CsvSource({"opportunity, 11.638", "rising, 9.644", "saturating, 29.630", "allowance, 19.634", "step, 40"})
    void eachPenaltyIsPaidOnceOrYearly(String form, double millions) {
        assertEquals(millions, new Prices(TestPlants.settings("penalty.form=" + form)).penalty(2700, 439) / 1e6, 5e-4);
        assertEquals(
                millions / 0.2,
                new Prices(TestPlants.settings("penalty.form=" + form, "penalty.yearly=true")).penalty(2700, 439) / 1e6,
                3e-3);
        assertEquals(0, new Prices(TestPlants.settings("penalty.form=" + form)).penalty(0, 438), 0);
    }

    @Test
    void fixedCostsAndAFiniteLife() {
        Totals idle = new Totals(0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
        assertEquals(
                18.2829e6,
                new SimulationResult(TestPlants.design("A"), idle, 0, new Prices(TestPlants.settings())).cost(),
                50);
        assertEquals(
                18.7399e6,
                new SimulationResult(TestPlants.design("B"), idle, 0, new Prices(TestPlants.settings())).cost(),
                50);
        assertEquals(1 / 1.2 + 1 / 1.44, new Prices(TestPlants.settings("price.life=2")).annuity(), 1e-12);
        assertRefused(() -> new Prices(TestPlants.settings("price.discount-rate=0")).annuity(), "price.life");
    }

    @Test
    void theYearsOfWindHaveTheirPercentiles() {
        Simulator simulator = TestPlants.simulator(TestPlants.piedraBuena());
        List<Analyses.InYear> years = new Analyses(simulator, TestPlants.design("B"), Workers.allCores()).years();
        assertArrayEquals(
                new double[] {0.46, 0.79, 0.90},
                Analyses.PERCENTILES.stream()
                        .mapToDouble(percentile -> years.get(percentile - 1).powerIndex())
                        .toArray(),
                0.01);
        assertRelative(28.72e6, simulator.simulate(TestPlants.design("B")).cost(), 0.015);
        assertRelative(34.6e6, simulator.simulate(TestPlants.design("A")).cost(), 0.02);
    }

    @ParameterizedTest
    @CsvSource({"hourly, 0.68", "filtered, 0.78"})
    void hourlyDrawsKeepOrInflateTheIndex(String draw, double index) {
        assertEquals(
                index,
                TestPlants.simulator(TestPlants.piedraBuena("wind.draw=" + draw, "size.years=20")).years().stream()
                        .mapToDouble(each -> each.year().meanIndex())
                        .average()
                        .orElseThrow(),
                0.01);
    }

    private static double[] column(String file, String title) {
        return TestFiles.rows(TestFiles.shared("spec/data/" + file)).stream()
                .mapToDouble(row -> Double.parseDouble(row.get(title)))
                .toArray();
    }
}
