package org.cierzo.energy.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cierzo.energy.wind.Directions;

/** Sums each turbine's energy over the speeds of one direction. For one thread. */
public final class AepIntegrator {
    private final Inflow inflow;
    private final CurtailmentSchedule curtailments;
    private final Directions directions;
    private final double[] ownMs;
    private final double[] freeMs;
    private final double[] speedsMs;
    private final double[] ownPowerKw;
    private final double[] ownThrust;
    private double[][] heardKw;

    public AepIntegrator(Inflow inflow, CurtailmentSchedule curtailments) {
        this.inflow = inflow;
        this.curtailments = curtailments;
        directions = inflow.cases.directions();
        ownMs = inflow.cases.speedsMs();
        freeMs = new double[ownMs.length];
        speedsMs = new double[ownMs.length];
        ownPowerKw = new double[ownMs.length];
        ownThrust = new double[ownMs.length];
    }

    /** By direction, then turbine. It multiplies and adds as {@link #wakedKwh} does, so no wake means no loss at all. */
    public double[][] grossKwh() {
        int turbines = inflow.turbineModels.length;
        double[][] ofSector = new double[inflow.speedUps.length][turbines];
        for (int sector = 0; sector < ofSector.length; sector++) {
            for (int turbine = 0; turbine < turbines; turbine++) {
                double factor = inflow.cases.ownFactor(inflow.winds[turbine], sector);
                Arrays.setAll(speedsMs, i -> ownMs[i] * factor);
                inflow.turbineModels[turbine].curve().read(speedsMs, ownMs.length, ownPowerKw, ownThrust);
                ofSector[sector][turbine] = dot(inflow.hours[turbine][sector], ownPowerKw);
            }
        }
        return IntStream.range(0, directions.count())
                .mapToObj(direction -> DoubleStream.of(ofSector[directions.sector()[direction]])
                        .map(kwh -> kwh * directions.share()[direction])
                        .toArray())
                .toArray(double[][]::new);
    }

    /** By turbine. The solver's wind may be turned to another direction than that whose hours are counted. */
    public double[] wakedKwh(DirectionSolver solver, int direction, double solvedDeg) {
        return wakedKwh(solver, direction, solvedDeg, null);
    }

    /** The listener may be null. */
    public double[] wakedKwh(DirectionSolver solver, int direction, double solvedDeg, PowerListener listener) {
        if (listener != null && heardKw == null) {
            heardKw = new double[inflow.turbineModels.length][ownMs.length];
        }
        int sector = directions.sector()[direction];
        double judgedDeg = directions.judgedDeg(direction);
        double[] kwh = new double[inflow.turbineModels.length];
        solver.solve(solvedDeg, judgedDeg, sector, (turbine, kept, powerKw, source) -> {
            if (listener != null) {
                System.arraycopy(powerKw, 0, heardKw[turbine], 0, ownMs.length);
            }
            double speedUp = inflow.speedUps[sector][turbine];
            boolean onLanes = speedUp == inflow.cases.ownFactor(inflow.winds[turbine], sector);
            kwh[turbine] = dot(
                            inflow.hours[turbine][sector],
                            onLanes ? powerKw : betweenLanes(turbine, sector, kept, judgedDeg))
                    * directions.share()[direction];
        });
        if (listener != null) {
            int windiest = IntStream.range(0, kwh.length)
                    .boxed()
                    .max(Comparator.comparingDouble(turbine -> inflow.speedUps[sector][turbine]))
                    .orElseThrow();
            DoubleStream hours = DoubleStream.of(inflow.hours[windiest][sector]);
            DoubleStream shared = hours.map(each -> each * directions.share()[direction]);
            listener.solved(direction, shared.toArray(), heardKw);
        }
        return kwh;
    }

    public static double dot(double[] hours, double[] powerKw) {
        double kwh = 0;
        for (int i = 0; i < hours.length; i++) {
            kwh += hours[i] * powerKw[i];
        }
        return kwh;
    }

    /** The power at a turbine's own speeds, from its deficits in the lanes around them. */
    private double[] betweenLanes(int turbine, int sector, double[] kept, double judgedDeg) {
        double speedUp = inflow.speedUps[sector][turbine];
        double factor = inflow.cases.ownFactor(inflow.winds[turbine], sector);
        int last = kept.length - 1;
        for (int i = 0; i < ownMs.length; i++) {
            freeMs[i] = ownMs[i] * factor;
            double place = placeAmongLanes(freeMs[i] / speedUp);
            int lane = (int) place;
            speedsMs[i] = freeMs[i]
                    * (place < last ? kept[lane] + (place - lane) * (kept[lane + 1] - kept[lane]) : kept[last]);
        }
        inflow.turbineModels[turbine].curve().read(speedsMs, ownMs.length, ownPowerKw, ownThrust);
        curtailments.apply(turbine, judgedDeg, freeMs, ownPowerKw, ownThrust);
        return ownPowerKw;
    }

    /** The lanes of a Weibull wind are 1 m/s apart. */
    private double placeAmongLanes(double laneMs) {
        if (inflow.cases.isWeibull()) {
            return laneMs - ownMs[0];
        }
        double[] lanesMs = inflow.lanesMs;
        int found = Arrays.binarySearch(lanesMs, laneMs);
        int above = -found - 1;
        if (found >= 0 || above == 0 || above == lanesMs.length) {
            return found >= 0 ? found : Math.max(0, above - 1);
        }
        return above - 1 + (laneMs - lanesMs[above - 1]) / (lanesMs[above] - lanesMs[above - 1]);
    }
}
