package org.cierzo.network.cables.search;

import java.util.Collections;
import java.util.List;

/**
 * The links that a forest may choose from, as arrays. The turbines are the first nodes, and the substations follow.
 *
 * @param ends the two nodes of each link in turn
 * @param fixedM what each costs whatever its load
 * @param crossings by link, in the order of the other link
 */
public record Candidates(
        int[] ends, double[] lengthsM, double[] fixedM, boolean[] locked, List<List<Crossing>> crossings) {
    /** @param detourM 0 if the two links exclude each other */
    record Crossing(int other, double detourM) {}

    /** None is locked, and crossings do not count. */
    public Candidates(int[] ends, double[] lengthsM, double[] fixedM) {
        this(ends, lengthsM, fixedM, new boolean[lengthsM.length], Collections.nCopies(lengthsM.length, List.of()));
    }

    /** The detour for two links that cross, 0 if they exclude each other, and -1 if they do not meet. */
    double crossing(int link, int other) {
        List<Crossing> all = crossings.get(link);
        int low = 0;
        int high = all.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (all.get(middle).other() < other) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < all.size() && all.get(low).other() == other ? all.get(low).detourM() : -1;
    }
}
