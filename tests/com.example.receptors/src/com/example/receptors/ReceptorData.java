package com.example.receptors;

import java.util.List;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;

/** A receptor as engines and threads see it. */
public record ReceptorData(String id, String name, Position place, double setbackM) {
    /** The extension's snapshot. */
    public record All(List<ReceptorData> receptors) {}

    static List<ReceptorData> of(ParkSnapshot park) {
        return park.extension(All.class).map(All::receptors).orElse(List.of());
    }
}
