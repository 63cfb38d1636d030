package org.cierzo.energy.kernels;

/** A batch of rotors in one source's wake. Each is a row, with a lane for each wind speed. */
public final class Rows {

    /** Enough to spread the cost of a call, and few enough to stay in the first-level cache. */
    public static final int CAPACITY = 32;

    public final int lanes;
    /** Where each row's sums are kept, counted in rows. */
    public final int[] slot = new int[CAPACITY];

    public final double[] downwindM = new double[CAPACITY];
    /** From the wake's axis to the hub. */
    public final double[] radialM = new double[CAPACITY];
    /** Of the disc to average over; 0 for the hub alone. */
    public final double[] radiusM = new double[CAPACITY];

    /** Of the rotor, however its deficit is taken. */
    public final double[] rotorM = new double[CAPACITY];

    public int count;

    public Rows(int lanes) {
        this.lanes = lanes;
    }
}
