package org.cierzo.energy.internal;

import java.util.Arrays;
import java.util.List;
import org.cierzo.core.park.Position;

/** Solves a layout for one direction at a time and all speeds at once. For one thread. */
public final class DirectionSolver {

    /** Receives each turbine once it is solved. The arrays hold a value for each free speed, and are reused. */
    public interface Listener {
        void solved(int turbine, double[] speedsMs, double[] powerKw);
    }

    /** So many targets share one question about the wake's reach. */
    private static final int BLOCK = 32;

    private final Machine[] machines;
    private final double[] freeMs;
    private final int lanes;
    private final boolean local;
    private final UpwindOrder order;
    private final WakeCaster caster;
    private final double widestRadiusM;
    /** By rank, then lane. */
    private final double[] sums;

    private final double[] speedsMs;
    private final double[] powerKw;
    private final int[] near = new int[BLOCK + 1];

    public DirectionSolver(WakeSetup setup, List<Machine> machines, List<Position> positions, double[] freeMs) {
        this.machines = machines.toArray(Machine[]::new);
        this.freeMs = freeMs;
        lanes = (freeMs.length + Kernels.LANE_BLOCK - 1) / Kernels.LANE_BLOCK * Kernels.LANE_BLOCK;
        local = setup.superposition().isLocal();
        order = new UpwindOrder(positions);
        sums = new double[machines.size() * lanes];
        caster = new WakeCaster(setup, lanes, sums);
        widestRadiusM = machines.stream().mapToDouble(caster::feltRadiusM).max().orElse(0);
        speedsMs = new double[freeMs.length];
        powerKw = new double[freeMs.length];
    }

    public void solve(double directionDeg, Listener listener) {
        order.turnTo(directionDeg);
        Arrays.fill(sums, 0);
        for (int rank = 0; rank < machines.length; rank++) {
            settle(rank);
            listener.solved(order.turbine[rank], speedsMs, powerKw);
            cast(rank);
        }
    }

    /** All wakes that reach this rank are in, so its speed, power and thrust follow. */
    private void settle(int rank) {
        Source source = caster.source;
        for (int lane = 0; lane < freeMs.length; lane++) {
            double kept = 1 - caster.deficit(rank * lanes + lane);
            speedsMs[lane] = freeMs[lane] * kept;
            if (local) {
                source.weights[lane] = kept;
            }
        }
        source.machine = machines[order.turbine[rank]];
        source.machine.curve().read(speedsMs, freeMs.length, powerKw, source.thrust);
    }

    private void cast(int rank) {
        double[] alongM = order.alongM;
        double[] acrossM = order.acrossM;
        double sourceAlongM = alongM[rank];
        double sourceAcrossM = acrossM[rank];
        caster.start();
        for (int from = rank + 1; from < machines.length; from += BLOCK) {
            int to = Math.min(from + BLOCK, machines.length);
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
                        machines[order.turbine[target]],
                        alongM[target] - sourceAlongM,
                        acrossM[target] - sourceAcrossM);
            }
        }
        caster.flush();
    }
}
