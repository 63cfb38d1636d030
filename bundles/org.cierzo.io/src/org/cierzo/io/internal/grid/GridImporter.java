package org.cierzo.io.internal.grid;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cierzo.core.InputException;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Importer;
import org.cierzo.core.imports.Role;
import org.cierzo.core.park.Position;
import org.cierzo.core.support.Parks;
import org.cierzo.core.support.Text;
import org.cierzo.core.validation.WindChecks;
import org.cierzo.model.Grid;
import org.cierzo.model.Park;

/** Reads a grid of elevation or roughness, or WAsP's set of grids for each sector. The file's name says which. */
public final class GridImporter implements Importer {
    private static final double LOWEST_GROUND_M = -11_000;
    private static final double HIGHEST_GROUND_M = 9000;

    /** What else WAsP exports beside the grids that Cierzo uses. */
    private static final String OTHER_QUANTITIES =
            ".*\\b(speed|power|turn|inclination|turbulence|rix|ruggedness|aep|roughness change)\\b.*";

    @Override
    public boolean accepts(ImportSource source) throws IOException {
        boolean asked = source.role()
                .filter(role -> role == Role.ELEVATION || role == Role.ROUGHNESS)
                .isPresent();
        return !GeoTiff.isTiff(source.file())
                || source.role().filter(Role.PICTURE::equals).isEmpty() && GeoTiff.holdsNumbers(source.file(), asked);
    }

    @Override
    public Park read(ImportSource source) throws IOException {
        boolean tiff = GeoTiff.isTiff(source.file());
        Raster raster = tiff ? GeoTiff.raster(source) : Raster.read(source.file());
        describe(raster, source);
        String name = SectorGrids.words(source.file());
        Park park = Parks.empty();
        park.setCrs(tiff ? GeoTiff.system(source.file()).orElse(null) : null);
        Optional<Role> given = source.role().filter(role -> role == Role.ELEVATION || role == Role.ROUGHNESS);
        if (given.isEmpty() && !tiff && SectorGrids.isMember(source.file())) {
            park.setWind(SectorGrids.read(source));
        } else if (given.isEmpty() && name.matches(OTHER_QUANTITIES)) {
            source.note("it is left out, since its name is not that of a grid that Cierzo uses");
        } else if (given.orElse(name.matches(".*\\b(rough\\w*|z 0)\\b.*") ? Role.ROUGHNESS : Role.ELEVATION)
                == Role.ROUGHNESS) {
            park.getSite().setRoughness(within(raster, source, "a roughness length", 0, WindChecks.ROUGHEST_M));
        } else {
            park.getSite().setElevation(within(raster, source, "an elevation", LOWEST_GROUND_M, HIGHEST_GROUND_M));
            if (given.isEmpty()
                    && !name.matches(".*\\b(elev\\w*|dem|dtm|srtm|terrain|orography|height|altitude)\\b.*")) {
                source.note("nothing says what the grid holds, so it is read as elevation");
            }
        }
        return park;
    }

    private static Grid within(Raster raster, ImportSource source, String quantity, double leastM, double greatestM) {
        boolean any = false;
        for (int node = 0; node < raster.values().length; node++) {
            float value = raster.values()[node];
            any |= !Float.isNaN(value);
            if (value < leastM || value > greatestM) {
                throw new InputException(
                        source.file(),
                        Text.rounded(value, 6) + " at "
                                + Text.place(raster.lattice().place(node)) + " cannot be " + quantity + " in metres");
            }
        }
        if (!any) {
            throw new InputException(source.file(), "the grid has no data");
        }
        return raster.grid();
    }

    private static void describe(Raster raster, ImportSource source) {
        Lattice lattice = raster.lattice();
        DoubleSummaryStatistics values = IntStream.range(0, lattice.nodes())
                .mapToDouble(node -> raster.values()[node])
                .filter(Double::isFinite)
                .summaryStatistics();
        Position northWest = lattice.place(lattice.nodes() - lattice.columns());
        source.fact("columns", lattice.columns());
        source.fact("rows", lattice.rows());
        source.fact("north_west_cell_centre", List.of(northWest.x(), northWest.y()));
        source.fact("cell", List.of(lattice.stepEastM(), lattice.stepNorthM()));
        source.fact("missing", lattice.nodes() - values.getCount());
        if (values.getCount() > 0) {
            // The grid holds floats, whose further digits mean nothing.
            source.fact("min", Double.valueOf(Float.toString((float) values.getMin())));
            source.fact("max", Double.valueOf(Float.toString((float) values.getMax())));
            source.fact("mean", values.getAverage());
        }
    }
}
