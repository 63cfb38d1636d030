package org.cierzo.energy.solver;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.wake.Rotor;
import org.cierzo.energy.curves.TurbineModel;
import org.cierzo.energy.wind.HubWind;

/** The free wind at every hub of one layout. Several threads may share it. */
public final class Inflow {
    public final FlowCases cases;

    /** Each with its curve shifted for its own air. */
    public final TurbineModel[] turbineModels;

    public final HubWind[] winds;

    /** By sector, then turbine. */
    final double[][] speedUps;

    /** By turbine, then sector, then speed. */
    public final double[][][] hours;

    final double[] lanesMs;

    public Inflow(FlowCases cases, List<TurbineModel> turbineModels, List<HubWind> winds) {
        this.cases = cases;
        this.winds = winds.toArray(HubWind[]::new);
        this.turbineModels = IntStream.range(0, winds.size())
                .mapToObj(i -> turbineModels.get(i).in(winds.get(i)))
                .toArray(TurbineModel[]::new);
        int sectors = cases.directions().centresDeg().length;
        speedUps = new double[sectors][];
        Arrays.setAll(speedUps, sector -> cases.speedUps(this.winds, sector));
        Map<HubWind, double[][]> ofWind = new IdentityHashMap<>();
        Function<HubWind, double[][]> bySector = wind -> IntStream.range(0, sectors)
                .mapToObj(sector -> cases.hours(wind, sector))
                .toArray(double[][]::new);
        hours = winds.stream()
                .map(wind -> ofWind.computeIfAbsent(wind, bySector))
                .toArray(double[][][]::new);
        boolean even = Stream.of(speedUps).flatMapToDouble(DoubleStream::of).allMatch(speedUp -> speedUp == 1);
        lanesMs = even ? cases.speedsMs() : cases.unevenLanesMs();
    }

    public List<HubWind> winds() {
        return List.of(winds);
    }

    public double[] lanesMs() {
        return lanesMs;
    }

    /** The rotor of a turbine at the thrust that matters most for its energy. */
    public Rotor typicalRotor(int turbine, WakeSetup setup) {

        TurbineModel turbineModel = turbineModels[turbine];
        double typicalDeficit = 0.1;
        int count = cases.speedsMs().length;
        double[][] powerKw = new double[3][count];
        double[][] thrust = new double[3][count];
        for (int i = 0; i < powerKw.length; i++) {
            double factor = cases.ownFactor(winds[turbine], 0) * (1 - typicalDeficit * i / 2);
            DoubleStream ownMs = DoubleStream.of(cases.speedsMs()).map(speedMs -> speedMs * factor);
            turbineModel.curve().read(ownMs.toArray(), count, powerKw[i], thrust[i]);
        }
        // Each speed weighs as much as the energy that a wake costs there.
        double weights = 0;
        double weighted = 0;
        for (double[] ofSector : hours[turbine]) {
            for (int speed = 0; speed < count; speed++) {
                double weight = ofSector[speed] * Math.abs(powerKw[0][speed] - powerKw[2][speed]);
                weights += weight;
                weighted += weight * thrust[1][speed];
            }
        }
        double typical = weights > 0 ? Math.min(weighted / weights, setup.greatestThrust()) : 0;
        double roughnessM = winds[turbine].meanRoughnessM();
        double turbulence = winds[turbine].turbulence().orElse(setup.ambientTurbulence());
        return new FixedRotor(turbineModel.diameterM(), turbineModel.hubHeightM(), roughnessM, typical, turbulence);
    }
}
