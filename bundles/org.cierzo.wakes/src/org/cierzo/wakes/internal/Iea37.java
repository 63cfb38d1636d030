package org.cierzo.wakes.internal;

import org.cierzo.core.Settings;

/** The simplified Gaussian of the IEA Wind Task 37 layout case studies. */
public final class Iea37 extends LinearGaussian {

    private static final double CASE_THRUST = 8.0 / 9;
    private static final double FIRST_WIDTH = 1 / Math.sqrt(8);

    private final boolean fixedThrust;

    public Iea37(Settings settings) {
        super(settings.number("wake.k"), 0);
        fixedThrust = settings.text("wake.thrust").equals("fixed");
    }

    @Override
    double firstWidth(double thrust) {
        return FIRST_WIDTH;
    }

    @Override
    double drivingThrust(double thrust) {
        return fixedThrust && thrust > 0 ? CASE_THRUST : thrust;
    }
}
