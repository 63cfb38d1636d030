package org.cierzo.energy.solver;

/** The options that every wake model has, and that the solver reads. */
public final class WakeKeys {
    public static final String ROTOR = "wake.rotor";
    public static final String SUPERPOSITION = "wake.superposition";
    public static final String MIRROR = "wake.mirror";
    public static final String ADDED_TURBULENCE = "wake.turbulence";
    public static final String MAX_THRUST = "wake.max-thrust";

    private WakeKeys() {}
}
