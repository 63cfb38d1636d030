package org.cierzo.kit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.core.wake.Rotor;
import org.cierzo.core.wake.WakeModel;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Evaluator;
import org.cierzo.energy.EnergyModel;
import org.cierzo.model.CurvePoint;
import org.cierzo.model.Park;
import org.cierzo.model.TabulatedCurve;
import org.eclipse.core.runtime.NullProgressMonitor;

/** What must hold under every wake model. */
record WakeChecks(Trial trial) {
    private static final double EXACT = 1e-9;

    private record Source(
            double diameterM, double hubHeightM, double roughnessM, double thrustCoefficient, double turbulence)
            implements Rotor {}

    Map<String, Runnable> all() {
        Map<String, Runnable> checks = new LinkedHashMap<>();
        checks.put("one turbine loses nothing", this::alone);
        checks.put("turbines abreast do not wake each other", this::abreast);
        checks.put("moving and shuffling a farm changes nothing", this::moved);
        checks.put("turning a farm with its rose changes nothing", this::turned);
        checks.put("a thrust above 1 gives a finite result", this::highThrust);
        checks.put("a stopped turbine casts no wake", this::stopped);
        checks.put("a tight row has no negative speed", this::tightRow);
        checks.put("any number of threads gives one result", this::threads);
        checks.put("its reach and its batch agree with its deficit", this::forms);
        return checks;
    }

    private void alone() {
        Evaluation one = trial.evaluate(trial.park(Trial.places(512_345.6, 6_123_456.7)));
        Trial.requireNear(one.grossAepMwh(), one.aepMwh(), 0, "the energy");
    }

    private void abreast() {
        for (double directionDeg = 0; directionDeg < 360; directionDeg += 13.7) {
            double angle = Math.toRadians(directionDeg);
            Park park = trial.park(Trial.places(
                    500_000, 6_000_000, 500_000 + 120 * Math.cos(angle), 6_000_000 - 120 * Math.sin(angle)));
            DoubleStream.of(speedsMs(park, directionDeg, 8))
                    .forEach(speedMs -> Trial.requireNear(8, speedMs, 0, "a speed"));
        }
    }

    private void moved() {
        List<Position> layout = Trial.scattered(16, 450);
        List<Position> moved =
                new ArrayList<>(Lists.map(layout, place -> new Position(place.x() + 500_000, place.y() + 6_000_000)));
        Collections.rotate(moved, 5);
        List<Double> after = new ArrayList<>(energiesMwh(trial.park(moved)));
        Collections.rotate(after, -5);
        requireAlike(energiesMwh(trial.park(layout)), after);
    }

    private void turned() {
        List<Position> layout = Trial.scattered(9, 450);
        double cos = Math.sqrt(0.75);
        Park turned = trial.park(Lists.map(
                layout, place -> new Position(place.x() * cos + place.y() / 2, place.y() * cos - place.x() / 2)));
        turned.setWind(Trial.rose(1));
        requireAlike(energiesMwh(trial.park(layout)), energiesMwh(turned));
    }

    private void highThrust() {
        Park park = trial.park(Trial.scattered(9, 300));
        List<CurvePoint> curve = ((TabulatedCurve) park.getTurbineTypes().get(0).getCurve()).getPoints();
        curve.get(1).setThrustCoefficient(1.3);
        curve.get(2).setThrustCoefficient(1);
        Evaluation farm = trial.evaluate(park);
        Trial.require(farm.aepMwh() > 0 && farm.aepMwh() <= farm.grossAepMwh(), "the energy is " + farm.aepMwh());
    }

    private void stopped() {
        DoubleStream.of(0, 2, 26)
                .forEach(speedMs -> Trial.requireNear(
                        speedMs, speedsMs(trial.park(Trial.places(0, 0, 400, 0)), 270, speedMs)[1], 0, "the speed"));
    }

    private void tightRow() {
        Park park = trial.with("wake.superposition", "linear").park(Lists.generate(10, i -> new Position(96 * i, 0)));
        DoubleStream.of(speedsMs(park, 270, 11))
                .forEach(speedMs -> Trial.require(speedMs >= 0, "a speed is " + speedMs));
    }

    private void threads() {
        ParkSnapshot park = Snapshots.of(trial.park(Trial.scattered(16, 450)));
        double[] totalsMwh = IntStream.of(1, 4)
                .mapToDouble(threads -> new Evaluator(trial.catalog(), new Workers(threads))
                        .evaluate(park, new NullProgressMonitor())
                        .aepMwh())
                .toArray();
        Trial.requireNear(totalsMwh[0], totalsMwh[1], 0, "the energy on four threads");
    }

    /** The solver uses both where a model has them. At 8 m/s, the V80 has a thrust coefficient of 0.806. */
    private void forms() {
        Trial plain = trial.with("wake.rotor", "hub").with("wake.mirror", "false");
        Contribution<WakeModel> contribution = trial.catalog().wakeModel(plain.settings());
        WakeModel model = contribution.create(plain.settings());
        for (double downwindM = 250; downwindM < 5000; downwindM *= 2) {
            for (double radialM = 3; radialM < 500; radialM *= 1.8) {
                Position place = new Position(downwindM, radialM);
                double deficit = contribution.guard(
                        () -> model.deficit(new Source(80, 70, 0.03, 0.806, 0.1), place.x(), place.y()));
                Trial.requireNear(
                        8 * (1 - Math.max(0, Math.min(1, deficit))),
                        speedsMs(plain.park(List.of(new Position(0, 0), place)), 270, 8)[1],
                        1e-6,
                        "the solver's speed at " + Text.place(place));
            }
        }
    }

    private static void requireAlike(List<Double> expected, List<Double> actual) {
        IntStream.range(0, expected.size())
                .forEach(i -> Trial.requireNear(expected.get(i), actual.get(i), EXACT, "a turbine's energy"));
    }

    private List<Double> energiesMwh(Park park) {
        return Lists.map(trial.evaluate(park).turbines(), Evaluation.TurbineYield::aepMwh);
    }

    private double[] speedsMs(Park park, double directionDeg, double freeMs) {
        ParkSnapshot snapshot = Snapshots.of(park);
        return new EnergyModel(snapshot, trial.catalog())
                .flow(snapshot.positions(), directionDeg, freeMs)
                .turbineSpeedsMs();
    }
}
