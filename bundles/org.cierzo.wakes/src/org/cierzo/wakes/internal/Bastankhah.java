package org.cierzo.wakes.internal;

import java.util.List;
import java.util.stream.Stream;
import org.cierzo.core.Settings;
import org.cierzo.core.wake.Rotor;

/** Bastankhah and Porte-Agel (2014): the first width is 0.2 times the root of the expansion beta. */
public final class Bastankhah extends LinearGaussian {

    /** Beta grows without limit towards a thrust of 1, and the model holds below 0.9. PyWake has the same limit. */
    private static final double GREATEST_THRUST = 0.899;

    /** The fit of Niayifar and Porte-Agel (2016), whose model is this wake with added turbulence. */
    private static final double FITTED_GROWTH = 0.003678;

    private static final double FITTED_GROWTH_PER_TURBULENCE = 0.3837;

    public Bastankhah(Settings settings) {
        super(
                isFitted(settings) ? FITTED_GROWTH : settings.number("wake.k"),
                isFitted(settings) ? FITTED_GROWTH_PER_TURBULENCE : 0);
    }

    @Override
    public List<String> caveats(Rotor source) {
        return Stream.concat(
                        outside("a thrust coefficient", source.thrustCoefficient(), 0, 0.9),
                        outside("a turbulence", source.turbulence(), 0.065, 0.15)
                                .filter(any -> growsWithTurbulence()))
                .toList();
    }

    @Override
    double firstWidth(double thrust) {
        return 0.2 * Math.sqrt(expansion(thrust < GREATEST_THRUST ? thrust : GREATEST_THRUST));
    }

    @Override
    void firstWidths(double[] thrust, double[] widths, boolean vectorised) {
        if (vectorised) {
            GaussianVectors.expansionWidths(thrust, GREATEST_THRUST, widths);
        } else {
            super.firstWidths(thrust, widths, false);
        }
    }

    private static boolean isFitted(Settings settings) {
        return settings.text("wake.growth").equals("turbulence");
    }
}
