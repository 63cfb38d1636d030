package org.cierzo.wakes.internal;

import org.cierzo.core.Settings;

/** Bastankhah and Porte-Agel (2014): the first width is 0.2 times the root of the expansion beta. */
public final class Bastankhah extends LinearGaussian {

    /** Beta grows without limit towards a thrust of 1, and the model holds below 0.9. PyWake has the same limit. */
    private static final double GREATEST_THRUST = 0.899;

    public Bastankhah(Settings settings) {
        super(settings.number("wake.k"));
    }

    @Override
    double firstWidth(double thrust) {
        double root = Math.sqrt(1 - (thrust < GREATEST_THRUST ? thrust : GREATEST_THRUST));
        return 0.2 * Math.sqrt((1 + root) / (2 * root));
    }

    @Override
    void firstWidths(double[] thrust, double[] widths, boolean vectorised) {
        if (vectorised) {
            GaussianVectors.expansionWidths(thrust, GREATEST_THRUST, widths);
        } else {
            super.firstWidths(thrust, widths, false);
        }
    }
}
