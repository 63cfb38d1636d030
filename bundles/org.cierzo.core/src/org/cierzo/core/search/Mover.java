package org.cierzo.core.search;

import org.cierzo.core.park.Position;

/**
 * Moves one item at a time: lift it, ask what it would be worth in any number of places, and drop it. Lifting and
 * dropping each cost about as much as one question.
 *
 * <p>Values are estimates in the unit of the score. Only {@link Search#score} makes a candidate a result.
 *
 * @noimplement
 */
public interface Mover {

    /** Takes an item out, and returns where it stood. */
    Position lift(int item);

    /**
     * Returns what the lifted item would add to the score at a point of the allowed ground, or negative infinity if
     * that is too near to another item, or breaks a constraint.
     */
    double worthAt(Position point);

    /** Puts the lifted item down where its worth is finite. */
    void drop(Position point);

    /** The estimated score, while no item is lifted. */
    double estimate();

    /** A copy of the present candidate, while no item is lifted. */
    double[] candidate();

    /** Returns an independent mover in the same state, at far less cost than a new one. */
    Mover copy();
}
