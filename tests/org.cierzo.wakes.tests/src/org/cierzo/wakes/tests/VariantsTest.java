package org.cierzo.wakes.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.cierzo.model.Park;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The variants of the top-hat models, at D = 90 m, Ct = 0.8 and 450 m downwind. */
class VariantsTest {
    /** The deficits and overlaps of Falces (2015), section 11 of its specification. */
    @ParameterizedTest
    @CsvSource({
        "park2, 0, 0.18050, 1",
        "jensen wake.origin=expanded, 0, 0.21876, 1",
        "park2, 78.75, 0.18050, 0.4389",
        "modified-park, 78.75, 0.18050, 0.5",
        "jensen wake.overlap=katic, 78.75, 0.18050, 0.66250"
    })
    void theWakeVectorMatches(String model, double offsetM, double deficit, double share) {
        assertEquals(deficit * share, deficit(model + " wake.k=0.075", offsetM), 2e-5);
    }

    /** Beta is 1.618034. By hand, the diameters are (beta + 3.5)^(1/2) and (beta^1.5 + 3.5)^(1/3). */
    @ParameterizedTest
    @CsvSource({"square-root, 2.262307", "cube-root, 1.771373"})
    void frandsenGrowsAsARoot(String expansion, double diameter) {
        assertEquals(
                0.5 * (1 - Math.sqrt(1 - 1.6 / diameter / diameter)),
                deficit("frandsen wake.expansion=" + expansion, 0),
                1e-5);
    }

    /** By hand: the second rotor lies wholly in the first wake, and its own then grows faster. */
    @Test
    void addedTurbulenceSpeedsUpTheNextWake() {
        double turbulence = Math.hypot(0.1, 0.29 * Math.sqrt(1 - Math.sqrt(0.2)) / Math.cbrt(5));
        double sigma = (0.3837 * turbulence + 0.003678) * 5 + 0.2 * Math.sqrt(1.618034);
        Park park = TestParks.constantThrust(TestParks.at(0, 0, 400, 0, 800, 0), 0.8, 70);
        double farSigma = (0.3837 * 0.1 + 0.003678) * 10 + 0.2 * Math.sqrt(1.618034);
        TestParks.set(park, "wake.model=niayifar wake.turbulence=larsen wake.superposition=linear");
        assertEquals(
                Math.sqrt(1 - 0.1 / (sigma * sigma)) + Math.sqrt(1 - 0.1 / (farSigma * farSigma)) - 1,
                TestParks.speedsMs(park, 270, 1)[2],
                1e-6);
    }

    private static double deficit(String model, double offsetM) {
        Park park = TestParks.constantThrust(TestParks.at(0, 0, 450, offsetM), 0.8, 80);
        park.getTurbineTypes().get(0).setRotorDiameterM(90);
        return 1 - TestParks.speedsMs(TestParks.set(park, "wake.model=" + model), 270, 1)[1];
    }
}
