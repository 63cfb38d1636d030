package org.cierzo.network.catalogue;

/** How an item is chosen among those that carry the load (González 2013). */
public enum Sizing {
    /** For the least price. */
    SMALLEST,
    /** For the least price and lifetime losses together. */
    UPSIZED
}
