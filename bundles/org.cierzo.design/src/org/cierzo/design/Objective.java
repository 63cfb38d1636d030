package org.cierzo.design;

/** What a layout search makes as large as it can. */
public enum Objective {
    /** Annual energy after wakes. */
    AEP,
    /** Annual energy without wakes. Where the wind is the same all over the site, every valid layout is best. */
    GROSS
}
