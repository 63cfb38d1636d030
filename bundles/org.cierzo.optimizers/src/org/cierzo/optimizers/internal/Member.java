package org.cierzo.optimizers.internal;

import java.util.Comparator;

/** A valid candidate and its estimate. The array is never changed. */
record Member(double[] genes, double value) {
    static final Comparator<Member> BEST_FIRST = (a, b) -> Double.compare(b.value, a.value);
}
