package org.cierzo.design.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.design.WhereNext;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

class WhereNextTest {
    private static final Box AREA = new Box(-1000, -1000, 3000, 3000);

    private final List<Position> layout = TestParks.scattered(9, 600, 1);

    @RepeatedTest(5)
    void oneMoreTurbineAddsWhatTheFullModelSays(RepetitionInfo repetition) {
        Random random = new Random(repetition.getCurrentRepetition());
        Position place = new Position(random.nextDouble(-900, -200), random.nextDouble(2000));
        double gainMwh =
                energyMwh(Stream.concat(layout.stream(), Stream.of(place)).toList()) - energyMwh(layout);

        Checks.assertRelative(gainMwh, whereNext(Optional.empty()).newGauge().applyAsDouble(place), 0.01);
    }

    @Test
    void aChosenTurbineGivesUpItsOwnPlace() {
        WhereNext moving = whereNext(Optional.of("turbine-1"));

        Checks.assertRelative(
                energyMwh(layout) - energyMwh(layout.subList(1, 9)),
                moving.newGauge().applyAsDouble(layout.get(0)),
                0.01);
        assertTrue(moving.isAllowed(layout.get(0)));
        assertFalse(whereNext(Optional.empty()).isAllowed(layout.get(0)));
    }

    private WhereNext whereNext(Optional<String> turbineId) {
        return new WhereNext(Snapshots.of(TestParks.at(layout)), turbineId, AREA, TestParks.CATALOG, Workers.SINGLE);
    }

    private static double energyMwh(List<Position> hubs) {
        return TestParks.evaluate(TestParks.at(hubs)).aepMwh();
    }
}
