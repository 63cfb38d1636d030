package org.cierzo.wakes.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.cierzo.core.park.Position;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.model.Park;
import org.cierzo.testing.Checks;
import org.cierzo.testing.RomeroCase;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The corrected equations of Romero (2023). */
class RomeroTest {
    private static final String DATA = "spec/data/romero-";
    private static final Map<String, String> SETTINGS = Map.of(
            "jensen",
            "jensen wake.decay=roughness",
            "park2",
            "park2",
            "frandsen",
            "frandsen",
            "larsen",
            "larsen wake.superposition=rss",
            "bastankhah",
            "bastankhah wake.growth=turbulence",
            "bastankhah_iea37",
            "iea37",
            "zhang",
            "zhang wake.decay=roughness",
            "zhang_crespo",
            "zhang wake.decay=roughness wake.mixing=crespo",
            "ishihara",
            "ishihara",
            "ishihara_romero",
            "ishihara wake.form=romero");

    @Test
    void everySingleWakeMatches() {
        List<Map<String, String>> rows = TestFiles.rows(TestFiles.shared(DATA + "wake-reference.csv"));
        assertEquals(240, rows.size());
        for (Map<String, String> row : rows) {
            Park park = TestParks.at(0, 0, 80 * number(row, "x_over_d"), 80 * number(row, "r_over_d"));
            TestParks.constantThrust(park, number(row, "ct"), number(row, "hub_height_m"));
            TestParks.set(
                    park,
                    "wake.model=" + SETTINGS.get(row.get("model")) + " site.turbulence=" + row.get("ti")
                            + " site.roughness=" + row.get("z0_m")
                            + (row.get("model").equals("park2") ? " wake.k=" + row.get("k") : ""));
            assertEquals(
                    number(row, "deficit_point"),
                    1 - TestParks.speedsMs(TestParks.set(park, "wake.rotor=hub"), 270, 1)[1],
                    1e-6,
                    row::toString);
            assertEquals(
                    number(row, "deficit_rotor_mean"),
                    1 - TestParks.speedsMs(TestParks.set(park, "wake.rotor=mean"), 270, 1)[1],
                    2e-5,
                    row::toString);
        }
    }

    @Test
    void theLayoutsEnergyMatchesUnderEveryModel() {
        Park park = RomeroCase.at(TestFiles.rows(TestFiles.shared(DATA + "layout.csv")).stream()
                .map(row -> new Position(number(row, "x_m"), number(row, "y_m")))
                .toList());
        List<Map<String, String>> rows = TestFiles.rows(TestFiles.shared(DATA + "layout-reference.csv"));
        assertEquals(SETTINGS.size(), rows.size());
        for (Map<String, String> row : rows) {
            TestParks.set(TestParks.set(park, "wake.model=none"), "wake.model=" + SETTINGS.get(row.get("model")));
            double hubMwh = number(row, "energy_kwh_hub_point") / 1000;
            double meanMwh = number(row, "energy_kwh_rotor_mean") / 1000;
            assertEquals(
                    hubMwh,
                    TestParks.evaluate(TestParks.set(park, "wake.rotor=hub")).aepMwh(),
                    1e-6 * hubMwh,
                    row::toString);
            assertEquals(
                    meanMwh,
                    TestParks.evaluate(TestParks.set(park, "wake.rotor=mean")).aepMwh(),
                    1e-5 * meanMwh,
                    row::toString);
        }
    }

    /** Section 11: E_max and E_min for 20 turbines, and the score between them. */
    @Test
    void theBoundsOfTheScoreMatch() {
        Park park = RomeroCase.at(TestParks.scattered(20, 1000, 1));
        Evaluation evaluation =
                TestParks.evaluate(TestParks.set(park, "wake.decay=roughness wake.rotor=hub layout.pitch=400"));
        Checks.assertRelative(51_134.954, evaluation.grossAepMwh(), 1e-6);
        Checks.assertRelative(27_155.915, evaluation.rowAepMwh().orElseThrow(), 1e-6);
        assertEquals(
                100 * (evaluation.aepMwh() - 27_155.915) / (51_134.954 - 27_155.915),
                evaluation.score().orElseThrow(),
                1e-3);
    }

    /** Section 3: the third of three turbines in line. The last row is 1 - 0.826999 times 0.173001. */
    @ParameterizedTest
    @CsvSource({
        "linear, 0.748603",
        "rss, 0.810065",
        "energy, 0.730261",
        "local-linear, 0.778532",
        "local-rss, 0.836858",
        "local-energy, 0.795728",
        "geometric, 0.762166",
        "strongest, 0.826999",
        "local-strongest, 0.856928"
    })
    void eachSuperpositionMatches(String rule, double expected) {
        Park park = TestParks.constantThrust(TestParks.at(0, 0, 400, 0, 800, 0), 0.88, 60);
        TestParks.set(park, "wake.decay=roughness site.roughness=0.3 wake.superposition=" + rule);
        assertArrayEquals(new double[] {1, 0.826999, expected}, TestParks.speedsMs(park, 270, 1), 1e-6);
    }

    /** Section 2.5: at this turbulence the balance has no solution up to 3.09 diameters. */
    @Test
    void aModelOutsideItsRangeIsWarnedOf() {
        Park park = TestParks.constantThrust(TestParks.at(0, 0, 244, 0), 0.88, 60);
        Checks.assertContains(
                problems(TestParks.set(park, "wake.model=bastankhah wake.growth=turbulence site.turbulence=0.035")),
                "within 3.1 rotor diameters",
                "turbulence of 0.065 to 0.15, not 0.035");
        Checks.assertContains(
                problems(TestParks.set(park, "wake.model=ishihara")), "thrust coefficient of 0.37 to 0.81, not 0.88");
        assertEquals("[]", problems(TestParks.set(park, "wake.model=jensen")));
    }

    private static String problems(Park park) {
        return TestParks.evaluate(park).problems().toString();
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
