package org.cierzo.wakes.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.model.Park;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The values of PyWake for Horns Rev 1. */
class HornsRevTest {
    private static final String FARM = "reference/farms/hornsrev1/";

    @ParameterizedTest
    @CsvSource({
        "jensen_overlap, wake.model=jensen wake.k=0.04 wake.rotor=mean wake.superposition=rss",
        "jensen_centre, wake.model=jensen wake.rotor=hub",
        "bastankhah_rss, wake.model=bastankhah",
        "bastankhah_linear_local, wake.model=bastankhah wake.superposition=local-linear",
        "larsen, wake.model=larsen",
        "niayifar, wake.model=niayifar",
        "turbopark_centre, wake.model=turbopark wake.rotor=hub wake.mirror=false",
        "turbopark_full, wake.model=turbopark"
    })
    void eachTurbinesEnergyAndSpeedMatch(String column, String settings) {
        Park park = TestParks.imported(
                Map.of("import.diameter", "80", "import.hub-height", "70"),
                TestFiles.shared(FARM + "layout.csv"),
                TestFiles.shared(FARM + "turbine.csv"),
                TestFiles.shared(FARM + "climate.csv"));
        double[] energiesMwh = TestParks.energiesMwh(TestParks.set(park, settings));

        List<Map<String, String>> expected = TestFiles.rows(TestFiles.shared(FARM + "expected_turbine_aep_mwh.csv"));
        assertEquals(expected.size(), energiesMwh.length);
        // PyWake reads the disc mean of TurbOPark from a table.
        boolean tabulated = column.equals("turbopark_full");
        for (int i = 0; i < energiesMwh.length; i++) {
            Checks.assertRelative(
                    Double.parseDouble(expected.get(i).get(column)), energiesMwh[i], tabulated ? 1e-6 : 1e-8);
        }
        for (Map<String, String> row : TestFiles.rows(TestFiles.shared(FARM + "expected_wind_speed_ms.csv"))) {
            double[] speedsMs = TestParks.speedsMs(
                    park, Double.parseDouble(row.get("direction_deg")), Double.parseDouble(row.get("free_speed_ms")));
            assertEquals(
                    Double.parseDouble(row.get(column)),
                    speedsMs[Integer.parseInt(row.get("turbine"))],
                    tabulated ? 1e-4 : 1e-6);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "horns-rev-1, wake.model=none, 744035.890599",
        "horns-rev-1, wake.model=jensen, 662917.011659",
        "horns-rev-1, wake.rotor=hub, 656124.319548",
        "horns-rev-1, wake.model=bastankhah, 682040.725294",
        "horns-rev-1, wake.model=bastankhah wake.superposition=local-linear, 664334.530566",
        "horns-rev-1, wake.model=larsen, 658320.066",
        "horns-rev-1, wake.model=niayifar, 687884.754",
        "iea37-16, wake.model=iea37, 366941.571",
        "iea37-36, wake.model=iea37, 737883.099",
        "iea37-64, wake.model=iea37, 1294974.298"
    })
    void theExamplesGiveThePublishedTotals(String example, String settings, double expectedMwh) {
        Evaluation evaluation = TestParks.evaluate(TestParks.set(TestParks.example(example), settings));

        Checks.assertRelative(expectedMwh, evaluation.aepMwh(), 1e-8);
        assertTrue(evaluation.feasible());
    }
}
