package org.cierzo.core.math;

/** The turbulence intensity that a wake adds: a factor of the free wind, times one of the thrust, times a decay. */
public enum AddedTurbulence {
    /** Crespo and Hernandez (1996). */
    CRESPO(-0.0325, -0.32),
    /** The same, with the sign of the exponent that Niayifar and Porte-Agel (2016) print. */
    NIAYIFAR(0.0325, -0.32),
    /** Larsen et al. (1996). */
    LARSEN(0, -1.0 / 3);

    private static final Power OF_INDUCTION = new Power(0.8325);

    private final double ambientExponent;
    private final Power decay;

    AddedTurbulence(double ambientExponent, double decayExponent) {
        this.ambientExponent = ambientExponent;
        decay = new Power(decayExponent);
    }

    public double ofAmbient(double turbulence) {
        return Math.pow(turbulence, ambientExponent);
    }

    public double ofThrust(double thrust) {
        double deficit = thrust < 1 ? 1 - Math.sqrt(1 - thrust) : 1;
        return this == LARSEN ? 0.29 * Math.sqrt(deficit) : 0.73 * OF_INDUCTION.of(deficit / 2);
    }

    public double decay(double downwindDiameters) {
        return decay.of(downwindDiameters);
    }
}
