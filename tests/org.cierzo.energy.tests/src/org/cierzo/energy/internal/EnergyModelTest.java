package org.cierzo.energy.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.energy.CurtailmentCase;
import org.cierzo.energy.EnergyModel;
import org.cierzo.model.Park;
import org.cierzo.model.TurbineType;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestParks;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnergyModelTest {
    /** Jensen behind a V80 at 8 m/s, where Ct is 0.806, with k = 0.04. */
    private static double jensen(double thrust, double downwindM) {
        return (1 - Math.sqrt(1 - thrust)) * Math.pow(40 / (40 + 0.04 * downwindM), 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rss", "linear", "local-linear", "local-rss"})
    void threeInLineMatchAHandCalculation(String sum) {
        Park park = TestParks.set(TestParks.at(0, 0, 560, 0, 1120, 0), "wake.superposition=" + sum);
        double secondMs = 8 * (1 - jensen(0.806, 560));
        double secondThrust = 0.804 + (secondMs - 6) * 0.001;
        double farMs = 8 * jensen(0.806, 1120);
        double nearMs = (sum.startsWith("local") ? secondMs : 8) * jensen(secondThrust, 560);
        double thirdMs = 8 - (sum.endsWith("rss") ? Math.hypot(farMs, nearMs) : farMs + nearMs);

        assertArrayEquals(new double[] {8, secondMs, thirdMs}, TestParks.speedsMs(park, 270, 8), 1e-12);
    }

    @Test
    void theMirroredWakeArrivesWhereItHasGrownToTheHub() {
        Park park = TestParks.set(TestParks.at(0, 0, 3000, 0), "wake.rotor=hub wake.mirror=true");

        assertEquals(8 * (1 - Math.sqrt(2) * jensen(0.806, 3000)), TestParks.speedsMs(park, 270, 8)[1], 1e-12);
    }

    @Test
    void aWakeUsesItsSourcesRotorAndAMeanItsTargets() {
        Park park = TestParks.at(0, 0, 250, 0);
        TurbineType large = EcoreUtil.copy(park.getTurbineTypes().get(0));
        large.setId("large");
        large.setRotorDiameterM(125);
        park.getTurbineTypes().add(large);
        park.getTurbines().get(1).setType(large);
        double atRotor = 1 - Math.sqrt(1 - 0.806);

        // The small wake, of radius 50 m, lies wholly inside the large rotor.
        assertEquals(8 * (1 - jensen(0.806, 250) * 0.64), TestParks.speedsMs(park, 270, 8)[1], 1e-12);
        assertEquals(8 * (1 - atRotor * Math.pow(62.5 / 72.5, 2)), TestParks.speedsMs(park, 90, 8)[0], 1e-12);
    }

    @Test
    void thinAirShiftsTheCurveAndKeepsTheRating() {
        Park park = TestParks.set(TestParks.at(0, 0), "site.density=1.1");
        double shiftedMs = 8 * Math.cbrt(1.1 / 1.225);

        assertEquals(
                8.76 * (460 + (shiftedMs - 7) * 236), TestParks.energiesMwh(TestParks.steadyWind(park, 0, 8))[0], 1e-9);
        assertEquals(8.76 * 2000, TestParks.energiesMwh(TestParks.steadyWind(park, 0, 25))[0], 1e-9);
        assertEquals(0, TestParks.energiesMwh(TestParks.steadyWind(park, 0, 25.5))[0]);
    }

    @Test
    void theThreadCountChangesNoDigit() {
        ParkSnapshot park =
                Snapshots.of(TestParks.set(TestParks.at(TestParks.scattered(40, 500, 1)), "wake.model=bastankhah"));
        EnergyModel model = new EnergyModel(park, TestParks.CATALOG);

        assertArrayEquals(
                model.waked(park.positions(), CurtailmentCase.UNCURTAILED, Workers.SINGLE, new NullProgressMonitor())
                        .mwh(),
                model.waked(park.positions(), CurtailmentCase.UNCURTAILED, new Workers(5), new NullProgressMonitor())
                        .mwh());
    }

    /** The tests run in a heap of 1 GB. */
    @Test
    void twoThousandTurbinesFit() {
        Evaluation evaluation = TestParks.evaluate(TestParks.at(TestParks.scattered(2000, 700, 1)));

        Checks.assertRelative(2000 * 744_035.890599 / 80, evaluation.grossAepMwh(), 1e-9);
        assertTrue(evaluation.aepMwh() < evaluation.grossAepMwh());
    }
}
