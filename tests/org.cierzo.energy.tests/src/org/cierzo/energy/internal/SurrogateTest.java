package org.cierzo.energy.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.energy.EnergyModel;
import org.cierzo.energy.surrogate.Surrogate;
import org.cierzo.model.Park;
import org.cierzo.testing.Checks;
import org.cierzo.testing.TestParks;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurrogateTest {
    @ParameterizedTest
    @CsvSource({
        "iea37-16, iea37, 2e-4",
        "horns-rev-1, jensen, 3e-3",
        "horns-rev-1, bastankhah, 3e-3",
        "horns-rev-1, modified-park, 2e-2",
        "ridge, jensen, 5e-3"
    })
    void itIsCloseToTheFullModel(String example, String wakeModel, double tolerance) {
        Park park = TestParks.set(TestParks.example(example), "wake.model=" + wakeModel);
        ParkSnapshot snapshot = Snapshots.of(park);

        double estimateMwh = new EnergyModel(snapshot, TestParks.CATALOG)
                .surrogate(8000, Workers.SINGLE)
                .layout(snapshot.positions())
                .totalMwh();

        Checks.assertRelative(TestParks.evaluate(park).aepMwh(), estimateMwh, tolerance);
    }

    @RepeatedTest(4)
    void singleMovesAddUpToAFreshLayout(RepetitionInfo repetition) {
        Random random = new Random(repetition.getCurrentRepetition());
        List<Position> positions = new ArrayList<>(TestParks.scattered(12, 600, random.nextLong()));
        Park park = TestParks.set(
                TestParks.at(positions), "wake.model=" + (random.nextBoolean() ? "jensen" : "bastankhah"));
        park.getTurbines().get(3).setNeighbour(true);
        park.getTurbines().get(4).setHubHeightM(120.0);
        Surrogate surrogate = new EnergyModel(Snapshots.of(park), TestParks.CATALOG).surrogate(4000, Workers.SINGLE);
        Surrogate.Layout layout = surrogate.layout(positions);
        double trackedMwh = layout.totalMwh();

        for (int move = 0; move < 300; move++) {
            int turbine = random.nextInt(positions.size());
            Position place = new Position(random.nextDouble(2400), random.nextDouble(2400));
            layout.lift(turbine);
            trackedMwh += layout.gainMwh(place) - layout.gainMwh(positions.set(turbine, place));
            layout.drop(place);
        }

        double freshMwh = surrogate.layout(positions).totalMwh();
        Checks.assertRelative(freshMwh, layout.totalMwh(), 1e-7);
        Checks.assertRelative(freshMwh, trackedMwh, 1e-6);
    }
}
