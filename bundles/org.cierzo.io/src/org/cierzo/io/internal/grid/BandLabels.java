package org.cierzo.io.internal.grid;

import java.util.Optional;

/** What a file says of a grid's numbers. Each stands for its offset plus its scale times the number, in the unit. */
record BandLabels(Optional<String> unit, Optional<Double> scale, Optional<Double> offset, Optional<Double> noData) {
    static final BandLabels NONE =
            new BandLabels(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    /** With the other's, where it has none of its own. */
    BandLabels or(BandLabels other) {
        return new BandLabels(
                unit.or(other::unit), scale.or(other::scale), offset.or(other::offset), noData.or(other::noData));
    }
}
