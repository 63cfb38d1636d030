package org.cierzo.energy.internal;

/** How the deficits at one rotor are combined. Each rule is a sum of terms, which lets a search take one out again. */
public enum Superposition {
    RSS(true, false),
    LINEAR(false, false),
    LOCAL_LINEAR(false, true),
    LOCAL_RSS(true, true);

    private final boolean squared;
    private final boolean local;

    Superposition(boolean squared, boolean local) {
        this.squared = squared;
        this.local = local;
    }

    /** The terms are squares of deficits, not deficits. */
    boolean isSquared() {
        return squared;
    }

    /** Each deficit is scaled by the speed that reaches its source, not by the free speed. */
    boolean isLocal() {
        return local;
    }

    /** The share of the free speed that a sum of terms takes away; it can exceed 1. */
    double deficit(double sum) {
        return squared ? Math.sqrt(sum) : sum;
    }
}
