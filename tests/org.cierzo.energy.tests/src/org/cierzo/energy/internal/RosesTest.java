package org.cierzo.energy.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.WindData;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.energy.wind.Roses;
import org.cierzo.model.Park;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RosesTest {
    @ParameterizedTest
    @ValueSource(ints = {4, 7, 12, 16, 36})
    void aNewCutKeepsTheMeanSpeedAndNearlyTheEnergy(int sectors) {
        Park park = TestParks.at(0, 0);
        WindData.Rose rose = (WindData.Rose) Snapshots.of(park).wind().orElseThrow();

        WindData.Rose recut = Roses.recut(rose, sectors);

        assertEquals(
                1,
                recut.sectors().stream().mapToDouble(WindData.Sector::frequency).sum(),
                1e-12);
        assertEquals(meanMs(rose), meanMs(recut), 1e-9);
        park.setWind(Parks.rose(recut));
        Checks.assertRelative(744_035.891 / 80, TestParks.evaluate(park).aepMwh(), 2e-3);
    }

    @Test
    void aThirdOfASectorHasItsWeibullParameters() {
        WindData.Rose rose =
                (WindData.Rose) Snapshots.of(TestParks.at(0, 0)).wind().orElseThrow();

        WindData.Sector west = Roses.recut(rose, 36).sectors().get(26);

        assertEquals(0.147379201 / 3, west.frequency(), 1e-9);
        assertEquals(11.68746, west.scaleMs(), 1e-6);
        assertEquals(2.607422, west.shape(), 1e-6);
    }

    private static double meanMs(WindData.Rose rose) {
        return rose.sectors().stream()
                .mapToDouble(sector -> sector.frequency() * Roses.meanSpeedMs(sector))
                .sum();
    }
}
