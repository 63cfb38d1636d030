package org.cierzo.energy.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.DoubleStream;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.energy.EnergyModel;
import org.cierzo.energy.solver.FlowField;
import org.cierzo.model.Park;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlowFieldTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"wake.model=jensen wake.rotor=hub", "wake.model=bastankhah wake.superposition=local-linear"})
    void atAHubItGivesTheSpeedThatTheSolverGivesThatTurbine(String settings) {
        Park park = TestParks.set(TestParks.at(TestParks.scattered(25, 400, 1)), settings);
        List<Position> hubs = Snapshots.of(park).positions();

        assertArrayEquals(
                TestParks.speedsMs(park, 262, 9),
                DoubleStream.of(flow(park, 262, 9).keptShares(hubs, 70))
                        .map(kept -> 9 * kept)
                        .toArray(),
                1e-7);
    }

    /** With Ct = 0.806 and k = 0.04, the deficit falls to 5 % where the cone's radius is 40 sqrt(0.5595 / 0.05) m. */
    @Test
    void aJensenOutlineIsItsConeDownwind() {
        double endRadiusM = 40 * Math.sqrt((1 - Math.sqrt(1 - 0.806)) / 0.05);

        Box box = Box.around(flow(TestParks.at(0, 0), 270, 8).outline(0, 0.05).stream())
                .orElseThrow();

        assertEquals((endRadiusM - 40) / 0.04, box.eastM(), 0.1);
        assertEquals(endRadiusM, box.northM(), 0.1);
        assertEquals(List.of(), flow(TestParks.at(0, 0), 270, 30).outline(0, 0.05));
    }

    private static FlowField flow(Park park, double directionDeg, double speedMs) {
        ParkSnapshot snapshot = Snapshots.of(park);
        return new EnergyModel(snapshot, TestParks.CATALOG).flow(snapshot.positions(), directionDeg, speedMs);
    }
}
