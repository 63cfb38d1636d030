package org.cierzo.energy.internal;

/** A batch of rotors in one source's wake. Each is a row, with a lane for each wind speed. */
final class Rows {

    /** Enough to spread the cost of a call, and few enough to stay in the first-level cache. */
    static final int CAPACITY = 32;

    final int lanes;
    /** Where each row's sums are kept, counted in rows. */
    final int[] slot = new int[CAPACITY];

    final double[] downwindM = new double[CAPACITY];
    /** From the wake's axis to the hub. */
    final double[] radialM = new double[CAPACITY];
    /** Of the disc to average over; 0 for the hub alone. */
    final double[] radiusM = new double[CAPACITY];

    /** Of the rotor, however its deficit is taken. */
    final double[] rotorM = new double[CAPACITY];

    int count;

    Rows(int lanes) {
        this.lanes = lanes;
    }
}
