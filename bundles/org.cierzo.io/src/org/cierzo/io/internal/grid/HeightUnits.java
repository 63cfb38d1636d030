package org.cierzo.io.internal.grid;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.crs.Crs;
import org.cierzo.core.crs.CrsText;
import org.cierzo.core.crs.LengthUnits;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.SafeFiles;

/** Settles the unit of a file's elevations, from all that may state it. */
public record HeightUnits(ImportSource source, Settings settings) {
    private static final String SETTING = "import.elevation-unit";
    private static final String REMEDY = "--set " + SETTING + "=m, ft or us-ft says which it is";

    /** The foot and the US survey foot are nearer to each other than this. */
    private static final double ALIKE = 1e-5;

    /** For a file that has no labels of its own: the metres upwards in one of its units. */
    public double metres(Optional<String> system) {
        return metres(Optional.empty(), Optional.empty(), system);
    }

    /**
     * @param label of the band
     * @param keyed what GeoTIFF's keys give
     */
    double metres(Optional<String> label, Optional<Double> keyed, Optional<String> system) {
        List<String> systems = Stream.concat(system.stream(), new SideFiles(source.file()).prj().stream())
                .toList();
        Optional<Double> vertical = keyed.or(() -> systems.stream()
                .flatMap(text -> readable(() -> CrsText.heightUnitM(text)).stream())
                .findFirst());
        double upwards = Math.signum(vertical.orElse(1.0));
        if (upwards < 0) {
            source.note("its numbers are depths, which become elevations below zero");
        }
        double unitM = LengthUnits.metres(settings.values().getOrDefault(SETTING, ""))
                .or(() -> stated(label, vertical.map(Math::abs)))
                .orElseGet(() -> assumed(systems));
        if (unitM != 1) {
            source.note("its heights are in units of " + Text.rounded(unitM, 7) + " m, and are turned into metres");
        }
        return upwards * unitM;
    }

    private Optional<Double> stated(Optional<String> label, Optional<Double> verticalM) {
        Optional<Double> labelledM = label.flatMap(LengthUnits::metres);
        if (labelledM.isPresent() && verticalM.isPresent() && Math.abs(labelledM.get() / verticalM.get() - 1) > ALIKE) {
            throw new InputException(
                    source.file(),
                    "its band is in '" + label.get() + "', but its coordinate system has heights in units of "
                            + Text.rounded(verticalM.get(), 7) + " m; " + REMEDY);
        }
        if (label.isPresent() && labelledM.isEmpty() && verticalM.isEmpty()) {
            source.warn("its unit '" + label.get() + "' is no known length, so metres are assumed; " + REMEDY);
            return Optional.of(1.0);
        }
        return verticalM.or(() -> labelledM);
    }

    private double assumed(List<String> systems) {
        boolean planeInFeet = systems.stream()
                .limit(1)
                .flatMap(text -> readable(() -> Optional.of(Crs.of(text))).stream())
                .anyMatch(system -> !system.isDegrees() && !system.isMetres());
        if (planeInFeet
                || Text.words(SafeFiles.stem(source.file())).matches("(?s)(.*[^a-z])?(ft|feet|ftus)([^a-z].*)?")) {
            source.warn("it states no unit for its heights, so metres are assumed, though its "
                    + (planeInFeet ? "places are not in metres; " : "name speaks of feet; ") + REMEDY);
        }
        return 1;
    }

    /** A system that cannot be read is reported when the file is placed. */
    private static <T> Optional<T> readable(Supplier<Optional<T>> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}
