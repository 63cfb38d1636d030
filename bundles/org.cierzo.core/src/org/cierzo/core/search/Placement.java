package org.cierzo.core.search;

/**
 * A fixed number of items, each of which is an x and a y.
 *
 * @noimplement
 */
public interface Placement extends ItemGround {
    /** Returns a mover, for one thread at a time, that starts from a valid candidate. */
    Mover newMover(double[] candidate);
}
