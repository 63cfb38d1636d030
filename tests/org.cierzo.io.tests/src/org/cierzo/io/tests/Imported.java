package org.cierzo.io.tests;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.imports.Role;
import org.cierzo.core.park.GridData;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.io.ParkImport;
import org.cierzo.model.Park;
import org.cierzo.testing.TestParks;

/** A new park from files, with the warnings of the import as one text. */
record Imported(Park park, String warnings) {
    static Imported of(Path... files) {
        return of(Optional.empty(), Map.of(), files);
    }

    static Imported of(Map<String, String> settings, Path... files) {
        return of(Optional.empty(), settings, files);
    }

    static Imported of(Optional<Role> role, Map<String, String> settings, Path... files) {
        return into(Parks.empty(), ParkImport.read(List.of(files), role, settings, TestParks.CATALOG));
    }

    /** Into a park that has a coordinate system already. */
    static Imported in(String system, Path... files) {
        Park park = Parks.empty();
        park.setCrs(system);
        return into(park, ParkImport.read(List.of(files), Optional.empty(), Map.of(), TestParks.CATALOG));
    }

    List<Position> positions() {
        return Snapshots.of(park).positions();
    }

    GridData elevation() {
        return Snapshots.of(park.getSite().getElevation()).orElseThrow();
    }

    private static Imported into(Park park, ParkImport read) {
        read.mergeInto(park, false);
        return new Imported(park, String.join("\n", read.warnings()));
    }
}
