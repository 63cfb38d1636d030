package org.cierzo.io.tests;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.WindData;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.terrain.WindLevels;
import org.cierzo.io.ParkImport;
import org.cierzo.model.Park;
import org.cierzo.testing.TestFiles;
import org.cierzo.testing.TestParks;

/** A park, and what its imports have said. */
record Imports(Park park, List<String> notes, List<String> warnings) {
    static Imports of(String settings, Path... files) {
        return new Imports(Parks.empty(), new ArrayList<>(), new ArrayList<>()).add(settings, false, files);
    }

    static Path fault(String name) {
        return TestFiles.shared("faults/" + name);
    }

    /** Lines are parted by a backslash. */
    static Path file(Path folder, String name, String lines) {
        return TestFiles.write(folder.resolve(name), lines.replace('\\', '\n'));
    }

    /** @param settings as KEY=VALUE, with " & " between them */
    Imports add(String settings, boolean replace, Path... files) {
        Map<String, String> given = new HashMap<>(Map.of("import.diameter", "80", "import.hub-height", "70"));
        if (Stream.of(files).noneMatch(file -> file.toString().matches(".*(turbine|curve)\\.csv"))) {
            given.clear();
        }
        Stream.of(settings.split(" & "))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("=", 2))
                .forEach(pair -> given.put(pair[0], pair[1]));
        ParkImport read = ParkImport.read(List.of(files), Optional.empty(), given, TestParks.CATALOG);
        notes.addAll(read.mergeInto(park, replace));
        warnings.addAll(read.warnings());
        return this;
    }

    /** With the faults' one turbine at 70 m. */
    Imports withTurbine() {
        return add("", false, fault("wind/layout.csv"), fault("wind/turbine.csv"));
    }

    String warned() {
        return String.join("\n", warnings);
    }

    String noted() {
        return String.join("\n", notes);
    }

    WindData.Series series() {
        return (WindData.Series) WindLevels.atHubs(Snapshots.of(park)).orElseThrow();
    }

    double meanSpeedMs() {
        return TestParks.evaluate(park).turbines().get(0).meanSpeedMs();
    }

    double aepMwh() {
        return TestParks.evaluate(park).aepMwh();
    }
}
