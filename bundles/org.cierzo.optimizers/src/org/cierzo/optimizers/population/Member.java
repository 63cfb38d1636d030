package org.cierzo.optimizers.population;

import java.util.Comparator;

/** A valid candidate and its estimate. The array is never changed. */
public record Member(double[] genes, double value) {
    public static final Comparator<Member> BEST_FIRST = (a, b) -> Double.compare(b.value, a.value);
}
