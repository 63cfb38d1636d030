package org.cierzo.hybrid.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cierzo.core.Settings;
import org.cierzo.hybrid.Design;
import org.cierzo.hybrid.DesignVariable;
import org.cierzo.hybrid.Dispatch;
import org.cierzo.hybrid.PowerIndex;
import org.cierzo.testing.TestFiles;
import org.junit.jupiter.api.Test;

class DispatchTest {
    @Test
    void singleHoursMatchTheReference() {
        List<Map<String, String>> rows = TestFiles.rows(TestFiles.shared("spec/data/hybrid-dispatch-cases.csv"));
        assertFalse(rows.isEmpty());
        for (Map<String, String> row : rows) {
            ToDoubleFunction<String> of = key -> Double.parseDouble(row.get(key));
            Dispatch dispatch = new Dispatch(
                    Design.of(0.3, 0.5, 0.2, 0.8, 0.25, 0, 1000, 1000),
                    TestPlants.settings("battery.efficiency=0.9"),
                    of.applyAsDouble("soc_before"));
            dispatch.step(of.applyAsDouble("net_load_kw"));
            Dispatch.Hour hour = dispatch.hour();
            assertEquals(of.applyAsDouble("soc_after"), hour.charge(), 1e-5, row::toString);
            assertArrayEquals(
                    Stream.of("diesel_kw", "battery_output_kw", "battery_input_kw", "spilled_kw", "unserved_kw")
                            .mapToDouble(of)
                            .toArray(),
                    new double[] {
                        hour.dieselKw(), hour.batteryOutKw(), hour.batteryInKw(), hour.spilledKw(), hour.unservedKw()
                    },
                    1e-3,
                    row::toString);
        }
    }

    @Test
    void everyHourBalancesForAnyDesign() {
        Random random = new Random(10);
        Settings free = TestPlants.settings("plant.preset=corrected");
        Settings limited = TestPlants.settings("battery.charge-rate=0.2", "battery.discharge-rate=0.3");
        for (int trial = 0; trial < 2000; trial++) {
            Design design = Design.of(Stream.of(DesignVariable.values())
                    .mapToDouble(variable ->
                            (variable.isControl() ? 1 : 3000) * Math.max(0, Math.min(1, random.nextDouble(-0.4, 1.2))))
                    .toArray());
            boolean limits = trial % 2 == 0;
            Dispatch dispatch = new Dispatch(design, limits ? limited : free, 1);
            for (int step = 0; step < 100; step++) {
                double netKw = random.nextInt(10) == 0 ? 0 : 1500 * random.nextGaussian();
                dispatch.step(netKw);
                Dispatch.Hour hour = dispatch.hour();
                Supplier<String> what = () -> design + " " + netKw + " " + hour;
                assertEquals(
                        netKw + hour.batteryInKw() + hour.hydrogenInKw() + hour.spilledKw(),
                        hour.dieselKw() + hour.batteryOutKw() + hour.hydrogenOutKw() + hour.unservedKw(),
                        1e-8,
                        what);
                assertTrue(
                        DoubleStream.of(
                                        hour.dieselKw(),
                                        hour.batteryOutKw(),
                                        hour.batteryInKw(),
                                        hour.hydrogenOutKw(),
                                        hour.hydrogenInKw(),
                                        hour.spilledKw(),
                                        hour.unservedKw(),
                                        hour.charge(),
                                        hour.tank(),
                                        1 - hour.charge(),
                                        1 - hour.tank(),
                                        design.get(DesignVariable.DIESEL_KW) - hour.dieselKw())
                                .allMatch(value -> value >= -1e-9),
                        what);
                double sizeKwh = design.get(DesignVariable.BATTERY_KWH);
                assertTrue(
                        !limits
                                || hour.batteryInKw() <= 0.2 * sizeKwh + 1e-9
                                        && hour.batteryOutKw() <= 0.3 * sizeKwh + 1e-9,
                        what);
            }
        }
    }

    /** Of 100 kWh, 65 are stored and 32.5 come back. */
    @Test
    void hydrogenLosesOnTheWayInAndOut() {
        Dispatch dispatch = new Dispatch(
                Design.of().with(DesignVariable.HYDROGEN_KW, 100).with(DesignVariable.HYDROGEN_KWH, 130),
                TestPlants.settings(),
                1);
        dispatch.step(-250);
        assertEquals(new Dispatch.Hour(0, 0, 0, 0, 100, 150, 0, 0, 0.5), dispatch.hour());
        dispatch.step(50);
        assertEquals(new Dispatch.Hour(0, 0, 0, 32.5, 0, 0, 17.5, 0, 0), dispatch.hour());
    }

    @Test
    void theCurvesHaveTheirCheckValues() {
        assertEquals(0.792, Dispatch.chargeEfficiency(0.2, 0.8), 5e-4);
        assertEquals(905.2, 1100 * PowerIndex.POLYNOMIAL.atSpeed().applyAsDouble(10), 0.05);
    }
}
