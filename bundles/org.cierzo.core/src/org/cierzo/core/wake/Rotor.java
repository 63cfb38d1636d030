package org.cierzo.core.wake;

/**
 * The turbine that casts a wake, at one wind speed.
 *
 * @noimplement
 */
public interface Rotor {

    double diameterM();

    double hubHeightM();

    /** The roughness length of the ground upwind; above 0, and at most half the hub height. */
    double roughnessM();

    /** At the speed that reaches this rotor. Real curves exceed 1 near cut-in. */
    double thrustCoefficient();

    /** The turbulence intensity at this rotor, as a fraction. */
    double turbulence();
}
