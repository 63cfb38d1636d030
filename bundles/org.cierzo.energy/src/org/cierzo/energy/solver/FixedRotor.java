package org.cierzo.energy.solver;

import org.cierzo.core.wake.Rotor;

/** A rotor at one wind speed. */
record FixedRotor(double diameterM, double hubHeightM, double roughnessM, double thrustCoefficient, double turbulence)
        implements Rotor {}
