package com.example.sample;

import org.cierzo.core.Settings;
import org.cierzo.core.wake.Rotor;
import org.cierzo.core.wake.WakeModel;

/** An even deficit in a cone that widens downwind. Cierzo adds superposition, rotor means and the ground. */
public final class Cone implements WakeModel {
    private final double growth;

    /** Read the options once, since the solver calls the model millions of times. */
    public Cone(Settings settings) {
        growth = settings.number("wake.k");
    }

    @Override
    public double deficit(Rotor source, double downwindM, double radialM) {
        double widening = 2 * reachM(source, downwindM) / source.diameterM();
        // Real thrust curves exceed 1 near cut-in.
        double atRotor = 1 - Math.sqrt(1 - Math.min(1, source.thrustCoefficient()));
        return radialM < reachM(source, downwindM) ? atRotor / (widening * widening) : 0;
    }

    /** This is optional, and lets the solver skip most pairs of turbines. */
    @Override
    public double reachM(Rotor source, double downwindM) {
        return source.diameterM() / 2 + growth * downwindM;
    }
}
