package org.cierzo.design;

/** What a layout search makes as large as it can. */
public enum Objective {
    /** Annual energy after wakes. */
    AEP,
    /** Annual energy without wakes. Where the wind is the same all over the site, every valid layout is best. */
    GROSS,
    /** The mean of the annual energies under the wake models of {@code search.models}. */
    MEAN,
    /** The least of those. */
    WORST;

    public boolean isRobust() {
        return this == MEAN || this == WORST;
    }
}
