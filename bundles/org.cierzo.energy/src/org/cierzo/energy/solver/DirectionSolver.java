package org.cierzo.energy.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cierzo.core.park.Position;
import org.cierzo.energy.curves.TurbineModel;
import org.cierzo.energy.kernels.Kernels;

/** Solves a layout for one direction at a time and all speeds at once. For one thread. */
public final class DirectionSolver {

    /** Receives each turbine once it is solved. The arrays hold a value for each lane, and are reused. */
    interface Listener {
        /** @param kept the share of its free speed that reaches it */
        void solved(int turbine, double[] kept, double[] powerKw, Source source);
    }

    /** So many targets share one question about the wake's reach. */
    private static final int BLOCK = 32;

    private final Inflow inflow;
    private final TurbineModel[] turbineModels;
    private final CurtailmentSchedule curtailments;
    private final double[] lanesMs;
    private final int lanes;
    private final boolean local;
    private final double greatestThrust;

    /** The turbulence of the free wind, by turbine. */
    private final double[] ambient;

    private final UpwindOrder order;
    private final WakeCaster caster;
    private final double widestRadiusM;

    /** Null if wakes add none. */
    private final WakeTurbulence turbulence;

    /** By rank, then lane. */
    private final double[] sums;

    private final double[] kept;
    private final double[] freeMs;
    private final double[] speedsMs;
    private final double[] powerKw;
    private final int[] near = new int[BLOCK + 1];

    /** A turbine's free speed is that of the lane times its speed-up; deficits are shares of that. */
    public DirectionSolver(
            WakeSetup setup,
            Inflow inflow,
            List<Position> positions,
            double[] lanesMs,
            CurtailmentSchedule curtailments) {
        this.inflow = inflow;
        this.curtailments = curtailments;
        this.lanesMs = lanesMs;
        turbineModels = inflow.turbineModels;
        lanes = Kernels.padded(lanesMs.length);
        local = setup.superposition().isLocal();
        greatestThrust = setup.greatestThrust();
        ambient = Stream.of(inflow.winds)
                .mapToDouble(wind -> wind.turbulence().orElse(setup.ambientTurbulence()))
                .toArray();
        order = new UpwindOrder(positions);
        sums = new double[turbineModels.length * lanes];
        turbulence = setup.addedTurbulence()
                .map(formula -> new WakeTurbulence(formula, setup, turbineModels.length, lanes))
                .orElse(null);
        caster = new WakeCaster(setup, lanes, sums, turbulence);
        widestRadiusM =
                Stream.of(turbineModels).mapToDouble(caster::feltRadiusM).max().orElse(0);
        kept = new double[lanesMs.length];
        freeMs = new double[lanesMs.length];
        speedsMs = new double[lanesMs.length];
        powerKw = new double[lanesMs.length];
    }

    /** Stops go by the judged direction, and the free wind by the sector. */
    void solve(double directionDeg, double judgedDeg, int sector, Listener listener) {
        order.turnTo(directionDeg);
        Arrays.fill(sums, 0);
        if (turbulence != null) {
            turbulence.clear();
        }
        for (int rank = 0; rank < turbineModels.length; rank++) {
            settle(rank, judgedDeg, sector);
            listener.solved(order.turbine[rank], kept, powerKw, caster.source);
            cast(rank);
        }
    }

    /** All wakes that reach this rank are in, so its speed, power and thrust follow. */
    private void settle(int rank, double judgedDeg, int sector) {
        int turbine = order.turbine[rank];
        double speedUp = inflow.speedUps[sector][turbine];
        Source source = caster.source;
        for (int lane = 0; lane < lanesMs.length; lane++) {
            kept[lane] = 1 - caster.deficit(rank * lanes + lane);
            freeMs[lane] = lanesMs[lane] * speedUp;
            speedsMs[lane] = freeMs[lane] * kept[lane];
        }
        if (local) {
            System.arraycopy(kept, 0, source.weights, 0, kept.length);
        }
        source.turbineModel = turbineModels[turbine];
        source.roughnessM = inflow.winds[turbine].roughnessM(sector);
        source.turbineModel.curve().read(speedsMs, lanesMs.length, powerKw, source.thrust);
        curtailments.apply(turbine, judgedDeg, freeMs, powerKw, source.thrust);
        for (int lane = 0; lane < lanesMs.length && greatestThrust < Double.POSITIVE_INFINITY; lane++) {
            if (source.thrust[lane] > greatestThrust) {
                source.thrust[lane] = greatestThrust;
            }
        }
        if (turbulence != null) {
            turbulence.start(rank, source, ambient[turbine]);
        } else if (source.turbulence[0] != ambient[turbine]) {
            Arrays.fill(source.turbulence, ambient[turbine]);
        }
    }

    private void cast(int rank) {
        double[] alongM = order.alongM;
        double[] acrossM = order.acrossM;
        double sourceAlongM = alongM[rank];
        double sourceAcrossM = acrossM[rank];
        caster.start();
        for (int from = rank + 1; from < turbineModels.length; from += BLOCK) {
            int to = Math.min(from + BLOCK, turbineModels.length);
            double farthestM = alongM[to - 1] - sourceAlongM;
            double limitM = farthestM > 0 ? caster.reachM(farthestM) + widestRadiusM : -1;
            int count = 0;
            for (int target = from; target < to; target++) {
                // Counts by the sign bit: as a branch this could not be predicted.
                near[count] = target;
                double excessM = Math.abs(acrossM[target] - sourceAcrossM) - limitM;
                count += (int) (Double.doubleToRawLongBits(excessM) >>> 63);
            }
            for (int i = 0; i < count; i++) {
                int target = near[i];
                caster.add(
                        target,
                        turbineModels[order.turbine[target]],
                        alongM[target] - sourceAlongM,
                        acrossM[target] - sourceAcrossM);
            }
        }
        caster.flush();
    }
}
