package org.cierzo.energy.kernels;

import org.cierzo.core.platform.VectorApi;

/**
 * The solver's inner loops, over rows of lanes; the number of lanes is a multiple of {@link #LANE_BLOCK}.
 *
 * <p>The vector and scalar forms do the same operations in the same order, so they agree to the last bit. That rules
 * out the library's exponential, whose vector form changes its last bit once it is compiled: a seeded search would not
 * repeat. It rules out fused multiply-add too, which is very slow on processors that lack it.
 */
public interface Kernels {

    /** The doubles in the widest vector. */
    int LANE_BLOCK = 8;

    /** Keeps squares of deficits clear of subnormal numbers, which are slow. */
    double LEAST_EXPONENT = -300;

    double LOG2_E = 1.4426950408889634;
    double LN_2 = 0.6931471805599453;
    /** Adding this rounds to a whole number k, and leaves the biased exponent of 2^k in the lowest bits. */
    double ROUNDER = 0x1.8p52 + 1023;

    /** Limits on r^2 / (2 sigma^2) and R^2 / (2 sigma^2) that keep the disc series within range. */
    double GREATEST_OFFSET = 200;

    double GREATEST_DISC = 72;

    /** Sets each exponent to -r^2 / (2 sigma^2). */
    void gaussianAtHub(Rows rows, double[] sigmaM, double[] exponents);

    /**
     * Prepares the exact mean of a Gaussian over a disc of radius R. With a = r^2 / (2 sigma^2) and b = R^2 / (2
     * sigma^2), it is exp(-a - b) times the sum over m >= 1 of b^(m-1) / m! times the sum over k < m of a^k / k!, the
     * series of the non-central chi-squared law. This multiplies the values by the series and sets the exponents.
     */
    void gaussianOverDisc(Rows rows, double[] sigmaM, int[] termsOfRow, double[] values, double[] exponents);

    /** Multiplies each value by e to the power of its exponent, which is at most 0; the relative error is 1e-11. */
    void timesExp(double[] values, double[] exponents, int count);

    /** Adds each row's deficits, times the lane's weight and squared if asked, to the sums of the row's slot. */
    void accumulate(Rows rows, double[] deficits, double[] weights, boolean squared, double[] sums);

    /** {@link DiscMeans#overlap} for the wake of each lane. The rotor's radius is above zero. */
    void overlaps(double[] wakeRadiiM, double rotorRadiusM, double apartM, double[] shares);

    /** Raises the values from an index on to each lane's strength times its share times the factor, if that is more. */
    void raise(double[] values, int first, double[] strengths, double[] shares, double factor);

    /** The number of lanes that so many speeds take up. */
    static int padded(int speeds) {
        return (speeds + LANE_BLOCK - 1) / LANE_BLOCK * LANE_BLOCK;
    }

    static Kernels fastest() {
        return VectorApi.AVAILABLE ? VectorKernels.create() : new ScalarKernels();
    }
}
