package org.cierzo.energy.solver;

import java.util.Arrays;
import org.cierzo.core.math.AddedTurbulence;
import org.cierzo.energy.kernels.Kernels;
import org.cierzo.energy.kernels.Rows;

/** Keeps the greatest turbulence that any wake adds at each rotor. For one thread. */
final class WakeTurbulence {
    private final AddedTurbulence formula;
    private double ambient = Double.NaN;
    private double ofAmbient;
    private final Kernels kernels;
    private final int lanes;

    /** By slot, then lane. */
    private final double[] added;

    private final double[] strengths;
    private final double[] covered;

    WakeTurbulence(AddedTurbulence formula, WakeSetup setup, int slots, int lanes) {
        this.formula = formula;

        kernels = setup.kernels();
        this.lanes = lanes;

        added = new double[slots * lanes];
        strengths = new double[lanes];
        covered = new double[lanes];
    }

    void clear() {
        Arrays.fill(added, 0);
    }

    /** Gives a source the turbulence that has reached its slot, and makes ready to cast its own. */
    void start(int slot, Source source, double ambientAtHub) {
        if (ambientAtHub != ambient) {
            ambient = ambientAtHub;
            ofAmbient = formula.ofAmbient(ambient);
        }
        for (int lane = 0; lane < lanes; lane++) {
            double extra = added[slot * lanes + lane];
            source.turbulence[lane] = Math.sqrt(ambient * ambient + extra * extra);
            strengths[lane] = ofAmbient * formula.ofThrust(source.thrust[lane]);
        }
    }

    /** Call when the rows' deficits have been filled in. */
    void add(Rows rows, Deficits deficits, double sourceDiameterM) {
        for (int row = 0; row < rows.count; row++) {
            if (deficits.covered(rows, row, covered)) {
                double decay = formula.decay(rows.downwindM[row] / sourceDiameterM);
                kernels.raise(added, rows.slot[row] * lanes, strengths, covered, decay);
            }
        }
    }
}
