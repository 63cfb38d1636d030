package org.cierzo.energy.surrogate;

import java.util.Arrays;
import org.cierzo.core.wake.Rotor;
import org.cierzo.energy.curves.TurbineModel;
import org.cierzo.energy.kernels.Kernels;
import org.cierzo.energy.solver.WakeCaster;
import org.cierzo.energy.solver.WakeSetup;

/**
 * The deficit that one kind of machine, at a fixed thrust, causes at another: by their distance, and by the angle
 * between the wind and the line that joins them. Any wake model, rotor mean or mirror costs the same once it is here.
 *
 * <p>Distances are spaced by their square root. Angles run from the axis to the wake's edge at each distance, which
 * keeps a top-hat's edge sharp.
 */
final class PairTable {

    static final int DISTANCES = 256;
    static final int ANGLES = 128;
    /** Two more than {@link #ANGLES}, both zero, so that interpolation needs no check at the edge. */
    static final int STRIDE = ANGLES + 2;

    private static final double NEGLIGIBLE_DEFICIT = 1e-5;
    private static final int EDGE_PASSES = 3;
    private static final int LANES = Kernels.LANE_BLOCK;

    /** The angle of the wake's edge, in radians, at each distance. */
    final double[] edge = new double[DISTANCES + 1];

    final float[] deficits = new float[(DISTANCES + 1) * STRIDE];

    PairTable(WakeSetup setup, TurbineModel source, Rotor typical, TurbineModel target, double farthestM) {
        double[] sums = new double[ANGLES * LANES];
        WakeCaster caster = new WakeCaster(setup, LANES, sums);
        caster.source.become(source, typical, 1);
        caster.start();
        for (int node = 0; node <= DISTANCES; node++) {
            double share = Math.max(node, 0.5) / DISTANCES;
            double distanceM = farthestM * share * share;
            // Each pass looks for the last waked angle within the step that the pass before has found.
            double from = 0;
            double span = Math.PI / 2;
            for (int pass = 0; pass < EDGE_PASSES; pass++) {
                sweep(caster, sums, target, distanceM, from, span);
                int last = ANGLES - 1;
                while (last > 0 && caster.deficit(last * LANES) < NEGLIGIBLE_DEFICIT) {
                    last--;
                }
                span /= ANGLES;
                from += last * span;
            }
            // Half a step further out, the ramp from the last value to zero is centred on a sharp edge.
            edge[node] = (from + span) * ANGLES / (ANGLES - 0.5);
            sweep(caster, sums, target, distanceM, 0, edge[node]);
            for (int angle = 0; angle < ANGLES; angle++) {
                deficits[node * STRIDE + angle] = (float) caster.deficit(angle * LANES);
            }
        }
    }

    private static void sweep(
            WakeCaster caster, double[] sums, TurbineModel target, double distanceM, double from, double span) {
        Arrays.fill(sums, 0);
        for (int i = 0; i < ANGLES; i++) {
            double angle = from + span * i / ANGLES;
            caster.add(i, target, distanceM * StrictMath.cos(angle), distanceM * StrictMath.sin(angle));
        }
        caster.flush();
    }
}
