package org.cierzo.wakes.tests;

import org.cierzo.core.wake.Rotor;

record TestRotor(double diameterM, double hubHeightM, double roughnessM, double thrustCoefficient, double turbulence)
        implements Rotor {}
