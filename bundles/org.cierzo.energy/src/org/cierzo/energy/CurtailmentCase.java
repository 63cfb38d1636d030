package org.cierzo.energy;

/** Which turbines run. */
public enum CurtailmentCase {
    /** All, at all times. */
    UNCURTAILED,
    /** The park's own, at all times. */
    WITHOUT_NEIGHBOURS,
    /** All, but for their curtailments. */
    CURTAILED
}
