package org.cierzo.core.search;

import org.cierzo.core.park.Position;

/**
 * Items that are each an x, a y and a kind. Kinds are whole numbers from 1, and an item of kind 0 is left out.
 *
 * @noimplement
 */
public interface Fleet extends ItemGround {
    /** One item. */
    record Item(Position place, int kind) {}

    /**
     * Changes one item at a time, as a {@link Mover} does. It is for one thread at a time.
     *
     * @noimplement
     */
    interface Changer {
        /** Takes an item out, and returns it. */
        Item lift(int item);

        /** The estimated score if the lifted item became this one, on allowed ground; negative infinity if a rule forbids that. */
        double scoreWith(Item item);

        /** Puts the lifted item down as one whose score is finite. */
        void drop(Item item);

        /** The estimated score, while no item is lifted. */
        double estimate();

        /** A copy of the present candidate, while no item is lifted. */
        double[] candidate();

        Changer copy();
    }

    /** The highest kind. */
    int kinds();

    /** Starts from a valid candidate. */
    Changer newChanger(double[] candidate);
}
