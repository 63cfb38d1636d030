package org.cierzo.core.wake;

/** How a deficit falls off with the distance r from the axis. */
public enum WakeProfile {
    /** Even inside a circle and zero outside; the width is the circle's radius. */
    TOP_HAT,
    /** exp(-r^2 / (2 sigma^2)); the width is sigma. */
    GAUSSIAN
}
