package org.cierzo.core.wake;

/**
 * The turbine that casts a wake, at many wind speeds: one in each lane. The arrays are the solver's; read them only.
 *
 * @noimplement
 */
public interface RotorLanes {

    double diameterM();

    double hubHeightM();

    /** The roughness length of the ground upwind; above 0, and at most half the hub height. */
    double roughnessM();

    /** Zero where the turbine stands still, and in lanes that only fill the vector. */
    double[] thrustCoefficients();

    /** Turbulence intensities, as fractions. */
    double[] turbulences();
}
